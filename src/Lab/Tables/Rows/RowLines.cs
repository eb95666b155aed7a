namespace UncGen.Lab;

/// <summary>The physical line of each row. Only the rows that do not directly follow another take memory.</summary>
internal sealed class RowLines
{
    private readonly List<int> _rows = [];
    private readonly List<int> _offsets = [];

    public int this[int row] => row + _offsets[_rows.BinarySearch(row) is var found && found >= 0 ? found : ~found - 1];

    public void Add(int row, int line)
    {
        if (_rows.Count == 0 || _offsets[^1] != line - row)
        {
            _rows.Add(row);
            _offsets.Add(line - row);
        }
    }
}
