using System.Globalization;
using System.Text.RegularExpressions;
using UncGen.Units;

namespace UncGen.Lab;

/// <summary>Classifies the text of a cell without parsing its value.</summary>
internal static class CellText
{
    /// <summary>A spreadsheet's error value in any language, or the hashes of a column too narrow for its number.</summary>
    public const string SpreadsheetError = @"#(?:[\p{Lu}¡¿][\p{Lu}/0.]+[!?]|N/[ADB]|NV|NA|#{2,})|Err:\d{3}";

    /// <summary>Stands for a workbook's formula whose result was never stored. It has the form of an error value.</summary>
    public const string NotCalculated = "#UNCALCULATED!";

    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    // The parts of a number: 1,234.5 or 1 234,5 with grouped thousands; 1234.5, 12. or .5 without; then e3 or ×10³.
    private const string GroupedDigits = @"[1-9]\d{0,2}([ ,.'’\u00A0\u2009\u202F])\d{3}(?!\d)(?:\1\d{3})*(?:(?!\1)[.,]\d+)?";
    private const string UngroupedDigits = @"\d+(?:[.,]\d+|\.)?|[.,]\d+";
    private const string PowerOfTen = @"[eEdD][-+−]?\d+|\s*[×x*·]\s*10\^?[-+−⁻]?[\d⁰¹²³⁴-⁹]+";

    // The parts of a timestamp: 2024-03-01 or 1/Mar/24; then 10:00, or as much as 10:00:00.5 PM+01:00.
    private const string Date = @"\d{1,4}([-/.])(?:\d\d?|\p{L}{3})\1(?:\d{4}|\d\d?)";
    private const string TimeOfDay = @"\d\d?:\d\d(?::\d\d)?(?:[.,]\d+)?(?: ?[AP]M)?(?:Z|[-+]\d\d:?\d\d)?";

    // Unicode has a full-width copy of the printable ASCII characters, in the same order.
    private const char FirstFullWidth = '\uFF01';
    private const char LastFullWidth = '\uFF5E';
    private const int FullWidthOffset = FirstFullWidth - '!';

    public static CellKind KindOf(string cell)
    {
        if (cell.Length == 0)
        {
            return CellKind.Empty;
        }

        if (cell.Length > TextScanner.MaxLength)
        {
            return CellKind.Text;
        }

        cell = ToHalfWidth(cell);
        if (IsMissing(cell) || ParseNonFinite(cell) is not null)
        {
            return CellKind.Placeholder;
        }

        if (!StartsLikeNumber(cell))
        {
            return CellKind.Text;
        }

        if (Timestamp.IsMatch(cell))
        {
            return CellKind.Timestamp;
        }

        var number = LeadingNumber.Match(cell);
        bool isNumber = number.Success && CanFollowNumber(cell[number.Length..].TrimStart());
        return isNumber ? CellKind.Number : CellKind.Text;
    }

    /// <summary>Whether the cell has a digit after nothing but brackets, signs and decimal marks. Quick enough for every row.</summary>
    public static bool StartsLikeNumber(ReadOnlySpan<char> cell)
    {
        if (cell is [>= '0' and <= '9', ..])
        {
            return true;
        }

        var unsigned = cell.TrimStart("(±+-−–－., ");
        return !unsigned.IsEmpty && char.IsDigit(unsigned[0]);
    }

    /// <summary>Whether the cell is a number or stands for one. <c>&lt;0.5</c> does: its row is bad data, and not a note.</summary>
    public static bool StandsForNumber(ReadOnlySpan<char> cell) => StartsLikeNumber(cell) || InPlaceOfNumber.IsMatch(cell);

    /// <summary>Whether the text after a number can be its unit, as opposed to more digits or a trailing sign.</summary>
    public static bool StartsLikeUnit(string text)
    {
        // A reciprocal unit is written 1/s or /s.
        string symbol = text.StartsWith("1/", StringComparison.Ordinal) ? text[2..] : text.TrimStart('/');
        return symbol.Length > 0 && (char.IsLetter(symbol[0]) || "°º%‰℃℉′″".Contains(symbol[0]));
    }

