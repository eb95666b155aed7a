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
    /// A for Å, (t) for a function of time and (1) for the first of several, and they get the case wrong.
    /// </summary>
    public static bool MayBeMisread(string text, string intended) =>
        text is "g" or "G" or "C" or "F" or "A" or "t" or "1"
        || text.Equals(intended, StringComparison.OrdinalIgnoreCase)
        || HeaderUnit.OtherMeaningOf(text) is not null;

    /// <param name="argument">The caller's unit text, if any.</param>
    /// <param name="parameterName">The parameter that took it.</param>
    public ColumnUnit Resolve(string? argument, string parameterName)
    {
        var (text, inHeader) = FromHeader();
        if (argument is null)
        {
            return inHeader;
        }

        var given = ParseArgument(argument, parameterName);
        if (inHeader.Unit is not { } headerUnit || UnitComparison.Agree(headerUnit, given))
        {
            return new(given);
        }

        if (!heading.IsUnitGiven && headerUnit.Dimension != given.Dimension && MayBeMisread(text!, argument))
        {
            return new(given);
        }

        string source = heading.IsUnitGiven ? "LabTableOptions.Units" : "the file";
        throw table.ColumnError(column, $"{source} gives its unit as {Quote(text!)}, "
            + $"but the argument {parameterName}: says {Quote(argument)}. "
            + "Leave the argument out: it is for columns that give no unit. To overrule the file, set LabTableOptions.Units.");
    }

    /// <summary>Units of different kinds do not contradict: in "V(t)" over "mV", the t is time and not a tonne.</summary>
    private static bool Contradict(UnitSpec inName, UnitSpec inRow) =>
        inName.Dimension == inRow.Dimension && !UnitComparison.Agree(inName, inRow);

    /// <summary>Where the name and the row of units both have a unit, the row counts.</summary>
    private (string? Text, ColumnUnit Unit) FromHeader()
    {
        if (heading.IsUnitGiven)
        {
            return (heading.Unit, new(UnitParser.Parse(heading.Unit!).Unit));
        }

        var inName = HeaderUnit.Read(heading.Unit, heading, expected);
        if (heading.SecondUnit is not { } rowText)
        {
            return (heading.Unit, inName);
        }

        var inRow = HeaderUnit.Read(rowText, heading, expected);
        if (inName.Unit is { } first && inRow.Unit is { } second && Contradict(first, second))
        {
            throw table.ColumnError(column, $"its name says {Quote(heading.Unit!)} but the row of units says {Quote(rowText)}. "
                + "Correct one of them in the file, or set LabTableOptions.Units.");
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
}
