using UncGen.Units;
using static UncGen.Lab.LabTableException;

namespace UncGen.Lab;

/// <summary>Settles a column's unit from its heading, its row of units and the caller's argument. They must not contradict.</summary>
/// <param name="table">The table.</param>
/// <param name="column">The column.</param>
/// <param name="heading">Its heading, perhaps adjusted for use as a σ.</param>
/// <param name="expected">A unit of the right kind, if one is known.</param>
internal sealed class UnitResolver(TableData table, int column, Heading heading, UnitSpec? expected)
{
    /// <summary>
    /// Whether a header's unit text may not mean what it parses as. Headers say g for standard gravity, C for °C,
    /// (t) for a function of time and (1) for the first of several, and they get the case wrong.
    /// </summary>
    public static bool MayBeMisread(string text, string intended) =>
        text is "g" or "G" or "C" or "F" or "t" or "1" || text.Equals(intended, StringComparison.OrdinalIgnoreCase);

    /// <param name="argument">The caller's unit text, if any.</param>
    /// <param name="parameterName">The parameter that took it.</param>
    public ColumnUnit Resolve(string? argument, string parameterName)
    {
        var (text, inHeader) = FromHeader();
        if (argument is null)
        {
            return inHeader.Unit is { } unit && IsTemperatureDifference(unit) ? new(unit.AsDifference()) : inHeader;
        }

        var given = ParseArgument(argument, parameterName);
        if (inHeader.Unit is not { } headerUnit || UnitComparison.Agree(headerUnit, given))
        {
            return new(given);
        }

        if (headerUnit.Dimension != given.Dimension && MayBeMisread(text!, argument))
        {
            return new(given);
        }

        throw table.ColumnError(column, $"the file gives its unit as {Quote(text!)}, "
            + $"but the argument {parameterName}: says {Quote(argument)}. "
            + "Leave the argument out: it is for columns that give no unit.");
    }

    /// <summary>Units of different kinds do not contradict: in "V(t)" over "mV", the t is time and not a tonne.</summary>
    private static bool Contradict(UnitSpec inName, UnitSpec inRow) =>
        inName.Dimension == inRow.Dimension && !UnitComparison.Agree(inName, inRow);

    /// <summary>Where the name and the row of units both have a unit, the row counts.</summary>
    private (string? Text, ColumnUnit Unit) FromHeader()
    {
        var inName = HeaderUnit.Read(heading.Unit, heading, expected);
        if (heading.SecondUnit is not { } rowText)
        {
            return (heading.Unit, inName);
        }

        var inRow = HeaderUnit.Read(rowText, heading, expected);
        if (inName.Unit is { } first && inRow.Unit is { } second && Contradict(first, second))
        {
            throw table.ColumnError(column, $"its name says {Quote(heading.Unit!)} but the row of units says {Quote(rowText)}. "
                + "Correct one of them in the file.");
        }

        return (rowText, inRow);
    }

    private UnitSpec ParseArgument(string argument, string parameterName)
    {
        if (expected is not null && argument == expected.Symbol)
        {
            return expected;
        }

        var parsed = UnitParser.Parse(argument);
        return parsed.Unit ?? throw table.ColumnError(column, $"the argument {parameterName}: cannot be read. {parsed.Message}");
    }

    /// <summary>A rise headed "ΔT (°C)" is a difference. Read as a temperature, it would gain 273.15 when converted to kelvins.</summary>
    private bool IsTemperatureDifference(UnitSpec unit)
    {
        bool offsetMatters = unit.Dimension == Dimension.OfTemperature && (unit.IsPoint || expected is { IsPoint: true });
        return offsetMatters && !heading.IsQuoted && TemperatureDifference.IsName(heading.Quantity);
    }
}
