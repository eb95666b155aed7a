namespace UncGen.Lab;

/// <summary>Where a table is read from, and with which options.</summary>
/// <param name="File">What messages call the file.</param>
/// <param name="Options">The options.</param>
/// <param name="Sheet">The name of the sheet. Null for a text file.</param>
/// <param name="ToSheet">Turns a range of the rows as they are read into one of the sheet. Null for a text file.</param>
internal sealed record TableSource(string File, LabTableOptions Options, string? Sheet = null, Func<CellRange, CellRange>? ToSheet = null)
{
    /// <summary>The same header below an empty row goes on with the table, except in the search for all tables.</summary>
    public bool JoinsRepeatedTables { get; init; } = true;

    /// <summary>The options that read one block alone, for a message.</summary>
    public string OptionsFor(Block block)
    {
        if (ToSheet is not null)
        {
            return $"Range = \"{ToSheet(block.Range)}\"";
        }

        return block.Headings.NamesLine is { } namesLine
            ? $"HeaderLine = {namesLine}, LastLine = {block.LastLine}"
            : $"HasHeader = false, FirstDataLine = {block.FirstRow.Line}, LastLine = {block.LastLine}";
    }
}
