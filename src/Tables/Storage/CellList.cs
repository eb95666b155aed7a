using System.Text;

namespace UncGen.Lab;

/// <summary>The text of one column's cells, kept as UTF-8 so that a table takes about as much memory as its file.</summary>
/// <remarks>
/// A cell is stored as its length in bytes, then the bytes. A run of empty cells is stored as a zero, then their count.
/// Lengths and counts are variable-length integers (LEB128): seven bits to a byte, with the top bit set on all bytes but the last.
/// </remarks>
internal sealed class CellList
{
    private const int LargestChunk = 1 << 16;
    private const int MoreBytesFlag = 0x80;
    private const int EmptyRunMarker = 0;

    /// <summary>The marker of an empty run, its count, and a cell's length. Each of the two numbers takes up to five bytes.</summary>
    private const int LongestPrefix = 11;

    private readonly List<ArraySegment<byte>> _fullChunks = [];
    private byte[] _chunk = [];
    private int _chunkUsed;

    /// <summary>The count of cells that are not empty.</summary>
    public int Count { get; private set; }

    /// <summary>The row after the last cell that is not empty.</summary>
    public int EndRow { get; private set; }

    /// <summary>Adds a cell that is not empty, below all the others.</summary>
    public void Add(int row, ReadOnlySpan<char> cell)
    {
        if (row != EndRow || !TryAppendShortAscii(cell))
        {
            Append(emptyCellsBefore: row - EndRow, cell);
        }

        Count++;
        EndRow = row + 1;
    }

    /// <summary>The cells that are not empty, in the rows before <paramref name="rowCount"/>.</summary>
    public Cursor Before(int rowCount) => new(this, rowCount);

    /// <summary>The usual case. For a few characters, a plain loop is quicker than the encoder.</summary>
    private bool TryAppendShortAscii(ReadOnlySpan<char> cell)
    {
        if (cell.Length >= MoreBytesFlag || _chunkUsed + 1 + cell.Length > _chunk.Length)
        {
            return false;
        }

        var bytes = _chunk.AsSpan(_chunkUsed + 1, cell.Length);
        int bitsOfAllCharacters = 0;
        for (int i = 0; i < bytes.Length; i++)
        {
            bitsOfAllCharacters |= cell[i];
            bytes[i] = (byte)cell[i];
        }

        if (!char.IsAscii((char)bitsOfAllCharacters))
        {
            return false;
        }

        _chunk[_chunkUsed] = (byte)cell.Length;
        _chunkUsed += 1 + cell.Length;
        return true;
    }

    private void Append(int emptyCellsBefore, ReadOnlySpan<char> cell)
    {
        int length = Encoding.UTF8.GetByteCount(cell);
        EnsureRoom(LongestPrefix + length);
        if (emptyCellsBefore > 0)
        {
            WriteInteger(EmptyRunMarker);
            WriteInteger(emptyCellsBefore);
        }

        WriteInteger(length);
        _chunkUsed += Encoding.UTF8.GetBytes(cell, _chunk.AsSpan(_chunkUsed));
    }

    /// <summary>Chunks start small and double, so that a table with thousands of short columns stays small.</summary>
    private void EnsureRoom(int bytes)
    {
        if (_chunkUsed + bytes <= _chunk.Length)
        {
            return;
        }

        _fullChunks.Add(new(_chunk, 0, _chunkUsed));
        int grownSize = Math.Min(2 * _chunk.Length + 32, LargestChunk);
        _chunk = new byte[Math.Max(grownSize, bytes)];
        _chunkUsed = 0;
    }

    private void WriteInteger(int number)
    {
        while (number >= MoreBytesFlag)
        {
            _chunk[_chunkUsed++] = (byte)(number | MoreBytesFlag);
            number >>= 7;
        }

        _chunk[_chunkUsed++] = (byte)number;
    }

    /// <summary>Steps through the cells that are not empty, from the top.</summary>
    public ref struct Cursor(CellList list, int rowCount)
    {
        private ReadOnlySpan<byte> _unread;
        private int _nextChunk;

        public int Row { get; private set; } = -1;

        public ReadOnlySpan<byte> Bytes { get; private set; }

        public readonly string Text => Encoding.UTF8.GetString(Bytes);

        public bool MoveNext()
        {
            while (_unread.IsEmpty)
            {
                if (_nextChunk > list._fullChunks.Count)
                {
                    return false;
                }

                bool isLastChunk = _nextChunk == list._fullChunks.Count;
                _unread = isLastChunk ? list._chunk.AsSpan(0, list._chunkUsed) : list._fullChunks[_nextChunk];
                _nextChunk++;
            }

            int length = ReadInteger();
            if (length == EmptyRunMarker)
            {
                Row += ReadInteger();
                length = ReadInteger();
            }

            Bytes = _unread[..length];
            _unread = _unread[length..];
            Row++;
            return Row < rowCount;
        }

        private int ReadInteger()
        {
            int number = 0;
            int bytesRead = 0;
            byte next;
            do
            {
                next = _unread[bytesRead];
                number |= (next & ~MoreBytesFlag) << (7 * bytesRead);
                bytesRead++;
            }
            while (next >= MoreBytesFlag);

            _unread = _unread[bytesRead..];
            return number;
        }
    }
}
