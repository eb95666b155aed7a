namespace UncGen.Lab;

/// <summary>A table's headings and the text of its cells. Nothing changes it once it is read.</summary>
/// <param name="File">What messages call the file.</param>
/// <param name="Options">The options that it was read with.</param>
/// <param name="Separator">The character between its cells, which hints at the decimal mark.</param>
/// <param name="HeaderLine">The line of the names. Null if there is no header.</param>
/// <param name="Headings">One for each column.</param>
/// <param name="Columns">The cells. They may go on past <paramref name="RowCount"/>, into a footer.</param>
/// <param name="Lines">The line that each row came from.</param>
/// <param name="RowCount">The count of rows of data.</param>
internal sealed record TableData(
    string File,
    LabTableOptions Options,
    char Separator,
    int? HeaderLine,
    Heading[] Headings,
    CellList[] Columns,
    RowLines Lines,
    int RowCount)
{
    /// <summary>In a transposed table, the line of the file that each column came from. Otherwise null.</summary>
    public int[]? ColumnLines { get; init; }

    /// <summary>The column's cells that are not empty.</summary>
    public CellList.Cursor Cells(int column) => Columns[column].Before(RowCount);

    /// <summary>The count of rows down to the column's last cell that is not empty.</summary>
    public int LengthOf(int column)
    {
        if (Columns[column].EndRow <= RowCount)
        {
            return Columns[column].EndRow;
        }

        int length = 0;
        var cells = Cells(column);
        while (cells.MoveNext())
        {
            length = cells.Row + 1;
        }

        return length;
    }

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
