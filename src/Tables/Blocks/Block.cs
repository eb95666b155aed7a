namespace UncGen.Lab;

/// <summary>Rows of numbers in neighbouring columns, with the headings above them and any summary below them.</summary>
internal sealed class Block
{
    private readonly CellKind[] _firstRow;
    private readonly CellKind[] _lastRow;

    /// <summary>For each column, the summary that ends it, or the row that may.</summary>
    private readonly RowNote?[] _ends;

    /// <summary>For each column, a number if any row has had one there, or else text if any has had that.</summary>
    private readonly CellKind[] _anyRow;

    private readonly List<RowNote> _summary = [];

    private readonly EvenSteps _steps;

    private long _lastPosition;

    /// <summary>The distance from one row to the next. It is two in a file that has an empty line after every row.</summary>
    private long? _spacing;

    /// <summary>Starts a block with its first row of numbers.</summary>
    public Block(SheetRow row, int firstColumn, int lastColumn, BlockHeadings headings)
    {
        (FirstColumn, LastColumn, Headings) = (firstColumn, lastColumn, headings);
        _firstRow = [.. Columns.Select(column => row[column])];
        _lastRow = [.. _firstRow];
        _anyRow = [.. _firstRow];
        _ends = new RowNote?[_firstRow.Length];
        _lastPosition = row.Position;
        _steps = new(row.Cells[firstColumn]);

        int firstFilled = row.FirstFilled(firstColumn, lastColumn)!.Value;
        FirstRow = row.NoteOn(firstFilled, "stands apart below the table, as a summary or another table would");
        LastLine = BottomLine = row.Line;
        IsLabelled = row[firstFilled] == CellKind.Text;
    }

    public int FirstColumn { get; }

    public int LastColumn { get; }

    public IEnumerable<int> Columns => Enumerable.Range(FirstColumn, LastColumn - FirstColumn + 1);

    public BlockHeadings Headings { get; }

    public RowNote FirstRow { get; }

    /// <summary>The line of its topmost heading, or else of its first row.</summary>
    public int TopLine => Headings.Top?.Line ?? FirstRow.Line;

    /// <summary>The last line of data.</summary>
    public int LastLine { get; private set; }

    /// <summary>The last line, with the summary and the notes.</summary>
    public int BottomLine { get; private set; }

    /// <summary>The cells of its headings and its data.</summary>
    public CellRange Range
    {
        get
        {
            int[] used = [.. Columns.Where(column => Headings.Top is not null || _anyRow[column - FirstColumn] != CellKind.Empty)];
            return new(TopLine, used[0], LastLine, used[^1]);
        }
    }

    public int RowCount { get; private set; } = 1;

    /// <summary>Every row begins with text, as those of a list of settings or results do.</summary>
    public bool IsLabelled { get; private set; }

    /// <summary>It is more than a lone row or a list of settings, which have no names above their numbers.</summary>
    public bool IsTable => Headings.NamesLine is not null || (RowCount > 1 && !(IsLabelled && _lastRow.Count(IsNumber) == 1));

    /// <summary>The block above an empty row, which this one is still part of if its next rows fill the same columns.</summary>
    public Block? MayContinue { get; set; }

    /// <summary>No column has ended, so that a row of plain numbers only makes the block longer.</summary>
    public bool IsUnbroken => Array.TrueForAll(_ends, static end => end is null);

    /// <summary>The rows of its summary, and those that leave a column in doubt.</summary>
    public IEnumerable<RowNote> LabelledRows =>
        _summary.Concat(_ends.OfType<RowNote>()).Where(row => row.Reason != RowNote.PossibleHeading);

    public bool Covers(int column) => FirstColumn <= column && column <= LastColumn;

    public CellKind FirstRowAt(int column) => Covers(column) ? _firstRow[column - FirstColumn] : CellKind.Empty;

    public bool HasNumbersIn(int column) => IsNumber(_anyRow[column - FirstColumn]);

    public bool EndsWithNumberAt(int column) => Covers(column) && IsNumber(_lastRow[column - FirstColumn]);

    /// <summary>The summary that ends a column, or the row that leaves its end in doubt. Null if it has neither.</summary>
    public RowNote? EndOf(int column) => _ends[column - FirstColumn];

