namespace UncGen.Lab;

/// <summary>Keeps the numbers that stand beside a table's header, such as a list of settings, from being taken for part of it.</summary>
internal static class SideBlocks
{
    /// <summary>The preview without those cells, and the blocks that they belong to.</summary>
    public static (List<PreviewRow> Preview, List<Block> Hidden) Hide(List<PreviewRow> preview)
    {
        var finder = new BlockFinder();
        var cells = new RecordCells();
        foreach (var row in preview.Where(row => !row.IsComment))
        {
            finder.AddAfterEmptyRows(cells.Set(row.Cells), row.Line);
        }

        var table = finder.Blocks.Find(block => block is { RowCount: > 1, Headings.NamesLine: not null });
        if (finder.Blocks.Count < 2 || table is not { Headings: { HasNames: true, NamesLine: int namesLine } })
        {
            return (preview, []);
        }

        // A table whose first row is in line with the names may have numbers for its own names, such as 1/T or 400.
        var hidden = finder.Blocks.FindAll(block => block.FirstRow.Line < table.FirstRow.Line && block.BottomLine >= namesLine);
        hidden.RemoveAll(block => block is { IsTable: true, Headings.NamesLine: null } && block.FirstRow.Line == namesLine);
        return (preview.ConvertAll(Without), hidden);

        PreviewRow Without(PreviewRow row)
        {
            bool isHeader = row.Line >= namesLine && row.Line < table.FirstRow.Line;
            var beside = hidden.Where(block => isHeader && block.FirstRow.Line <= row.Line && row.Line <= block.BottomLine).ToList();
            string[] shown = [.. row.Cells.Select((cell, column) => beside.Exists(block => block.Covers(column)) ? "" : cell)];
            return beside.Count == 0 ? row : new(row.Line, row.LastLine, shown, row.IsComment) { Merged = row.Merged };
        }
    }
}
