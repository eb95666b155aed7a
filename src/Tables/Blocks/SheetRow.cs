namespace UncGen.Lab;

/// <summary>The row that the search for blocks is at, with the rough kind of each cell: empty, a number, or text.</summary>
internal sealed class SheetRow
{
    private CellKind[] _kinds = [];
    private bool _isAllNumbers;

    public RecordCells Cells { get; private set; } = new();

    public int Line { get; private set; }

    /// <summary>Counts rows, the empty ones included. A record that spans lines is one row.</summary>
    public long Position { get; private set; }

    public int Count { get; private set; }

    public bool HasText { get; private set; }

    public CellKind this[int column] => (uint)column < Count ? _kinds[column] : CellKind.Empty;

    public void MoveTo(int line, long position) => (Line, Position) = (line, position);

    /// <summary>Takes the cells of the row. In a row that is known to hold headings, a number is text too.</summary>
    /// <returns>Whether each cell is of the same kind as in the last row.</returns>
    public bool Take(RecordCells cells, bool isHeading)
    {
        bool isSame = cells.TrimmedCount == Count;
        (Cells, Count) = (cells, cells.TrimmedCount);
        if (isSame && !isHeading && cells.AllStartWithDigit && _isAllNumbers)
        {
            return true;
        }

        _isAllNumbers = !isHeading && cells.AllStartWithDigit;
        _kinds = Count > _kinds.Length ? new CellKind[Count] : _kinds;
        int texts = 0;
        int numbers = 0;
        for (int column = 0; column < Count; column++)
        {
            var cell = cells[column];
            var kind = cell.IsEmpty ? CellKind.Empty : !isHeading && CellText.StandsForNumber(cell) ? CellKind.Number : CellKind.Text;
            isSame &= kind == _kinds[column];
            texts += kind == CellKind.Text ? 1 : 0;
            numbers += kind == CellKind.Number ? 1 : 0;
            _kinds[column] = kind;
        }

        // Among text, a closer look is worth its time: 1/T and 2θ start like numbers, but are headings.
        HasText = texts > 0;
        for (int column = 0; texts > numbers && column < Count; column++)
        {
            var cell = cells[column];
            if (CellText.StartsLikeNumber(cell) && CellText.KindOf(cell.ToString()) == CellKind.Text)
            {
                isSame &= _kinds[column] == CellKind.Text;
                _kinds[column] = CellKind.Text;
            }
        }

        return isSame;
    }

    /// <summary>The first column from <paramref name="from"/> to <paramref name="to"/> whose cell is not empty. Null if all are.</summary>
    public int? FirstFilled(int from, int to)
    {
        int step = from <= to ? 1 : -1;
        for (int column = from; column != to + step; column += step)
        {
            if (this[column] != CellKind.Empty)
            {
                return column;
            }
        }

        return null;
    }

    public bool HasNumber(int first, int last) =>
        first < Count && Array.IndexOf(_kinds, CellKind.Number, first, Math.Min(last + 1, Count) - first) >= 0;

    /// <summary>Whether a cell is text that starts with a letter, as opposed to a dash or a formula.</summary>
    public bool IsWord(int column) => this[column] == CellKind.Text && char.IsLetter(Cells[column][0]);

    public RowNote NoteOn(int column, string reason) => new(Line, Cells[column].ToString(), reason);
}
