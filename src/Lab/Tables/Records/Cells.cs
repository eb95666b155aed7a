using System.Runtime.CompilerServices;

namespace UncGen.Lab;

/// <summary>The trimmed cells of one record, in a buffer that the next record reuses.</summary>
internal sealed class Cells
{
    private char[] _text = new char[256];
    private (int Start, int Length)[] _places = new (int, int)[16];
    private int _used;

    public int Count { get; private set; }

    /// <summary>The count without the empty cells at the end.</summary>
    public int Filled { get; private set; }

    /// <summary>Every cell begins with a digit, after at most a minus sign, so the record needs no closer look.</summary>
    public bool AllStartWithDigit { get; private set; }

    /// <summary>Past the limit of columns, cells are not kept.</summary>
    public bool IsTooWide => Filled > TableLimits.Columns;

    public ReadOnlySpan<char> this[int index] => index < Filled ? _text.AsSpan(_places[index].Start, _places[index].Length) : default;

    public void Clear() => (Count, Filled, _used, AllStartWithDigit) = (0, 0, 0, true);

    public void Add(ReadOnlySpan<char> cell) => Mark(Keep(cell), _used);

    /// <summary>Adds the cells of a line whose quotes, if it has any, do no more than wrap whole cells. False where they do more.</summary>
    public bool TryAddAll(ReadOnlySpan<char> line, char separator)
    {
        int offset = Keep(line);
        for (int i = 0, start = 0, quotes = 0; i <= line.Length; i++)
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

            Mark(offset + start + quotes / 2, offset + i - quotes / 2);
            (start, quotes) = (i + 1, 0);
        }

        return true;
    }

    public string[] ToArray() => [.. Enumerable.Range(0, Count).Select(i => this[i].ToString())];

    public bool SameAs(string[] other)
    {
        for (int i = 0; i < Math.Max(Filled, other.Length); i++)
        {
            if (!this[i].SequenceEqual(i < other.Length ? other[i] : ""))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Copies text into the buffer, and says where.</summary>
    private int Keep(ReadOnlySpan<char> text)
    {
        if (_used + text.Length > _text.Length)
        {
            Array.Resize(ref _text, 2 * (_used + text.Length));
        }

        text.CopyTo(_text.AsSpan(_used));
        _used += text.Length;
        return _used - text.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Mark(int start, int end)
    {
        while (start < end && IsBlank(_text[start]))
        {
            start++;
        }

        while (start < end && IsBlank(_text[end - 1]))
        {
            end--;
        }

        if (Count >= TableLimits.Columns && (IsTooWide || start == end))
        {
            return;
        }

        if (Count == _places.Length)
        {
            Array.Resize(ref _places, 2 * Count);
        }

        _places[Count++] = (start, end - start);
        Filled = start == end ? Filled : Count;
        AllStartWithDigit &= start < end && char.IsAsciiDigit(_text[_text[start] == '-' && start + 1 < end ? start + 1 : start]);
    }

    /// <summary>White space, and the invisible characters that editors and loggers leave behind.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsBlank(char c) => c is <= ' ' or > '~' && (char.IsWhiteSpace(c) || c is '\0' or '\u001A' or '\u200B' or '\u200E' or '\u200F' or '\uFEFF');
}
