using System.Text;

namespace UncGen.Lab;

/// <summary>Tells from a file's first bytes how its text is encoded, or that it is not text.</summary>
internal static class TextEncodings
{
    /// <summary>UTF-32 comes before UTF-16, because its little-endian mark begins with that of UTF-16.</summary>
    private static readonly Encoding[] WithByteOrderMark =
    [
        Encoding.UTF8,
        Encoding.UTF32,
        new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        Encoding.Unicode,
        Encoding.BigEndianUnicode,
    ];

    /// <summary>
    /// UTF-8, with each byte that is not valid there read as Windows-1252. This reads files in either encoding, and files that
    /// mix them, in one pass. It works because accented text in Windows-1252 is almost never valid UTF-8.
    /// </summary>
    private static readonly Encoding Utf8Or1252 =
        Encoding.GetEncoding("utf-8", EncoderFallback.ReplacementFallback, new Windows1252Fallback());

    /// <summary>A byte-order mark decides first, then the encoding that the caller has given, then the bytes themselves.</summary>
    public static Encoding Detect(ReadOnlySpan<byte> start, Encoding? given, string file)
    {
        foreach (var marked in WithByteOrderMark)
        {
            if (start.StartsWith(marked.Preamble))
            {
                return marked is UTF8Encoding ? Utf8Or1252 : marked;
            }
        }

        if (OtherFormat(start) is { } format)
        {
            throw new LabTableException(file, null, $"it is {format}, not a table in text. Save the data as CSV, .xlsx or .ods.");
        }

        if ((given ?? UnmarkedUtf16(start)) is { } encoding)
        {
            return encoding;
        }

        if (IsBinary(start))
        {
            const string Reason = "it holds binary data, not a table in text. "
                + "Export the data as CSV, or set LabTableOptions.Encoding if it is text.";
            throw new LabTableException(file, null, Reason);
        }

        return Utf8Or1252;
    }

    /// <summary>What a message calls a file that has the signature of another format. Null if it has none.</summary>
    private static string? OtherFormat(ReadOnlySpan<byte> start) => start switch
    {
        [0x1F, 0x8B, ..] => "compressed with gzip",
        _ when start.StartsWith("%PDF-"u8) => "a PDF document",
        _ when start.StartsWith("{\\rtf"u8) => "a rich text document",
        _ when start.StartsWith("<?xml"u8) || start.StartsWith("<html"u8) || start.StartsWith("<!DOCTYPE"u8) => "an XML or HTML document",
        _ => null,
    };

    /// <summary>In UTF-16, digits and separators have a zero in one of their two bytes. More than two thirds of the pairs must.</summary>
    private static Encoding? UnmarkedUtf16(ReadOnlySpan<byte> start)
    {
        int pairs = start.Length / 2;
        int littleEndianPairs = 0;
        int bigEndianPairs = 0;
        for (int pair = 0; pair < pairs; pair++)
        {
            byte first = start[2 * pair];
            byte second = start[2 * pair + 1];
            if (IsText(first) && second == 0)
            {
                littleEndianPairs++;
            }
            else if (first == 0 && IsText(second))
            {
                bigEndianPairs++;
            }
        }

        if (3 * Math.Max(littleEndianPairs, bigEndianPairs) <= 2 * pairs)
        {
            return null;
        }

        return littleEndianPairs > bigEndianPairs ? Encoding.Unicode : Encoding.BigEndianUnicode;
    }

    private static bool IsBinary(ReadOnlySpan<byte> start)
    {
        // A logger may leave zeros after its last line.
        var content = start.TrimEnd((byte)0);
        if (content.IsEmpty)
        {
            return !start.IsEmpty;
        }

        int controlBytes = 0;
        foreach (byte b in content)
        {
            controlBytes += IsText(b) ? 0 : 1;
        }

        int tolerated = 2 + content.Length / 32;
        return controlBytes > tolerated;
    }

    private static bool IsText(byte b) => b is >= (byte)' ' or (>= (byte)'\t' and <= (byte)'\r');
}
