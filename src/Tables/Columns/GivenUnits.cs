using UncGen.Units;
using static UncGen.Lab.LabTableException;

namespace UncGen.Lab;

/// <summary>Puts the units of the option <c>Units</c> in the place of those that the header gives.</summary>
internal static class GivenUnits
{
    /// <exception cref="LabTableException">A key names no column or the same one as another, or a unit cannot be read.</exception>
    public static TableData Apply(TableData table)
    {
        if (table.Options.Units is not { Count: > 0 } units)
        {
            return table;
        }

        var index = new ColumnIndex(table);
        Heading[] headings = [.. table.Headings];
        foreach (var (name, text) in units)
        {
            int column = index.Find(name);
            if (headings[column].IsUnitGiven)
            {
                throw table.ColumnError(column, $"LabTableOptions.Units gives its unit twice, once as {Quote(name)}. Remove one entry.");
            }

            if (text is null || UnitParser.Parse(text).Unit is null)
            {
                string problem = text is null ? "It is null." : UnitParser.Parse(text).Message;
                throw table.ColumnError(column, $"its unit in LabTableOptions.Units cannot be read. {problem}");
            }

            headings[column] = headings[column] with
            {
                Unit = text,
                IsUnitGiven = true,
                SecondUnit = null,
                UnitIsSuffix = false,
                UnitDoubt = null,
                TimeColumn = null,
            };
        }

        return table with { Headings = headings };
    }
}
