namespace UncGen.Lab;

/// <summary>Where a file's table begins and which rows head it, as the preview shows.</summary>
/// <param name="Dialect">How the lines were split.</param>
/// <param name="Preview">The first rows of the file.</param>
/// <param name="Header">Null if the data has none.</param>
/// <param name="Data">The first rows of data.</param>
internal sealed record TableLayout(Dialect Dialect, List<PreviewRow> Preview, Header? Header, DataBlock Data)
{
    /// <summary>The count of columns.</summary>
    public int Width => Header?.Names.Cells.Length ?? Data.Width;

    public int FirstDataLine => Header is null ? Data.Rows[0].Line : Header.LastLine + 1;

    /// <summary>Finds the table among the titles, settings and comments of a preview, which must not be empty.</summary>
    public static TableLayout Find(List<PreviewRow> preview, Dialect dialect, HeaderSplitter split, LabTableOptions options)
    {
        var finder = new HeaderFinder(preview, split);
        if (options.HeaderLine is not null)
        {
            return Under(finder.FromFirstRow());
        }

        var blocks = DataBlock.FindAll(preview).ToList();
        if (blocks.Count == 0)
        {
            return Under(finder.FromWidestRow());
        }

        var header = MainHeader(blocks, finder);
        var largest = blocks.MaxBy(block => block.NumberCount)!;
        if (header is not null && !BelongsToFooter(header, largest))
        {
            return Under(header);
        }

        var data = blocks.Find(block => !block.MayBeSettings) ?? largest;
        return new(dialect, preview, Header: null, data);

        TableLayout Under(Header found) => new(dialect, preview, found, found.Data);
    }

    /// <summary>The first header, unless a later one supersedes it.</summary>
    private static Header? MainHeader(List<DataBlock> blocks, HeaderFinder finder)
    {
        Header? main = null;
        foreach (var block in blocks)
        {
            var header = finder.For(block);
            if (header is not null && (main is null || header.Supersedes(main)))
            {
                main = header;
            }
        }

        return main;
    }

    /// <summary>Text with no units, below the largest block of numbers, is part of a footer and not the table's header.</summary>
    private static bool BelongsToFooter(Header header, DataBlock largest)
    {
        bool isBelowLargest = largest.Start + largest.Rows.Count <= header.Data.Start;
        return isBelowLargest && largest.NumberCount > header.Data.NumberCount && !largest.MayBeSettings && !header.HasUnits;
    }
}
