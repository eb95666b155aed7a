namespace UncGen.Lab;

/// <summary>Reads a table from delimited text: finds its layout from the preview, then reads every record below the header.</summary>
internal static class TextTableReader
{
    /// <param name="start">The first bytes, which have been taken from the stream already.</param>
    /// <param name="stream">The rest.</param>
    /// <param name="file">What messages call the file.</param>
    /// <param name="options">The options.</param>
    public static TableData Read(ReadOnlySpan<byte> start, Stream stream, string file, LabTableOptions options)
    {
        var lines = new LineReader(new LineDecoder(start, stream, file, options), file, options);
        if (options.Transposed)
        {
            return ReadTransposed(lines, options);
        }

        var layout = new DialectDetector(lines, options).FindLayout();
        var builder = new TableBuilder(file, layout, options, cellsMaySlip: true);

        lines.Rewind(layout.FirstDataLine, stopAfterPreview: false);
        var records = new RecordReader(lines, layout.Dialect, layout.Width);
        while (records.Read())
        {
            if (records.HasUnclosedQuote)
            {
                throw UnclosedQuoteError(file, records.Line);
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

    private static TableData ReadTransposed(LineReader lines, LabTableOptions options)
    {
        // No line is a header, so only the numbers can show the separator.
        var dialect = new DialectDetector(lines, options with { HasHeader = false }).FindLayout().Dialect;
        lines.Rewind(lines.FirstLine, stopAfterPreview: false);
        return TransposedTableReader.Read(Rows(lines, dialect), lines.File, options, dialect.Separator);
    }

    private static IEnumerable<GridRow> Rows(LineReader lines, Dialect dialect)
    {
        var records = new RecordReader(lines, dialect);
        while (records.Read())
        {
            if (records.HasUnclosedQuote)
            {
                throw UnclosedQuoteError(lines.File, records.Line);
            }

            if (records.Cells.IsTooWide)
            {
                throw TableLimits.TooWide(lines.File, records.Line);
            }

            if (!records.IsComment && records.Cells.TrimmedCount > 0)
            {
                yield return new(records.Line, records.Cells.ToArray());
            }
        }
    }

    private static LabTableException UnclosedQuoteError(string file, int line) => new(
        file,
        line,
        "a quote opens a cell and is never closed. Close or remove it, or set LabTableOptions.LastLine if the table ends above.");
}
