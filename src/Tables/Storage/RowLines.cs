namespace UncGen.Lab;

/// <summary>The line of the file that each row came from. A run of rows on consecutive lines is stored as one entry.</summary>
internal sealed class RowLines
{
    private readonly List<int> _firstRows = [];

    /// <summary>For each run, the line number minus the row index.</summary>
    private readonly List<int> _offsets = [];

    public int this[int row]
    {
        get
        {
            // For a row inside a run, BinarySearch returns the complement of the index of the next run.
            int found = _firstRows.BinarySearch(row);
            int run = found >= 0 ? found : ~found - 1;
            return row + _offsets[run];
        }
    }

    public void Add(int row, int line)
    {
        int offset = line - row;
        if (_offsets.Count == 0 || _offsets[^1] != offset)
        {
            _firstRows.Add(row);
            _offsets.Add(offset);
        }
    }
}
