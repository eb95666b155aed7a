namespace UncGen;

/// <summary>A table whose numbers are already text. Each form of output is written from this.</summary>
/// <param name="Columns">At least one, all of one length.</param>
/// <param name="SummaryRows">How many of the last rows are set off by a rule.</param>
/// <param name="Notes">Sentences that go under the table.</param>
internal sealed record PrintedTable(IReadOnlyList<PrintedColumn> Columns, int SummaryRows, IReadOnlyList<string> Notes)
{
    public int RowCount => Columns[0].Cells.Count;

    /// <summary>Whether this is the first of the summary rows.</summary>
    public bool HasRuleAbove(int row) => row == RowCount - SummaryRows;
}
