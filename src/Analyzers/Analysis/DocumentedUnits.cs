using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UncGen.Analyzers.Inference;
using UncGen.Analyzers.Text;
using UncGen.Units;

namespace UncGen.Analyzers.Analysis;

/// <summary>Reads the units that a declaration names in its comments, attributes and texts.</summary>
internal static class DocumentedUnits
{
    /// <summary>
    /// Whether a σ is meant to be in a unit of its own. Its declaration names that unit, as <c>[JsonPropertyName("error_um")]</c> does,
    /// or the method or type around it names that unit and another, as <c>"{Value} m ± {Error} mm"</c> does.
    /// </summary>
    public static bool GiveSigmaItsOwn(ISymbol sigma, UnitSpec unit, CancellationToken cancellation)
    {
        if (sigma.OriginalDefinition.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(cancellation) is not { } syntax)
        {
            return false;
        }

        var declaration = syntax is VariableDeclaratorSyntax { Parent.Parent: { } field } ? field : syntax;
        if (UnitsIn(declaration, unit.Dimension).Exists(unit.HasSizeOf))
        {
            return true;
        }

        var owner = declaration.Ancestors().FirstOrDefault(node => node is MemberDeclarationSyntax or LocalFunctionStatementSyntax);
        var named = owner is null ? [] : UnitsIn(owner, unit.Dimension);
        return named.Exists(unit.HasSizeOf) && !named.TrueForAll(unit.HasSizeOf);
    }

    /// <summary>The fixed texts in some code.</summary>
    public static IEnumerable<string> TextsIn(SyntaxNode node) => node.DescendantTokens().Where(IsText).Select(token => token.ValueText);

    /// <summary>The units that a text names. The word "in" is far more often English than inches.</summary>
    public static IEnumerable<UnitSpec> UnitsIn(string text) =>
        text.Split(' ', '_', '<', '>', '{', '}').Where(word => word != "in").SelectMany(UnitLabel.AllIn);

    private static List<UnitSpec> UnitsIn(SyntaxNode node, Dimension dimension)
    {
        var comments = node.DescendantTrivia().Where(IsComment).Select(trivia => trivia.ToString());
        return [.. TextsIn(node).Concat(comments).SelectMany(UnitsIn).Where(unit => unit.Dimension == dimension)];
    }

    private static bool IsText(SyntaxToken token) =>
        token.IsKind(SyntaxKind.StringLiteralToken) || token.IsKind(SyntaxKind.InterpolatedStringTextToken);

    private static bool IsComment(SyntaxTrivia trivia) =>
        trivia.Kind() is SyntaxKind.SingleLineCommentTrivia or SyntaxKind.SingleLineDocumentationCommentTrivia;
}
