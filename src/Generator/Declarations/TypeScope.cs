using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace UncGen.Generator.Declarations;

/// <summary>Where a partial type is declared: enough to open another part of it. Compared by value, so it can be cached.</summary>
/// <param name="Namespace">Escaped; null for the global namespace.</param>
/// <param name="Parent">The containing type.</param>
/// <param name="Keyword">Such as <c>class</c> or <c>record struct</c>.</param>
/// <param name="Name">Escaped.</param>
internal sealed record TypeScope(string? Namespace, TypeScope? Parent, string Keyword, string Name)
{
    public string FullName => "global::" + DottedName;

    private string DottedName => (Parent?.DottedName ?? Namespace) is { } outer ? $"{outer}.{Name}" : Name;

    public static TypeScope Of(INamedTypeSymbol type) => new(
        NameOf(type.ContainingNamespace),
        type.ContainingType is { } parent ? Of(parent) : null,
        KeywordOf(type),
        Escape(type.Name));

    /// <summary>
    /// Puts @ before a keyword, and before any other name in lower case: that covers the contextual keywords, and warning CS8981.
    /// </summary>
    public static string Escape(string identifier)
    {
        bool isLowerCase = identifier.All(c => c is >= 'a' and <= 'z');
        return isLowerCase || SyntaxFacts.GetKeywordKind(identifier) != SyntaxKind.None ? "@" + identifier : identifier;
    }

    /// <summary>Why generated code cannot add a part to this type, for the type and each one around it.</summary>
    public static IEnumerable<DeclarationProblem> Obstacles(INamedTypeSymbol type, CancellationToken cancellation)
    {
        for (var current = type; current is not null; current = current.ContainingType)
        {
            string subject = ReferenceEquals(current, type) ? "it" : $"its containing type '{current.Name}'";
            var declarations = current.DeclaringSyntaxReferences
                .Select(reference => reference.GetSyntax(cancellation))
                .OfType<TypeDeclarationSyntax>();
            foreach (var declaration in declarations.Where(part => !part.Modifiers.Any(SyntaxKind.PartialKeyword)))
            {
                yield return new(ProblemKind.NotPartial, declaration.Identifier.GetLocation(), $"{subject} must be partial");
            }

            if (current.Arity > 0 || current.IsFileLocal)
            {
                string form = current.IsFileLocal ? "file-local" : "generic";
                yield return new(ProblemKind.Shape, current.Locations[0], $"{subject} must not be {form}");
            }
        }
    }

    /// <summary>
    /// A file name for generated code. The compiler compares these ignoring case, so a hash tells <c>Mass</c> from <c>MASS</c>.
    /// </summary>
    public string HintName(string part)
    {
        string name = $"{DottedName.Replace("@", "")}.{part}";
        uint hash = name.Aggregate(2166136261, (sum, c) => unchecked((sum ^ c) * 16777619)); // FNV-1a
        return $"{name}.{hash:x8}.g.cs";
    }

    private static string KeywordOf(INamedTypeSymbol type) => type switch
    {
        { TypeKind: TypeKind.Interface } => "interface",
        { IsRecord: true, IsValueType: true } => "record struct",
        { IsRecord: true } => "record class",
        { IsValueType: true } => "struct",
        _ => "class",
    };

    private static string? NameOf(INamespaceSymbol? space)
    {
        if (space is null or { IsGlobalNamespace: true })
        {
            return null;
        }

        string name = Escape(space.Name);
        return NameOf(space.ContainingNamespace) is { } outer ? $"{outer}.{name}" : name;
    }
}
