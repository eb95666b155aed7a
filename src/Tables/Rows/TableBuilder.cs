namespace UncGen.Lab;

/// <summary>Takes the records below a header, one at a time, stores their cells under their columns, and finds their blocks.</summary>
internal sealed class TableBuilder
{
    private readonly TableData _table;
    private readonly TableLayout _layout;
    private readonly BlockFinder _finder;

    /// <summary>Null in a grid, where no cell can have slipped into another column.</summary>
    private readonly RowWidthCheck? _widthCheck;

    private int _rowCount;
    private bool _isAfterGap;

    /// <param name="source">Where the records come from.</param>
    /// <param name="layout">Where the table begins.</param>
    /// <param name="cellsMaySlip">The records are split from text, where a separator too many or too few moves the cells after it.</param>
    public TableBuilder(TableSource source, TableLayout layout, bool cellsMaySlip)
    {
        _layout = layout;
        _finder = new(layout.Dialect.IsSpaceSeparated);
        _widthCheck = cellsMaySlip ? new(source.File, layout) : null;
        var headings = HeadingBuilder.Build(layout, source.Options);
        _table = new(source, layout.Dialect.Separator, layout.Header?.Names.Line, headings, [.. headings.Select(_ => new CellList())]);
        RequireNames();
        AddRowsAboveData();
    }

    public void AddEmptyRows(int count)
    {
        _finder.AddEmptyRows(count);
        _isAfterGap |= count > 0;
    }

    /// <summary>Takes a record that begins on <paramref name="line"/>. A comment's cells are those of the text after its mark.</summary>
    public void Add(RecordCells cells, int line, bool isComment = false, bool spansLines = false)
    {
        if (cells.TrimmedCount == 0)
        {
            AddEmptyRows(1);
        }
        else if (cells.AllStartWithDigit && !isComment)
        {
            AddRow(cells, line, spansLines);
        }
        else if (RepeatsHeader(cells) && (!_isAfterGap || _table.Source.JoinsRepeatedTables))
        {
            _table.LeftOut.Add(new(line, line, LeftOutLines.RepeatedHeader));
            if (_isAfterGap)
            {
                _finder.AddRepeatedHeadings(cells, line);
            }
        }
        else if (isComment && _rowCount > 0 && IsHeader(cells))
        {
            _finder.AddHeadings(cells, line);
        }
        else if (isComment || IsCaption(cells, line))
        {
            _table.LeftOut.Add(new(line, line, isComment ? "a comment" : "a caption"));
            _finder.AddEmptyRows(_rowCount > 0 ? BlockFinder.SureGap : 0);
        }
        else
        {
            AddRow(cells, line, spansLines);
        }
    }

    public TableData Build()
    {
        var table = TableBounds.Apply(_table with { RowCount = _rowCount, Blocks = _finder.Blocks }, _layout);
        _widthCheck?.Finish(table);
        return SampledAxis.AddTo(table, _layout);
    }

    /// <summary>The blocks above the header are no part of the table, but a message may have to point at them.</summary>
    private void AddRowsAboveData()
    {
        var cells = new RecordCells();
        int previousLine = 0;
        foreach (var row in _layout.Preview.TakeWhile(row => row.Line < _layout.FirstDataLine))
        {
            _finder.AddEmptyRows(row.Line - previousLine - 1);
            previousLine = row.LastLine;
            if (_layout.Header?.Rows.FirstOrDefault(heading => heading.Line == row.Line) is { } heading)
            {
                _finder.AddHeadings(cells.Set(heading.Cells), row.Line);
                continue;
            }

            _table.LeftOut.Add(new(row.Line, row.LastLine, "above the table"));
            _finder.Add(cells.Set(row.IsComment ? [] : row.Cells), row.Line);
        }

        _finder.EndBlocks();
    }

    private void AddRow(RecordCells cells, int line, bool spansLines)
    {
        _widthCheck?.See(cells, _rowCount, line, spansLines);
        _isAfterGap = false;
        if (!_finder.Add(cells, line))
        {
            _table.LeftOut.Add(new(line, line, "a note"));
            return;
        }

        int count = Math.Min(cells.TrimmedCount, _table.Columns.Length);
        for (int column = 0; column < count; column++)
        {
            var cell = cells[column];
            if (!cell.IsEmpty)
            {
                _table.Columns[column].Add(_rowCount, cell);
            }
        }

        _table.Lines.Add(line);
        _rowCount++;
    }

    /// <summary>
    /// Refuses a given header line that holds only values. Whole numbers often do name channels or wavelengths, so they are refused
    /// only when a column is asked for in another way than by its number.
    /// </summary>
    private void RequireNames()
    {
        var headings = _table.Headings;
        bool areValues = headings.All(heading => heading.MayBeValue) && !headings.All(heading => heading.Text.All(char.IsAsciiDigit));
        if (_table.Options.HeaderLine is { } line && areValues && headings[0].Text != "")
        {
            string reason = $"LabTableOptions.HeaderLine points at a row of numbers. If they are data, set FirstDataLine = {line} instead. "
                + "If they are names, set HasHeader = true.";
            throw new LabTableException(_table.File, line, reason);
        }
    }

    /// <summary>Files joined end to end, and loggers that restart, write the same header again.</summary>
    private bool RepeatsHeader(RecordCells cells) =>
        _layout.Header is { } header && (cells.SameAs(header.Names.Cells) || (header.Units is { } units && cells.SameAs(units.Cells)));

    /// <summary>Whether a record is a rule or a label such as "Run 1", between the header and the data.</summary>
    private bool IsCaption(RecordCells cells, int line)
    {
        if (_rowCount > 0 || _layout.Data.Rows.Count == 0 || line >= _layout.Data.Rows[0].Line || cells.HasNumber())
        {
            return false;
        }

        bool isSentence = _layout.Dialect.IsSpaceSeparated && cells.Count != _layout.Width;
        bool isOneCell = cells.ToArray().Count(cell => cell.Length > 0) == 1;
        return (_layout.Width > 1 && (isOneCell || isSentence)) || PreviewRow.IsRuleText(cells.ToArray());
    }

    /// <summary>Whether a comment has as many names and units as the header. The rows below it are another table.</summary>
    private bool IsHeader(RecordCells cells)
    {
        if (_layout.Header is not { Names: var names } || cells.TrimmedCount != names.TrimmedCount || CellText.StartsLikeNumber(cells[0]))
        {
            return false;
        }

        int unitCount = cells.ToArray().Count(HeadingParser.HasUnit);
        return RepeatsHeader(cells) || (unitCount > 0 && unitCount >= names.Cells.Count(HeadingParser.HasUnit));
    }
}
