using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using ExcelDataReader;

namespace UncGen.Lab;

/// <summary>Reads the sheets of an .xlsx or .xls file with ExcelDataReader.</summary>
internal static class ExcelSheets
{
    /// <param name="content">The file.</param>
    /// <param name="surveyor">Surveys its sheets.</param>
    /// <param name="decimalMark">The mark to write stored numbers with.</param>
    public static IEnumerable<Worksheet> Read(Stream content, SheetSurveyor surveyor, char decimalMark)
    {
        // ExcelDataReader asks for Windows-1252 by its number, which .NET knows only through this provider.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var reader = ExcelReaderFactory.CreateReader(content);
        for (int index = 0; index < reader.ResultsCount; index++, reader.NextResult())
        {
            var merges = Array.ConvertAll(
                reader.MergeCells ?? [], cell => new CellRange(cell.FromRow + 1, cell.FromColumn, cell.ToRow + 1, cell.ToColumn));
            yield return new(reader.Name, Rows(reader, surveyor, index, decimalMark), merges);
        }
    }

    private static IEnumerable<GridRow> Rows(IExcelDataReader reader, SheetSurveyor surveyor, int index, char decimalMark)
    {
        var survey = surveyor(index, reader.Name);
        int lastLine = survey.Widths?.Keys.DefaultIfEmpty().Max() ?? int.MaxValue;
        for (int line = 1; line <= lastLine && reader.Read(); line++)
        {
            int width = survey.Widths is { } widths ? widths.GetValueOrDefault(line) : reader.FieldCount;
            string[] cells = new string[width];
            for (int column = 0; column < width; column++)
            {
                cells[column] = survey.Errors.TryGetValue((line, column), out string? error) ? error : TextOf(reader, column, decimalMark);
            }

            int filled = Array.FindLastIndex(cells, cell => cell.Length > 0) + 1;
            if (filled > 0)
            {
                Array.Resize(ref cells, filled);
                yield return new(line, cells);
            }
        }
    }

    private static string TextOf(IExcelDataReader reader, int column, char decimalMark) => reader.GetValue(column) switch
    {
        null => "",
        string text => text,
        bool truth => truth ? "TRUE" : "FALSE",
        DateTime date => date.ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
        TimeSpan duration => duration.ToString(@"hh\:mm\:ss", CultureInfo.InvariantCulture),
        var number when ShowsPercent(reader.GetNumberFormatString(column)) => StoredNumber.ToPercentText(ToDouble(number), decimalMark),
        var number => StoredNumber.ToText(ToDouble(number), decimalMark),
    };

    private static double ToDouble(object number) => Convert.ToDouble(number, CultureInfo.InvariantCulture);

    /// <summary>Whether a format shows a hundred times the stored number. A percent sign in quotes, as in <c>0"%"</c>, does not.</summary>
    private static bool ShowsPercent(string? format) =>
        format is not null && format.Contains('%') && LiteralText.Replace(format, "").Contains('%');

    private static Regex LiteralText => field ??= Patterns.Compiled(@"""[^""]*""|[\\_*].|\[[^\]]*\]");
}
