namespace UncGen.Lab;

/// <summary>Reads a table in which each quantity is a row, by turning those rows into columns.</summary>
internal static class TransposedTableReader
{
    public static TableData Read(IEnumerable<GridRow> rows, string file, LabTableOptions options, char separator)
    {
        int firstLine = options.FirstDataLine ?? 1;
        int lastLine = options.LastLine ?? int.MaxValue;
        List<GridRow> quantities = [];
        foreach (var row in rows.TakeWhile(row => row.Line <= lastLine).Where(row => row.Line >= firstLine && !IsTitle(row)))
        {
            quantities.Add(row);
            if (quantities.Count > TableLimits.Columns)
            {
                throw new LabTableException(file, row.Line, "it has more than 10,000 rows, the limit for a transposed table.");
            }
        }

        // The options about lines have been used up: a line of the file is now a column.
        var turnedOptions = options with { FirstDataLine = null, LastLine = null };
        var table = new GridTableReader(file, turnedOptions, separator).Read(Turned(quantities), merges: []);
        return table with
        {
            HeaderLine = table.HeaderLine is null ? null : quantities[0].Line,
            ColumnLines = [.. table.Columns.Select((_, column) => quantities[Math.Min(column, quantities.Count - 1)].Line)],
        };
    }

    private static bool IsTitle(GridRow row) =>
        row.Cells.Where(cell => cell.Length > 0).Take(2).ToArray() is [var only] && CellText.KindOf(only) != CellKind.Number;

    private static IEnumerable<GridRow> Turned(List<GridRow> quantities)
    {
        int length = quantities.Select(row => row.Cells.Length).DefaultIfEmpty().Max();
        for (int position = 0; position < length; position++)
        {
            string[] cells = [.. quantities.Select(row => position < row.Cells.Length ? row.Cells[position] : "")];
            if (cells.Any(cell => cell.Length > 0))
            {
                yield return new(position + 1, cells);
            }
        }
    }
}
