using System.Globalization;
using UncGen.Units;

namespace UncGen.Lab;

/// <summary>What one cell says, or why it is refused.</summary>
/// <param name="Number">Its value.</param>
/// <param name="Unit">Its own unit, if it has one.</param>
/// <param name="Sigma">Its own σ, if it has one, in the unit of its value.</param>
/// <param name="Fault">What is wrong, to follow the cell's text in a message.</param>
internal readonly record struct ParsedCell(double Number, UnitSpec? Unit = null, double? Sigma = null, string? Fault = null)
{
    public static ParsedCell Refused(string fault) => new(double.NaN, Fault: fault);
}

/// <summary>Reads the cells that hold more than a plain number: grouped digits, a unit, a σ.</summary>
/// <param name="mark">The column's decimal mark.</param>
/// <param name="groups">Whether the other mark is known to group thousands.</param>
/// <param name="columnUnit">The unit of the column's bare numbers.</param>
internal sealed class CellParser(char mark, bool groups, UnitSpec? columnUnit)
{
    public const string AmbiguousMark = "is ambiguous: its mark may be a decimal mark or may group thousands. Set LabTableOptions.DecimalMark to '.' or ','.";

    public const string NoNumber = "is not a number. Correct it, or set LabTableOptions.LastLine if the table ends above.";

    public ParsedCell Parse(string cell)
    {
        if (cell.Length > TextScanner.MaxLength)
        {
            return ParsedCell.Refused("has more than 1,024 characters, the limit for a number.");
        }

        cell = CellText.Narrow(cell);
        if (!CellText.StartsLikeNumber(cell))
        {
            return CellText.NonFinite(cell) is { } word ? new(word) : ParsedCell.Refused(NoNumber);
        }

        if (!groups && cell.Contains(mark == '.' ? ',' : '.') && NumberMarks.In(cell) is var evidence
            && evidence.HasFlag(mark == '.' ? MarkEvidence.CommaOrGroup : MarkEvidence.PointOrGroup) && !evidence.HasFlag(MarkEvidence.Grouped))
        {
            return ParsedCell.Refused(AmbiguousMark);
        }

        return NumberMarks.ToInvariant(cell, mark) is { } text ? Read(text)
            : ParsedCell.Refused(CellText.KindOf(cell) == CellKind.Number ? $"is not a number with the column's decimal mark, '{mark}'. Correct it, or set LabTableOptions.DecimalMark." : NoNumber);
    }

    private static ParsedCell Unreadable(TextScanner scanner) => ParsedCell.Refused($"cannot be read: {scanner.Reason}");

    private ParsedCell Read(string text)
    {
        var scanner = TextScanner.For(text, NumberFormatInfo.InvariantInfo);
        if (text.Contains('±') || text.Contains("+-", StringComparison.Ordinal) || text.Contains("+/", StringComparison.Ordinal) || text.Contains("+−", StringComparison.Ordinal)
            || (text.IndexOf('(') is > 0 and var open && CellText.StartsLikeNumber(text.AsSpan(open))))
        {
            return scanner.ReadTerms(out var terms) ? WithSigma(scanner, terms) : Unreadable(scanner);
        }

        if (!scanner.ReadNumber(out var written))
        {
            return ParsedCell.Refused(NoNumber);
        }

        string rest = text[scanner.Position..].Trim();
        return !scanner.Evaluate(written, 0, out double number) ? Unreadable(scanner)
            : rest.Length == 0 ? new(number)
            : !CellText.StartsLikeUnit(rest) ? ParsedCell.Refused(NoNumber)
            : scanner.ReadUnit(rest, columnUnit) is { } unit ? new(number, unit)
            : Unreadable(scanner);
    }

    private ParsedCell WithSigma(TextScanner scanner, MeasurementTerms terms)
    {
        if (terms.Second is not null)
        {
            return ParsedCell.Refused("has a systematic σ, and a cell cannot say which rows share it. Keep the random σ in the file, and add the other with AddUncertainty(sigma.AsSystematic()).");
        }

        string last = terms.First.Unit;
        if (terms is { Value.Unit.Length: 0, IsFactor: false })
        {
            if (last.Length == 0)
            {
                return new(terms.Value.Number, null, terms.First.Number);
            }

            // Under a heading that has the unit, "41.2 ± 2 %" is relative, and "41.2 ± 2 mm" might be anything.
            if (columnUnit is not null && last == MeasurementUnits.Percent && !MeasurementUnits.IsPercentage(columnUnit))
            {
                terms = terms with { Value = terms.Value with { Unit = columnUnit.Symbol }, IsFactor = true };
            }
            else if (columnUnit is not null && scanner.ReadUnit(last, columnUnit) is { } own && !ColumnUnit.Same(own, columnUnit))
            {
                return ParsedCell.Refused($"is ambiguous under a heading in {columnUnit.Name}: {own.Name} may be the unit of σ alone or of both numbers. Write a unit after each.");
            }
        }

        return scanner.Resolve(terms, columnUnit) is { } result ? new(result.Value, result.Unit, result.Uncertainty) : Unreadable(scanner);
    }
}
