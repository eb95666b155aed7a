using System.Buffers.Binary;
using OpenMcdf;

namespace UncGen.Lab;

/// <summary>Makes the <see cref="SheetSurvey"/> of each sheet of an .xls file, from its records (MS-XLS, section 2.4).</summary>
internal static class XlsSurvey
{
    private const int BeginningOfFile = 0x0809;
    private const int EndOfFile = 0x000A;
    private const int FilePassword = 0x002F;
    private const int BoundSheet = 0x0085;
    private const int BooleanOrError = 0x0205;
    private const int Formula = 0x0006;

    /// <summary>A record starts with its type and its length, of two bytes each.</summary>
    private const int HeaderLength = 4;

    /// <summary>Opens the workbook. Its sheets are surveyed when they are asked for.</summary>
    /// <exception cref="LabTableException">The file is encrypted, or is another kind of compound file.</exception>
    public static SheetSurveyor OfSheets(Stream content, string file)
    {
        byte[] records = WorkbookStream(content) ?? throw PasswordError(file);
        List<int> sheetStarts = [];
        foreach (var (type, start) in RecordsFrom(records, 0))
        {
            if (type == FilePassword)
            {
                throw PasswordError(file);
            }

            // The sixth byte is zero for a worksheet, as opposed to a chart or a macro.
            if (type == BoundSheet && records[start + 5] == 0)
            {
                sheetStarts.Add(BinaryPrimitives.ReadInt32LittleEndian(records.AsSpan(start)));
            }
        }

        return (index, _) => Survey(records, sheetStarts[index]);
    }

    private static LabTableException PasswordError(string file) =>
        new(file, null, "it has a password, or is a document but no workbook. Save it as a workbook without a password.");

    private static byte[]? WorkbookStream(Stream content)
    {
        // Excel 95 calls the stream Book.
        using var root = RootStorage.Open(content);
        if (!root.TryOpenStream("Workbook", out var stream) && !root.TryOpenStream("Book", out stream))
        {
            return null;
        }

        using (stream)
        {
            byte[] bytes = new byte[Math.Min(stream.Length, content.Length)];
            stream.ReadAtLeast(bytes, bytes.Length);
            return bytes;
        }
    }

    /// <summary>The type of each record of one part of the stream, and where its data start. A chart inside a sheet is skipped.</summary>
    private static IEnumerable<(int Type, int Start)> RecordsFrom(byte[] records, int position)
    {
        int depth = 0;
        do
        {
            int type = NumberAt(records, position);
            if (type is BeginningOfFile or EndOfFile)
            {
                depth += type == BeginningOfFile ? 1 : -1;
            }
            else if (depth == 1)
            {
                yield return (type, position + HeaderLength);
            }

            position += HeaderLength + NumberAt(records, position + 2);
        }
        while (depth > 0 && position + HeaderLength <= records.Length);
    }

    private static SheetSurvey Survey(byte[] records, int sheetStart)
    {
        var survey = new SheetSurvey();
        foreach (var (type, start) in RecordsFrom(records, sheetStart))
        {
            // Both records start with the row, the column and the format, of two bytes each.
            int value = start + 6;
            int? errorCode = type switch
            {
                BooleanOrError when records[value + 1] == 1 => records[value],
                Formula when records[value] == 2 && NumberAt(records, value + 6) == 0xFFFF => records[value + 2],
                _ => null,
            };
            if (errorCode is { } code)
            {
                survey.Errors[(NumberAt(records, start) + 1, NumberAt(records, start + 2))] = ErrorText(code);
            }
        }

        return survey;
    }

    private static int NumberAt(byte[] records, int position) => BinaryPrimitives.ReadUInt16LittleEndian(records.AsSpan(position));

    private static string ErrorText(int code) => code switch
    {
        0x00 => "#NULL!",
        0x07 => "#DIV/0!",
        0x0F => "#VALUE!",
        0x17 => "#REF!",
        0x1D => "#NAME?",
        0x24 => "#NUM!",
        _ => "#N/A",
    };
}
