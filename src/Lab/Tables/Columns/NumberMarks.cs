using System.Text.RegularExpressions;

namespace UncGen.Lab;

/// <summary>What the points and commas in a column's numbers show.</summary>
[Flags]
internal enum MarkEvidence
{
    None = 0,

    /// <summary>A number such as 0.5 or 1,234.5.</summary>
    Point = 1,

    /// <summary>A number such as 0,5 or 1.234,5.</summary>
    Comma = 2,

    /// <summary>A number such as 1.234, whose point may group thousands.</summary>
    PointOrGroup = 4,

    /// <summary>A number such as 1,234.</summary>
    CommaOrGroup = 8,

    /// <summary>A number such as 1,234.5 or 1.234.567, whose thousands are surely grouped.</summary>
    Grouped = 16,

    /// <summary>A whole number of three digits, as stands among grouped thousands.</summary>
    Hundreds = 32,
}

/// <summary>Reads the points, commas and spaces inside numbers.</summary>
internal static partial class NumberMarks
{
    private const string Space = @" \u00A0\u2009\u202F";

    public static MarkEvidence In(string cell)
    {
        var evidence = MarkEvidence.None;
        foreach (var match in Digits().EnumerateMatches(cell))
        {
            var digits = cell.AsSpan(match.Index, match.Length);
            bool point = WithPoint().IsMatch(digits), comma = WithComma().IsMatch(digits);

            // No one groups the digits before a power of ten or a compact σ.
            bool sure = cell.AsSpan(match.Index + match.Length) is ['e' or 'E' or '(', '+' or '-' or (>= '0' and <= '9'), ..];
            evidence |= (point, comma, digits.Contains('.'), digits.Contains(',')) switch
            {
                (true, true, true, _) => sure ? MarkEvidence.Point : MarkEvidence.PointOrGroup,
                (true, true, _, true) => sure ? MarkEvidence.Comma : MarkEvidence.CommaOrGroup,
                (true, false, _, var grouped) => MarkEvidence.Point | (grouped ? MarkEvidence.Grouped : 0),
                (false, true, var grouped, _) => MarkEvidence.Comma | (grouped ? MarkEvidence.Grouped : 0),
                _ => MarkEvidence.None,
            };
        }

        return evidence;
    }

    /// <summary>The cell with decimal points and no grouping; null where a number in it is malformed for this decimal mark.</summary>
    public static string? ToInvariant(string cell, char mark)
    {
        if (mark == '.' && !cell.AsSpan().ContainsAny(",'’dD") && cell.AsSpan().Count('.') <= 1 + cell.AsSpan().Count('±'))
        {
            return cell;
        }

        bool valid = true;
        string text = Digits().Replace(cell, digits =>
        {
            valid &= (mark == '.' ? WithPoint() : WithComma()).IsMatch(digits.ValueSpan);
            return string.Concat(digits.Value.Where(c => c == mark || char.IsAsciiDigit(c))).Replace(mark, '.');
        });
        return valid ? FortranPower().Replace(text, "e") : null;
    }

    /// <summary>A number's digits with all that stands among them. A unit's exponent, as in Hz^-0.5, is none.</summary>
    [GeneratedRegex(@"(?<!\^[-(]*[0-9.]*)[.,]?[0-9]+(?:[.,'’][0-9]+|[" + Space + "][0-9]{3}(?![0-9]))*")]
    private static partial Regex Digits();

    [GeneratedRegex("^(?:[0-9]*|[1-9][0-9]{0,2}([,'’" + Space + @"])[0-9]{3}(?:\1[0-9]{3})*)(?:\.[0-9" + Space + "]+)?$")]
    private static partial Regex WithPoint();

    [GeneratedRegex("^(?:[0-9]*|[1-9][0-9]{0,2}([.'’" + Space + @"])[0-9]{3}(?:\1[0-9]{3})*)(?:,[0-9" + Space + "]+)?$")]
    private static partial Regex WithComma();

    [GeneratedRegex("(?<=[0-9])[dD](?=[-+][0-9])")]
    private static partial Regex FortranPower();
}
