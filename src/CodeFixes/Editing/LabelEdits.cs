using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using UncGen.Analyzers.Text;
using UncGen.Units;

namespace UncGen.CodeFixes;

/// <summary>Takes out the unit that a text has after a number, since a measurement prints its own.</summary>
internal static class LabelEdits
{
    /// <param name="file">The file of the text.</param>
    /// <param name="text">The text's pieces.</param>
    /// <param name="index">Where the number is among them.</param>
    /// <param name="unit">The measurement's unit, where that is known.</param>
    /// <param name="closing">A bracket after the number that must go too; null for none.</param>
    public static List<TextChange>? Remove(SourceFile file, List<TextPiece> text, int index, UnitSpec? unit, char? closing = null)
    {
        if (text.ElementAtOrDefault(index + 1) is not Words { Source: { } source } words)
        {
            return closing is null ? [] : null;
        }

        if (closing is not null && !words.Text.StartsWith(closing.ToString(), StringComparison.Ordinal))
        {
            return null;
        }

        int skipped = closing is null ? 0 : 1;
        string rest = words.Text[skipped..];
        if (rest.Trim() == "" && text.ElementAtOrDefault(index + 2) is Hole { Value: IPropertyReferenceOperation { Property.Name: "Unit", Syntax.Parent: InterpolationSyntax shown } })
        {
            return [Repair.Replace(source.Start, shown.Span.End)];
        }

        var label = UnitLabel.AtStartOf(rest);
        bool isUnit = label.Text == unit?.Symbol || (label.StandsAlone && (unit is null ? label.Unit : label.UnitLike(unit)) is not null);
        bool named = isUnit && label.Text != "" && rest.TrimStart() is not [')' or ']', ..];
        string removed = words.Text[..(skipped + (named ? label.Length : 0))];

        // The source of a whole literal starts with its quote. Escapes in the unit make the two differ, and then it stays.
        string written = file.Text.ToString(source);
        int start = written.Length - written.TrimStart('@', '"').Length;
        if (removed == "" || string.CompareOrdinal(written, start, removed, 0, removed.Length) != 0)
        {
            return closing is null ? [] : null;
        }

        // An operand that was only the unit goes altogether.
        return removed == words.Text && file.NodeAt(source).Parent is BinaryExpressionSyntax { Left: BinaryExpressionSyntax } sum && sum.Right.Span == source
            ? [Repair.Replace(sum.Left.Span.End, sum.Span.End)]
            : [new(new(source.Start + start, removed.Length), "")];
    }
}
