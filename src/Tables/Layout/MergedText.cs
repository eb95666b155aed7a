namespace UncGen.Lab;

/// <summary>The text of a merged cell, as one of the cells that it covers knows it.</summary>
/// <param name="Text">The text, which is stored in the top left cell.</param>
/// <param name="IsFirstColumn">This cell is in the leftmost column of the merged one.</param>
internal readonly record struct MergedText(string Text, bool IsFirstColumn);
