using static UncGen.Lab.LabTableException;

namespace UncGen.Lab;

/// <summary>Refuses a table whose rows do not have a cell for each name, since its numbers may have slipped into other columns.</summary>
internal sealed class RowWidthCheck(string file, TableLayout layout)
{
    private const string CommaAdvice =
        "If commas are also the decimal mark or group thousands, no one can tell where a number ends: "
        + "export the file with semicolons or tabs. For a single column, set LabTableOptions.Separator = ';'.";

    private readonly Dialect _dialect = layout.Dialect;
    private readonly Header? _header = layout.Header;
    private readonly int _width = layout.Width;

    /// <summary>The count of columns without the unnamed ones that commas at the end of the header make.</summary>
    private readonly int _namedWidth = layout is { Dialect.Separator: ',', Header: { } header } ? header.Names.TrimmedCount : layout.Width;

    /// <summary>For each count of cells that does not fit, the first row of numbers that has it.</summary>
    private readonly SortedDictionary<int, (int Row, int Line, string Text)> _misfits = [];

    private int _widestRow = layout.Header?.Units?.TrimmedCount ?? 0;

    /// <summary>Takes a row. Whether it is part of the table is known only at the end.</summary>
    public void See(RecordCells cells, int row, int line, bool spansLines)
    {
        if (spansLines)
        {
            RequireNoHiddenRow(cells, line);
        }

        int count = cells.Count < _width ? cells.Count : Math.Max(cells.TrimmedCount, _width);
        bool spills = _namedWidth < _width && SpillsInto(cells, _namedWidth);
        if ((count == _width && !spills && _widestRow >= _width) || !cells.HasNumber())
        {
            return;
        }

        _widestRow = Math.Max(_widestRow, cells.Count);
        if (spills || count < _width || (count > _width && !ExtraCellsAreRemark(cells)))
        {
            // A row that spills into the unnamed columns is too long, however many cells it has.
            count = spills ? Math.Max(count, _width) : count;
            if (!_misfits.ContainsKey(count))
            {
                _misfits[count] = cells.IsTooWide ? throw TableLimits.TooWide(file, line) : (row, line, _dialect.Join(cells.ToArray()));
            }
        }
    }

    /// <summary>Makes the checks, once the rows of the table are known.</summary>
    public void Finish(TableData table)
    {
        foreach (var (count, (row, line, text)) in _misfits.Where(misfit => misfit.Value.Row < table.RowCount).OrderBy(m => m.Value.Row))
        {
            // A row may stop short if the columns that it leaves out have ended or are mostly empty.
            bool isShort = count < _width;
            if (isShort && !Enumerable.Range(0, table.Columns.Length).Skip(count).Any(column => HasNumbersBelow(table, column, row)))
            {
                continue;
            }

            string advice = isShort ? "Any of them may be the missing one: write its separator."
                : _dialect.Separator == ',' ? CommaAdvice
                : "Give each column a name, or set LabTableOptions.Separator or HeaderLine.";
            string cells = count == 1 ? "1 cell" : $"{count} cells";
            string reason = $"the row {Quote(text)} has {cells} when divided at {_dialect.SeparatorName}, "
                + $"but the table has {(isShort ? _width : _namedWidth)}. {advice}{table.HowToLeaveOut(row, table.RowCount > 1 ? 1 : 0)}"
                + (isShort ? "" : " If there are no names, set HasHeader = false.");
            throw new LabTableException(file, line, reason, text: text);
        }

        // More names than any row has cells suggests a name that holds the separator, which shifts the names after it.
        if (_header is { EndsWithRemarks: false, Names: var names } && _widestRow > 0 && _widestRow < names.TrimmedCount)
        {
            string text = _dialect.Join(names.Cells);
            string reason = $"the header {Quote(text)} has {names.TrimmedCount} names when divided at {_dialect.SeparatorName}, "
                + $"but no row has more than {_widestRow} cells. "
                + "Put quotes around a name that holds the separator, or set LabTableOptions.Separator or HeaderLine. "
                + "To go by position, set HasHeader = false.";
            throw new LabTableException(file, names.Line, reason, text: text);
        }
    }

    /// <summary>Unquoted decimal commas split each number in two, and so leave whole numbers that run on past the last name.</summary>
    private static bool SpillsInto(RecordCells cells, int column) =>
        CellText.StartsLikeNumber(cells[column])
        && CellText.StartsLikeNumber(cells[column - 1])
        && !Enumerable.Range(0, column + 1).Any(i => cells[i].Contains('.'));

    /// <summary>Whether the column starts with a number, is at least half full, and goes on below the row.</summary>
    private static bool HasNumbersBelow(TableData table, int column, int row)
    {
        int length = table.LengthOf(column);
        bool isHalfFull = 2 * table.Columns[column].Count >= length;
        var cells = table.Cells(column);
        return length > row && isHalfFull && cells.MoveNext() && CellText.StartsLikeNumber(cells.Text);
    }

    /// <summary>A point after three characters, as in 234.5, does not count: that may be the end of 1,234.5, split at its comma.</summary>
    private static bool HasDecimalPoint(ReadOnlySpan<char> cell) => CellText.StartsLikeNumber(cell) && cell.IndexOf('.') is >= 0 and not 3;

    /// <summary>Whether the cells past the last column are a remark, so that the cells before them are in their right columns.</summary>
    private bool ExtraCellsAreRemark(RecordCells cells)
    {
        if (cells[_width] is ['#', ..])
        {
            return true;
        }

        // With no decimal point in the row, commas inside its numbers may be what pushed the text past the last column.
        if (cells.IsTooWide || (_dialect.Separator == ',' && !Enumerable.Range(0, _width).Any(i => HasDecimalPoint(cells[i]))))
        {
            return false;
        }

        // A remark that starts in a column of remarks may go on with numbers.
        bool startsInRemarks = Remarks.IsName(_header?.Names[_width - 1] ?? "") && !CellText.StartsLikeNumber(cells[_width - 1]);
        return startsInRemarks || !Enumerable.Range(_width, cells.TrimmedCount - _width).Any(i => CellText.StartsLikeNumber(cells[i]));
    }

    /// <summary>Two ditto marks (") make a cell that spans several lines, and would hide the rows between them.</summary>
    private void RequireNoHiddenRow(RecordCells cells, int line)
    {
        if (cells.ToArray().SelectMany(cell => cell.Split('\n')).FirstOrDefault(LooksLikeRow) is { } hiddenRow)
        {
            string reason = $"a quote opens a cell that takes in the row {Quote(hiddenRow)}. Remove the quote, or write it as \"\"\"\".";
            throw new LabTableException(file, line, reason, text: hiddenRow);
        }
    }

    private bool LooksLikeRow(string text)
    {
        string[] parts = text.Split(_dialect.Separator);
        return _width > 1 && parts.Length >= _width && parts.Any(part => CellText.KindOf(part) == CellKind.Number);
    }
}
