namespace UncGen.Lab;

/// <summary>A row whose cells are already apart, as those of a workbook are. It has at least one cell that is not empty.</summary>
/// <param name="Line">Its number, counted from 1.</param>
/// <param name="Cells">The text of its cells.</param>
internal readonly record struct GridRow(int Line, string[] Cells);
