using System.Text.RegularExpressions;
using UncGen.Units;
using static UncGen.Lab.LabTableException;

namespace UncGen.Lab;

/// <summary>The unit of a column's bare numbers, from its header and the caller's argument.</summary>
/// <param name="Unit">Null where neither gives one.</param>
/// <param name="Problem">Why the text that stands where a unit would is none.</param>
internal readonly partial record struct ColumnUnit(UnitSpec? Unit, string? Problem = null)
{
    private const int LongestRecased = 6;

    /// <param name="table">The table.</param>
    /// <param name="column">The column.</param>
    /// <param name="heading">Its heading.</param>
    /// <param name="expected">A unit of the right kind, where one is known.</param>
    /// <param name="argument">The caller's unit text.</param>
    /// <param name="argumentName">The parameter that took it.</param>
    public static ColumnUnit Of(TableData table, int column, Heading heading, UnitSpec? expected, string? argument, string argumentName)
    {
        var (text, written) = (heading.Unit, Written(heading, heading.Unit, expected));
        if (heading.SecondUnit is { } second)
        {
            // The t of "V(t)" over "mV" is no tonne.
            var below = Written(heading, second, expected);
            (text, written) = below.Unit is null || written.Unit is not { } above || above.Dimension != below.Unit.Dimension || Same(above, below.Unit)
                ? (second, below)
                : throw table.HeadingFault(column, $"its name says {Quote(text!)} but the row of units says {Quote(second)}. Correct one of them in the file.");
        }

        if (argument is null)
        {
            return written.Unit is { } unit && NamesDifference(heading, unit, expected) ? new(unit.AsDifference()) : written;
        }

        var parsed = UnitParser.Parse(argument);
        var given = (argument == expected?.Symbol ? expected : parsed.Unit) ?? throw table.HeadingFault(column, $"the argument {argumentName}: cannot be read. {parsed.Message}");
        return written.Unit is not { } own || Same(own, given) || (own.Dimension != given.Dimension && MayBeMisread(text!, argument))
            ? new(given)
            : throw table.HeadingFault(column, $"the file gives its unit as {Quote(text!)}, but the argument {argumentName}: says {Quote(argument)}. Leave the argument out: it is for columns that give no unit.");
    }

    /// <summary>Whether a number means the same in both, be it a temperature or a difference of two.</summary>
    public static bool Same(UnitSpec first, UnitSpec second) =>
        UnitAlgebra.Convert(first.OfDifferences, second.OfDifferences) is { Unit: not null, Left.IsIdentity: true }
        && (first.Offset == second.Offset || first.Role == TemperatureRole.Difference || second.Role == TemperatureRole.Difference);

    /// <summary>Headers say g for gravities, C for °C, (t) for a function of time and (1) for the first of several.</summary>
    public static bool MayBeMisread(string text, string argument) => text is "g" or "G" or "C" or "F" or "t" or "1" || text.Equals(argument, StringComparison.OrdinalIgnoreCase);

    public static bool IsNameOfDifference(string name) => Difference().IsMatch(name);

    private static ColumnUnit Written(Heading heading, string? text, UnitSpec? expected)
    {
        if (text is null)
        {
            return default;
        }

        var unit = text == expected?.Symbol ? expected : HeadingParser.UnitOf(text);
        if (expected?.Dimension == Dimension.OfTemperature && Degrees().Match(text) is { Success: true } degrees)
        {
            return new(UnitParser.Parse("°" + degrees.Groups[1].Value.ToUpperInvariant()).Unit);
        }

        if (heading.UnitIsSuffix)
        {
            return unit?.Dimension == expected?.Dimension ? new(unit) : new(null, $"the end of its name, {Quote(text)}, may be a unit or a subscript.");
        }

        if (expected is not null && (unit is null || heading.IsInCapitals) && InAnyCase(text, expected) is [var first, ..] spellings)
        {
            return spellings.All(other => Same(first, other)) ? new(first) : new(null, $"{Quote(text)} may be {string.Join(" or ", spellings.Select(other => other.Symbol))}.");
        }

        return new(unit, unit is null ? $"{Quote(text)} is no unit. {UnitParser.Parse(text).Message}" : null);
    }

    /// <summary>The units of the expected kind that <c>CM</c> or <c>hz</c> could be. No lab counts in megametres, megaseconds or megagrams.</summary>
    private static UnitSpec[] InAnyCase(string text, UnitSpec expected) =>
        text.Length > LongestRecased ? [] :
        [
            .. Enumerable.Range(0, 1 << text.Length)
                .Select(mask => string.Concat(text.Select((c, i) => (mask >> i & 1) == 1 ? char.ToUpperInvariant(c) : char.ToLowerInvariant(c))))
                .Distinct()
                .Where(spelling => spelling is not ['M', 'm' or 's' or 'g', ..])
                .Select(spelling => UnitReader.Read(UnitCharacters.Normalize(spelling)).Unit)
                .OfType<UnitSpec>()
                .Where(unit => unit.Dimension == expected.Dimension)
                .Distinct(),
        ];

    /// <summary>People head a rise in temperature "ΔT (°C)". Taken for a point on the scale, it would gain 273.15 on its way to kelvins.</summary>
    private static bool NamesDifference(Heading heading, UnitSpec unit, UnitSpec? expected) =>
        !heading.IsQuoted && unit.Dimension == Dimension.OfTemperature && (unit.IsPoint || expected?.IsPoint == true) && IsNameOfDifference(heading.Stem);

    [GeneratedRegex(@"^(?:[oº°*'?]|deg\.?|degrees?)? ?([CF])$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Degrees();

    [GeneratedRegex(@"^(?:Δ|delta|d[Tθϑ]$)|\b(?:diff|difference|change|rise|drop)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Difference();
}
