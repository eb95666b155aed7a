using System.IO.Compression;
using static UncGen.Lab.LabTableException;

namespace UncGen.Lab;

/// <summary>Reads a table from an .xlsx, .xls or .ods file: chooses the sheet, cuts out the range, and reads its rows as a grid.</summary>
internal sealed class WorkbookTableReader
{
    public const int SignatureLength = 4;

    private const int MostSheetsListed = 20;

    /// <summary>A number that is stored as text gets the doubts that it would get between semicolons: 1.234 may be 1234.</summary>
    private const char SeparatorForDecimalMarks = ';';

    private readonly string _file;
    private readonly LabTableOptions _options;

    /// <summary>Each enumeration reads the workbook anew.</summary>
    private readonly IEnumerable<Worksheet> _sheets;

    private WorkbookTableReader(IEnumerable<Worksheet> sheets, string file, LabTableOptions options)
    {
        _file = file;
        _options = options;
        _sheets = WithDamageReported(sheets).Select(sheet => sheet with { Rows = WithDamageReported(sheet.Rows) });
    }

    public static bool IsWorkbook(ReadOnlySpan<byte> signature) => IsZip(signature) || signature is [0xD0, 0xCF, 0x11, 0xE0];

    /// <param name="signature">The first bytes, which have been taken from the stream already.</param>
    /// <param name="stream">The rest.</param>
    /// <param name="file">What messages call the file.</param>
    /// <param name="options">The options.</param>
    public static TableData Read(byte[] signature, Stream stream, string file, LabTableOptions options)
    {
        var content = new MemoryStream();
        content.Write(signature, 0, signature.Length);
        if (Copy(stream, content) > TableLimits.Bytes)
        {
            throw TableLimits.TooLarge(file);
        }

        var sheets = Sheets(content, IsZip(signature), file, options.DecimalMark ?? '.');
        return new WorkbookTableReader(sheets, file, options).Read();
    }

    private static bool IsZip(ReadOnlySpan<byte> signature) => signature is [(byte)'P', (byte)'K', 3, 4];

    /// <summary>Copies a stream, but stops once it is past the limit for a table. Returns the count of bytes.</summary>
    private static long Copy(Stream from, Stream to)
    {
        byte[] block = new byte[1 << 16];
        long total = 0;
        while (total <= TableLimits.Bytes && from.Read(block, 0, block.Length) is > 0 and int count)
        {
            total += count;
            to.Write(block, 0, total <= TableLimits.Bytes ? count : 0);
        }

        return total;
    }

    private static IEnumerable<Worksheet> Sheets(MemoryStream content, bool isZip, string file, char decimalMark)
    {
        // Each reader gets a stream of its own over the same bytes.
        MemoryStream Open() => new(content.GetBuffer(), 0, (int)content.Length, writable: false);

        using var zip = isZip ? new ZipArchive(Open(), ZipArchiveMode.Read) : null;
        IEnumerable<Worksheet> sheets;
        if (zip is null)
        {
            sheets = ExcelSheets.Read(Open(), XlsSurvey.OfSheets(Open(), file), decimalMark);
        }
        else if (zip.GetEntry(OdsSheets.ContentEntry) is { } odsContent)
        {
            RequireUnpackedSize(zip, file);
            sheets = OdsSheets.Read(odsContent, file, decimalMark);
        }
        else
        {
            RequireUnpackedSize(zip, file);
            sheets = ExcelSheets.Read(Open(), XlsxSurvey.OfSheets(zip, file), decimalMark);
        }

        foreach (var sheet in sheets)
        {
            yield return sheet;
        }
    }

    /// <summary>An archive may understate its sizes, so each part is also unpacked and counted.</summary>
    private static void RequireUnpackedSize(ZipArchive zip, string file)
    {
        long total = 0;
        foreach (var entry in zip.Entries)
        {
            using var part = entry.Open();
            total += entry.Length > TableLimits.Bytes - total ? TableLimits.Bytes + 1 : Copy(part, Stream.Null);
            if (total > TableLimits.Bytes)
            {
                throw TableLimits.TooLargeUnpacked(file);
            }
        }
    }