    public bool IsAfterGap(SheetRow row) => row.Position - _lastPosition > (_spacing ?? 1);

    /// <summary>Whether the row fills the columns of the last row, of the first, or of all together, or takes the next step.</summary>
    public bool IsFilledAlike(SheetRow row) =>
        !HasWordForNumber(row) && (IsFilledAs(row, _lastRow) || IsFilledAs(row, _firstRow) || IsFilledAs(row, _anyRow) || CountsOn(row));

    /// <summary>Whether the rows so far have names or row numbers in the first column, and this one has nothing there.</summary>
    public bool LacksRowName(SheetRow row) => row[FirstColumn] == CellKind.Empty && (IsLabelled || _steps.AreEven(RowCount));

    /// <summary>Whether the row has a word where the last row has a number. That is a label or a heading.</summary>
    public bool HasWordForNumber(SheetRow row) => Columns.Any(column => EndsWithNumberAt(column) && row.IsWord(column));

    /// <summary>Takes a row that is filled like the last one.</summary>
    public void Lengthen(SheetRow row)
    {
        MoveTo(row);
        _steps.Add(row.Cells[FirstColumn], RowCount);
        LastLine = row.Line;
        RowCount++;
    }

    /// <summary>Takes a row. Its cells are data, except those that a label speaks of.</summary>
    public void Add(SheetRow row, (int From, RowNote Note)? label = null)
    {
        int endOfData = label?.From ?? LastColumn + 1;
        if (endOfData > FirstColumn && row.FirstFilled(FirstColumn, endOfData - 1) is { } firstFilled)
        {
            Lengthen(row);
            IsLabelled &= row[firstFilled] == CellKind.Text;
            for (int column = FirstColumn; column < endOfData; column++)
            {
                AddData(column - FirstColumn, row[column]);
            }
        }
        else
        {
            MoveTo(row);
        }

        if (label is var (from, note))
        {
            SetAside(row, from, note);
        }
    }

    /// <summary>Takes a row as the block's lowest, without making it data. A note is taken so.</summary>
    public void MoveTo(SheetRow row)
    {
        long distance = row.Position - _lastPosition;
        _spacing = distance <= (_spacing ?? 2) ? distance : _spacing;
        _lastPosition = row.Position;
        BottomLine = row.Line;
    }

    /// <summary>Ends each column from <paramref name="from"/> on that the row has a number in, or text in the place of one.</summary>
    public void SetAside(SheetRow row, int from, RowNote note)
    {
        bool isInSummary = note.Reason == RowNote.Summary;
        for (int column = from; column <= LastColumn; column++)
        {
            if (IsNumber(row[column]) || (row[column] == CellKind.Text && EndsWithNumberAt(column)))
            {
                isInSummary |= (_ends[column - FirstColumn] ??= note).Reason == RowNote.Summary;
            }
        }

        if (isInSummary && note.Reason != RowNote.PossibleHeading)
        {
            _summary.Add(note with { Reason = RowNote.Summary });
        }
    }

    private static bool IsNumber(CellKind kind) => kind == CellKind.Number;

    /// <summary>More data shows that a possible summary was none. After a sure one, no one can tell where the column ends.</summary>
    private void AddData(int index, CellKind kind)
    {
        _lastRow[index] = kind;
        _anyRow[index] = IsNumber(_anyRow[index]) || kind == CellKind.Empty ? _anyRow[index] : kind;
        if (kind != CellKind.Empty && _ends[index] is { } end)
        {
            _ends[index] = end.Reason == RowNote.PossibleSummary ? null : end with { Reason = "marks a summary, but more rows follow it" };
        }
    }

    private bool CountsOn(SheetRow row) => _steps.GoOnWith(row.Cells[FirstColumn], RowCount);

    /// <summary>Only the numbers between the first and the last may be missing.</summary>
    private bool IsFilledAs(SheetRow row, CellKind[] other)
    {
        int first = FirstColumn + Array.IndexOf(other, CellKind.Number);
        int last = FirstColumn + Array.LastIndexOf(other, CellKind.Number);
        bool hasOtherNumber = Columns.Any(column => IsNumber(row[column]) && !IsNumber(other[column - FirstColumn]));
        return IsNumber(row[first]) && IsNumber(row[last]) && !hasOtherNumber;
    }
}
