using System.Text.RegularExpressions;
using UncGen.Units;
using static UncGen.Lab.LabTableException;

namespace UncGen.Lab;

/// <summary>Reads one unit text from a header, with help from the kind of unit that the caller expects.</summary>
internal static class HeaderUnit
{
    /// <summary>Each mix of upper and lower case is tried, which is 2ⁿ spellings for n letters.</summary>
    private const int LongestTriedInAnyCase = 6;

    /// <param name="text">The unit text. Null if the header has none.</param>
    /// <param name="heading">The heading that it belongs to.</param>
    /// <param name="expected">A unit of the right kind, if one is known.</param>
    public static ColumnUnit Read(string? text, Heading heading, UnitSpec? expected)
    {
        if (heading.UnitDoubt is { } doubt)
        {
            return ColumnUnit.Unknown(doubt);
        }

        if (text is null)
        {
            return default;
        }

        if (expected?.Dimension == Dimension.OfTemperature && LooseDegrees.Match(text) is { Success: true } degrees)
        {
            string symbol = "°" + degrees.Groups["scale"].Value.ToUpperInvariant();
            return new(UnitParser.Parse(symbol).Unit);
        }

        var unit = text == expected?.Symbol ? expected : UnitText.Parse(text);
        if (heading.UnitIsSuffix)
        {
            bool isExpectedKind = unit?.Dimension == expected?.Dimension;
            return isExpectedKind ? new(unit) : ColumnUnit.Unknown($"the end of its name, {Quote(text)}, may be a unit or a subscript.");
        }

        // A type of the same dimension shows that the text means what it parses as.
        if (!heading.IsFromWriter && unit?.Dimension != expected?.Dimension && OtherMeaningOf(text) is { } otherMeaning)
        {
            return ColumnUnit.Unknown($"{Quote(text)} may be {otherMeaning}.");
        }

        bool caseMayBeWrong = unit is null || heading.IsInCapitals;
        if (expected is not null && caseMayBeWrong && ReadInAnyCase(text, expected) is { } inAnotherCase)
        {
            return inAnotherCase;
        }

        return unit is not null ? new(unit) : ColumnUnit.Unknown($"{Quote(text)} is no unit. {UnitParser.Parse(text).Message}");
    }

    /// <summary>What a header may mean by text that parses as another unit. Null for text that has one reading.</summary>
    public static string? OtherMeaningOf(string text)
    {
        if (text is "AU" or "au")
        {
            return "absorbance, arbitrary or atomic units, or astronomical units";
        }

        return PowerOfA.IsMatch(text) ? "a power of the ångström or of the ampere" : null;
    }

    /// <summary>Finds the unit of the expected kind that <c>CM</c> or <c>hz</c> stands for. Null if no spelling is one.</summary>
    private static ColumnUnit? ReadInAnyCase(string text, UnitSpec expected)
    {
        if (text.Length > LongestTriedInAnyCase)
        {
            return null;
        }

        // No lab measures in megametres, megaseconds or megagrams, so MM is mm.
        UnitSpec[] units = SpellingsInAnyCase(text)
            .Where(spelling => spelling is not ['M', 'm' or 's' or 'g', ..])
            .Select(spelling => UnitReader.Read(UnitCharacters.Normalize(spelling)).Unit)
            .OfType<UnitSpec>()
            .Where(unit => unit.Dimension == expected.Dimension)
            .Distinct()
            .ToArray();
        if (units.Length == 0)
        {
            return null;
        }

        if (units.All(unit => UnitComparison.Agree(units[0], unit)))
        {
            return new(units[0]);
        }

        return ColumnUnit.Unknown($"{Quote(text)} may be {string.Join(" or ", units.Select(unit => unit.Symbol))}.");
    }

    private static IEnumerable<string> SpellingsInAnyCase(string text)
    {
        return Enumerable.Range(0, 1 << text.Length).Select(Spelling).Distinct();

        // Bit i says whether character i is a capital.
        string Spelling(int capitals) =>
            string.Concat(text.Select((c, i) => (capitals & (1 << i)) != 0 ? char.ToUpperInvariant(c) : char.ToLowerInvariant(c)));
    }

    /// <summary><c>A-1</c>, <c>1/A</c>, <c>A^3</c>: plain text has no Å.</summary>
    private static Regex PowerOfA => field ??= Patterns.Interpreted(
        @"^(?:1? ?/ ?A(?:\^?[23²³])?|A(?:\^|\*\*)?[({]?(?:[-−⁻][123¹²³]|[23²³])[)}]?)$");

    /// <summary>°C and °F as people type them: <c>C</c>, <c>oC</c>, <c>deg C</c>, or <c>?C</c> after a wrong encoding.</summary>
    private static Regex LooseDegrees => field ??= Patterns.Interpreted(
        @"^(?:[oº°*'?]|deg\.?|degrees?)? ?(?<scale>[CF])$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
}
