namespace UncGen.Lab;

/// <summary>Ends each column where its block does, and notes the columns that could be taken in two ways.</summary>
/// <remarks>The table is made of the blocks that stand side by side under the header.</remarks>
internal sealed class TableBounds
{
    private readonly TableData _table;
    private readonly TableLayout _layout;

    /// <summary>The blocks below the header that lie in each column, from the top.</summary>
    private readonly ILookup<int, Block> _byColumn;

    /// <summary>The blocks that make up the table.</summary>
    private readonly HashSet<Block> _own;

    /// <summary>The last line of data.</summary>
    private readonly int _lastLine;

    private TableBounds(TableData table, TableLayout layout)
    {
        (_table, _layout) = (table, layout);
        var below = table.Blocks.FindAll(block => block.FirstRow.Line >= layout.FirstDataLine);
        _byColumn = below
            .SelectMany(block => block.Columns, (block, column) => (Block: block, Column: column))
            .ToLookup(part => part.Column, part => part.Block);

        // A block that starts lower down, beside those at the top, may be a column whose first cells are empty.
        var atTop = below.Where((block, index) => index == 0 || block.TopLine <= below[0].FirstRow.Line);
        int endOfTop = atTop.Select(block => block.LastLine).DefaultIfEmpty().Max();
        _own = [.. _byColumn.Select(blocks => blocks.First()).Where(block => block.TopLine <= endOfTop)];
        _lastLine = table.Options.LastLine ?? _own.Select(block => block.LastLine).DefaultIfEmpty(int.MaxValue).Max();
    }

    /// <param name="table">The table, with the cells of every row below its header.</param>
    /// <param name="layout">Where it begins.</param>
    public static TableData Apply(TableData table, TableLayout layout) => new TableBounds(table, layout).Apply();

    private TableData Apply()
    {
        var (headings, columns) = (_table.Headings, _table.Columns);
        for (int column = 0; column < columns.Length; column++)
        {
            var (lastLine, doubt) = EndOf(column);
            columns[column].EndBefore(_table.Lines.CountThrough(lastLine));
            headings[column] = headings[column] with { Doubt = doubt };
        }

        // A separator at the end of each line does not make a column.
        int[] used = [.. Enumerable.Range(0, columns.Length).Where(column => headings[column].Text != "" || columns[column].Count > 0)];
        int width = used.LastOrDefault() + 1;
        int rowCount = _table.Lines.CountThrough(_lastLine);
        int top = _layout.Header?.Rows.Min(row => row.Line) ?? _layout.FirstDataLine;
        int bottom = rowCount > 0 ? _table.Lines[rowCount - 1] : _layout.Header?.LastLine ?? top;
        if (_table.Options.LastLine is null)
        {
            NoteRowsLeftOut(rowCount);
        }

        return _table with
        {
            Headings = [.. headings.Take(width)],
            Columns = [.. columns.Take(width)],
            RowCount = rowCount,
            Range = new(top, used.FirstOrDefault(), bottom, width - 1),
        };
    }

    private void NoteRowsLeftOut(int rowCount)
    {
        var leftOut = _table.LeftOut;
        leftOut.AddRange(_own.SelectMany(block => block.LabelledRows).Select(LeftOutLines.Of));
        foreach (var block in _table.Blocks.Except(_own).Where(block => block.FirstRow.Line >= _layout.FirstDataLine))
        {
            leftOut.Add(new(block.TopLine, block.BottomLine, $"another block: {_table.Source.OptionsFor(block)}"));
        }

        // The other rows below the table hold only text. Rows and explanations are both in the order of their lines.
        var explained = new Queue<LeftOutLines>(leftOut.OrderBy(lines => lines.First));
        foreach (int line in Enumerable.Range(rowCount, _table.RowCount - rowCount).Select(row => _table.Lines[row]))
        {
            while (explained.Count > 0 && explained.Peek().Last < line)
            {
                explained.Dequeue();
            }

            if (explained.Count == 0 || explained.Peek().First > line)
            {
                leftOut.Add(new(line, line, "a note"));
            }
        }
    }

