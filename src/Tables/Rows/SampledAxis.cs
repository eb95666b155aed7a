using System.Globalization;

namespace UncGen.Lab;

/// <summary>Makes a column of the axis that an instrument writes only as a start and an increment.</summary>
internal static class SampledAxis
{
    private const string TimeName = "Time";

    /// <summary>The table with that column, or unchanged if the file describes no such axis or lists its values too.</summary>
    public static TableData AddTo(TableData table, TableLayout layout) =>
        FromUnitsRow(table, layout) ?? FromSettings(table, layout.Settings) ?? table;

    /// <summary>
    /// Rigol's form: the names <c>X,CH1,Start,Increment</c> over <c>Sequence,Volt,-6e-2,2e-5</c>. X counts the samples.
    /// </summary>
    private static TableData? FromUnitsRow(TableData table, TableLayout layout)
    {
        if (layout.Header is not { Names: var names, Units: { } units } || !units[0].Equals("Sequence", StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        string Under(string name) => Array.IndexOf(names.Cells, name) is > 0 and int column ? units[column] : "";
        if (SampleNumbers(table) is not { } samples || AxisCells(Under("Start"), Under("Increment"), samples) is not { } cells)
        {
            return null;
        }

        var counter = table.Headings[0] with { TimeColumn = table.Columns.Length };
        return table with
        {
            Headings = [counter, .. table.Headings.Skip(1), Heading.NameOnly(TimeName) with { Unit = "s" }],
            Columns = [.. table.Columns, cells],
        };
    }

    /// <summary>LabVIEW's form: settings such as <c>X0</c> and <c>Delta_X</c>, and an axis column that is empty or missing.</summary>
    private static TableData? FromSettings(TableData table, InstrumentSettings settings)
    {
        if (settings is not { AxisStart: { } start, AxisIncrement: { } increment })
        {
            return null;
        }

        int axis = Array.FindIndex(table.Headings, heading => InstrumentSettings.IsNameOfAxis(heading.Quantity));
        bool isListed = axis >= 0 && table.LengthOf(axis) > 0;
        if (isListed || AxisCells(start, increment, Enumerable.Range(0, table.RowCount)) is not { } cells)
        {
            return null;
        }

        string name = settings.AxisUnit is { } unit && UnitText.IsTime(unit) ? TimeName : "X";
        if (axis < 0)
        {
            var heading = Heading.NameOnly(name) with { Unit = settings.AxisUnit };
            return table with { Headings = [.. table.Headings, heading], Columns = [.. table.Columns, cells] };
        }

        table.Columns[axis] = cells;
        table.Headings[axis] = table.Headings[axis] with { Aliases = [name] };
        return table;
    }

    /// <summary>The first column as whole numbers. Null unless it has one in every row.</summary>
    private static List<int>? SampleNumbers(TableData table)
    {
        List<int> samples = [];
        var cells = table.Cells(0);
        while (cells.MoveNext() && int.TryParse(cells.Text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int sample))
        {
            samples.Add(sample);
        }

        return samples.Count == table.RowCount ? samples : null;
    }

    /// <summary>The cells of the axis, with the decimal mark of the file. Null if the start or the increment is no number.</summary>
    private static CellList? AxisCells(string startText, string incrementText, IEnumerable<int> samples)
    {
        if (CellText.ParseWithEitherMark(startText) is not { } start || CellText.ParseWithEitherMark(incrementText) is not { } increment)
        {
            return null;
        }

        char decimalMark = (startText + incrementText).Contains(',') ? ',' : '.';
        var cells = new CellList();
        foreach (int sample in samples)
        {
            cells.Add(cells.EndRow, StoredNumber.ToText(start + sample * increment, decimalMark));
        }

        return cells;
    }
}
