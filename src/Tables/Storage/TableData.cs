namespace UncGen.Lab;

/// <summary>Lines of the file that are no rows of the table, and what they are: "a comment".</summary>
internal readonly record struct LeftOutLines(int First, int Last, string Reason)
{
    public const string RepeatedHeader = "the header again";

    public static LeftOutLines Of(RowNote row) => new(row.Line, row.Line, row.ToString());
}

/// <summary>A table's headings and the text of its cells. Nothing changes it once it is read.</summary>
/// <param name="Source">Where it was read from.</param>
/// <param name="Separator">The character between its cells, which hints at the decimal mark.</param>
/// <param name="HeaderLine">The line of the names. Null if there is no header.</param>
/// <param name="Headings">One for each column.</param>
/// <param name="Columns">The cells.</param>
internal sealed record TableData(TableSource Source, char Separator, int? HeaderLine, Heading[] Headings, CellList[] Columns)
{
    public string File => Source.File;

    public LabTableOptions Options => Source.Options;

    /// <summary>The line that each row came from. It goes on past <see cref="RowCount"/>, with the rows below the table.</summary>
    public RowLines Lines { get; } = new();

    public int RowCount { get; init; }

    /// <summary>The cells of the header and the data.</summary>
    public CellRange Range { get; init; }

    /// <summary>Every block among the rows that were read, those of the table included.</summary>
    public List<Block> Blocks { get; init; } = [];

    public List<LeftOutLines> LeftOut { get; init; } = [];

    /// <summary>In a transposed table, the line of the file that each column came from. Otherwise null.</summary>
    public int[]? ColumnLines { get; init; }

    /// <summary>The same table, with more lines noted as left out.</summary>
    public TableData Without(LeftOutLines[] lines) => this with { LeftOut = [.. LeftOut, .. lines] };

    /// <summary>The column's cells that are not empty.</summary>
    public CellList.Cursor Cells(int column) => Columns[column].Before(RowCount);

    /// <summary>The count of rows down to the column's last cell that is not empty.</summary>
    public int LengthOf(int column) => Columns[column].EndRow;

    /// <summary>One cell's text. This searches from the top of the column, so it is not for use in a loop.</summary>
    public string TextAt(int column, int row)
    {
        var cells = Columns[column].Before(row + 1);
        while (cells.MoveNext())
        {
            if (cells.Row == row)
            {
                return cells.Text;
            }
        }

        return "";
    }

    /// <summary>The option that leaves out a row above the numbers, or else ends the table above it, as a sentence for a message.</summary>
    public string HowToLeaveOut(int row, int firstNumberRow = 0)
    {
        if (Options.Transposed)
        {
            return "";
        }

        return row < firstNumberRow
            ? $" If the data start lower down, set LabTableOptions.FirstDataLine = {Lines[firstNumberRow]}."
            : $" If the table ends above, set LabTableOptions.LastLine = {Lines[row] - 1}.";
    }

    /// <summary>An error about a whole column, located at its heading.</summary>
    public LabTableException ColumnError(int column, string reason) =>
        new(File, ColumnLines?[column] ?? HeaderLine, reason, Headings[column].Name, Headings[column].Text);

    /// <summary>An error about one cell. The message is the cell's text and then <paramref name="problem"/>: "is not a number."</summary>
    public LabTableException CellError(int column, int row, string problem)
    {
        string text = TextAt(column, row);
        string subject = text.Length == 0 ? "the empty cell" : LabTableException.Quote(text);
        return new(File, ColumnLines?[column] ?? Lines[row], $"{subject} {problem}", Headings[column].Name, text);
    }
}
