using System.Text.RegularExpressions;
using UncGen.Units;

namespace UncGen.Lab;

/// <summary>Tells a row of units from a row of names. That takes judgement: <c>L</c>, <c>dL</c> and <c>T</c> are units too.</summary>
internal static partial class UnitsRow
{
    private const int MostCellsTried = 64;

    /// <summary>The letters that more often stand for a unit than for a quantity.</summary>
    private const string UsualLetters = "msgVANKWJhCFΩΩ°%1";

    /// <summary>The unit text in a cell of such a row, or null where it gives none.</summary>
    public static string? TextOf(string cell)
    {
        string text = CellText.Narrow(cell);
        text = Marked().Match(text) is { Success: true } match ? match.Groups["unit"].Value.Trim() : text;
        return text is "" or "-" or "–" or "—" || IsLabel(text) ? null : text;
    }

    /// <summary>Whether the text is the word for a unit, and no unit.</summary>
    public static bool IsLabel(string text) => Label().IsMatch(text);

    /// <summary>How much the cells over these columns look like units: zero for not at all.</summary>
    public static int Likeness(HeadRow row, IEnumerable<int> columns)
    {
        string[] cells = [.. columns.Select(column => row[column]).Where(cell => TextOf(cell) is not null).Take(MostCellsTried)];
        int[] scores = [.. cells.Select(Likeness)];
        int known = scores.Count(score => score > 0);

        // Names differ from each other, and units often do not.
        int repeats = cells.Length - cells.Distinct().Count();
        bool convincing = scores.Any(score => score > 2) ? 2 * known >= cells.Length : 2 * known > cells.Length && (repeats > 0 || scores.Contains(2));
        return convincing && !cells.Any(cell => cell.Contains(" (", StringComparison.Ordinal) && HeadingParser.HasUnit(cell)) ? scores.Sum() + 2 * repeats : 0;
    }

    /// <summary>LabVIEW and Tektronix give the channels' units among the settings, after a label.</summary>
    public static bool IsSetting(HeadRow row) => row[0] is "Y_Unit_Label" or "Vertical Units";

    /// <summary>How much one cell looks like a unit: 0 for not at all, 1 where a name is likelier, and up to 4.</summary>
    public static int Likeness(string cell) =>
        Marked().IsMatch(CellText.Narrow(cell)) ? 4
        : NameWithUnit().IsMatch(cell) ? 0
        : Customary().IsMatch(cell) ? 2
        : UnitParser.Parse(cell).Unit is null ? 0
        : cell is [var letter] ? UsualLetters.Contains(letter) ? 2 : 1
        : LikeSymbolOfQuantity().IsMatch(cell) ? 1
        : 3;

    [GeneratedRegex(@"^(?:\((?<unit>[^(].*|)\)|\[(?<unit>.*)\]|(?:in|IN|In) (?<unit>.+)|/ (?<unit>.+))$")]
    private static partial Regex Marked();

    [GeneratedRegex(@"^(?:units?|einheit|unité):?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Label();

    [GeneratedRegex(@"[\w)] ?[(\[]| / | in ")]
    private static partial Regex NameWithUnit();

    [GeneratedRegex(@"^(?:a\.?u\.?|arb\.?(?: units?)?|dB\w*|h+:mm(?::ss)?|px|pixels?|sequence)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Customary();

    [GeneratedRegex(@"^(?:[dΔ]\p{L}|[LTtUFlda]/\w+|\p{L}+_?\d)$")]
    private static partial Regex LikeSymbolOfQuantity();
}
