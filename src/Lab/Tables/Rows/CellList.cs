using System.Text;

namespace UncGen.Lab;

/// <summary>
/// One column's cells as UTF-8, so that a table takes about as much memory as its file and no cell is judged before it is asked for.
/// Each cell is its length, then its bytes. A zero in place of a length is followed by a count of empty cells.
/// </summary>
internal sealed class CellList
{
    private const int LargestChunk = 1 << 16;
    private const int LongestPrefix = 11;

    private readonly List<ArraySegment<byte>> _full = [];
    private byte[] _chunk = [];
    private int _used;

    /// <summary>The count of cells that are not empty.</summary>
    public int Count { get; private set; }

    /// <summary>The row after the last cell that is not empty.</summary>
    public int End { get; private set; }

    /// <summary>Adds a cell that is not empty, below all others.</summary>
    public void Add(int row, ReadOnlySpan<char> cell)
    {
        if (row == End && TryAddAscii(cell))
        {
            (Count, End) = (Count + 1, row + 1);
            return;
        }

        int length = Encoding.UTF8.GetByteCount(cell);
        if (_used + length + LongestPrefix > _chunk.Length)
        {
            _full.Add(new(_chunk, 0, _used));
            (_chunk, _used) = (new byte[Math.Max(Math.Min(2 * _chunk.Length + 32, LargestChunk), length + LongestPrefix)], 0);
        }

        if (row > End)
        {
            Put(0);
            Put(row - End);
        }

        Put(length);
        _used += Encoding.UTF8.GetBytes(cell, _chunk.AsSpan(_used));
        (Count, End) = (Count + 1, row + 1);
    }

    /// <summary>The cells that are not empty, in rows before <paramref name="rowCount"/>.</summary>
    public Cursor Before(int rowCount) => new(this, rowCount);

    /// <summary>For a few characters, a plain loop is quicker than the encoder.</summary>
    private bool TryAddAscii(ReadOnlySpan<char> cell)
    {
        if (cell.Length >= 0x80 || _used + 1 + cell.Length > _chunk.Length)
        {
            return false;
        }

        var bytes = _chunk.AsSpan(_used + 1, cell.Length);
        int all = 0;
        for (int i = 0; i < bytes.Length; i++)
        {
            all |= cell[i];
            bytes[i] = (byte)cell[i];
        }

        _chunk[_used] = (byte)cell.Length;
        _used += all < 0x80 ? 1 + cell.Length : 0;
        return all < 0x80;
    }

    private void Put(int number)
    {
        for (; number >= 0x80; number >>= 7)
        {
            _chunk[_used++] = (byte)(number | 0x80);
        }

        _chunk[_used++] = (byte)number;
    }

    public ref struct Cursor(CellList list, int rowCount)
    {
        private ReadOnlySpan<byte> _rest;
        private int _nextChunk;

        public int Row { get; private set; } = -1;

        public ReadOnlySpan<byte> Bytes { get; private set; }

        public readonly string Text => Encoding.UTF8.GetString(Bytes);

        public bool MoveNext()
        {
            for (; _rest.IsEmpty; _nextChunk++)
            {
                if (_nextChunk > list._full.Count)
                {
                    return false;
                }

                _rest = _nextChunk < list._full.Count ? list._full[_nextChunk] : list._chunk.AsSpan(0, list._used);
            }

            int length = Take();
            if (length == 0)
            {
                Row += Take();
                length = Take();
            }

            Bytes = _rest[..length];
            _rest = _rest[length..];
            return ++Row < rowCount;
        }

        private int Take()
        {
            int number = 0, used = 0;
            do
            {
                number |= (_rest[used] & 0x7F) << (7 * used);
            }
            while (_rest[used++] >= 0x80);

            _rest = _rest[used..];
            return number;
        }
    }
}
