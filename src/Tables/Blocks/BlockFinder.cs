using System.Text.RegularExpressions;

namespace UncGen.Lab;

/// <summary>Goes once through the rows of a sheet or a text file, from the top, and finds its blocks.</summary>
/// <remarks>
/// A block starts at a number that no block has taken. It is as wide as the cells that touch that number and the headings above them.
/// It goes on until other headings come, or until a row below an empty one fills its columns in another way.
/// </remarks>
/// <param name="mayBeWords">Spaces separate the cells, so that each word of a sentence is one.</param>
internal sealed class BlockFinder(bool mayBeWords = false)
{
    /// <summary>So many empty rows are a gap even in a file that has an empty line after every row.</summary>
    public const int SureGap = 2;

    /// <summary>A title, the names and the units.</summary>
    private const int MostHeadingRows = 3;

    /// <summary>One empty row may lie between headings and their numbers.</summary>
    private const int ReachOfHeadings = 2;

    private readonly SheetRow _row = new();

    /// <summary>The block that each column's next cell goes to.</summary>
    private readonly Dictionary<int, Block> _open = [];

    /// <summary>For each column, the latest cells of text that belong to no block, and the position of the lowest.</summary>
    private readonly Dictionary<int, (List<RowNote> Cells, long Position)> _looseText = [];

    /// <summary>The block that took all of the last row as data. More rows like it need no judging, which keeps long files quick.</summary>
    private Block? _steady;

    private long _position;

    /// <summary>The position of the latest repeat of the header.</summary>
    private long? _repeatPosition;

    /// <summary>The blocks, in the order in which their first rows come.</summary>
    public List<Block> Blocks { get; } = [];

    public void AddEmptyRows(int count)
    {
        _position += count;
        _steady = null;
    }

    /// <summary>Takes a row, where the lines since the last one are empty.</summary>
    public void AddAfterEmptyRows(RecordCells cells, int line)
    {
        AddEmptyRows(line - _row.Line - 1);
        Add(cells, line);
    }

    /// <summary>Takes a row that is known to hold headings, whatever its cells look like. It ends every block above it.</summary>
    public void AddHeadings(RecordCells cells, int line)
    {
        _row.MoveTo(line, ++_position);
        _row.Take(cells, isHeading: true);
        foreach (var block in _open.Values.Distinct())
        {
            block.SetAside(_row, block.FirstColumn, new(line, string.Join(' ', cells.ToArray()), RowNote.PossibleHeading));
        }

        EndBlocks();
        TakeLooseCells();
    }

    /// <summary>Takes headings that end no block. They head the rows below them only if those cannot go on with the block above.</summary>
    public void AddRepeatedHeadings(RecordCells cells, int line)
    {
        _row.MoveTo(line, ++_position);
        _row.Take(cells, isHeading: true);
        _repeatPosition = _position;
        foreach (int column in Enumerable.Range(0, _row.Count).Where(column => _row[column] == CellKind.Text))
        {
            KeepText(column);
        }
    }

    public void EndBlocks()
    {
        _open.Clear();
        _steady = null;
    }

    /// <summary>Takes a row. Returns false if it is only text beside the blocks, and no row of any of them.</summary>
    public bool Add(RecordCells cells, int line)
    {
        _row.MoveTo(line, ++_position);
        bool isLikeLastRow = _row.Take(cells, isHeading: false);
        if (isLikeLastRow && _steady is not null && !(_row.HasText && SummaryLabels.MayHaveLabel(_row)))
        {
            _steady.Lengthen(_row);
            return true;
        }

        bool isBesideBlocks = _open.Count > 0;
        Block? leftmost = null;
        for (int column = 0; column < _row.Count; column++)
        {
            if (_row[column] != CellKind.Empty && _open.TryGetValue(column, out var block))
            {
                Offer(block, firstFilled: column, leftmost ??= block);
                column = block.LastColumn;
            }
        }

        TakeLooseCells();
        bool isOneRowOfData = leftmost?.LastLine == line && leftmost.Covers(_row.Count - 1) && _row.HasNumber(0, _row.Count)
            && _open.GetValueOrDefault(leftmost.FirstColumn) == leftmost && _row.FirstFilled(0, _row.Count) >= leftmost.FirstColumn;
        _steady = isOneRowOfData && leftmost is { IsUnbroken: true, MayContinue: null } ? leftmost : null;
        return leftmost is not null || !isBesideBlocks || _row.HasNumber(0, _row.Count);
    }

    /// <summary>A code fence, a horizontal rule, or the word "end".</summary>
    private static Regex EndMarker => field ??= Patterns.Compiled(@"^(```|[-=*_]{4}|\W*end\b)", RegexOptions.IgnoreCase);

