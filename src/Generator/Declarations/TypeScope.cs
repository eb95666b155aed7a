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
        (type.IsRecord ? "record " : "") + (type.TypeKind == TypeKind.Interface ? "interface" : type.IsValueType ? "struct" : "class"),
        Escape(type.Name));

    /// <summary>Every keyword is in lower case, and so is every type name that warning CS8981 objects to unless it is escaped.</summary>
    public static string Escape(string identifier) =>
        identifier.All(c => c is >= 'a' and <= 'z') || SyntaxFacts.GetKeywordKind(identifier) != SyntaxKind.None ? "@" + identifier : identifier;

    /// <summary>Why generated code cannot add a part to this type, for the type and each one around it.</summary>
    public static IEnumerable<DeclarationProblem> Obstacles(INamedTypeSymbol type, CancellationToken cancellation)
    {
        for (var current = type; current is not null; current = current.ContainingType)
        {
            string subject = ReferenceEquals(current, type) ? "it" : $"its containing type '{current.Name}'";
            var declarations = current.DeclaringSyntaxReferences.Select(reference => reference.GetSyntax(cancellation)).OfType<TypeDeclarationSyntax>();
            foreach (var declaration in declarations.Where(part => !part.Modifiers.Any(SyntaxKind.PartialKeyword)))
            {
                yield return new(ProblemKind.NotPartial, declaration.Identifier.GetLocation(), $"{subject} must be partial");
            }

            if (current.Arity > 0 || current.IsFileLocal)
            {
                yield return new(ProblemKind.Shape, current.Locations[0], $"{subject} must not be {(current.IsFileLocal ? "file-local" : "generic")}");
            }
        }
    }

    /// <summary>A file name for generated code. The compiler compares these ignoring case, so a hash tells <c>Mass</c> from <c>MASS</c>.</summary>
    public string HintName(string part)
    {
        string name = $"{DottedName.Replace("@", "")}.{part}";
        uint hash = name.Aggregate(2166136261, (sum, c) => unchecked((sum ^ c) * 16777619)); // FNV-1a
        return $"{name}.{hash:x8}.g.cs";
    }

    private static string? NameOf(INamespaceSymbol? space) =>
        space is null or { IsGlobalNamespace: true } ? null
        : NameOf(space.ContainingNamespace) is { } outer ? $"{outer}.{Escape(space.Name)}" : Escape(space.Name);
}
