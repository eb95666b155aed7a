using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Text;
using UncGen.CodeFixes.Editing;

namespace UncGen.CodeFixes;

/// <summary>UNC204: prints the measurement in place of a value, its σ and their unit.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class PrintMeasurementFix() : TextFix(Descriptors.HandFormatting)
{
    private protected override IEnumerable<Repair> Repairs(SourceFile file, Diagnostic diagnostic)
    {
        if (file.FindEvidence<NumberPair>(diagnostic) is not var (member, pair))
        {
            return [];
        }

        var value = member.Facts[pair.First.Value];
        if (Readership.IsData(pair.Pieces, pair.FirstIndex, pair.SecondIndex)
            || Snippets.MeasurementInUnitOf(member, value.ValueOf!, pair.First.Value) is not { } measurement)
        {
            return [];
        }

        // The parentheses of "(1.804 ± 0.006) m" and of "1.804(6) m" go with the numbers.
        bool isParenthesized = pair is { Before: [.., '('], After: [')', ..], First.Placeholder: { } first }
            && file.Text[first.Start - 1] == '(';
        var labelChanges = isParenthesized || pair.IsCompactNotation
            ? LabelEdits.RemoveParenthesisAndUnit(file, pair.Pieces, pair.SecondIndex, value.Unit)
            : LabelEdits.RemoveUnit(file, pair.Pieces, pair.SecondIndex, value.Unit);
        if (labelChanges is null || MergeNumbers(pair, measurement, isParenthesized) is not { } changes)
        {
            return [];
        }

        // A word that stays after the numbers may be their unit, spelt in a way that is not recognised.
        bool leavesNoUnit = labelChanges.Count > 0 || UnitLabel.AtStartOf(pair.After).Text == "";
        bool isSameNotation = pair.Between.Trim() == "±" || pair.IsCompactNotation;
        bool isOnlyReading = leavesNoUnit && isSameNotation && Readership.IsSentenceOnConsole(pair.Pieces);
        return [new($"Print '{measurement}'", [.. changes, .. labelChanges]) { IsOnlyReading = isOnlyReading }];
    }

    /// <summary>Puts the measurement in place of both numbers and the text between them.</summary>
    private static List<TextChange>? MergeNumbers(NumberPair pair, string measurement, bool isParenthesized)
    {
        if (pair is not { First: { Placeholder: { } first, FormatSource: { } firstFormat }, Second.Placeholder: { } second })
        {
            return MergeOperands(pair, measurement);
        }

        int start = isParenthesized ? first.Start - 1 : first.Start;
        string format = pair.IsCompactNotation ? ":C" : "";
        var value = pair.First.Value.Syntax;
        bool isInterpolatedString = first.Contains(value.Span);
        if (isInterpolatedString)
        {
            return [Edits.Replace(start, second.End, "{" + measurement + format + "}")];
        }

        if (RemovableSigmaArgument(pair) is not { } sigmaArgument)
        {
            return null;
        }

        return
        [
            Edits.Delete(start, first.Start),
            Edits.Replace(firstFormat.Start, second.End, format + "}"),
            Edits.Replace(value, measurement),
            Edits.DeleteArgument(sigmaArgument),
        ];
    }

    /// <summary>The σ argument of a format string, if it is the last argument and no other placeholder uses either number.</summary>
    private static ArgumentSyntax? RemovableSigmaArgument(NumberPair pair)
    {
        int uses = pair.Pieces.OfType<Hole>().Count(hole => hole.Value == pair.First.Value || hole.Value == pair.Second.Value);
        if (uses != 2 || pair.Second.Value.Syntax.Parent is not ArgumentSyntax { Parent: ArgumentListSyntax list } argument)
        {
            return null;
        }

        return list.Arguments[^1] == argument ? argument : null;
    }

    /// <summary>Merges two operands of one concatenation, or two arguments in a chain of <c>Append</c> calls.</summary>
    private static List<TextChange>? MergeOperands(NumberPair pair, string measurement)
    {
        if (!AreOperandsOfOneChain(pair))
        {
            return null;
        }

        string replacement = measurement;
        if (pair.IsCompactNotation)
        {
            replacement += ".ToString(\"C\")";
        }
        else if (pair.FirstIndex == 0)
        {
            // With no text before it, the measurement must itself make the expression a string.
            replacement += ".ToString()";
        }

        var value = pair.First.Value.Syntax;
        var sigma = pair.Second.Value.Syntax;
        var chain = sigma.Ancestors().First(node => node.Span.Contains(value.Span));
        string comments = Snippets.CommentsIn(chain, trivia => trivia.SpanStart > value.SpanStart && trivia.SpanStart < sigma.Span.End);
        return [Edits.Replace(value.SpanStart, sigma.Span.End, comments + replacement)];
    }

    private static bool AreOperandsOfOneChain(NumberPair pair)
    {
        if (pair is not { First.Placeholder: null, First.Format: null, Second.Placeholder: null })
        {
            return false;
        }

        var consumer = pair.Second.Value.Consumer();
        bool isChained = consumer.IsConcatenation() || consumer?.Parent.Callee()?.Name == "Append";
        var value = pair.First.Value.Syntax;
        var sigma = pair.Second.Value.Syntax;
        bool shareStatement = value.FirstAncestorOrSelf<StatementSyntax>() == sigma.FirstAncestorOrSelf<StatementSyntax>();
        return isChained && shareStatement && value.SpanStart < sigma.SpanStart;
    }
}
