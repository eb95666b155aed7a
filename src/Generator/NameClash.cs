using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UncGen.Units;

namespace UncGen.Generator;

/// <summary>Finds where the name of a declared type, such as <c>Length</c>, may also mean the UnitsNet quantity.</summary>
internal static class NameClash
{
    /// <summary>Null if no use is ambiguous. Only a file that imports both namespaces, and has no alias, is bound to find out.</summary>
    public static SyntaxNode? FirstAmbiguousUse(INamedTypeSymbol type, Compilation compilation, CancellationToken cancellation)
    {
        // A type of the global namespace wins over any that is imported.
        if (type.ContainingNamespace.IsGlobalNamespace || !UnitsNetCatalog.HasQuantity(type.Name))
        {
            return null;
        }

        var usingsByTree = compilation.SyntaxTrees.Select(tree => (Tree: tree, Usings: UsingsIn(tree, cancellation))).ToList();
        var globalUsings = usingsByTree.SelectMany(file => file.Usings).Where(directive => directive.GlobalKeyword.Text != "").ToList();
        return usingsByTree
            .Where(file => ImportsBoth([.. globalUsings, .. file.Usings], type))
            .SelectMany(file => Mentions(type.Name, file.Tree, compilation, cancellation))
            .FirstOrDefault(mention => IsAmbiguousWith(type, mention.Meaning)).Name;
    }

    /// <summary>Each place in a file where a name is written, and what it means there.</summary>
    public static IEnumerable<(SimpleNameSyntax Name, SymbolInfo Meaning)> Mentions(
        string name, SyntaxTree tree, Compilation compilation, CancellationToken cancellation)
    {
        SemanticModel? model = null;
        foreach (var mention in tree.GetRoot(cancellation).DescendantNodes().OfType<SimpleNameSyntax>())
        {
            if (mention.Identifier.ValueText == name && mention.Parent is not NameEqualsSyntax)
            {
                model ??= compilation.GetSemanticModel(tree);
                yield return (mention, model.GetSymbolInfo(mention, cancellation));
            }
        }
    }

    private static List<UsingDirectiveSyntax> UsingsIn(SyntaxTree tree, CancellationToken cancellation) => tree.GetRoot(cancellation)
        .DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax)
        .OfType<UsingDirectiveSyntax>()
        .ToList();

    private static bool ImportsBoth(List<UsingDirectiveSyntax> usings, INamedTypeSymbol type)
    {
        var imported = usings
            .Where(directive => directive.Alias is null)
            .Select(directive => directive.Name?.GetLastToken().ValueText)
            .ToList();
        return imported.Contains("UnitsNet")
            && imported.Contains(type.ContainingSymbol.Name)
            && !usings.Exists(directive => directive.Alias?.Name.Identifier.ValueText == type.Name);
    }

    private static bool IsAmbiguousWith(INamedTypeSymbol type, SymbolInfo meaning) =>
        meaning.CandidateReason == CandidateReason.Ambiguous
        && meaning.CandidateSymbols.Contains(type, SymbolEqualityComparer.Default)
        && meaning.CandidateSymbols.Any(candidate => candidate.ContainingNamespace?.Name == "UnitsNet");
}
