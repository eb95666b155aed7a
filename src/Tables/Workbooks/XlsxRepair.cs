using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;

namespace UncGen.Lab;

/// <summary>Takes two things out of an .xlsx file that are valid, but that ExcelDataReader 3.6.0 misreads.</summary>
/// <remarks>
/// It fails on a column that has no width. It also drops a cell's number format, such as per cent, where the style says
/// <c>applyNumberFormat="0"</c>, although spreadsheets show the cell in that format.
/// </remarks>
internal static class XlsxRepair
{
    /// <summary>A sheet lists its columns before its cells, and so within this many characters.</summary>
    private const int LengthSearched = 1 << 20;

    /// <summary>The workbook itself if it needs no repair, or else a repaired copy.</summary>
    public static Stream Of(ZipArchive zip, MemoryStream content)
    {
        var faulty = zip.Entries.Where(entry => Part.IsMatch(entry.FullName) && Fault.IsMatch(TextOf(entry, LengthSearched))).ToList();
        if (faulty.Count == 0)
        {
            return content;
        }

        var copy = new MemoryStream();
        content.CopyTo(copy);
        using (var repaired = new ZipArchive(copy, ZipArchiveMode.Update, leaveOpen: true))
        {
            foreach (var entry in faulty)
            {
                repaired.GetEntry(entry.FullName)!.Delete();
                using var part = new StreamWriter(repaired.CreateEntry(entry.FullName, CompressionLevel.Fastest).Open());
                part.Write(Fault.Replace(TextOf(entry, int.MaxValue), ""));
            }
        }

        copy.Position = 0;
        return copy;
    }

    private static string TextOf(ZipArchiveEntry entry, int mostCharacters)
    {
        using var reader = new StreamReader(entry.Open(), Encoding.UTF8);
        char[] text = new char[Math.Min(entry.Length, mostCharacters)];
        return new(text, 0, reader.ReadBlock(text, 0, text.Length));
    }

    private static Regex Part => field ??= Patterns.Interpreted(@"(styles|worksheets.[^/\\]+)\.xml$", RegexOptions.IgnoreCase);

    private static Regex Fault => field ??= Patterns.Compiled(
        """<(\w+:)?col\s(?![^<>]*\bwidth\s*=)[^<>]*(/>|></(\w+:)?col>)|\sapplyNumberFormat=["'](0|false)["'](?=[^<>]*>)""");
}