    private void Offer(Block block, int firstFilled, Block leftmost)
    {
        bool isAfterGap = block.IsAfterGap(_row);
        if (!_row.HasNumber(block.FirstColumn, block.LastColumn))
        {
            OfferText(block, firstFilled, isAfterGap);
            return;
        }

        var label = SummaryLabels.Find(_row, block, leftmost);
        bool isSummary = label?.Note.Reason == RowNote.Summary;
        bool isWider = IsFree(block.FirstColumn - 1, CellKind.Number) || IsFree(block.LastColumn + 1, CellKind.Number);
        bool mayContinue = !isWider && block.IsUnbroken && !block.HasWordForNumber(_row);
        bool isUnderSameHeader = _repeatPosition == _position - 1;
        if (isAfterGap && !isSummary && !(mayContinue && (isUnderSameHeader || block.IsFilledAlike(_row))))
        {
            // The row may only lack a number or have a bad cell, which the next rows will show.
            Close(block);
            Start(block.FirstColumn, block.LastColumn).MayContinue = mayContinue ? block : null;
        }
        else if (!isAfterGap && block.MayContinue is { } above && above.IsFilledAlike(_row))
        {
            Close(block);
            Blocks.RemoveAt(Blocks.LastIndexOf(block));
            Open(above);
            above.Add(_row, label);
        }
        else if (!isSummary && block is { RowCount: 1, Headings.Top: null } && IsFree(block.FirstColumn - 1, CellKind.Text))
        {
            // The first row holds numbers as headings, and has none for the column of labels.
            Close(block);
            Blocks.RemoveAt(Blocks.LastIndexOf(block));
            Start(block.FirstColumn, block.LastColumn, new([block.FirstRow], NamesLine: null, mayBeWords));
        }
        else
        {
            block.MayContinue = isAfterGap ? null : block.MayContinue;
            block.Add(_row, label);
        }
    }

    /// <summary>Below an empty row, text alone ends a block. Directly below the data, it is a header, a note or bad cells.</summary>
    private void OfferText(Block block, int firstFilled, bool isAfterGap)
    {
        if (isAfterGap)
        {
            Close(block);
            return;
        }

        int[] filled = [.. block.Columns.Where(column => _row[column] != CellKind.Empty)];
        int[] numeric = [.. block.Columns.Where(block.EndsWithNumberAt)];
        var names = (numeric.Length > 0 && numeric.All(_row.IsWord) ? filled : numeric).Select(column => _row.Cells[column].ToString());
        bool isUnderLoneRow = block is { RowCount: 1, Headings.NamesLine: null };
        if (!numeric.Except(filled).Any() && (isUnderLoneRow || BlockHeadings.AreNames(names, mayBeWords)))
        {
            block.SetAside(_row, block.FirstColumn, _row.NoteOn(firstFilled, RowNote.PossibleHeading));
            Close(block);
            return;
        }

        bool isLoneCell = filled is [var only] && only == block.FirstColumn && numeric.Any(column => column > only);
        bool isSentence = mayBeWords && _row.Count != block.LastColumn + 1;
        if (isLoneCell || isSentence || block.BottomLine > block.LastLine || EndMarker.IsMatch(_row.Cells[firstFilled]))
        {
            block.MoveTo(_row);
        }
        else
        {
            block.Add(_row);
        }
    }

    /// <summary>Numbers that no block has taken start blocks. Text that none has taken may head one further down.</summary>
    private void TakeLooseCells()
    {
        for (int column = 0; column < _row.Count; column++)
        {
            if (IsFree(column, CellKind.Number))
            {
                Start(column, column);
            }
        }

        for (int column = 0; column < _row.Count; column++)
        {
            if (IsFree(column, CellKind.Text))
            {
                KeepText(column);
            }
        }
    }

    private void KeepText(int column)
    {
        bool touches = _looseText.TryGetValue(column, out var above) && above.Position == _position - 1;
        var cells = touches ? above.Cells.TakeLast(MostHeadingRows - 1) : [];
        _looseText[column] = ([.. cells, _row.NoteOn(column, "heads another table")], _position);
    }

    private Block Start(int first, int last, BlockHeadings? headings = null)
    {
        while (Adjoins(first - 1))
        {
            first--;
        }

        while (Adjoins(last + 1))
        {
            last++;
        }

        // A first column without a name numbers the rows.
        int[] columns = [.. Enumerable.Range(first, last - first + 1)];
        int[] numeric = [.. columns.Where(column => _row[column] == CellKind.Number)];
        var tops = numeric.Select(column => TextAbove(column).FirstOrDefault()).Skip(numeric.Length > 2 && TextAbove(first) is [] ? 1 : 0);
        int? namesLine = tops.Contains(null) ? null : tops.Max(top => top!.Line);

        var block = new Block(_row, first, last, headings ?? new([.. columns.SelectMany(TextAbove)], namesLine, mayBeWords));
        Blocks.Add(block);
        Open(block);
        return block;

        bool Adjoins(int column) => !_open.ContainsKey(column) && (_row[column] != CellKind.Empty || TextAbove(column).Count > 0);
    }

    private List<RowNote> TextAbove(int column) =>
        _looseText.TryGetValue(column, out var text) && _position - text.Position <= ReachOfHeadings ? text.Cells : [];

    private bool IsFree(int column, CellKind kind) => _row[column] == kind && !_open.ContainsKey(column);

    private void Open(Block block)
    {
        foreach (int column in block.Columns)
        {
            _open[column] = block;
            _looseText.Remove(column);
        }
    }

    private void Close(Block block)
    {
        foreach (int column in block.Columns)
        {
            _open.Remove(column);
        }
    }
}
