namespace UncGen.Lab;

/// <summary>A record of the preview, with the kind of each cell. The preview is the top of a file, which shows its layout.</summary>
internal sealed class PreviewRow
{
    private const string RuleCharacters = "-=_*+|:~ ";

    public PreviewRow(int line, int lastLine, string[] cells, bool isComment)
    {
        Line = line;
        LastLine = lastLine;
        Cells = cells;
        IsComment = isComment;
        Kinds = [.. cells.Select(CellText.KindOf)];
        TrimmedCount = Array.FindLastIndex(cells, cell => cell.Length > 0) + 1;
        NumberCount = Kinds.Count(kind => kind == CellKind.Number);

        int textCount = Kinds.Count(kind => kind == CellKind.Text);
        int otherValueCount = Kinds.Count(kind => kind is CellKind.Timestamp or CellKind.Placeholder);
        MayBeData = !isComment && (NumberCount > 0 || otherValueCount > textCount);
    }

    public int Line { get; }

    /// <summary>Later than <see cref="Line"/> if a quoted cell holds a line break.</summary>
    public int LastLine { get; }

    public string[] Cells { get; }

    public CellKind[] Kinds { get; }

    public bool IsComment { get; }

    /// <summary>The count of cells without the empty ones at the end.</summary>
    public int TrimmedCount { get; }

    public int NumberCount { get; }

    /// <summary>It could be a row of data. A setting such as <c>Samples,100</c> could too.</summary>
    public bool MayBeData { get; }

    /// <summary>Its first cell that is not empty is a number, a timestamp or a placeholder. A setting starts with a label.</summary>
    public bool StartsWithValue => Kinds.FirstOrDefault(kind => kind != CellKind.Empty) is not (CellKind.Text or CellKind.Empty);

    /// <summary>It is a setting such as <c>Pixels: 2048</c>, split at its spaces or at a separator.</summary>
    public bool IsSetting => !StartsWithValue && Cells.Any(cell => cell is [.., ':' or '=']);

    /// <summary>In a workbook, the text of each merged cell that reaches into this row, for every column that it covers.</summary>
    public Dictionary<int, MergedText> Merged { get; } = [];

    /// <summary>It is a horizontal rule, such as <c>-----</c> under a header.</summary>
    public bool IsRule => IsRuleText(Cells);

    /// <summary>A cell's text, which is empty past the end of the row.</summary>
    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    /// <summary>The text that a reader of the sheet sees at a column: the cell's own, or that of a merged cell which covers it.</summary>
    public string ShownAt(int column) => Merged.TryGetValue(column, out var merged) ? merged.Text : this[column];

    public static bool IsRuleText(string[] cells) => cells.All(cell => !cell.AsSpan().ContainsAnyExcept(RuleCharacters));

    public CellKind KindAt(int column) => column < Kinds.Length ? Kinds[column] : CellKind.Empty;
}
