using System.Text.RegularExpressions;

namespace UncGen.Lab;

/// <summary>Reads the points, commas, apostrophes and spaces inside numbers.</summary>
internal static class NumberMarks
{
    /// <summary>The spaces that group digits, for use inside a character class.</summary>
    private const string Spaces = @" \u00A0\u2009\u202F";

    /// <summary>What all the numbers in a cell show together.</summary>
    public static MarkEvidence EvidenceIn(string cell)
    {
        var evidence = MarkEvidence.None;
        foreach (var match in DigitsWithMarks.EnumerateMatches(cell))
        {
            var digits = cell.AsSpan(match.Index, match.Length);
            var textAfter = cell.AsSpan(match.Index + match.Length);
            evidence |= EvidenceIn(digits, textAfter);
        }

        return evidence;
    }

    /// <summary>The cell with decimal points and no grouping. Null if a number in it is malformed for this decimal mark.</summary>
    public static string? ToInvariant(string cell, char decimalMark)
    {
        if (decimalMark == '.' && IsAlreadyInvariant(cell))
        {
            return cell;
        }

        var wellFormed = decimalMark == '.' ? ValidWithDecimalPoint : ValidWithDecimalComma;
        bool allWellFormed = true;
        string text = DigitsWithMarks.Replace(cell, digits =>
        {
            allWellFormed &= wellFormed.IsMatch(digits.ValueSpan);
            string ungrouped = string.Concat(digits.Value.Where(c => c == decimalMark || char.IsAsciiDigit(c)));
            return ungrouped.Replace(decimalMark, '.');
        });
        return allWellFormed ? FortranExponent.Replace(text, "e") : null;
    }

    private static MarkEvidence EvidenceIn(ReadOnlySpan<char> digits, ReadOnlySpan<char> textAfter)
    {
        bool fitsDecimalPoint = ValidWithDecimalPoint.IsMatch(digits);
        bool fitsDecimalComma = ValidWithDecimalComma.IsMatch(digits);
        if (fitsDecimalPoint && fitsDecimalComma)
        {
            return EvidenceWhereBothMarksFit(digits, textAfter);
        }

        if (fitsDecimalPoint)
        {
            return digits.Contains(',') ? MarkEvidence.DecimalPoint | MarkEvidence.GroupedThousands : MarkEvidence.DecimalPoint;
        }

        if (fitsDecimalComma)
        {
            return digits.Contains('.') ? MarkEvidence.DecimalComma | MarkEvidence.GroupedThousands : MarkEvidence.DecimalComma;
        }

        return MarkEvidence.None;
    }

    private static MarkEvidence EvidenceWhereBothMarksFit(ReadOnlySpan<char> digits, ReadOnlySpan<char> textAfter)
    {
        // No one groups thousands before a power of ten or a σ in brackets, so in 1.234e3 and 1.234(5) the mark is decimal.
        bool mustBeDecimal = textAfter is ['e' or 'E' or '(', '+' or '-' or (>= '0' and <= '9'), ..];
        if (digits.Contains('.'))
        {
            return mustBeDecimal ? MarkEvidence.DecimalPoint : MarkEvidence.AmbiguousPoint;
        }

        if (digits.Contains(','))
        {
            return mustBeDecimal ? MarkEvidence.DecimalComma : MarkEvidence.AmbiguousComma;
        }

        return MarkEvidence.None;
    }

    /// <summary>Whether the cell has no comma, apostrophe or Fortran exponent, and no more points than it has numbers.</summary>
    private static bool IsAlreadyInvariant(ReadOnlySpan<char> cell)
    {
        int numberCount = 1 + cell.Count('±');
        return !cell.ContainsAny(",'’dD") && cell.Count('.') <= numberCount;
    }

    /// <summary>A number's digits with all the marks among them. The exponent of a unit, as in Hz^-0.5, does not match.</summary>
    private static Regex DigitsWithMarks => field ??= Patterns.Compiled(
        @"(?<!\^[-(]*[0-9.]*)[.,]?[0-9]+(?:[.,'’][0-9]+|[" + Spaces + "][0-9]{3}(?![0-9]))*");

    private static Regex ValidWithDecimalPoint => field ??= Patterns.Compiled(
        "^(?:[0-9]*|[1-9][0-9]{0,2}([,'’" + Spaces + @"])[0-9]{3}(?:\1[0-9]{3})*)(?:\.[0-9" + Spaces + "]+)?$");

    private static Regex ValidWithDecimalComma => field ??= Patterns.Compiled(
        "^(?:[0-9]*|[1-9][0-9]{0,2}([.'’" + Spaces + @"])[0-9]{3}(?:\1[0-9]{3})*)(?:,[0-9" + Spaces + "]+)?$");

    /// <summary>The D of 1.5D+03.</summary>
    private static Regex FortranExponent => field ??= Patterns.Compiled("(?<=[0-9])[dD](?=[-+][0-9])");
}
