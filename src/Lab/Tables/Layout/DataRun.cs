namespace UncGen.Lab;

/// <summary>Rows that look like data, with no text or comment between them.</summary>
internal sealed class DataRun
{
    public DataRun(List<HeadRow> all, int start, int count)
    {
        Start = start;
        Rows = all.GetRange(start, count);
        Width = Rows.Count == 0 ? 0 : Rows.Max(row => row.Cells.Length);
        UsualWidth = Rows.CountBy(row => row.Cells.Length).OrderByDescending(pair => (pair.Value, pair.Key)).FirstOrDefault().Key;
        Numbers = Rows.Sum(row => row.Numbers);
        NumericColumns = [.. Enumerable.Range(0, Width).Where(IsNumeric)];
    }

    /// <summary>The index of its first row among the head's rows.</summary>
    public int Start { get; }

    public List<HeadRow> Rows { get; }

    public int Width { get; }

    public int UsualWidth { get; }

    public int Numbers { get; }

    public int[] NumericColumns { get; }

    /// <summary>Every row begins with a label, so they may be an instrument's settings and no table.</summary>
    public bool MayBeSettings => !Rows.Any(row => row.LeadsWithValue);

    public static IEnumerable<DataRun> In(List<HeadRow> rows)
    {
        for (int start = rows.FindIndex(row => row.IsData); start >= 0;)
        {
            int end = rows.FindIndex(start, row => !row.IsData) is >= 0 and var next ? next : rows.Count;
            yield return new(rows, start, end - start);
            start = rows.FindIndex(end, row => row.IsData);
        }
    }

    /// <summary>How many of the numeric columns a header would name. An index in the first column needs no name.</summary>
    public int NamedBy(HeadRow header) => NumericColumns.Count(column => header[column].Length > 0 || (column == 0 && NumericColumns.Length > 1));

    private bool IsNumeric(int column)
    {
        int numbers = Rows.Count(row => row.KindAt(column) is CellKind.Number or CellKind.NoNumber);
        return numbers > 0 && numbers >= Rows.Count(row => row.KindAt(column) is CellKind.Text or CellKind.Stamp);
    }
}
