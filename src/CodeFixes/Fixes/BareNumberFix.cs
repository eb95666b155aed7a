using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Inference;
using UncGen.Analyzers.Rules;
using UncGen.CodeFixes.Editing;

namespace UncGen.CodeFixes;

/// <summary>UNC107: gives the number a unit. It has two readings, so Fix All leaves it.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class BareNumberFix() : TextFix(Descriptors.BareNumber)
{
    private protected override IEnumerable<Repair> Repairs(SourceFile file, Diagnostic diagnostic)
    {
        if (file.FindEvidence<BareNumber>(diagnostic) is not var (_, bare)
            || file.Model.Compilation.GetTypeByMetadataName("UncGen.Measurement") is not { } measurement)
        {
            yield break;
        }

        var number = bare.Number.Syntax;
        string general = file.NameOf(measurement, number);
        string title = $"Take the number in {bare.Unit.Name}";

        // Only a number on the right takes the declared type, since one on the left would change the type of the result.
        bool isInOwnUnit = file.Symbols.DeclarationOf(bare.Measurement.Type)?.Unit == bare.Unit;
        bool isRightOperand = number.SpanStart > bare.Measurement.Syntax.SpanStart;
        yield return isInOwnUnit && isRightOperand
            ? Wrap(title, number, file.NameOf(bare.Measurement.Type!, number), unit: null)
            : Wrap(title, number, general, bare.Unit.Symbol);

        yield return bare.Unit.IsAngle()
            ? Wrap("Take the number in radians", number, general, "rad")
            : Wrap("Take the number as a fraction", number, general, unit: null);
    }

    private static Repair Wrap(string title, SyntaxNode number, string type, string? unit)
    {
        string closing = unit is null ? ")" : $", {Snippets.StringLiteral(unit)})";
        if (number.Parent is ParenthesizedExpressionSyntax parentheses)
        {
            return new(title, [Edits.Insert(parentheses.SpanStart, $"{type}.Exact"), new(parentheses.CloseParenToken.Span, closing)]);
        }

        return new(title, [Edits.Insert(number.SpanStart, $"{type}.Exact("), Edits.Insert(number.Span.End, closing)]);
    }
}
