namespace UncGen.Lab;

/// <summary>A table's headings and the text of its cells. Nothing changes it once it is read.</summary>
internal sealed record TableData(string File, LabTableOptions Options, Dialect Dialect, int? HeaderLine, Heading[] Headings, CellList[] Columns, RowLines Lines, int RowCount)
{
    public CellList.Cursor Cells(int column) => Columns[column].Before(RowCount);

    /// <summary>The count of rows down to the column's last cell that is not empty.</summary>
    public int LengthOf(int column)
    {
        if (Columns[column].End <= RowCount)
        {
            return Columns[column].End;
        }

        int length = 0;
        for (var cells = Cells(column); cells.MoveNext();)
        {
            length = cells.Row + 1;
        }

        return length;
    }

    public string TextAt(int column, int row)
    {
        for (var cells = Columns[column].Before(row + 1); cells.MoveNext();)
        {
            if (cells.Row == row)
            {
                return cells.Text;
            }
        }

        return "";
    }

    public LabTableException HeadingFault(int column, string reason) => new(File, HeaderLine, reason, Headings[column].Name, Headings[column].Text);

    /// <summary>A fault in a cell. <paramref name="predicate"/> goes on from the cell's text.</summary>
    public LabTableException CellFault(int column, int row, string predicate)
    {
        string text = TextAt(column, row);
        return new(File, Lines[row], $"{(text.Length == 0 ? "the empty cell" : LabTableException.Quote(text))} {predicate}", Headings[column].Name, text);
    }
}
