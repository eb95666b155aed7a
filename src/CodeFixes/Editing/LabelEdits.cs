using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using UncGen.Analyzers.Text;
using UncGen.Units;

namespace UncGen.CodeFixes.Editing;

/// <summary>Takes out the unit that a text has after a number, since a measurement prints its own.</summary>
internal static class LabelEdits
{
    /// <summary>Removes the unit after a number. There are no edits if no unit follows, or if it cannot be edited.</summary>
    /// <param name="file">The file of the text.</param>
    /// <param name="text">The text's pieces.</param>
    /// <param name="index">Where the number is among them.</param>
    /// <param name="unit">The measurement's unit, if it is known.</param>
    public static List<TextChange> RemoveUnit(SourceFile file, List<TextPiece> text, int index, UnitSpec? unit) =>
        Remove(file, text, index, unit, prefix: "") ?? [];

    /// <summary>Removes the closing parenthesis after a number, and any unit after that. Null if that cannot be done.</summary>
    public static List<TextChange>? RemoveParenthesisAndUnit(SourceFile file, List<TextPiece> text, int index, UnitSpec? unit) =>
        Remove(file, text, index, unit, prefix: ")");

    private static List<TextChange>? Remove(SourceFile file, List<TextPiece> text, int index, UnitSpec? unit, string prefix)
    {
        if (text.ElementAtOrDefault(index + 1) is not Literal { Source: { } source } literal
            || !literal.Text.StartsWith(prefix, StringComparison.Ordinal))
        {
            return null;
        }

        // The unit may be a hole of its own, as in $"{x.Value} {x.Unit}".
        string rest = literal.Text[prefix.Length..];
        if (rest.Trim() == "" && AsUnitHole(text.ElementAtOrDefault(index + 2)) is { } unitHole)
        {
            return [Edits.Delete(source.Start, unitHole.Span.End)];
        }

        string removed = prefix + LeadingUnitOf(rest, unit);
        return removed == "" ? null : DeleteStartOf(file, literal, source, removed);
    }

    private static InterpolationSyntax? AsUnitHole(TextPiece? piece) => piece switch
    {
        Hole { Value: IPropertyReferenceOperation { Property.Name: "Unit", Syntax.Parent: InterpolationSyntax hole } } => hole,
        _ => null,
    };

    /// <summary>The start of a text up to the end of its first word, if that word is the unit; empty otherwise.</summary>
    private static string LeadingUnitOf(string text, UnitSpec? unit)
    {
        // A bracket before the word closes something else, and must stay.
        var label = UnitLabel.AtStartOf(text);
        if (label.Text == "" || text.TrimStart() is [')' or ']', ..])
        {
            return "";
        }

        var namedUnit = unit is null ? label.Unit : label.UnitWithDimensionOf(unit);
        bool isUnit = label.Text == unit?.Symbol || (label.StandsAlone && namedUnit is not null);
        return isUnit ? text[..label.End] : "";
    }

    private static List<TextChange>? DeleteStartOf(SourceFile file, Literal literal, TextSpan source, string removed)
    {
        // The source of a whole string literal starts with its quote. If escapes make the source differ from the text, it stays.
        string written = file.Text.ToString(source);
        int quoteLength = written.Length - written.TrimStart('@', '"').Length;
        if (string.CompareOrdinal(written, quoteLength, removed, 0, removed.Length) != 0)
        {
            return null;
        }

        // In "g = " + g + " m/s²", nothing would be left of the last operand, so it goes together with its +.
        if (removed == literal.Text
            && file.NodeAt(source).Parent is BinaryExpressionSyntax { Left: BinaryExpressionSyntax } concatenation
            && concatenation.Right.Span == source)
        {
            return [Edits.Delete(concatenation.Left.Span.End, concatenation.Span.End)];
        }

        int start = source.Start + quoteLength;
        return [Edits.Delete(start, start + removed.Length)];
    }
}
