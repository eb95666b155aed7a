namespace UncGen.Lab;

/// <summary>Consecutive rows of the preview that may be data, with no text row or comment between them.</summary>
internal sealed class DataBlock
{
    public DataBlock(List<PreviewRow> preview, int start, int count)
    {
        Start = start;
        Rows = preview.GetRange(start, count);
        NumberCount = Rows.Sum(row => row.NumberCount);
        if (count > 0)
        {
            Width = Rows.Max(row => row.Cells.Length);

            // Of two widths that are equally common, the larger counts.
            UsualWidth = Rows.CountBy(row => row.Cells.Length).MaxBy(width => (width.Value, width.Key)).Key;
        }

        NumericColumns = [.. Enumerable.Range(0, Width).Where(IsNumeric)];
    }

    public static DataBlock Empty { get; } = new([], 0, 0);

    /// <summary>The index of its first row in the preview.</summary>
    public int Start { get; }

    public List<PreviewRow> Rows { get; }

    /// <summary>The count of cells in its widest row.</summary>
    public int Width { get; }

    /// <summary>The most common count of cells in a row.</summary>
    public int UsualWidth { get; }

    public int NumberCount { get; }

    /// <summary>The columns that have numbers or placeholders, and at least as many of those as of texts and timestamps.</summary>
    public int[] NumericColumns { get; }

    /// <summary>Every row begins with a label, so the block may be an instrument's settings and not a table.</summary>
    public bool MayBeSettings => !Rows.Any(row => row.StartsWithValue);

    /// <summary>The blocks from <paramref name="firstLine"/> on.</summary>
    public static IEnumerable<DataBlock> FindAll(List<PreviewRow> preview, int firstLine = 1)
    {
        int start = preview.FindIndex(row => row.MayBeData && row.Line >= firstLine);
        while (start >= 0)
        {
            int nextOther = preview.FindIndex(start, row => !row.MayBeData);
            int end = nextOther >= 0 ? nextOther : preview.Count;

            // Settings that stand directly above the numbers are a block of their own.
            int firstWithoutLabel = preview.FindIndex(start, end - start, row => row.StartsWithValue);
            if (firstWithoutLabel > start && preview.GetRange(start, firstWithoutLabel - start).Exists(row => row.IsSetting))
            {
                end = firstWithoutLabel;
            }

            yield return new(preview, start, end - start);
            start = preview.FindIndex(end, row => row.MayBeData);
        }
    }

    /// <summary>How many of the numeric columns get a name from this row. A row index in the first column needs none.</summary>
    public int CountNamedBy(PreviewRow names) =>
        NumericColumns.Count(column => names.ShownAt(column).Length > 0 || MayBeRowIndex(column));

    public bool IsFullyNamedBy(PreviewRow names) => CountNamedBy(names) == NumericColumns.Length;

    private bool MayBeRowIndex(int column) => column == 0 && NumericColumns.Length > 1;

    private bool IsNumeric(int column)
    {
        int numbers = Rows.Count(row => row.KindAt(column) is CellKind.Number or CellKind.Placeholder);
        int others = Rows.Count(row => row.KindAt(column) is CellKind.Text or CellKind.Timestamp);
        return numbers > 0 && numbers >= others;
    }
}
