using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using UncGen.Analyzers;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Text;

namespace UncGen.CodeFixes;

/// <summary>UNC204: prints the measurement in place of a value, its σ and their unit.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class PrintMeasurementFix() : TextFix(Descriptors.HandFormatting)
{
    private protected override IEnumerable<Repair> Repairs(SourceFile file, Diagnostic diagnostic)
    {
        if (file.Find<NumberPair>(diagnostic) is not var (member, pair)
            || ReportMeasurementFix.InShownUnit(member, member.Facts[pair.First.Value].ValueOf!, pair.First.Value) is not { } measurement)
        {
            return [];
        }

        // Brackets around the two numbers go with them, and so do those of 1.804(6).
        bool compact = pair.Between.Trim() == "(";
        bool bracketed = pair is { Before: [.., '('], After: [')', ..], First.Placeholder: { } first } && file.Text[first.Start - 1] == '(';
        var label = LabelEdits.Remove(file, pair.Pieces, pair.SecondIndex, member.Facts[pair.First.Value].Unit, compact || bracketed ? ')' : null);
        return label is not null && Merge(pair, measurement, compact, bracketed ? 1 : 0) is { } changes ? [new($"Print '{measurement}'", [.. changes, .. label])] : [];
    }

    private static List<TextChange>? Merge(NumberPair pair, string measurement, bool compact, int lead)
    {
        var (value, sigma) = (pair.First.Value.Syntax, pair.Second.Value.Syntax);
        string format = compact ? ":C" : "";
        if (pair is not { First: { Placeholder: { } first, FormatSource: { } firstFormat }, Second.Placeholder: { } second })
        {
            // Operands of one concatenation, or a chain of Append calls.
            bool inOneRow = pair is { First.Placeholder: null, Second.Placeholder: null, First.Format: null } && value.SpanStart < sigma.SpanStart
                && (pair.Second.Value.Consumer().IsConcatenation() || pair.Second.Value.Consumer()?.Parent.Callee()?.Name == "Append")
                && value.FirstAncestorOrSelf<StatementSyntax>() == sigma.FirstAncestorOrSelf<StatementSyntax>();
            string text = compact ? $"{measurement}.ToString(\"C\")" : pair.FirstIndex == 0 ? $"{measurement}.ToString()" : measurement;
            var row = sigma.Ancestors().First(node => node.Span.Contains(value.Span));
            string comments = Spelling.CommentsIn(row, trivia => trivia.SpanStart > value.SpanStart && trivia.SpanStart < sigma.Span.End);
            return inOneRow ? [Repair.Replace(value.SpanStart, sigma.Span.End, comments + text)] : null;
        }

        if (first.Contains(value.Span))
        {
            return [Repair.Replace(first.Start - lead, second.End, $"{{{measurement}{format}}}")];
        }

        // In a format string, taking out an argument would renumber those after it.
        bool usedOnce = pair.Pieces.OfType<Hole>().Count(hole => hole.Value == pair.First.Value || hole.Value == pair.Second.Value) == 2;
        return usedOnce && sigma.Parent is ArgumentSyntax { Parent: ArgumentListSyntax list } argument && list.Arguments[^1] == argument
            ? [Repair.Replace(first.Start - lead, first.Start), Repair.Replace(firstFormat.Start, second.End, format + "}"), new(value.Span, measurement), Spelling.Remove(argument)]
            : null;
    }
}
