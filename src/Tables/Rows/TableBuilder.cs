namespace UncGen.Lab;

/// <summary>Takes the records below a header, one at a time, and stores the cells of those that are rows under their columns.</summary>
internal sealed class TableBuilder
{
    private readonly string _file;
    private readonly TableLayout _layout;
    private readonly LabTableOptions _options;
    private readonly CellList[] _columns;
    private readonly RowLines _rowLines = new();

    /// <summary>Null if no cell can have slipped into another column.</summary>
    private readonly RowWidthCheck? _widthCheck;

    /// <summary>Null if the caller has said where the table ends.</summary>
    private readonly FooterDetector? _footer;

    private int _rowCount;
    private bool _isAfterGap;

    /// <param name="file">What messages call the file.</param>
    /// <param name="layout">Where the table begins.</param>
    /// <param name="options">The options.</param>
    /// <param name="cellsMaySlip">The records are split from text, where a separator too many or too few moves the cells after it.</param>
    public TableBuilder(string file, TableLayout layout, LabTableOptions options, bool cellsMaySlip)
    {
        _file = file;
        _layout = layout;
        _options = options;
        _columns = [.. Enumerable.Range(0, layout.Width).Select(_ => new CellList())];
        _widthCheck = cellsMaySlip ? new(file, layout) : null;
        _footer = options.LastLine is null ? new(file, layout, options.Transposed) : null;
    }

    /// <summary>Takes a comment, whose cells are those of the text after its mark.</summary>
    public void AddComment(RecordCells cells, int line)
    {
        if (_rowCount > 0 && IsAnotherHeader(cells))
        {
            string text = _layout.Dialect.Join(cells.ToArray());
            string reason = $"{LabTableException.Quote(text)} heads another table. "
                + "Choose one with LabTableOptions.HeaderLine and LastLine.";
            throw new LabTableException(_file, line, reason, text: text);
        }

        _isAfterGap = true;
    }

    /// <summary>Takes a record that is not a comment. It begins on <paramref name="line"/>.</summary>
    public void AddRecord(RecordCells cells, int line, bool spansLines)
    {
        if (cells.TrimmedCount == 0)
        {
            _isAfterGap = true;
            return;
        }

        if (!cells.AllStartWithDigit && RepeatsHeader(cells))
        {
            return;
        }

        bool hasValue = cells.AllStartWithDigit || HasValue(cells);
        if (!hasValue && IsCaption(cells, line))
        {
            return;
        }

        if (spansLines)
        {
            _widthCheck?.SeeMultiline(cells, line);
        }

        _footer?.See(cells, _rowCount, line, hasValue, _isAfterGap);
        if (hasValue && _footer is not { IsInSummary: true })
        {
            _widthCheck?.See(cells, _rowCount, line);
        }

        StoreRow(cells, line);
        _isAfterGap = false;
    }

    public TableData Build()
    {
        var headings = HeadingBuilder.Build(_layout, _options);
        RequireNames(headings);
        int dataRows = _footer?.CountDataRows(_rowCount) ?? _rowCount;
        int? headerLine = _layout.Header?.Names.Line;
        var table = new TableData(_file, _options, _layout.Dialect.Separator, headerLine, headings, _columns, _rowLines, dataRows);
        _widthCheck?.Finish(table);
        return SampledAxis.AddTo(WithoutEmptyLastColumns(table), _layout);
    }

    /// <summary>Whether any cell is a number or stands for one. <c>&lt;0.5</c> does: its row is bad data, and not a note.</summary>
    private static bool HasValue(RecordCells cells)
    {
        for (int i = 0; i < cells.TrimmedCount; i++)
        {
            var cell = cells[i];
            if (CellText.StartsLikeNumber(cell)
                || CellText.IsMissing(cell)
                || CellText.IsBoundOrEstimate(cell)
                || CellText.ParseNonFinite(cell) is not null)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A separator at the end of each line does not make a column.</summary>
    private static TableData WithoutEmptyLastColumns(TableData table)
    {
        int width = table.Columns.Length;
        while (width > 1 && table.Headings[width - 1].Text.Length == 0 && table.LengthOf(width - 1) == 0)
        {
            width--;
        }

        return table with { Headings = [.. table.Headings.Take(width)], Columns = [.. table.Columns.Take(width)] };
    }

    /// <summary>
    /// Refuses a given header line that holds only values. Whole numbers often do name channels or wavelengths, so they are refused
    /// only when a column is asked for in another way than by its number.
    /// </summary>
    private void RequireNames(Heading[] headings)
    {
        bool areWholeNumbers = headings.All(heading => heading.Text.All(char.IsAsciiDigit));
        if (_options.HeaderLine is { } line && headings.All(heading => heading.MayBeValue) && headings[0].Text != "" && !areWholeNumbers)
        {
            const string Reason = "LabTableOptions.HeaderLine points at a row of numbers. If they are data, set FirstDataLine instead. "
                + "If they are names, set HasHeader to true.";
            throw new LabTableException(_file, line, Reason);
        }
    }

    private void StoreRow(RecordCells cells, int line)
    {
        int count = Math.Min(cells.TrimmedCount, _columns.Length);
        for (int column = 0; column < count; column++)
        {
            var cell = cells[column];
            if (!cell.IsEmpty)
            {
                _columns[column].Add(_rowCount, cell);
            }
        }

        _rowLines.Add(_rowCount, line);
        _rowCount++;
    }

    /// <summary>Files joined end to end, and loggers that restart, write the same header again.</summary>
    private bool RepeatsHeader(RecordCells cells)
    {
        if (_layout.Header is not { } header)
        {
            return false;
        }

        return cells.SameAs(header.Names.Cells) || (header.Units is not null && cells.SameAs(header.Units.Cells));
    }

    /// <summary>Whether a record without values is a rule or a label such as "Run 1", between the header and the data.</summary>
    private bool IsCaption(RecordCells cells, int line)
    {
        bool isAboveData = _rowCount == 0 && _layout.Data.Rows.Count > 0 && line < _layout.Data.Rows[0].Line;
        if (!isAboveData)
        {
            return false;
        }

        bool isSentence = _layout.Dialect.IsSpaceSeparated && cells.Count != _layout.Width;
        bool isOneCell = cells.ToArray().Count(cell => cell.Length > 0) == 1;
        bool isLabel = _layout.Width > 1 && (isOneCell || isSentence);
        return isLabel || PreviewRow.IsRuleText(cells.ToArray());
    }

    /// <summary>Whether a comment has as many names and units as the header, but other ones. The rows below it are another table.</summary>
    private bool IsAnotherHeader(RecordCells cells)
    {
        if (_layout.Header is not { Names: var names } || cells.TrimmedCount != names.TrimmedCount)
        {
            return false;
        }

        if (CellText.StartsLikeNumber(cells[0]) || RepeatsHeader(cells))
        {
            return false;
        }

        int unitCount = cells.ToArray().Count(HeadingParser.HasUnit);
        return unitCount > 0 && unitCount >= names.Cells.Count(HeadingParser.HasUnit);
    }
}