    private static string List(List<string> names) =>
        string.Join(", ", names.Take(MostSheetsListed).Select(Quote)) + (names.Count > MostSheetsListed ? ", …" : "");

    private static IEnumerable<GridRow> Within(CellRange range, IEnumerable<GridRow> rows)
    {
        foreach (var row in rows.TakeWhile(row => row.Line <= range.LastLine).Where(row => row.Line >= range.FirstLine))
        {
            int end = Math.Min(row.Cells.Length - 1, range.LastColumn) + 1;
            bool isWhole = range.FirstColumn == 0 && end == row.Cells.Length;
            string[] cells = isWhole ? row.Cells : [.. row.Cells.Take(end).Skip(range.FirstColumn)];
            if (Array.Exists(cells, cell => cell.Length > 0))
            {
                yield return row with { Cells = cells };
            }
        }
    }

    private TableData Read()
    {
        string name = _options.Sheet ?? OnlySheetWithData();
        List<string> others = [];
        foreach (var sheet in _sheets)
        {
            if (sheet.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            {
                return Read(sheet);
            }

            others.Add(sheet.Name);
        }

        throw new LabTableException(_file, null, $"it has no sheet {Quote(name)}. Set LabTableOptions.Sheet to one of {List(others)}.");
    }

    private TableData Read(Worksheet sheet)
    {
        var range = _options.Range is null ? CellRange.All : CellRange.Parse(_options.Range)!.Value;
        var rows = Within(range, WithinSizeLimit(sheet.Rows));
        if (_options.Transposed)
        {
            return TransposedTableReader.Read(rows, _file, _options, SeparatorForDecimalMarks);
        }

        int shift = range.FirstColumn;
        var merges = sheet.Merges
            .Where(merge => merge.FirstColumn >= shift)
            .Select(merge => merge with { FirstColumn = merge.FirstColumn - shift, LastColumn = merge.LastColumn - shift });
        return new GridTableReader(_file, _options, SeparatorForDecimalMarks).Read(rows, merges);
    }

    /// <summary>The one sheet that holds a number. If none does, the first that holds anything, since a header alone is a table.</summary>
    private string OnlySheetWithData()
    {
        List<string> withNumbers = [];
        string? firstWithText = null;
        foreach (var sheet in _sheets)
        {
            foreach (var row in WithinSizeLimit(sheet.Rows))
            {
                firstWithText ??= sheet.Name;
                if (row.Cells.Any(cell => CellText.KindOf(cell) == CellKind.Number))
                {
                    withNumbers.Add(sheet.Name);
                    break;
                }
            }
        }

        if (withNumbers.Count > 1)
        {
            throw new LabTableException(_file, null, $"the sheets {List(withNumbers)} hold data. Choose one with LabTableOptions.Sheet.");
        }

        return withNumbers.FirstOrDefault()
            ?? firstWithText
            ?? throw new LabTableException(_file, null, "it is empty, where a header and rows of numbers were expected.");
    }

    /// <summary>A workbook stores a repeated text once, so its cells can hold more than its parts do.</summary>
    private IEnumerable<GridRow> WithinSizeLimit(IEnumerable<GridRow> rows)
    {
        long size = 0;
        foreach (var row in rows)
        {
            size += row.Cells.Sum(cell => cell.Length + 1L);
            yield return size <= TableLimits.Bytes ? row : throw TableLimits.TooLargeUnpacked(_file);
        }
    }

    /// <summary>The libraries that unpack a workbook throw exceptions of many types when it is damaged.</summary>
    private IEnumerable<T> WithDamageReported<T>(IEnumerable<T> items)
    {
        using var enumerator = items.GetEnumerator();
        while (MoveNext())
        {
            yield return enumerator.Current;
        }

        bool MoveNext()
        {
            try
            {
                return enumerator.MoveNext();
            }
            catch (Exception damage) when (damage is not LabTableException)
            {
                string reason = "it looks like a workbook, but is damaged or has a password. "
                    + $"Open it in a spreadsheet and save it as .xlsx or .ods. The cause: {damage.Message}";
                throw new LabTableException(_file, null, reason);
            }
        }
    }
}
