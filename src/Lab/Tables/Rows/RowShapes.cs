namespace UncGen.Lab;

/// <summary>Refuses rows whose cells may have slipped into other columns: those with cells too many or too few.</summary>
internal sealed class RowShapes(string file, TableLayout layout)
{
    private const string CommaAdvice = "If commas are also the decimal mark or group thousands, no one can tell where a number ends: export the file with semicolons or tabs. "
        + "For a single column, set LabTableOptions.Separator to ';'; if the table ends above, set LastLine.";

    private readonly int _width = layout.Width;

    /// <summary>For each count of cells below the width, the first row that has it.</summary>
    private readonly (int Row, int Line, string Text)?[] _short = new (int, int, string)?[layout.Width];

    /// <summary>In a comma file, the first of the unnamed columns that separators at the header's end make.</summary>
    private readonly int? _spare = layout is { Dialect.Separator: ',', Header.Names: var names } && names.Filled < layout.Width ? names.Filled : null;

    private int _widest = layout.Header?.Units?.Filled ?? 0;

    /// <summary>Takes a row that holds numbers.</summary>
    public void See(Cells cells, int row, int line)
    {
        _widest = Math.Max(_widest, cells.Count);
        if (_spare is { } spare && SpillsInto(cells, spare))
        {
            throw Fault(line, Text(cells), cells.Filled, spare, CommaAdvice);
        }

        if (cells.Count < _width)
        {
            _short[cells.Count] ??= (row, line, Text(cells));
        }
        else if (cells.Filled > _width && !EndsInRemark(cells))
        {
            throw cells.IsTooWide ? TableLimits.TooWide(file, line) : Fault(line, Text(cells), cells.Filled, _width, layout.Dialect.Separator == ','
                ? CommaAdvice
                : "Give each column a name, or set LabTableOptions.Separator, HeaderLine or LastLine.");
        }
    }

    /// <summary>Takes a record that runs over several lines. Two ditto marks make one, and hide the rows between them.</summary>
    public void SeeContinued(Cells cells, int line)
    {
        for (int i = 0; i < cells.Filled; i++)
        {
            if (cells[i].ToString().Split('\n').FirstOrDefault(LooksLikeRow) is { } inner)
            {
                throw new LabTableException(file, line, $"a quote opens a cell that takes in the row {LabTableException.Quote(inner)}. Remove the quote, or write it as \"\"\"\".", text: inner);
            }
        }

        bool LooksLikeRow(string text) => _width > 1 && text.Split(layout.Dialect.Separator) is var parts && parts.Length >= _width
            && parts.Any(part => CellText.KindOf(part) == CellKind.Number);
    }

    /// <summary>Rows may stop short where their last columns have ended or are mostly empty, but not in the midst of a full column.</summary>
    public void Check(TableData table)
    {
        for (int count = 0; count < _width; count++)
        {
            if (_short[count] is var (row, line, text) && row < table.RowCount && Enumerable.Range(count, _width - count).Any(column => IsFullBelow(table, column, row)))
            {
                throw Fault(line, text, count, _width, "Any of them may be the missing one: write its separator, or set LabTableOptions.LastLine if the table ends above.");
            }
        }

        if (layout.Header is { Names: var names } && _widest > 0 && _widest < names.Filled && !Remarks.IsName(names[names.Filled - 1]))
        {
            string text = string.Join(layout.Dialect.Separator, names.Cells);
            throw new LabTableException(file, names.Line, $"the header {LabTableException.Quote(text)} has {names.Filled} names when divided at {layout.Dialect.Name}, but no row has more than {_widest} cells. "
                + "Put quotes around a name that holds the separator, or set LabTableOptions.Separator or HeaderLine.", text: text);
        }
    }

    /// <summary>Whole numbers that run on past the last name are what unquoted decimal commas leave.</summary>
    private static bool SpillsInto(Cells cells, int column) =>
        CellText.StartsLikeNumber(cells[column]) && CellText.StartsLikeNumber(cells[column - 1]) && !Enumerable.Range(0, column + 1).Any(i => cells[i].Contains('.'));

    private static bool IsFullBelow(TableData table, int column, int row)
    {
        var cells = table.Cells(column);
        int length = table.LengthOf(column);
        return length > row && 2 * table.Columns[column].Count >= length && cells.MoveNext() && CellText.StartsLikeNumber(cells.Text);
    }

    /// <summary>Text after the last column moves nothing, unless commas within numbers have pushed it there.</summary>
    private bool EndsInRemark(Cells cells)
    {
        bool hasPoint = false, hasNumber = false;
        for (int i = 0; i < cells.Filled; i++)
        {
            hasPoint |= i < _width && CellText.StartsLikeNumber(cells[i]) && cells[i].Contains('.') && cells[i].IndexOf('.') != 3;
            hasNumber |= i >= _width && CellText.StartsLikeNumber(cells[i]);
        }

        bool inRemarks = layout.Header is { Names: var names } && Remarks.IsName(names[_width - 1]) && !CellText.StartsLikeNumber(cells[_width - 1]);
        return !cells.IsTooWide && (cells[_width] is ['#', ..] || ((!hasNumber || inRemarks) && (hasPoint || layout.Dialect.Separator != ',')));
    }

    private string Text(Cells cells) => string.Join(layout.Dialect.Separator, cells.ToArray());

    private LabTableException Fault(int line, string text, int count, int width, string advice) =>
        new(file, line, $"the row {LabTableException.Quote(text)} has {count} cell{(count == 1 ? "" : "s")} when divided at {layout.Dialect.Name}, "
            + $"but the table has {width} column{(width == 1 ? "" : "s")}. {advice}", text: text);
}
