using System.Runtime.CompilerServices;

namespace UncGen.Lab;

/// <summary>The trimmed cells of one record, in a buffer that the next record reuses.</summary>
internal sealed class RecordCells
{
    private char[] _buffer = new char[256];
    private int _bufferUsed;
    private (int Start, int Length)[] _cells = new (int, int)[16];

    public int Count { get; private set; }

    /// <summary>The count without the empty cells at the end.</summary>
    public int TrimmedCount { get; private set; }

    /// <summary>Every cell begins with a digit, or a minus sign and a digit. Such a record is data, and skips the slower checks.</summary>
    public bool AllStartWithDigit { get; private set; }

    /// <summary>The record has more cells than a table may have. Only the first one too many is kept.</summary>
    public bool IsTooWide => TrimmedCount > TableLimits.Columns;

    /// <summary>A cell's text, which is empty past the end of the record.</summary>
    public ReadOnlySpan<char> this[int index] => index < TrimmedCount ? _buffer.AsSpan(_cells[index].Start, _cells[index].Length) : default;

    public void Clear()
    {
        Count = 0;
        TrimmedCount = 0;
        AllStartWithDigit = true;
        _bufferUsed = 0;
    }

    public void Add(ReadOnlySpan<char> cell)
    {
        int start = CopyToBuffer(cell);
        AddFromBuffer(start, start + cell.Length);
    }

    /// <summary>Splits a line whose quotes, if any, only wrap whole cells. Returns false if the line needs a full CSV parser.</summary>
    public bool TryAddSimpleLine(ReadOnlySpan<char> line, char separator)
    {
        int offset = CopyToBuffer(line);
        int start = 0;
        int quotes = 0;
        for (int i = 0; i <= line.Length; i++)
        {
            if (i < line.Length && line[i] != separator)
            {
                quotes += line[i] == '"' ? 1 : 0;
                continue;
            }

            if (quotes > 0 && (quotes != 2 || line[start] != '"' || line[i - 1] != '"'))
            {
                return false;
            }

            int quotesAtEachEnd = quotes / 2;
            AddFromBuffer(offset + start + quotesAtEachEnd, offset + i - quotesAtEachEnd);
            start = i + 1;
            quotes = 0;
        }

        return true;
    }

    public string[] ToArray() => [.. Enumerable.Range(0, Count).Select(i => this[i].ToString())];

    /// <summary>Whether the cells are the same as <paramref name="other"/>, apart from empty ones at the end.</summary>
    public bool SameAs(string[] other)
    {
        for (int i = 0; i < Math.Max(TrimmedCount, other.Length); i++)
        {
            string otherCell = i < other.Length ? other[i] : "";
            if (!this[i].SequenceEqual(otherCell))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>White space, and the invisible characters that editors and loggers leave behind.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsBlank(char c)
    {
        if (c is > ' ' and <= '~')
        {
            return false;
        }

        return char.IsWhiteSpace(c) || c is '\0' or '\u001A' or '\u200B' or '\u200E' or '\u200F' or '\uFEFF';
    }

    /// <summary>Returns where the copy starts.</summary>
    private int CopyToBuffer(ReadOnlySpan<char> text)
    {
        int start = _bufferUsed;
        _bufferUsed += text.Length;
        if (_bufferUsed > _buffer.Length)
        {
            Array.Resize(ref _buffer, 2 * _bufferUsed);
        }

        text.CopyTo(_buffer.AsSpan(start));
        return start;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddFromBuffer(int start, int end)
    {
        while (start < end && IsBlank(_buffer[start]))
        {
            start++;
        }

        while (start < end && IsBlank(_buffer[end - 1]))
        {
            end--;
        }

        // Spreadsheets may pad a row with thousands of empty cells, which do not count against the limit.
        if (Count >= TableLimits.Columns && (IsTooWide || start == end))
        {
            return;
        }

        if (Count == _cells.Length)
        {
            Array.Resize(ref _cells, 2 * Count);
        }

        _cells[Count++] = (start, end - start);
        if (start == end)
        {
            AllStartWithDigit = false;
            return;
        }

        TrimmedCount = Count;
        int afterSign = _buffer[start] == '-' && start + 1 < end ? start + 1 : start;
        AllStartWithDigit &= char.IsAsciiDigit(_buffer[afterSign]);
    }
}
