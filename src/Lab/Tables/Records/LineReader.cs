using System.Text;

namespace UncGen.Lab;

/// <summary>The physical lines of a stream, read once. Its first lines are kept, so that the layout can be tried on them in several ways.</summary>
internal sealed class LineReader
{
    private const int BlockSize = 1 << 15;

    // The head ends at whichever comes first. Comments and empty lines count towards the last two only.
    private const int HeadRows = 400;
    private const int HeadRowCharacters = 1 << 19;
    private const int HeadLines = 100_000;
    private const int HeadCharacters = TableLimits.LineLength;
    private const int FewestHeadRows = 8;

    private readonly Stream _stream;
    private readonly Encoding _encoding;
    private readonly Decoder _decoder;

    /// <summary>The most characters that one block of bytes can become.</summary>
    private readonly int _blockRoom;
    private readonly byte[] _bytes = new byte[BlockSize];
    private readonly List<string> _head = [];
    private readonly int _lastLine;
    private char[] _chars;
    private int _start;
    private int _end;
    private long _total;
    private bool _ended;
    private bool _afterReturn;
    private bool _headOnly;

    public LineReader(Stream stream, string file, LabTableOptions options)
    {
        if (stream.CanSeek && stream.Length - stream.Position > TableLimits.Bytes)
        {
            throw TableLimits.TooLarge(file);
        }

        (_stream, File, _lastLine, FirstLine) = (stream, file, options.LastLine ?? int.MaxValue, options.HeaderLine ?? 1);
        int count = stream.ReadAtLeast(_bytes, BlockSize, throwOnEndOfStream: false);
        _encoding = TextEncodings.Of(_bytes.AsSpan(0, count), options.Encoding, file);
        _decoder = _encoding.GetDecoder();

        // The caller's encoding may replace one bad byte by several characters.
        _blockRoom = Math.Max(2 * BlockSize, options.Encoding?.GetMaxCharCount(BlockSize) ?? 0);
        _chars = new char[_blockRoom];
        Decode(count);
        KeepHead();
    }

    public string File { get; }

    /// <summary>The number of the head's first line.</summary>
    public int FirstLine { get; }

    public IReadOnlyList<string> Head => _head;

    /// <summary>The number of the line last read.</summary>
    public int Number { get; private set; }

    /// <summary>Goes back so that <paramref name="line"/>, in the head or just after it, is read next.</summary>
    public void Rewind(int line, bool headOnly) => (Number, _headOnly) = (line - 1, headOnly);

    /// <summary>The next line, without its end. The span holds until the next call.</summary>
    public bool TryRead(out ReadOnlySpan<char> line)
    {
        line = default;
        if (Number + 1 - FirstLine < _head.Count)
        {
            line = _head[++Number - FirstLine];
            return true;
        }

        return !_headOnly && TryReadNew(out line);
    }

    private void KeepHead()
    {
        int rows = 0, rowCharacters = 0, characters = 0;
        while (rows < HeadRows && (rowCharacters < HeadRowCharacters || rows < FewestHeadRows) && _head.Count < HeadLines
            && characters < HeadCharacters && TryReadNew(out var line))
        {
            if (Number >= FirstLine)
            {
                _head.Add(line.ToString());
                characters += line.Length;
                (rows, rowCharacters) = line.TrimStart() is [] or ['#', ..] ? (rows, rowCharacters) : (rows + 1, rowCharacters + line.Length);
            }
        }
    }

    private bool TryReadNew(out ReadOnlySpan<char> line)
    {
        line = default;
        for (int searched = 0; Number < _lastLine; Refill())
        {
            if (_afterReturn && _start < _end)
            {
                _start += _chars[_start] == '\n' ? 1 : 0;
                _afterReturn = false;
            }

            var rest = _chars.AsSpan(_start, _end - _start);
            int found = rest[searched..].IndexOfAny('\r', '\n');
            if (found >= 0 || _ended)
            {
                line = found < 0 ? rest : rest[..(searched + found)];
                line = Number == 0 ? line.TrimStart('\uFEFF') : line;
                _afterReturn = found >= 0 && rest[searched + found] == '\r';
                _start = found < 0 ? _end : _start + searched + found + 1;
                Number += rest.IsEmpty ? 0 : 1;
                return !rest.IsEmpty;
            }

            searched = rest.Length;
        }

        return false;
    }

    private void Refill()
    {
        int kept = _end - _start;
        if (kept > TableLimits.LineLength)
        {
            throw new LabTableException(File, Number + 1, "the line has more than 16 million characters, the limit for a table.");
        }

        var target = kept + _blockRoom > _chars.Length ? new char[2 * _chars.Length] : _chars;
        Array.Copy(_chars, _start, target, 0, kept);
        (_chars, _start, _end) = (target, 0, kept);
        Decode(_stream.Read(_bytes));
    }

    private void Decode(int count)
    {
        _total += count;
        _ended = count == 0;
        if (_total > TableLimits.Bytes)
        {
            throw TableLimits.TooLarge(File);
        }

        try
        {
            _end += _decoder.GetChars(_bytes.AsSpan(0, count), _chars.AsSpan(_end), flush: _ended);
        }
        catch (DecoderFallbackException invalid)
        {
            string bytes = Convert.ToHexString(invalid.BytesUnknown ?? []);
            throw new LabTableException(File, null, $"it has bytes ({bytes}) that are not valid in {_encoding.WebName}. "
                + "Set LabTableOptions.Encoding to the file's encoding, or leave it unset.");
        }
    }
}
