namespace UncGen;

/// <summary>A heading and the cells under it.</summary>
/// <param name="Heading">The heading.</param>
/// <param name="Cells">One for each row.</param>
/// <param name="IsNumeric">Whether the column stands at the right, with its numbers aligned. Any other stands at the left.</param>
internal sealed record PrintedColumn(PrintedCell Heading, IReadOnlyList<PrintedCell> Cells, bool IsNumeric)
{
    /// <summary>The most characters that one of the numbers has before its decimal mark.</summary>
    public int MarkAt { get; } = Cells.Where(cell => cell.IsNumber).Select(cell => cell.MarkAt).DefaultIfEmpty().Max();
}