    /// <summary>The last line that holds a cell of the column, and the doubt about that, if there is one.</summary>
    private (int LastLine, RowNote? Doubt) EndOf(int column)
    {
        var own = _byColumn[column].FirstOrDefault();
        if (_layout.Beside.Find(block => block.Covers(column)) is { } beside)
        {
            // The block was seen only as far as the preview goes, so it may go on as the one below the header.
            string options = _table.Source.ToSheet is { } toSheet
                ? $"Range = \"{toSheet(beside.Range with { LastLine = Math.Max(beside.LastLine, own?.LastLine ?? 0) })}\""
                : $"HasHeader = false, FirstDataLine = {beside.FirstRow.Line}";
            return (0, beside.FirstRow with { Reason = $"is in a block beside the header. To read it, set LabTableOptions.{options}." });
        }

        var end = own?.EndOf(column);
        if (own is null || (_table.Options.LastLine is not null && end?.Reason != RowNote.PossibleHeading))
        {
            return (_lastLine, null);
        }

        if (!_own.Contains(own) || (own.TopLine > _table.Lines[0] && own.Headings.HasNames))
        {
            string reason = $"begins another block. To read it, set LabTableOptions.{_table.Source.OptionsFor(own)}.";
            return (_own.Contains(own) ? own.LastLine : 0, (own.Headings.Top ?? own.FirstRow) with { Reason = reason });
        }

        int lastLine = Math.Min(own.LastLine, end?.Line - 1 ?? int.MaxValue);
        return (lastLine, DoubtAbove(own, column) ?? DoubtBelow(own, column, lastLine));
    }

    private RowNote? DoubtAbove(Block own, int column)
    {
        if (_table.Options is not { HasHeader: null, FirstDataLine: null })
        {
            return null;
        }

        // A grid has numbers for its headings, and nothing above the numbers that head its rows.
        int corner = own.FirstColumn - 1;
        if (_layout is { Header: null, Data.Rows: [var first, var second, ..] } && first.Line == own.FirstRow.Line
            && corner >= 0 && first.KindAt(corner) == CellKind.Empty && second.KindAt(corner) == CellKind.Number)
        {
            const string Reason = "follows an empty corner, so its row may hold headings. Set LabTableOptions.HasHeader = true or false.";
            return own.FirstRow with { Reason = Reason };
        }

        // A small table is passed over for a larger one below it, but then a name may have two meanings.
        var above = _table.Blocks.TakeWhile(block => block.FirstRow.Line < _layout.FirstDataLine);
        if (above.FirstOrDefault(block => block.RowCount > 1 && block.Covers(column) && HasNameOf(block, column)) is not { } namesake)
        {
            return null;
        }

        string choice = $"Set LabTableOptions.{_table.Source.OptionsFor(namesake)} for it, or {_table.Source.OptionsFor(own)}.";
        return namesake.Headings.Top! with { Reason = $"heads another table with this column. {choice}" };
    }

    private RowNote? DoubtBelow(Block own, int column, int lastLine)
    {
        if (own.EndOf(column) is { Reason: not RowNote.Summary } end)
        {
            var headed = end.Reason == RowNote.PossibleHeading ? _byColumn[column].ElementAtOrDefault(1) : null;
            return WithChoice(end, column, lastLine, headed);
        }

        if (Rival(own, column) is not { } rival)
        {
            return null;
        }

        // In text, a row that is too wide for the header is the one at fault.
        bool isTooWide = _table.Source.Sheet is null && rival.LastColumn >= _table.Columns.Length;
        return WithChoice(rival.Headings.Top is { } top && !isTooWide ? top : rival.FirstRow, column, lastLine, rival);
    }

    /// <summary>The first block further down that may hold more of the column, or another column of its name. Null if none does.</summary>
    private Block? Rival(Block own, int column)
    {
        bool isUnderOtherNames = false;
        foreach (var block in _byColumn[column].Skip(1))
        {
            if (_table.HeaderLine is null ? block.Headings.HasNames : HasNameOf(block, column))
            {
                return block;
            }

            // Results with labels are no rows of a table that has none.
            isUnderOtherNames |= block.Headings.HasNames;
            if (!isUnderOtherNames && (!block.IsLabelled || own.IsLabelled) && block.HasNumbersIn(column))
            {
                return block;
            }
        }

        return null;
    }

    private bool HasNameOf(Block block, int column) =>
        block.Headings.HasNames && block.Headings.Names.Contains(_table.Headings[column].Name);

    /// <summary>Adds the options for each way to take the column.</summary>
    private RowNote WithChoice(RowNote doubt, int column, int lastLine, Block? other)
    {
        var own = _byColumn[column].First();
        string advice = _table.Source.ToSheet is { } toSheet
            ? $"For the data before it, set LabTableOptions.Range = \"{toSheet(own.Range with { LastLine = lastLine })}\"."
            : $"For the data before it, set LabTableOptions.LastLine = {lastLine}.";
        if (_table.Options.Transposed)
        {
            advice = _table.Source.Sheet is null ? "Remove its column from the file." : advice;
        }
        else
        {
            int bottom = _byColumn[column].TakeWhile(block => block == own || block.Headings.Top is null).Last().BottomLine;
            bool mayAllBeData = other?.Headings.Top is null && doubt.Reason != RowNote.PossibleHeading;
            advice += other is null ? "" : $" For the block below, set {_table.Source.OptionsFor(other)}.";
            advice += mayAllBeData ? $" If all the rows are data, set LastLine = {bottom}." : "";
        }

        return doubt with { Reason = $"{doubt.Reason}. {advice}" };
    }
}
