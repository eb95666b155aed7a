using static UncGen.Lab.LabTableException;

namespace UncGen.Lab;

/// <summary>Refuses rows with too many or too few cells, whose numbers may have slipped into other columns.</summary>
internal sealed class RowWidthCheck
{
    private const string CommaAdvice =
        "If commas are also the decimal mark or group thousands, no one can tell where a number ends: "
        + "export the file with semicolons or tabs. "
        + "For a single column, set LabTableOptions.Separator to ';'; if the table ends above, set LastLine; "
        + "if it has no names, set HasHeader to false.";

    private const string LongRowAdvice =
        "Give each column a name, or set LabTableOptions.Separator, HeaderLine or LastLine. If there are no names, set HasHeader to false.";

    private const string ShortRowAdvice =
        "Any of them may be the missing one: write its separator, "
        + "or set LabTableOptions.FirstDataLine or LastLine if the row is no part of the table.";

    private readonly string _file;
    private readonly Dialect _dialect;
    private readonly Header? _header;
    private readonly int _width;

    /// <summary>For each count of cells below the width, the first row that has that count.</summary>
    private readonly FoundRow?[] _firstShortRows;

    /// <summary>In a comma-separated file whose header ends in commas, the first of the unnamed columns that those make.</summary>
    private readonly int? _firstUnnamedColumn;

    private int _widestRow;

    public RowWidthCheck(string file, TableLayout layout)
    {
        _file = file;
        _dialect = layout.Dialect;
        _header = layout.Header;
        _width = layout.Width;
        _firstShortRows = new FoundRow?[_width];
        _widestRow = _header?.Units?.TrimmedCount ?? 0;
        if (IsCommaSeparated && _header?.Names.TrimmedCount < _width)
        {
            _firstUnnamedColumn = _header.Names.TrimmedCount;
        }
    }

    private bool IsCommaSeparated => _dialect.Separator == ',';

    /// <summary>Takes a row that holds values. A row that is too long is refused at once, and a short one is remembered.</summary>
    public void See(RecordCells cells, int row, int line)
    {
        _widestRow = Math.Max(_widestRow, cells.Count);
        if (_firstUnnamedColumn is { } unnamed && SpillsInto(cells, unnamed))
        {
            throw WidthError(line, TextOf(cells), cells.TrimmedCount, unnamed, CommaAdvice);
        }

        if (cells.Count < _width)
        {
            _firstShortRows[cells.Count] ??= new(row, line, TextOf(cells));
        }
        else if (cells.TrimmedCount > _width)
        {
            CheckLongRow(cells, line);
        }
    }

    /// <summary>Takes a record that spans several lines. Two ditto marks (") make one, and would hide the rows between them.</summary>
    public void SeeMultiline(RecordCells cells, int line)
    {
        for (int i = 0; i < cells.TrimmedCount; i++)
        {
            string? hiddenRow = cells[i].ToString().Split('\n').FirstOrDefault(LooksLikeRow);
            if (hiddenRow is not null)
            {
                string reason = $"a quote opens a cell that takes in the row {Quote(hiddenRow)}. "
                    + "Remove the quote, or write it as \"\"\"\".";
                throw new LabTableException(_file, line, reason, text: hiddenRow);
            }
        }
    }

    /// <summary>Makes the checks that need the whole table.</summary>
    public void Finish(TableData table)
    {
        CheckShortRows(table);
        CheckHeaderWidth();
    }

    /// <summary>Unquoted decimal commas split each number in two, and so leave whole numbers that run on past the last name.</summary>
    private static bool SpillsInto(RecordCells cells, int column)
    {
        if (!CellText.StartsLikeNumber(cells[column]) || !CellText.StartsLikeNumber(cells[column - 1]))
        {
            return false;
        }

        for (int i = 0; i <= column; i++)
        {
            if (cells[i].Contains('.'))
            {
                return false;
            }
        }

        return true;
    }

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

    private void CheckLongRow(RecordCells cells, int line)
    {
        if (cells.IsTooWide)
        {
            throw TableLimits.TooWide(_file, line);
        }

        if (!ExtraCellsAreRemark(cells))
        {
            throw WidthError(line, TextOf(cells), cells.TrimmedCount, _width, IsCommaSeparated ? CommaAdvice : LongRowAdvice);
        }
    }

    /// <summary>Whether the cells past the last column are a remark, so that the cells before them are in their right columns.</summary>
    private bool ExtraCellsAreRemark(RecordCells cells)
    {
        if (cells[_width] is ['#', ..])
        {
            return true;
        }

        bool hasDecimalPoint = false;
        for (int i = 0; i < _width; i++)
        {
            hasDecimalPoint |= HasDecimalPoint(cells[i]);
        }

        // With no decimal point in the row, commas inside its numbers may be what pushed the text past the last column.
        if (IsCommaSeparated && !hasDecimalPoint)
        {
            return false;
        }

        bool hasExtraNumber = false;
        for (int i = _width; i < cells.TrimmedCount; i++)
        {
            hasExtraNumber |= CellText.StartsLikeNumber(cells[i]);
        }

        if (!hasExtraNumber)
        {
            return true;
        }

        // A remark that starts in a column of remarks may go on with numbers.
        int last = _width - 1;
        return _header is not null && Remarks.IsName(_header.Names[last]) && !CellText.StartsLikeNumber(cells[last]);
    }

    /// <summary>A row may stop short if the columns that it leaves out have ended or are mostly empty.</summary>
    private void CheckShortRows(TableData table)
    {
        for (int cellCount = 0; cellCount < _width; cellCount++)
        {
            if (_firstShortRows[cellCount] is not { } shortRow || shortRow.Row >= table.RowCount)
            {
                continue;
            }

            var columnsLeftOut = Enumerable.Range(cellCount, _width - cellCount);
            if (columnsLeftOut.Any(column => HasNumbersBelow(table, column, shortRow.Row)))
            {
                throw WidthError(shortRow.Line, shortRow.Text, cellCount, _width, ShortRowAdvice);
            }
        }
    }

    /// <summary>More names than any row has cells suggests a name that holds the separator, which shifts the names after it.</summary>
    private void CheckHeaderWidth()
    {
        if (_header is null || _widestRow == 0 || _widestRow >= _header.Names.TrimmedCount || _header.EndsWithRemarks)
        {
            return;
        }

        var names = _header.Names;
        string text = _dialect.Join(names.Cells);
        string reason = $"the header {Quote(text)} has {names.TrimmedCount} names when divided at {_dialect.SeparatorName}, "
            + $"but no row has more than {_widestRow} cells. "
            + "Put quotes around a name that holds the separator, or set LabTableOptions.Separator or HeaderLine. "
            + "If there are no names, set HasHeader to false.";
        throw new LabTableException(_file, names.Line, reason, text: text);
    }

    private bool LooksLikeRow(string text)
    {
        string[] parts = text.Split(_dialect.Separator);
        return _width > 1 && parts.Length >= _width && parts.Any(part => CellText.KindOf(part) == CellKind.Number);
    }

    private string TextOf(RecordCells cells) => _dialect.Join(cells.ToArray());

    private LabTableException WidthError(int line, string text, int cellCount, int columnCount, string advice)
    {
        string cells = cellCount == 1 ? "cell" : "cells";
        string columns = columnCount == 1 ? "column" : "columns";
        string reason = $"the row {Quote(text)} has {cellCount} {cells} when divided at {_dialect.SeparatorName}, "
            + $"but the table has {columnCount} {columns}. {advice}";
        return new(_file, line, reason, text: text);
    }
}
