namespace UncGen.Lab;

/// <summary>The line of the file that each row came from. A run of rows on consecutive lines is stored as one entry.</summary>
internal sealed class RowLines
{
    private readonly List<int> _firstRows = [];

    /// <summary>For each run, the line number minus the row index.</summary>
    private readonly List<int> _offsets = [];

    private int _count;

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

    /// <summary>Adds the line of the next row.</summary>
    public void Add(int line)
    {
        int offset = line - _count;
        if (_offsets.Count == 0 || _offsets[^1] != offset)
        {
            _firstRows.Add(_count);
            _offsets.Add(offset);
        }

        _count++;
    }

    /// <summary>The count of rows on or above a line.</summary>
    public int CountThrough(int line)
    {
        var (low, high) = (0, _count);
        while (low < high)
        {
            int middle = low + (high - low) / 2;
            (low, high) = this[middle] <= line ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
