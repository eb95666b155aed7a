namespace UncGen.Lab;

/// <summary>Picks the tables from among the blocks of a sheet or a text file.</summary>
internal static class TableSurvey
{
    /// <summary>The tables in reading order, each with the lone rows and the lists of results that stand below it.</summary>
    public static IEnumerable<(Block Table, LeftOutLines[] Below)> Of(List<Block> blocks, Func<Block, bool> isTable)
    {
        Dictionary<int, Block> tableAbove = [];
        List<(Block? Table, Block Block)> others = [];
        foreach (var block in blocks)
        {
            if (isTable(block))
            {
                block.Columns.ToList().ForEach(column => tableAbove[column] = block);
            }
            else
            {
                others.Add((block.Columns.Select(tableAbove.GetValueOrDefault).FirstOrDefault(table => table is not null), block));
            }
        }

        var below = others.ToLookup(other => other.Table, other => LinesOf(other.Block));
        var tables = blocks.Where(isTable).OrderBy(block => block.TopLine).ThenBy(block => block.FirstColumn);
        return tables.Select(table => (table, below[table].ToArray()));
    }

    /// <summary>Adds to a table that was read from a block's range what the rows below that range showed.</summary>
    public static TableData WithSummaryOf(Block block, TableData table)
    {
        var range = block.Range;
        for (int column = 0; column < table.Headings.Length; column++)
        {
            if (block.EndOf(range.FirstColumn + column) is { Reason: not (RowNote.Summary or RowNote.PossibleHeading) } doubt)
            {
                var toSheet = table.Source.ToSheet!;
                string advice = $"Call Read with Range = \"{toSheet(table.Range with { LastLine = doubt.Line - 1 })}\" to leave it out, "
                    + $"or with Range = \"{toSheet(table.Range with { LastLine = block.BottomLine })}\", LastLine = {block.BottomLine}.";
                table.Headings[column] = table.Headings[column] with { Doubt = doubt with { Reason = $"{doubt.Reason}. {advice}" } };
            }
        }

        return table.Without([.. block.LabelledRows.Select(LeftOutLines.Of)]);
    }

    private static LeftOutLines LinesOf(Block block) => new(block.TopLine, block.BottomLine, block.FirstRow.ToString());
}
