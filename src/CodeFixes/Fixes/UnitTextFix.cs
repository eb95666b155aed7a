using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UncGen.Analyzers;
using UncGen.Analyzers.Diagnostics;
using UncGen.CodeFixes.Editing;
using UncGen.Units;

namespace UncGen.CodeFixes;

/// <summary>UNC001: writes the nearest unit, or one meaning of an ambiguous one.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class UnitTextFix() : TextFix(Descriptors.UnitText)
{
    private protected override IEnumerable<Repair> Repairs(SourceFile file, Diagnostic diagnostic)
    {
        var node = file.NodeAt(diagnostic.Location.SourceSpan);
        if (FailedParseAt(file, node, diagnostic) is not { } parsed)
        {
            return [];
        }

        // A named constant may also be printed or sent somewhere, so only a literal is corrected unasked.
        var unitText = DefinitionOf(file, node);
        string? correction = node is LiteralExpressionSyntax literal
            ? UnitSpelling.OnlyCorrection(literal.Token.ValueText, parsed.Suggestions)
            : null;
        return parsed.Suggestions.Select(ChangeTo);

        Repair ChangeTo(string unit) =>
            new($"Change to '{unit}'", [Edits.Replace(unitText, Snippets.StringLiteral(unit))]) { IsOnlyReading = unit == correction };
    }

    private static UnitParseResult? FailedParseAt(SourceFile file, SyntaxNode node, Diagnostic diagnostic)
    {
        if (node.FirstAncestorOrSelf<AttributeSyntax>() is { } attribute)
        {
            return DeclarationAnalyzer.CheckUnit(attribute, file.Model, file.Cancellation)?.Evidence as UnitParseResult?;
        }

        return file.FindEvidence<UnitParseResult>(diagnostic)?.Evidence;
    }

    /// <summary>The code to change. A named constant is corrected where it is declared, if that is in this file.</summary>
    private static SyntaxNode DefinitionOf(SourceFile file, SyntaxNode unitText)
    {
        var constant = file.Model.GetSymbolInfo(unitText, file.Cancellation).Symbol;
        var declaration = constant?.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(file.Cancellation);
        if (declaration is VariableDeclaratorSyntax { Initializer.Value: var value } && declaration.SyntaxTree == unitText.SyntaxTree)
        {
            return value;
        }

        return unitText;
    }
}
