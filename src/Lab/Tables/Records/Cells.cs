namespace UncGen.Lab;

/// <summary>The trimmed cells of one record, in a buffer that the next record reuses.</summary>
internal sealed class Cells
{
    private char[] _text = new char[256];
    private int[] _ends = new int[16];

    public int Count { get; private set; }

    /// <summary>The count without the empty cells at the end.</summary>
    public int Filled { get; private set; }

    /// <summary>Past the limit of columns, cells are not kept.</summary>
    public bool IsTooWide => Filled > TableLimits.Columns;

    public ReadOnlySpan<char> this[int index] => index < Filled ? _text.AsSpan(_ends[index], _ends[index + 1] - _ends[index]) : default;

    /// <summary>Takes off white space, and the invisible characters that editors and loggers leave behind.</summary>
    public static ReadOnlySpan<char> Trim(ReadOnlySpan<char> text)
    {
        while (text is [var first, ..] && IsBlank(first))
        {
            text = text[1..];
        }

        while (text is [.., var last] && IsBlank(last))
        {
            text = text[..^1];
        }

        return text;
    }

    public void Clear() => Count = Filled = 0;

    public void Add(ReadOnlySpan<char> cell)
    {
        cell = Trim(cell);
        if (IsTooWide || (Count == TableLimits.Columns && cell.IsEmpty))
        {
            return;
        }

        int start = _ends[Count];
        if (Count + 2 > _ends.Length)
        {
            Array.Resize(ref _ends, 2 * _ends.Length);
        }

        if (start + cell.Length > _text.Length)
        {
            Array.Resize(ref _text, 2 * (start + cell.Length));
        }

        cell.CopyTo(_text.AsSpan(start));
        _ends[++Count] = start + cell.Length;
        Filled = cell.IsEmpty ? Filled : Count;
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

    private static bool IsBlank(char c) => c is <= ' ' or > '~' && (char.IsWhiteSpace(c) || c is '\0' or '\u001A' or '\u200B' or '\u200E' or '\u200F' or '\uFEFF');
}
