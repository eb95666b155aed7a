using System.Collections;
using System.Globalization;
using System.Text;
using CsvHelper;
using UncGen.Units;

namespace UncGen.Lab;

/// <summary>Writes columns as CSV that spreadsheets open and that reads back exactly.</summary>
internal static class TableWriter
{
    private const int LongestName = 256;

    /// <summary>Each column takes two in the file, one for its values and one for their σ.</summary>
    private const int MostColumns = TableLimits.Columns / 2;

    private const int RowsBetweenSizeChecks = 256;

    /// <summary>The parameter of <c>LabTable.Write</c> that every refusal is about.</summary>
    private const string ColumnsParameter = "columns";

    public static void Write(string path, ReadOnlySpan<(string Name, IEnumerable Rows)> columns)
    {
        if (columns.Length is 0 or > MostColumns)
        {
            throw Refusal($"A table has 1 to {MostColumns} columns, each with a second for its σ, but {columns.Length} were given.");
        }

        HashSet<string> names = [];
        var series = new (string Name, Series Rows)[columns.Length];
        for (int i = 0; i < columns.Length; i++)
        {
            var (name, rows) = columns[i];
            if (name is not { Length: > 0 and <= LongestName } || !names.Add(name))
            {
                string found = name is null ? "null" : LabTableException.Quote(name);
                throw Refusal($"Each column needs a name of its own, of 1 to {LongestName} characters, but column {i + 1} has {found}.");
            }

            series[i] = (name, ToSeries(name, rows));
        }

        AtomicFile.Write(path, stream => WriteTable(stream, series));
    }

    private static Series ToSeries(string name, IEnumerable? rows) => rows switch
    {
        null => throw WrongContent(name, "is null"),
        ISeriesProvider provider => provider.Series,
        _ => Series.Of(rows.Cast<object?>().Select(row => ToMeasurement(row, name)), name),
    };

    private static Measurement ToMeasurement(object? row, string name) => row switch
    {
        IMeasured measured => measured.ToMeasurement(),
        double or float or int or long or decimal => Measurement.Exact(Convert.ToDouble(row, CultureInfo.InvariantCulture)),
        _ => throw WrongContent(name, $"holds {row?.GetType().Name ?? "null"}"),
    };

    private static void WriteTable(Stream stream, (string Name, Series Rows)[] columns)
    {
        // Excel takes a file for UTF-8 only if it has a byte-order mark.
        var encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: true);
        using var text = new StreamWriter(stream, encoding, leaveOpen: true, bufferSize: 1 << 14);
        WriteHeader(text, columns);

        int rowCount = columns.Max(column => column.Rows.Count);
        for (int row = 0; row < rowCount; row++)
        {
            WriteRow(text, columns, row);
            int rowsWritten = row + 1;
            if (rowsWritten % RowsBetweenSizeChecks == 0 || rowsWritten == rowCount)
            {
                text.Flush();
                if (stream.Position > TableLimits.Bytes)
                {
                    throw Refusal("The table would be larger than 1 GiB, and could not be read back. Write it in parts.");
                }
            }
        }
    }

    private static void WriteHeader(StreamWriter text, (string Name, Series Rows)[] columns)
    {
        var quoting = new NameQuoting(columns.Select(column => column.Name));
        using var csv = new CsvWriter(text, CultureInfo.InvariantCulture, leaveOpen: true);
        foreach (var (name, rows) in columns)
        {
            string writtenName = quoting.ToWrite(name);
            string unit = rows.Unit.Spec.IsOne ? "1" : rows.Unit.ToString();
            csv.WriteField($"{writtenName} ({unit})");
            csv.WriteField($"{writtenName}{WrittenHeader.SigmaEnding} ({unit})");
        }

        csv.NextRecord();
    }

    private static void WriteRow(StreamWriter text, (string Name, Series Rows)[] columns, int row)
    {
        for (int column = 0; column < columns.Length; column++)
        {
            var series = columns[column].Rows;
            WriteCell(text, series.Values, row);
            text.Write(',');
            WriteCell(text, series.Uncertainties, row);
            text.Write(column + 1 < columns.Length ? "," : "\r\n");
        }
    }

    /// <summary>Writes the shortest digits that read back as the same double, or nothing below the end of the column.</summary>
    private static void WriteCell(StreamWriter text, ReadOnlySpan<double> numbers, int row)
    {
        if (row >= numbers.Length)
        {
            return;
        }

        // Without the apostrophe, a spreadsheet takes -Infinity for a formula.
        if (double.IsNegativeInfinity(numbers[row]))
        {
            text.Write('\'');
        }

        text.Write(DoubleText.Shortest(numbers[row]));
    }

    private static ArgumentException WrongContent(string name, string found) =>
        Refusal($"The column {LabTableException.Quote(name)} {found}, where measurements or plain numbers were expected.");

    private static ArgumentException Refusal(string message) => new(message, ColumnsParameter);
}
