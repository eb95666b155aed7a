namespace UncGen.Lab;

/// <summary>Reads a file's records in one dialect. A record is one line, unless a quoted cell holds a line break.</summary>
/// <param name="lines">The file's lines.</param>
/// <param name="dialect">How to split them.</param>
/// <param name="width">The count of columns, or zero while it is unknown.</param>
internal sealed class RecordReader(LineReader lines, Dialect dialect, int width = 0)
{
    private readonly QuotedRecordParser _quotedParser = new(lines, dialect.Separator);
    private readonly SpacedLineSplitter _spacedSplitter = new(dialect.NeedsWideGaps);

    public RecordCells Cells { get; } = new();

    /// <summary>The line on which the record begins.</summary>
    public int Line { get; private set; }

    /// <summary>The record is a comment. Its cells are those of the text after the comment mark.</summary>
    public bool IsComment { get; private set; }

    /// <summary>The record opens a quote and never closes it, so it has no cells.</summary>
    public bool HasUnclosedQuote { get; private set; }

    public bool Read()
    {
        if (!lines.TryRead(out var line))
        {
            return false;
        }

        Line = lines.LineNumber;
        int prefixLength = dialect.CommentPrefixLength(line);
        IsComment = prefixLength > 0 && !IsRowWithCommentMark(line, prefixLength);
        if (IsComment)
        {
            TrySplit(line[prefixLength..], mayContinue: false);
            HasUnclosedQuote = false;
        }
        else
        {
            HasUnclosedQuote = !TrySplit(line, mayContinue: true);
        }

        return true;
    }

    /// <summary>The cells of one line on its own.</summary>
    public string[] Split(string line)
    {
        TrySplit(line, mayContinue: false);
        return Cells.ToArray();
    }

    /// <summary>Whether a line such as <c>#err,2</c> or <c>####</c> is a row whose first cell starts with a comment mark.</summary>
    private bool IsRowWithCommentMark(ReadOnlySpan<char> line, int prefixLength)
    {
        var afterMark = line[prefixLength..];
        bool isRemarkOrCommentedOutRow = afterMark is [' ' or '\t', ..] || CellText.StartsLikeNumber(afterMark);
        if (width == 0 || isRemarkOrCommentedOutRow)
        {
            return false;
        }

        if (!TrySplit(line, mayContinue: false) || Cells.Count != width)
        {
            return false;
        }

        if (width == 1)
        {
            return CellText.IsMissing(Cells[0]);
        }

        return Cells.ToArray().Skip(1).Any(cell => CellText.KindOf(cell) == CellKind.Number);
    }

    /// <summary>Fills <see cref="Cells"/>. Returns false if a quote is never closed.</summary>
    private bool TrySplit(ReadOnlySpan<char> line, bool mayContinue)
    {
        Cells.Clear();
        if (dialect.IsSpaceSeparated)
        {
            _spacedSplitter.Split(line, width, Cells);
            return true;
        }

        if (Cells.TryAddSimpleLine(line, dialect.Separator))
        {
            return true;
        }

        // CsvHelper makes a string of every cell, so it gets only the records that need it.
        Cells.Clear();
        return _quotedParser.TryParse(line, mayContinue, Cells);
    }
}