    /// <summary>Whether the cell stands for a missing number, as <c>n/a</c> and <c>#DIV/0!</c> do.</summary>
    public static bool IsMissing(ReadOnlySpan<char> cell) => Missing.IsMatch(cell);

    /// <summary>Reads NaN or an infinity as programs spell them. Null for any other text.</summary>
    public static double? ParseNonFinite(ReadOnlySpan<char> cell)
    {
        if (!NonFinite.IsMatch(cell))
        {
            return null;
        }

        // Of these words only "nan" has an a.
        if (cell.ContainsAny('a', 'A'))
        {
            return double.NaN;
        }

        return cell.ContainsAny('-', '−') ? double.NegativeInfinity : double.PositiveInfinity;
    }

    /// <summary>Reads a finite number with either decimal mark and no grouping. Null for any other text.</summary>
    public static double? ParseWithEitherMark(string cell)
    {
        bool isNumber = DoubleText.TryParse(cell.Replace(',', '.'), NumberStyles.Float, NumberFormatInfo.InvariantInfo, out double number);
        return isNumber && double.IsFinite(number) ? number : null;
    }

    /// <summary>Replaces full-width digits, letters and signs by ASCII. Unicode's NFKC would do so too, but also turns ² into 2.</summary>
    public static string ToHalfWidth(string text)
    {
        if (!text.AsSpan().ContainsAnyInRange(FirstFullWidth, LastFullWidth))
        {
            return text;
        }

        return string.Concat(text.Select(c => c is >= FirstFullWidth and <= LastFullWidth ? (char)(c - FullWidthOffset) : c));
    }

    /// <summary>In a cell, a number may be followed by its σ or by its unit.</summary>
    private static bool CanFollowNumber(string rest)
    {
        if (rest.Length == 0 || Uncertainty.IsMatch(rest))
        {
            return true;
        }

        // The heading "10T (s)" must not be read as the number 10 in tesla seconds.
        if (!StartsLikeUnit(rest) || NameThenUnit.IsMatch(rest))
        {
            return false;
        }

        return UnitReader.Read(UnitCharacters.Normalize(rest), withUnitsNet: true).Unit is not null;
    }

    private static Regex LeadingNumber => field ??= Patterns.Compiled(
        @"^[(±]?\s*[-+−–]?(?:" + GroupedDigits + "|" + UngroupedDigits + ")(?:" + PowerOfTen + ")?");

    /// <summary>What follows the value in <c>41.2 ± 0.2</c>, <c>41.2 cm +/- 2 mm</c> or <c>41.2(2)</c>.</summary>
    private static Regex Uncertainty => field ??= Patterns.Compiled(
        @"^(?:[^,;\t\d]*(?:±|\+/?[-−])\s*|\()\d*[.,]?\d+(?:[eE][-+]?\d+)?(?![\d.]|\s+[-+]?\d)[^,;\t]*$");

    private static Regex NameThenUnit => field ??= Patterns.Compiled(@"\w ?[(\[]| / | in ");

    private static Regex Timestamp => field ??= Patterns.Compiled(@"^(?=\d)(?:" + Date + ")?[ T]?(?:" + TimeOfDay + ")?$");

    private static Regex Missing => field ??= Patterns.Compiled(@"^(?:(?i:n/a|n\.a\.|null|none|missing)|NA|" + SpreadsheetError + ")$");

    /// <summary>A missing or infinite number, a bound such as <c>&lt;0.5</c>, or an estimate such as <c>ca. 3</c>.</summary>
    private static Regex InPlaceOfNumber => field ??= Patterns.Compiled(
        $@"^(?:{Missing}|(?i:{NonFinite}|(?:[<>≤≥~≈'?]=?|about|approx[a-z]*|ca|circa)\.? ?-?\d))");

    /// <summary>An apostrophe may come first, to keep a spreadsheet from taking the sign for a formula.</summary>
    private static Regex NonFinite => field ??= Patterns.Compiled(@"^'?[-+−]?(?:nan|inf|infinity|∞)$", AnyCase);
}
