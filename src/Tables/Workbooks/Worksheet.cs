namespace UncGen.Lab;

/// <summary>
/// One sheet of a workbook that is being read from front to back. It is of no use once the next sheet has been asked for.
/// </summary>
/// <param name="Name">The name on its tab.</param>
/// <param name="Rows">Its rows that are not empty, with each number as the text of its stored value. They can be enumerated once.</param>
/// <param name="Merges">Its merged cells, at least those of the rows that have been read.</param>
internal sealed record Worksheet(string Name, IEnumerable<GridRow> Rows, IReadOnlyList<CellRange> Merges);
