using System.Text;

namespace UncGen.Lab;

/// <summary>Tells from a file's first bytes how its text is encoded, or that it is no text.</summary>
internal static class TextEncodings
{
    private static readonly Encoding[] Marked = [Encoding.UTF8, Encoding.UTF32, new UTF32Encoding(bigEndian: true, byteOrderMark: true), Encoding.Unicode, Encoding.BigEndianUnicode];

    /// <summary>
    /// UTF-8, with each byte that is not valid there read as Windows-1252. That covers files in either and those that mix them,
    /// in one pass: accented text in Windows-1252 is all but never valid UTF-8.
    /// </summary>
    private static readonly Encoding Utf8Or1252 = Encoding.GetEncoding("utf-8", EncoderFallback.ReplacementFallback, new Windows1252Fallback());

    public static Encoding Of(ReadOnlySpan<byte> start, Encoding? given, string file)
    {
        foreach (var encoding in Marked)
        {
            if (start.StartsWith(encoding.Preamble))
            {
                return encoding is UTF8Encoding ? Utf8Or1252 : encoding;
            }
        }

        if (KnownFormat(start) is { } format)
        {
            throw new LabTableException(file, null, $"it is {format}, not a table in text. Save or export the data as CSV.");
        }

        return given ?? UnmarkedUtf16(start) ?? (IsBinary(start)
            ? throw new LabTableException(file, null, "it holds binary data, not a table in text. Export the data as CSV, or set LabTableOptions.Encoding if it is text.")
            : Utf8Or1252);
    }

    private static string? KnownFormat(ReadOnlySpan<byte> start) => start switch
    {
        [(byte)'P', (byte)'K', 3, 4, ..] => "a workbook (.xlsx, .ods) or a zip archive",
        [0xD0, 0xCF, 0x11, 0xE0, ..] => "an Excel workbook (.xls)",
        [0x1F, 0x8B, ..] => "compressed with gzip",
        _ when start.StartsWith("%PDF-"u8) => "a PDF document",
        _ when start.StartsWith("{\\rtf"u8) => "a rich text document",
        _ when start.StartsWith("<?xml"u8) || start.StartsWith("<html"u8) || start.StartsWith("<!DOCTYPE"u8) => "an XML or HTML document",
        _ => null,
    };

    /// <summary>Digits and separators in UTF-16 have a zero in every other byte.</summary>
    private static Encoding? UnmarkedUtf16(ReadOnlySpan<byte> start)
    {
        int pairs = start.Length / 2, little = 0, big = 0;
        for (int i = 0; i < 2 * pairs; i += 2)
        {
            little += IsText(start[i]) && start[i + 1] == 0 ? 1 : 0;
            big += start[i] == 0 && IsText(start[i + 1]) ? 1 : 0;
        }

        return 3 * Math.Max(little, big) <= 2 * pairs ? null : little > big ? Encoding.Unicode : Encoding.BigEndianUnicode;
    }

    private static bool IsBinary(ReadOnlySpan<byte> start)
    {
        // A logger may leave zeros after its last line.
        var used = start.TrimEnd((byte)0);
        int controls = 0;
        foreach (byte b in used)
        {
            controls += IsText(b) ? 0 : 1;
        }

        return controls > 2 + used.Length / 32 || (used.IsEmpty && !start.IsEmpty);
    }

    private static bool IsText(byte b) => b is >= 0x20 or (>= 9 and <= 13);

    private sealed class Windows1252Fallback : DecoderFallback
    {
        private static readonly Encoding CodePage = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

        /// <summary>The longest start of a UTF-8 sequence that can turn out invalid.</summary>
        public override int MaxCharCount => 3;

        public override DecoderFallbackBuffer CreateFallbackBuffer() => new Buffer();

        private sealed class Buffer : DecoderFallbackBuffer
        {
            private string _text = "";
            private int _next;

            public override int Remaining => _text.Length - _next;

            public override bool Fallback(byte[] bytesUnknown, int index)
            {
                (_text, _next) = (CodePage.GetString(bytesUnknown), 0);
                return true;
            }

            public override char GetNextChar() => Remaining > 0 ? _text[_next++] : '\0';

            public override bool MovePrevious()
            {
                bool moved = _next > 0;
                _next -= moved ? 1 : 0;
                return moved;
            }
        }
    }
}
