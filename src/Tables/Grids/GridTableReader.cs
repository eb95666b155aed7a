namespace UncGen.Lab;

/// <summary>Reads a table from rows of cells, by the rules that hold for text.</summary>
internal sealed class GridTableReader(string file, LabTableOptions options, char separator)
{
    private const int PreviewRows = 400;

    /// <summary>The preview of a very wide table ends sooner, at this many cells.</summary>
    private const int PreviewCells = 100_000;

    private readonly RecordCells _cells = new();

    /// <param name="rows">The rows, from the top. They are enumerated once.</param>
    /// <param name="merges">The merged cells. Those of a row need be known only once that row has been read.</param>
    public TableData Read(IEnumerable<GridRow> rows, IEnumerable<CellRange> merges)
    {
        int firstLine = options.HeaderLine ?? 1;
        int lastLine = options.LastLine ?? int.MaxValue;
        using var remaining = rows.SkipWhile(row => row.Line < firstLine).TakeWhile(row => row.Line <= lastLine).GetEnumerator();

        var top = ReadTop(remaining);
        var layout = FindLayout(top, merges);
        var builder = new TableBuilder(file, layout, options, cellsMaySlip: false);
        int previousLine = layout.FirstDataLine - 1;
        foreach (var row in top.Where(row => row.Line >= layout.FirstDataLine))
        {
            Add(row);
        }

        while (remaining.MoveNext())
        {
            Add(remaining.Current);
        }

        return builder.Build();

        void Add(GridRow row)
        {
            if (row.Line > previousLine + 1)
            {
                builder.AddRecord(Trimmed([]), row.Line - 1, spansLines: false);
            }

            previousLine = row.Line;
            if (CommentIn(row.Cells) is { } comment)
            {
                builder.AddComment(Trimmed(comment), row.Line);
            }
            else
            {
                builder.AddRecord(Trimmed(row.Cells), row.Line, spansLines: false);
            }
        }
    }

    /// <summary>The cells of a comment that came in with a text file, without its mark. Null if the row is no comment.</summary>
    private static string[]? CommentIn(string[] cells) =>
        cells[0] is ['#', ' ', .. var text] && !text.StartsWith("of ", StringComparison.Ordinal) ? [text, .. cells.Skip(1)] : null;

    private static void MarkMergedCells(List<PreviewRow> preview, IEnumerable<CellRange> merges)
    {
        var byLine = preview.ToDictionary(row => row.Line);
        foreach (var merge in merges)
        {
            // A merged number belongs to one row and one column, so the other cells stay gaps.
            if (!byLine.TryGetValue(merge.FirstLine, out var first) || first.KindAt(merge.FirstColumn) != CellKind.Text)
            {
                continue;
            }

            int lastColumn = Math.Min(merge.LastColumn, first.Cells.Length - 1);
            foreach (var row in preview.Where(row => merge.ContainsLine(row.Line)))
            {
                for (int column = merge.FirstColumn; column <= lastColumn; column++)
                {
                    row.Merged[column] = new(first[merge.FirstColumn], IsFirstColumn: column == merge.FirstColumn);
                }
            }
        }
    }

    /// <summary>The rows that show the layout. Of those above a given first line of data, only the top ones can be the header.</summary>
    private List<GridRow> ReadTop(IEnumerator<GridRow> rows)
    {
        List<GridRow> top = [];
        int rowCount = 0;
        int cellCount = 0;
        while (rowCount < PreviewRows && cellCount < PreviewCells && rows.MoveNext())
        {
            var row = rows.Current;
            if (Trimmed(row.Cells).IsTooWide)
            {
                throw TableLimits.TooWide(file, row.Line);
            }

            bool isAboveData = row.Line < options.FirstDataLine;
            if (_cells.TrimmedCount == 0 || (isAboveData && top.Count >= PreviewRows))
            {
                continue;
            }

            top.Add(row);
            if (!isAboveData)
            {
                rowCount++;
                cellCount += row.Cells.Length;
            }
        }

        return top;
    }

    private TableLayout FindLayout(List<GridRow> top, IEnumerable<CellRange> merges)
    {
        // Every row of a grid has a cell in every column.
        int width = top.Select(row => row.Cells.Length).DefaultIfEmpty().Max();
        List<PreviewRow> preview = [];
        foreach (var (line, cells) in top)
        {
            string[]? comment = CommentIn(cells);
            var trimmed = Trimmed(comment ?? cells).ToArray();
            preview.Add(new(line, line, [.. trimmed, .. Enumerable.Repeat("", width - trimmed.Length)], isComment: comment is not null));
        }

        MarkMergedCells(preview, merges);
        TableLayout.RequireRows(preview.Count > 0 ? [preview] : [], file, options);

        // Spaces split nothing here, so no rule for them may apply. A tab says as little about the decimal mark as a space does.
        var dialect = new Dialect(separator == ' ' ? '\t' : separator);
        return TableLayout.Find(preview, dialect, (row, _) => row, options);
    }

    /// <summary>The cells in the reused buffer, which trims them.</summary>
    private RecordCells Trimmed(string[] cells)
    {
        _cells.Clear();
        foreach (string cell in cells)
        {
            _cells.Add(cell);
        }

        return _cells;
    }
}
