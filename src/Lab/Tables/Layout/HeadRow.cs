namespace UncGen.Lab;

/// <summary>A record near the top of a file, with the looks of its cells.</summary>
internal sealed class HeadRow
{
    public HeadRow(int line, int lastLine, string[] cells, bool isComment)
    {
        (Line, LastLine, Cells, IsComment) = (line, lastLine, cells, isComment);
        Kinds = [.. cells.Select(CellText.KindOf)];
        Filled = Array.FindLastIndex(cells, cell => cell.Length > 0) + 1;
        Numbers = Kinds.Count(kind => kind == CellKind.Number);
        int texts = Kinds.Count(kind => kind == CellKind.Text);
        IsData = !isComment && (Numbers > 0 || Kinds.Count(kind => kind is CellKind.Stamp or CellKind.NoNumber) > texts);
    }

    public int Line { get; }

    public int LastLine { get; }

    public string[] Cells { get; }

    public CellKind[] Kinds { get; }

    public bool IsComment { get; }

    /// <summary>The count of cells without the empty ones at the end.</summary>
    public int Filled { get; }

    public int Numbers { get; }

    /// <summary>It could be a row of data. So could a setting such as <c>Samples,100</c>.</summary>
    public bool IsData { get; }

    /// <summary>It begins with a number or a date, as no setting does.</summary>
    public bool LeadsWithValue => Kinds.FirstOrDefault(kind => kind != CellKind.Empty) is not (CellKind.Text or CellKind.Empty);

    /// <summary>It is drawn and not written, as <c>-----</c> under a header is.</summary>
    public bool IsRule => Cells.All(cell => !cell.AsSpan().ContainsAnyExcept("-=_*+|:~ "));

    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    /// <summary>The head's records that are not empty.</summary>
    public static List<HeadRow> Read(LineReader lines, int firstLine, Dialect dialect)
    {
        const int MostComments = 16;
        List<HeadRow> rows = [];
        Queue<(int Line, string[] Cells)> comments = [];
        lines.Rewind(firstLine, headOnly: true);
        for (var records = new RecordReader(lines, dialect); records.Read();)
        {
            if (records.IsUnclosed)
            {
                // A stray quote in a title must not swallow the table.
                lines.Rewind(records.Line + 1, headOnly: true);
            }
            else if (records.Cells.Filled > 0 && records.IsComment)
            {
                // Only the comments just above a row can be its header.
                comments.Enqueue((records.Line, records.Cells.ToArray()));
                _ = comments.Count > MostComments && comments.TryDequeue(out _);
            }
            else if (records.Cells.Filled > 0)
            {
                KeepComments();
                rows.Add(new(records.Line, lines.Number, records.Cells.ToArray(), isComment: false));
            }
        }

        KeepComments();
        return rows;

        void KeepComments()
        {
            while (comments.TryDequeue(out var comment))
            {
                rows.Add(new(comment.Line, comment.Line, comment.Cells, isComment: true));
            }
        }
    }

    public CellKind KindAt(int column) => column < Kinds.Length ? Kinds[column] : CellKind.Empty;

    /// <summary>This row divided again as a header over <paramref name="width"/> columns, which tells where spaces end a name and whether # is one.</summary>
    public HeadRow Over(int width, LineReader lines, Dialect dialect)
    {
        if (!IsComment && !dialect.IsSpaces)
        {
            return this;
        }

        var records = new RecordReader(lines, dialect, width);
        string text = lines.Head[Line - lines.FirstLine];
        int mark = dialect.CommentMark(text);
        string[] cells = records.Split(text[mark..]);
        if (IsComment && dialect.IsSpaces)
        {
            cells = cells.Length == width - 1 ? [text[..mark].Trim(), .. cells] : cells;
        }
        else if (IsComment && cells is ["", .. var rest, var last] && !char.IsWhiteSpace(text[mark]) | dialect.Separator == '\t')
        {
            cells = cells.Length == width + 1 && last.Length > 0 && !Remarks.IsName(last) ? [.. rest, last] : [text[..mark].Trim(), .. rest, last];
        }

        return new(Line, LastLine, cells, IsComment);
    }
}
