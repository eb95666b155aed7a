using System.Text.RegularExpressions;
using UncGen.Units;

namespace UncGen.Lab;

/// <summary>What a cell looks like, before anyone asks for its value.</summary>
internal enum CellKind
{
    Empty,

    /// <summary>A number, perhaps with a σ or a unit.</summary>
    Number,

    /// <summary>A date or a time of day.</summary>
    Stamp,

    /// <summary>What programs write where a number should be: NaN, inf, n/a, #DIV/0!.</summary>
    NoNumber,

    Text,
}

/// <summary>Sorts cells by their looks.</summary>
internal static partial class CellText
{
    /// <summary>A spreadsheet's error value in any language, or the hashes of a column too narrow for its number.</summary>
    public const string SpreadsheetError = @"#(?:[\p{Lu}¡¿][\p{Lu}/0.]+[!?]|N/[ADB]|NV|NA|#{2,})|Err:\d{3}";

    public static CellKind KindOf(string cell)
    {
        if (cell.Length is 0 or > TextScanner.MaxLength)
        {
            return cell.Length == 0 ? CellKind.Empty : CellKind.Text;
        }

        cell = Narrow(cell);
        return IsMissing(cell) || NonFinite(cell) is not null ? CellKind.NoNumber
            : !StartsLikeNumber(cell) ? CellKind.Text
            : Stamp().IsMatch(cell) ? CellKind.Stamp
            : Number().Match(cell) is { Success: true } match && IsEnding(cell[match.Length..].TrimStart()) ? CellKind.Number
            : CellKind.Text;
    }

    /// <summary>A test quick enough for every row: a digit, after at most a bracket, a sign and a decimal mark.</summary>
    public static bool StartsLikeNumber(ReadOnlySpan<char> cell) =>
        cell is [>= '0' and <= '9', ..] || (cell.TrimStart("(±+-−–－., ") is [var first, ..] && char.IsDigit(first));

    public static bool IsMissing(ReadOnlySpan<char> cell) => Missing().IsMatch(cell);

    /// <summary>A number with a reservation before it, such as <c>&lt;0.5</c> or <c>ca. 3</c>, which is a bad cell and no note.</summary>
    public static bool IsHedged(ReadOnlySpan<char> cell) => Hedged().IsMatch(cell);

    /// <summary>NaN or an infinity as programs spell them. An apostrophe may keep a spreadsheet from taking the sign for a formula.</summary>
    public static double? NonFinite(ReadOnlySpan<char> cell) =>
        !NonFiniteWord().IsMatch(cell) ? null
        : cell.ContainsAny('a', 'A') ? double.NaN
        : cell.ContainsAny('-', '−') ? double.NegativeInfinity
        : double.PositiveInfinity;

    /// <summary>The text with full-width digits, letters and signs as their ASCII twins. Unlike Unicode's NFKC, this leaves ² alone.</summary>
    public static string Narrow(string text) =>
        text.AsSpan().ContainsAnyInRange('\uFF01', '\uFF5E') ? string.Concat(text.Select(c => c is >= '\uFF01' and <= '\uFF5E' ? (char)(c - 0xFEE0) : c)) : text;

    /// <summary>Whether text after a number can be its unit, and not more digits or a trailing sign.</summary>
    public static bool StartsLikeUnit(string text) => (text is ['1', '/', .. var per] ? per : text.TrimStart('/')) is [var first, ..] && (char.IsLetter(first) || "°º%‰℃℉′″".Contains(first));

    /// <summary>What may follow a number. A heading such as <c>10T (s)</c> must not pass for ten tesla seconds.</summary>
    private static bool IsEnding(string rest) => rest.Length == 0 || Uncertainty().IsMatch(rest)
        || (StartsLikeUnit(rest) && !HeadingUnit().IsMatch(rest) && UnitReader.Read(UnitCharacters.Normalize(rest), withUnitsNet: true).Unit is not null);

    [GeneratedRegex(@"^[(±]?\s*[-+−–]?(?:[1-9]\d{0,2}([ ,.'’\u00A0\u2009\u202F])\d{3}(?!\d)(?:\1\d{3})*(?:(?!\1)[.,]\d+)?|\d+(?:[.,]\d+|\.)?|[.,]\d+)(?:[eEdD][-+−]?\d+|\s*[×x*·]\s*10\^?[-+−⁻]?[\d⁰¹²³⁴-⁹]+)?")]
    private static partial Regex Number();

    [GeneratedRegex(@"^(?:[^,;\t\d]*(?:±|\+/?[-−])\s*|\()\d*[.,]?\d+(?:[eE][-+]?\d+)?(?![\d.]|\s+[-+]?\d)[^,;\t]*$")]
    private static partial Regex Uncertainty();

    [GeneratedRegex(@"\w ?[(\[]| / | in ")]
    private static partial Regex HeadingUnit();

    [GeneratedRegex(@"^(?=\d)(?:\d{1,4}([-/.])(?:\d\d?|\p{L}{3})\1(?:\d{4}|\d\d?))?[ T]?(?:\d\d?:\d\d(?::\d\d)?(?:[.,]\d+)?(?: ?[AP]M)?(?:Z|[-+]\d\d:?\d\d)?)?$")]
    private static partial Regex Stamp();

    [GeneratedRegex(@"^(?:(?i:n/a|n\.a\.|null|none|missing)|NA|" + SpreadsheetError + ")$")]
    private static partial Regex Missing();

    [GeneratedRegex(@"^(?:[<>≤≥~≈'?]=?|about|approx[a-z]*|ca|circa)\.? ?-?\d", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Hedged();

    [GeneratedRegex(@"^'?[-+−]?(?:nan|inf|infinity|∞)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex NonFiniteWord();
}
