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

    private static LeftOutLines LinesOf(Block block) => new(block.TopLine, block.BottomLine, block.FirstRow.ToString());
}
