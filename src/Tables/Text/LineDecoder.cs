using System.Text;

namespace UncGen.Lab;

/// <summary>Decodes a stream block by block, and cuts the text into lines at CR, LF or CR LF.</summary>
internal sealed class LineDecoder
{
    private const int BlockSize = 1 << 15;

    private readonly Stream _stream;
    private readonly string _file;
    private readonly int _lastLine;
    private readonly Encoding _encoding;
    private readonly Decoder _decoder;
    private readonly byte[] _block = new byte[BlockSize];

    /// <summary>The most characters that one block of bytes can become.</summary>
    private readonly int _roomForBlock;

    // The text that is decoded but not yet returned is _chars[_start.._end].
    private char[] _chars;
    private int _start;
    private int _end;

    private long _bytesRead;
    private bool _streamHasEnded;
    private bool _lastLineEndedInReturn;

    public LineDecoder(ReadOnlySpan<byte> start, Stream stream, string file, LabTableOptions options)
    {
        _stream = stream;
        _file = file;
        _lastLine = options.LastLine ?? int.MaxValue;

        start.CopyTo(_block);
        var restOfBlock = _block.AsSpan(start.Length);
        int byteCount = start.Length + stream.ReadAtLeast(restOfBlock, restOfBlock.Length, throwOnEndOfStream: false);
        _encoding = TextEncodings.Detect(_block.AsSpan(0, byteCount), options.Encoding, file);
        _decoder = _encoding.GetDecoder();

        // The caller's encoding may replace one bad byte by several characters.
        _roomForBlock = Math.Max(2 * BlockSize, options.Encoding?.GetMaxCharCount(BlockSize) ?? 0);
        _chars = new char[_roomForBlock];
        DecodeBlock(byteCount);
    }

    /// <summary>The number of the line last read, counted from 1.</summary>
    public int LineNumber { get; private set; }

    /// <summary>Reads the next line, without its line end. The span is valid until the next call.</summary>
    public bool TryRead(out ReadOnlySpan<char> line)
    {
        line = default;
        if (LineNumber >= _lastLine)
        {
            return false;
        }

        int length = BufferNextLine();
        if (_start == _end)
        {
            return false;
        }

        line = _chars.AsSpan(_start, length);
        if (LineNumber == 0)
        {
            line = line.TrimStart('\uFEFF');
        }

        _start += length;
        if (_start < _end)
        {
            _lastLineEndedInReturn = _chars[_start] == '\r';
            _start++;
        }

        LineNumber++;
        return true;
    }

    /// <summary>Reads blocks until the buffer holds a whole line or the stream ends. Returns the line's length.</summary>
    private int BufferNextLine()
    {
        int searched = 0;
        while (true)
        {
            SkipLineFeedAfterReturn();
            var unread = _chars.AsSpan(_start, _end - _start);
            int lineEnd = unread[searched..].IndexOfAny('\r', '\n');
            if (lineEnd >= 0)
            {
                return searched + lineEnd;
            }

            if (_streamHasEnded)
            {
                return unread.Length;
            }

            searched = unread.Length;
            ReadBlock();
        }
    }

    /// <summary>The LF of a CR LF is skipped at the start of the next line, since it may be in the next block.</summary>
    private void SkipLineFeedAfterReturn()
    {
        if (_lastLineEndedInReturn && _start < _end)
        {
            _lastLineEndedInReturn = false;
            if (_chars[_start] == '\n')
            {
                _start++;
            }
        }
    }

    /// <summary>Moves the unfinished line to the start of the buffer, and decodes another block after it.</summary>
    private void ReadBlock()
    {
        int unfinished = _end - _start;
        if (unfinished > TableLimits.LineLength)
        {
            throw TableLimits.LineTooLong(_file, LineNumber + 1);
        }

        bool hasRoom = unfinished + _roomForBlock <= _chars.Length;
        char[] target = hasRoom ? _chars : new char[2 * _chars.Length];
        Array.Copy(_chars, _start, target, 0, unfinished);
        _chars = target;
        _start = 0;
        _end = unfinished;
        DecodeBlock(_stream.Read(_block));
    }

    private void DecodeBlock(int byteCount)
    {
        _streamHasEnded = byteCount == 0;
        _bytesRead += byteCount;
        if (_bytesRead > TableLimits.Bytes)
        {
            throw TableLimits.TooLarge(_file);
        }

        try
        {
            _end += _decoder.GetChars(_block, 0, byteCount, _chars, _end, flush: _streamHasEnded);
        }
        catch (DecoderFallbackException invalid)
        {
            string bytes = Convert.ToHexString(invalid.BytesUnknown ?? []);
            string reason = $"it has bytes ({bytes}) that are not valid in {_encoding.WebName}. "
                + "Set LabTableOptions.Encoding to the file's encoding, or leave it unset.";
            throw new LabTableException(_file, null, reason);
        }
    }
}
