namespace UncGen.Lab;

/// <summary>Reads a whole table: finds its layout, then files each row's cells under their columns.</summary>
internal static class TableReader
{
    public static TableData Read(Stream stream, string file, LabTableOptions options)
    {
        var lines = new LineReader(stream, file, options);
        var layout = TableLayout.Find(lines, options);
        CellList[] columns = [.. Enumerable.Range(0, layout.Width).Select(_ => new CellList())];
        var (rowLines, shapes, footer) = (new RowLines(), new RowShapes(file, layout), options.LastLine is null ? new Footer(file, layout) : null);

        lines.Rewind(layout.FirstDataLine, headOnly: false);
        var records = new RecordReader(lines, layout.Dialect, layout.Width);
        var cells = records.Cells;
        int row = 0;
        for (bool afterGap = false; records.Read();)
        {
            if (records.IsUnclosed)
            {
                throw new LabTableException(file, records.Line, "a quote opens a cell and is never closed. Close or remove it, or set LabTableOptions.LastLine if the table ends above.");
            }

            if (cells.Filled == 0 || records.IsComment)
            {
                RefuseOtherHeader(records, layout, file, row);
                afterGap = true;
                continue;
            }

            bool hasValue = cells.AllStartWithDigit || HasValue(cells);
            if ((!cells.AllStartWithDigit && RepeatsHeader(cells, layout.Header)) || (row == 0 && !hasValue && records.Line < layout.Run.Rows.FirstOrDefault()?.Line && IsCaption(cells, layout)))
            {
                continue;
            }

            if (lines.Number > records.Line)
            {
                shapes.SeeContinued(cells, records.Line);
            }

            footer?.See(cells, row, records.Line, hasValue, afterGap);
            if (hasValue && footer?.IsInside != true)
            {
                shapes.See(cells, row, records.Line);
            }

            for (int column = 0; column < Math.Min(cells.Filled, columns.Length); column++)
            {
                if (cells[column] is { IsEmpty: false } cell)
                {
                    columns[column].Add(row, cell);
                }
            }

            rowLines.Add(row++, records.Line);
            afterGap = false;
        }

        var table = new TableData(file, options, layout.Dialect, layout.Header?.Names.Line, HeaderReader.Read(layout), columns, rowLines, footer?.End(row) ?? row);
        shapes.Check(table);

        // A separator at the end of each line makes no column.
        int width = 1 + Enumerable.Range(0, columns.Length).LastOrDefault(column => table.Headings[column].Text.Length > 0 || table.LengthOf(column) > 0);
        return table with { Headings = table.Headings[..width], Columns = columns[..width] };
    }

    private static bool HasValue(Cells cells)
    {
        for (int i = 0; i < cells.Filled; i++)
        {
            if (CellText.StartsLikeNumber(cells[i]) || CellText.IsMissing(cells[i]) || CellText.IsHedged(cells[i]) || CellText.NonFinite(cells[i]) is not null)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Files joined end to end, and loggers that restart, write the same header again.</summary>
    private static bool RepeatsHeader(Cells cells, HeaderBlock? header) =>
        header is not null && (cells.SameAs(header.Names.Cells) || (header.Units is { } units && cells.SameAs(units.Cells)));

    /// <summary>A rule or a label such as "Run 1" between the header and the data.</summary>
    private static bool IsCaption(Cells cells, TableLayout layout) =>
        (layout.Width > 1 && (cells.Filled == 1 || layout.Dialect.IsSpaces && cells.Count != layout.Width)) || new HeadRow(0, 0, cells.ToArray(), isComment: false).IsRule;

    /// <summary>A comment that heads a second block with other names or units must not pass as a remark.</summary>
    private static void RefuseOtherHeader(RecordReader records, TableLayout layout, string file, int row)
    {
        var cells = records.Cells;
        if (row > 0 && cells.Filled > 0 && layout.Header is { } header && cells.Filled == header.Names.Filled && !CellText.StartsLikeNumber(cells[0]) && !RepeatsHeader(cells, header)
            && cells.ToArray().Count(HeadingParser.HasUnit) >= Math.Max(1, header.Names.Cells.Count(HeadingParser.HasUnit)))
        {
            string text = string.Join(layout.Dialect.Separator, cells.ToArray());
            throw new LabTableException(file, records.Line, $"{LabTableException.Quote(text)} heads another table. Choose one with LabTableOptions.HeaderLine and LastLine.", text: text);
        }
    }
}
