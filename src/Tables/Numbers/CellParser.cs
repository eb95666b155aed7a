using System.Globalization;
using UncGen.Units;

namespace UncGen.Lab;

/// <summary>Reads the cells that hold more than a plain number: grouped digits, a unit, a σ.</summary>
/// <param name="format">How the column's numbers are written.</param>
/// <param name="columnUnit">The unit of the column's bare numbers.</param>
internal sealed class CellParser(NumberFormat format, UnitSpec? columnUnit)
{
    public const string AmbiguousMark =
        "is ambiguous: its mark may be a decimal mark or may group thousands. Set LabTableOptions.DecimalMark to '.' or ','.";

    private const string NotANumber = "is not a number. Correct it, or set LabTableOptions.LastLine if the table ends above.";

    public ParsedCell Parse(string cell)
    {
        if (cell.Length > TextScanner.MaxLength)
        {
            return ParsedCell.Refused("has more than 1,024 characters, the limit for a number.");
        }

        cell = CellText.ToHalfWidth(cell);
        if (!CellText.StartsLikeNumber(cell))
        {
            return CellText.ParseNonFinite(cell) is { } nonFinite ? new(nonFinite) : ParsedCell.Refused(NotANumber);
        }

        if (HasAmbiguousMark(cell))
        {
            return ParsedCell.Refused(AmbiguousMark);
        }

        if (NumberMarks.ToInvariant(cell, format.DecimalMark) is { } invariant)
        {
            return HasSigma(invariant) ? ParseWithSigma(invariant) : ParseWithoutSigma(invariant);
        }

        if (CellText.KindOf(cell) == CellKind.Number)
        {
            return ParsedCell.Refused(
                $"is not a number with the column's decimal mark, '{format.DecimalMark}'. Correct it, or set LabTableOptions.DecimalMark.");
        }

        return ParsedCell.Refused(NotANumber);
    }

    private static ParsedCell Unreadable(TextScanner scanner) => ParsedCell.Refused($"cannot be read: {scanner.Reason}");

    /// <summary>Whether the text has a ± in any spelling, or a σ in brackets as in <c>41.2(2)</c>.</summary>
    private static bool HasSigma(string text)
    {
        bool hasPlusMinus = text.Contains('±')
            || text.Contains("+-", StringComparison.Ordinal)
            || text.Contains("+/", StringComparison.Ordinal)
            || text.Contains("+−", StringComparison.Ordinal);
        int bracket = text.IndexOf('(');
        return hasPlusMinus || (bracket > 0 && CellText.StartsLikeNumber(text.AsSpan(bracket)));
    }

    /// <summary>Whether the cell is like 1,234 in a column of decimal points, with nothing to show that commas group thousands.</summary>
    private bool HasAmbiguousMark(string cell)
    {
        var (otherMark, ambiguity) = format.DecimalMark == '.' ? (',', MarkEvidence.AmbiguousComma) : ('.', MarkEvidence.AmbiguousPoint);
        if (format.GroupsThousands || !cell.Contains(otherMark))
        {
            return false;
        }

        var evidence = NumberMarks.EvidenceIn(cell);
        return evidence.HasFlag(ambiguity) && !evidence.HasFlag(MarkEvidence.GroupedThousands);
    }

    private ParsedCell ParseWithoutSigma(string text)
    {
        var scanner = TextScanner.For(text, NumberFormatInfo.InvariantInfo);
        if (!scanner.ReadNumber(out var digits))
        {
            return ParsedCell.Refused(NotANumber);
        }

        string unitText = text[scanner.Position..].Trim();
        if (!scanner.Evaluate(digits, 0, out double number))
        {
            return Unreadable(scanner);
        }

        if (unitText.Length == 0)
        {
            return new(number);
        }

        if (!CellText.StartsLikeUnit(unitText))
        {
            return ParsedCell.Refused(NotANumber);
        }

        return scanner.ReadUnit(unitText, columnUnit) is { } unit ? new(number, unit) : Unreadable(scanner);
    }

    private ParsedCell ParseWithSigma(string text)
    {
        var scanner = TextScanner.For(text, NumberFormatInfo.InvariantInfo);
        if (!scanner.ReadTerms(out var terms))
        {
            return Unreadable(scanner);
        }

        if (terms.Second is not null)
        {
            return ParsedCell.Refused("has a systematic σ, and a cell cannot say which rows share it. "
                + "Keep the random σ in the file, and add the other with AddUncertainty(sigma.AsSystematic()).");
        }

        bool valueIsBare = terms is { Value.Unit.Length: 0, IsFactor: false };
        string unitAfterSigma = terms.First.Unit;
        if (valueIsBare && unitAfterSigma.Length == 0)
        {
            return new(terms.Value.Number, Sigma: terms.First.Number);
        }

        if (valueIsBare && columnUnit is not null)
        {
            // Under a heading in cm, "41.2 ± 2 %" is 41.2 cm with a relative σ. In "41.2 ± 2 mm" the value may be in cm or in mm.
            if (unitAfterSigma == MeasurementUnits.Percent && !MeasurementUnits.IsPercentage(columnUnit))
            {
                terms = terms with { Value = terms.Value with { Unit = columnUnit.Symbol }, IsFactor = true };
            }
            else if (scanner.ReadUnit(unitAfterSigma, columnUnit) is { } cellUnit && !UnitComparison.Agree(cellUnit, columnUnit))
            {
                return ParsedCell.Refused($"is ambiguous under a heading in {columnUnit.Name}: "
                    + $"{cellUnit.Name} may be the unit of σ alone or of both numbers. Write a unit after each.");
            }
        }

        return scanner.Resolve(terms, columnUnit) is { } result ? new(result.Value, result.Unit, result.Uncertainty) : Unreadable(scanner);
    }
}
