using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UncGen.Units;

namespace UncGen.Generator;

/// <summary>Finds where the name of a declared type, such as <c>Length</c>, may also mean the UnitsNet quantity.</summary>
/// <remarks>This runs on every edit. So it reads a file only once, and binds a name only where both types are in scope.</remarks>
internal static class NameClash
{
    private static readonly ConditionalWeakTable<SyntaxTree, SourceFile> Files = new();

    /// <summary>Null if no use is ambiguous.</summary>
    public static SyntaxNode? FirstAmbiguousUse(INamedTypeSymbol type, Compilation compilation, CancellationToken cancellation)
    {
        // A type of the global namespace wins over any that is imported.
        if (type.ContainingNamespace.IsGlobalNamespace || !UnitsNetCatalog.HasQuantity(type.Name))
        {
            return null;
        }

        var files = compilation.SyntaxTrees.Select(tree => Files.GetValue(tree, static key => new(key.GetRoot())));
        var everywhere = files.Aggregate(Imports.None, (imports, file) => imports | ImportsOf(file.GlobalUsings, type));
        return files
            .Where(file => (everywhere | ImportsOf(file.Usings, type)) == Imports.Both)
            .Select(file => FirstAmbiguousUse(type, file, compilation, cancellation))
            .FirstOrDefault(use => use is not null);
    }

    private static SimpleNameSyntax? FirstAmbiguousUse(
        INamedTypeSymbol type, SourceFile file, Compilation compilation, CancellationToken cancellation)
    {
        SemanticModel? model = null;
        foreach (var (scope, names) in file.ScopesThatName(type.Name))
        {
            model ??= compilation.GetSemanticModel(file.Root.SyntaxTree);

            // A member of that name hides both types, and inside its own namespace the declared type hides the other.
            if (scope is not null && !HoldsBoth(type, model.LookupSymbols(scope.OpenBraceToken.Span.End, name: type.Name)))
            {
                continue;
            }

            foreach (var name in names)
            {
                var meaning = model.GetSymbolInfo(name, cancellation);
                if (meaning.CandidateReason == CandidateReason.Ambiguous && HoldsBoth(type, meaning.CandidateSymbols))
                {
                    return name;
                }
            }
        }

        return null;
    }

    private static bool HoldsBoth(INamedTypeSymbol type, IReadOnlyList<ISymbol> symbols) =>
        symbols.Contains(type, SymbolEqualityComparer.Default) && symbols.Any(symbol => symbol.ContainingNamespace?.Name == "UnitsNet");

    private static Imports ImportsOf(List<UsingDirectiveSyntax> usings, INamedTypeSymbol type)
    {
        var imports = Imports.None;
        foreach (var directive in usings)
        {
            string? imported = directive.Alias is null ? directive.Name?.GetLastToken().ValueText : null;
            imports |= imported == "UnitsNet" ? Imports.UnitsNet : Imports.None;
            imports |= imported == type.ContainingSymbol.Name ? Imports.DeclaredType : Imports.None;
            imports |= directive.Alias?.Name.Identifier.ValueText == type.Name ? Imports.Alias : Imports.None;
        }

        return imports;
    }

    /// <summary>What the using directives bring in under a declared type's name.</summary>
    [Flags]
    private enum Imports
    {
        None = 0,
        UnitsNet = 1,
        DeclaredType = 2,
        Both = UnitsNet | DeclaredType,
        Alias = 4,
    }
}
