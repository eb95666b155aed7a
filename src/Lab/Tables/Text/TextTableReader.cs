namespace UncGen.Lab;

/// <summary>Reads a table from delimited text: finds its layout from the preview, then reads every record below the header.</summary>
internal static class TextTableReader
{
    public static TableData Read(Stream stream, string file, LabTableOptions options)
    {
        var lines = new LineReader(stream, file, options);
        var layout = new DialectDetector(lines, options).FindLayout();
        var builder = new TableBuilder(file, layout, options);

        lines.Rewind(layout.FirstDataLine, stopAfterPreview: false);
        var records = new RecordReader(lines, layout.Dialect, layout.Width);
        while (records.Read())
        {
            if (records.HasUnclosedQuote)
            {
                const string Reason = "a quote opens a cell and is never closed. "
                    + "Close or remove it, or set LabTableOptions.LastLine if the table ends above.";
                throw new LabTableException(file, records.Line, Reason);
            }

            if (records.IsComment)
            {
                builder.AddComment(records.Cells, records.Line);
            }
            else
            {
                builder.AddRecord(records.Cells, records.Line, spansLines: lines.LineNumber > records.Line);
            }
        }

        return builder.Build();
    }
}
