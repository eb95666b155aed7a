namespace UncGen.Lab;

/// <summary>Splits the lines of a file's preview into rows, in one dialect.</summary>
internal sealed class PreviewReader(LineReader lines, Dialect dialect)
{
    /// <summary>Only the comments just above a row can be its header, so the earlier ones of a long run are dropped.</summary>
    private const int MostCommentsKept = 16;

    /// <summary>The records that are not empty, from <paramref name="firstLine"/> on.</summary>
    public List<PreviewRow> ReadRows(int firstLine)
    {
        List<PreviewRow> rows = [];
        Queue<(int Line, string[] Cells)> comments = [];
        lines.Rewind(firstLine, stopAfterPreview: true);
        var records = new RecordReader(lines, dialect);
        while (records.Read())
        {
            if (records.HasUnclosedQuote)
            {
                // A stray quote in a title must not swallow the table, so only its own line is skipped.
                lines.Rewind(records.Line + 1, stopAfterPreview: true);
                continue;
            }

            if (records.Cells.TrimmedCount == 0)
            {
                continue;
            }

            if (records.IsComment)
            {
                comments.Enqueue((records.Line, records.Cells.ToArray()));
                if (comments.Count > MostCommentsKept)
                {
                    comments.Dequeue();
                }
            }
            else
            {
                MoveComments(comments, rows);
                rows.Add(new(records.Line, lines.LineNumber, records.Cells.ToArray(), isComment: false));
            }
        }

        MoveComments(comments, rows);
        return rows;
    }

    /// <summary>
    /// Splits a row again as the header of <paramref name="width"/> columns.
    /// That count tells which spaces end a name, and whether a comment mark such as # is itself the name of the first column.
    /// </summary>
    public PreviewRow SplitAsHeader(PreviewRow row, int width)
    {
        if (!row.IsComment && !dialect.IsSpaceSeparated)
        {
            return row;
        }

        string line = lines.PreviewLine(row.Line);
        int prefixLength = dialect.CommentPrefixLength(line);
        string[] cells = new RecordReader(lines, dialect, width).Split(line[prefixLength..]);
        if (row.IsComment)
        {
            cells = NamesInComment(cells, line, prefixLength, width);
        }

        return new(row.Line, row.LastLine, cells, row.IsComment);
    }

    private static void MoveComments(Queue<(int Line, string[] Cells)> comments, List<PreviewRow> rows)
    {
        while (comments.TryDequeue(out var comment))
        {
            rows.Add(new(comment.Line, comment.Line, comment.Cells, isComment: true));
        }
    }

    /// <summary>The names in a comment, given the cells after its mark.</summary>
    private string[] NamesInComment(string[] cells, string line, int prefixLength, int width)
    {
        string mark = line[..prefixLength].Trim();
        if (dialect.IsSpaceSeparated)
        {
            bool lacksOneName = cells.Length == width - 1;
            return lacksOneName ? [mark, .. cells] : cells;
        }

        bool separatorFollowsMark = cells is ["", _, ..] && (dialect.Separator == '\t' || !char.IsWhiteSpace(line[prefixLength]));
        if (!separatorFollowsMark)
        {
            return cells;
        }

        // In "#,L,dL" the mark names the first of three columns. Over two columns it is only a mark.
        string[] names = [.. cells.Skip(1)];
        bool namesAreComplete = names.Length == width && names[^1].Length > 0 && !Remarks.IsName(names[^1]);
        return namesAreComplete ? names : [mark, .. names];
    }
}
