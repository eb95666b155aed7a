namespace UncGen.Lab;

/// <summary>Reads a file's records in one dialect.</summary>
/// <param name="lines">Where they come from.</param>
/// <param name="dialect">How they divide.</param>
/// <param name="width">The count of columns, or zero while it is unknown.</param>
internal sealed class RecordReader(LineReader lines, Dialect dialect, int width = 0)
{
    private readonly QuotedRecords _quoted = new(lines, dialect.Separator);
    private readonly SpacedLine _spaced = new(dialect.WideGaps);

    public Cells Cells { get; } = new();

    /// <summary>The line on which the record begins.</summary>
    public int Line { get; private set; }

    /// <summary>A comment's cells are those of the text after its mark.</summary>
    public bool IsComment { get; private set; }

    /// <summary>The record opens a quote and never closes it, so it has no cells.</summary>
    public bool IsUnclosed { get; private set; }

    public bool Read()
    {
        if (!lines.TryRead(out var line))
        {
            return false;
        }

        int mark = dialect.CommentMark(line);
        mark = mark > 0 && IsRow(line, mark) ? 0 : mark;
        (Line, IsComment) = (lines.Number, mark > 0);
        IsUnclosed = !Split(line[mark..], mayContinue: !IsComment) && !IsComment;
        return true;
    }

    /// <summary>The cells of one line on its own.</summary>
    public string[] Split(string line)
    {
        Split(line, mayContinue: false);
        return Cells.ToArray();
    }

    /// <summary>Whether a line that opens like a comment is a row whose first cell does, as <c>#err,2</c> or <c>####</c>. One commented out begins with a number.</summary>
    private bool IsRow(ReadOnlySpan<char> line, int mark)
    {
        if (width == 0 || line[mark..] is [' ' or '\t', ..] || CellText.StartsLikeNumber(line[mark..]) || !Split(line, mayContinue: false) || Cells.Count != width)
        {
            return false;
        }

        return width == 1 ? CellText.IsMissing(Cells[0]) : Enumerable.Range(1, width - 1).Any(i => CellText.KindOf(Cells[i].ToString()) == CellKind.Number);
    }

    private bool Split(ReadOnlySpan<char> line, bool mayContinue)
    {
        Cells.Clear();
        if (dialect.IsSpaces)
        {
            _spaced.Split(line, width, Cells);
        }
        else if (!Cells.TryAddAll(line, dialect.Separator))
        {
            // CsvHelper makes a string of every cell, so it gets only the records that need parsing.
            Cells.Clear();
            return _quoted.TryParse(line, mayContinue, Cells);
        }

        return true;
    }
}
