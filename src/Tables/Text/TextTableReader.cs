using System.Text;

namespace UncGen.Lab;

/// <summary>Reads a table from delimited text: finds its layout from the preview, then reads every record below the header.</summary>
internal static class TextTableReader
{
    public static TableData Read(LineDecoder text, TableSource source)
    {
        var options = source.Options;
        var lines = new LineReader(text, source.File, options);
        if (options.Transposed)
        {
            // No line is a header, so only the numbers can show the separator.
            var dialect = new DialectDetector(lines, options with { HasHeader = false }).FindLayout().Dialect;
            lines.Rewind(lines.FirstLine, stopAfterPreview: false);
            return TransposedTableReader.Read(Rows(new(lines, dialect), source.File), source, dialect.Separator);
        }

        var layout = new DialectDetector(lines, options).FindLayout();
        var builder = new TableBuilder(source, layout, cellsMaySlip: true);
        lines.Rewind(layout.FirstDataLine, stopAfterPreview: false);
        var records = new RecordReader(lines, layout.Dialect, layout.Width, hasLabels: !layout.Data.NumericColumns.Contains(0));
        while (ReadRecord(records, source.File))
        {
            builder.Add(records.Cells, records.Line, records.IsComment, spansLines: lines.LineNumber > records.Line);
        }

        return builder.Build();
    }

    /// <summary>Finds the blocks of the whole file, and reads each run of lines that holds a table as if it were a file.</summary>
    public static IEnumerable<TableData> ReadAll(LineDecoder text, TableSource source)
    {
        List<string> lines = [];
        while (text.TryRead(out var line))
        {
            lines.Add(line.ToString());
        }

        var main = ReadLines(1, lines.Count, source with { JoinsRepeatedTables = false });
        if (source.Options.Transposed || main.Blocks.Count == 0)
        {
            return [main];
        }

        // Above the header, rows with labels under more such rows of text are an instrument's settings.
        bool IsMain(Block block) => block.FirstRow.Line >= main.Range.FirstLine && block.TopLine <= main.Range.LastLine;
        bool IsSettings(Block block) => block is { IsLabelled: true, Headings.HasUnits: false }
            && block.TopLine < main.Range.FirstLine && block.Headings.NamesLine != block.FirstRow.Line - 1;
        bool IsTable(Block block) => IsMain(block) || (block.IsTable && !IsSettings(block));

        // Blocks side by side share their lines, and so make one table. The main one may need the settings at the top.
        List<(int First, int Last, LeftOutLines[] Below)> parts = [];
        foreach (var (block, below) in TableSurvey.Of(main.Blocks, IsTable))
        {
            int lastAbove = parts.Count > 0 ? parts[^1].Last : 0;
            if (block.TopLine > lastAbove)
            {
                parts.Add((IsMain(block) ? 1 : block.TopLine, block.BottomLine, below));
            }
            else
            {
                parts[^1] = (parts[^1].First, Math.Max(lastAbove, block.BottomLine), [.. parts[^1].Below, .. below]);
            }
        }

        // A separator that only the file's first line announces holds for all its tables.
        var options = main.Separator is ',' or ';' or '\t' or ' ' ? source.Options : source.Options with { Separator = main.Separator };
        return parts is [{ Below: [] }]
            ? [main]
            : parts.Select(part => ReadLines(part.First, part.Last, source with { Options = options }).Without(part.Below));

        TableData ReadLines(int first, int last, TableSource from)
        {
            // The byte-order mark counts before an Encoding among the options.
            string joined = "\uFEFF" + string.Join('\n', lines.GetRange(first - 1, last - first + 1));
            using var part = new MemoryStream(Encoding.UTF8.GetBytes(joined));
            return Read(new([], part, from.File, from.Options, first), from);
        }
    }

    private static IEnumerable<GridRow> Rows(RecordReader records, string file)
    {
        while (ReadRecord(records, file))
        {
            if (records is { IsComment: false, Cells: { TrimmedCount: > 0 } cells })
            {
                yield return cells.IsTooWide ? throw TableLimits.TooWide(file, records.Line) : new(records.Line, cells.ToArray());
            }
        }
    }

    private static bool ReadRecord(RecordReader records, string file)
    {
        bool hasRecord = records.Read();
        if (hasRecord && records.HasUnclosedQuote)
        {
            string reason = "a quote opens a cell and is never closed. "
                + $"Close or remove it, or set LabTableOptions.LastLine = {records.Line - 1} if the table ends above.";
            throw new LabTableException(file, records.Line, reason);
        }

        return hasRecord;
    }
}
