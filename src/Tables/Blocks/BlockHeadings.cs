namespace UncGen.Lab;

/// <summary>The text above a block's first row of numbers.</summary>
/// <param name="Cells">The cells, each with its line.</param>
/// <param name="NamesLine">The first line on which each column of numbers has text. Null if one has none above it.</param>
/// <param name="MayBeWords">Spaces separate the cells, so that each word of a sentence is one.</param>
internal sealed record BlockHeadings(List<RowNote> Cells, int? NamesLine, bool MayBeWords)
{
    private bool? _hasNames;

    /// <summary>The leftmost cell of the top row. Null if there are none.</summary>
    public RowNote? Top { get; } = Cells.MinBy(cell => cell.Line);

    /// <summary>They are the header of a table, and not only a caption.</summary>
    public bool HasNames => _hasNames ??= NamesLine is not null && AreNames(Cells.Select(cell => cell.Text), MayBeWords);

    public bool HasUnits => Cells.Take(HeadingParser.MostTried).Any(cell => HeadingParser.HasUnit(cell.Text));

    /// <summary>Their names, without units.</summary>
    public HashSet<string> Names =>
        field ??= new(Cells.Select(cell => HeadingParser.Parse(cell.Text).Name), StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether cells name quantities. A caption, a row of units and a row of bad cells such as <c>over,over</c> do not.</summary>
    public static bool AreNames(IEnumerable<string> cells, bool mayBeWords)
    {
        string[] tried = [.. cells.Take(HeadingParser.MostTried)];
        return tried.Any(HeadingParser.HasUnit)
            || (!mayBeWords && tried.Where(cell => UnitText.Score(cell) < UnitText.ClearUnit).Distinct().Count() > 1);
    }
}
