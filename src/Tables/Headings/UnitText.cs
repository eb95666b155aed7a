using System.Text.RegularExpressions;
using UncGen.Units;

namespace UncGen.Lab;

/// <summary>Reads the text that a header gives as a unit, and scores how likely it is to be one.</summary>
/// <remarks>Parsing alone cannot tell a unit from a name: <c>L</c>, <c>dL</c> and <c>T</c> are valid units too.</remarks>
internal static class UnitText
{
    /// <summary>The score of text that is not a unit.</summary>
    public const int NotAUnit = 0;

    /// <summary>The score of a unit that is more often the name of a quantity, such as <c>L</c> or <c>dL</c>.</summary>
    public const int LikelyName = 1;

    /// <summary>The score of a letter that is usually a unit, such as <c>m</c>, or of a customary word such as <c>a.u.</c>.</summary>
    public const int LikelyUnit = 2;

    /// <summary>The score of a unit that is hardly ever a name, such as <c>cm</c>.</summary>
    public const int ClearUnit = 3;

    /// <summary>The score of text that is marked as a unit: <c>(x)</c>, <c>[x]</c>, <c>in x</c> or <c>/ x</c>.</summary>
    public const int MarkedUnit = 4;

    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>The letters that more often stand for a unit than for a quantity.</summary>
    private const string UsualUnitLetters = "msgVANKWJhCFΩ°%1";

    /// <summary>The unit that the text stands for, or null. Words such as <c>dimensionless</c> are the unit one.</summary>
    public static UnitSpec? Parse(string text)
    {
        if (Dimensionless.IsMatch(text))
        {
            return UnitSpec.One;
        }

        if (UnitParser.Parse(text).Unit is { } unit)
        {
            return unit;
        }

        var meterMode = MeterMode.Match(text);
        return meterMode.Success ? UnitParser.Parse(meterMode.Groups["unit"].Value).Unit : null;
    }

    public static bool IsUnit(string text) => Parse(text) is not null;

    public static bool IsTime(string text) => Parse(text) is { } unit && IsTime(unit);

    public static bool IsTime(UnitSpec unit) => unit.Dimension == Dimension.FromExponents(time: 1);

    /// <summary>Whether the text is the word "unit" itself, as it heads a row or a column of units.</summary>
    public static bool IsLabel(string text) => Label.IsMatch(text);

    /// <summary>The unit text in a cell of a row of units, without its brackets. Null where the cell gives no unit.</summary>
    public static string? InCell(string cell)
    {
        string text = CellText.ToHalfWidth(cell);
        var marked = Marked.Match(text);
        if (marked.Success)
        {
            text = WithoutPreposition(marked.Groups["unit"].Value.Trim());
        }

        bool isBlank = text is "" or "-" or "–" or "—";
        return isBlank || IsLabel(text) ? null : text;
    }

    /// <summary>The "in" of <c>(in cm)</c> is a word, and not the inch.</summary>
    public static string WithoutPreposition(string inBrackets)
    {
        const string Preposition = "in ";
        return inBrackets.StartsWith(Preposition, StringComparison.OrdinalIgnoreCase) ? inBrackets[Preposition.Length..] : inBrackets;
    }

    /// <summary>How much a cell looks like a unit, from <see cref="NotAUnit"/> to <see cref="MarkedUnit"/>.</summary>
    public static int Score(string cell)
    {
        if (Marked.IsMatch(CellText.ToHalfWidth(cell)))
        {
            return MarkedUnit;
        }

        if (NameThenUnit.IsMatch(cell))
        {
            return NotAUnit;
        }

        if (Customary.IsMatch(cell))
        {
            return LikelyUnit;
        }

        if (UnitParser.Parse(cell).Unit is null)
        {
            return NotAUnit;
        }

        if (cell.Length == 1)
        {
            return UsualUnitLetters.Contains(cell[0]) ? LikelyUnit : LikelyName;
        }

        return SymbolOfQuantity.IsMatch(cell) ? LikelyName : ClearUnit;
    }

    private static Regex Dimensionless => field ??= Patterns.Interpreted(@"^(?:[-–—]|dimensionless|unitless|no units?|none)$", AnyCase);

    /// <summary>A multimeter adds its mode to volts and amperes: <c>Amp DC</c>, <c>mVAC</c>. A bare <c>ADC</c> is a converter.</summary>
    private static Regex MeterMode => field ??= Patterns.Interpreted(
        @"^(?:(?<unit>[munµk]?(?:V|(?i:volts?|amps?)))[ _]?|(?<unit>[munµp]?A)[ _]|(?<unit>[munµ]A))(?i:DC|AC)$");

    private static Regex Label => field ??= Patterns.Interpreted(@"^(?:units?|einheit|unité):?$", AnyCase);

    private static Regex Marked => field ??= Patterns.Interpreted(
        @"^(?:\((?<unit>[^(].*|)\)|\[(?<unit>.*)\]|(?:in|IN|In) (?<unit>.+)|/ (?<unit>.+))$");

    private static Regex NameThenUnit => field ??= Patterns.Interpreted(@"[\w)] ?[(\[]| / | in ");

    /// <summary>Words that stand in rows of units, whether or not the unit parser knows them.</summary>
    private static Regex Customary => field ??= Patterns.Interpreted(
        @"^(?:a\.?u\.?|arb\.?(?: units?)?|dB\w*|h+:mm(?::ss)?|px|pixels?|sequence)$", AnyCase);

    /// <summary>Names such as <c>dL</c>, <c>T/s</c> and <c>m2</c>.</summary>
    private static Regex SymbolOfQuantity => field ??= Patterns.Interpreted(@"^(?:[dΔ]\p{L}|[LTtUFlda]/\w+|\p{L}+_?\d)$");
}
