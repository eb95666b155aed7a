using System.Collections;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using CsvHelper;

namespace UncGen.Lab;

/// <summary>Writes columns as CSV that spreadsheets open and that reads back exactly.</summary>
internal static partial class TableWriter
{
    private const int LongestName = 256;

    public static void Write(string path, ReadOnlySpan<(string Name, IEnumerable Rows)> columns)
    {
        if (columns.Length is 0 or > TableLimits.Columns / 2)
        {
            throw new ArgumentException($"A table has 1 to {TableLimits.Columns / 2} columns, each with a second for its σ, but {columns.Length} were given.", nameof(columns));
        }

        HashSet<string> names = [];
        List<(string Name, Series Rows)> series = [];
        foreach (var (name, rows) in columns)
        {
            if (name is not { Length: > 0 and <= LongestName } || !names.Add(name))
            {
                string found = name is null ? "null" : LabTableException.Quote(name);
                throw new ArgumentException($"Each column needs a name of its own, of 1 to {LongestName} characters, but column {series.Count + 1} has {found}.", nameof(columns));
            }

            series.Add((name, SeriesOf(name, rows)));
        }

        AtomicFile.Write(path, stream => Write(stream, [.. series]));
    }

    private static Series SeriesOf(string name, IEnumerable? rows)
    {
        if (rows is ISeriesProvider provider)
        {
            return provider.Series;
        }

        return Series.Of((rows ?? throw Refusal("is null")).Cast<object?>().Select(row => row switch
        {
            IMeasured measured => measured.ToMeasurement(),
            double or float or int or long or decimal => Measurement.Exact(Convert.ToDouble(row, CultureInfo.InvariantCulture)),
            _ => throw Refusal($"holds {row?.GetType().Name ?? "null"}"),
        }), name);

        ArgumentException Refusal(string what) => new($"The column {LabTableException.Quote(name)} {what}, where measurements or plain numbers were expected.", "columns");
    }

    private static void Write(Stream stream, (string Name, Series Rows)[] columns)
    {
        // Excel takes a file for UTF-8 only if it has the mark.
        using var text = new StreamWriter(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: true), leaveOpen: true, bufferSize: 1 << 14);
        var names = columns.Select(column => Heading.Normalize(column.Name)).ToHashSet(StringComparer.OrdinalIgnoreCase);
        using (var header = new CsvWriter(text, CultureInfo.InvariantCulture, leaveOpen: true))
        {
            foreach (var (name, rows) in columns)
            {
                string written = IsPlain(name, names) ? name : QuotedName.Write(name);
                string unit = rows.Unit.Spec.IsOne ? "1" : rows.Unit.ToString();
                header.WriteField($"{written} ({unit})");
                header.WriteField($"{written}{WrittenHeader.SigmaEnding} ({unit})");
            }

            header.NextRecord();
        }

        int rowCount = columns.Max(column => column.Rows.Count);
        for (int row = 0; row < rowCount; row++)
        {
            for (int column = 0; column < columns.Length; column++)
            {
                Write(text, columns[column].Rows.Values, row, ",");
                Write(text, columns[column].Rows.Uncertainties, row, column + 1 < columns.Length ? "," : "\r\n");
            }

            if (row % 256 == 255 || row + 1 == rowCount)
            {
                text.Flush();
                if (stream.Position > TableLimits.Bytes)
                {
                    throw new ArgumentException("The table would be larger than 1 GiB, and could not be read back. Write it in parts.", nameof(columns));
                }
            }
        }
    }

    private static void Write(StreamWriter text, ReadOnlySpan<double> numbers, int row, string ending)
    {
        Span<char> digits = stackalloc char[32];
        if (row < numbers.Length && numbers[row].TryFormat(digits, out int length, "R", CultureInfo.InvariantCulture))
        {
            // A spreadsheet takes -Infinity for a formula.
            text.Write(double.IsNegativeInfinity(numbers[row]) ? "'" : "");
            text.Write(digits[..length]);
        }

        text.Write(ending);
    }

    /// <summary>Whether the name reads back as itself, its σ column as its own, and neither as the σ of any of the <paramref name="names"/>.</summary>
    private static bool IsPlain(string name, HashSet<string> names) =>
        Words().IsMatch(name) && HeadingParser.Parse($"{name} (m)") is { Unit: "m", Run: "" } heading && heading.Name == name && !ColumnUnit.IsNameOfDifference(name)
        && !SigmaName.Readings(name).Any(sigma => sigma.Of.Length == 0 || sigma.Sense != SigmaSense.OrQuantity || names.Contains(sigma.Of))
        && SigmaName.Readings(name + WrittenHeader.SigmaEnding).ToList() is [var own, .. var others] && own == new SigmaName(name, SigmaSense.Plain)
        && !others.Any(sigma => sigma.Of.Length == 0 || names.Contains(sigma.Of));

    [GeneratedRegex(@"^\p{L}[\p{L}\p{N}_ ]*\z")]
    private static partial Regex Words();
}
