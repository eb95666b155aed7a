namespace UncGen.Lab;

/// <summary>Where a file's table begins and which rows head it, as the preview shows.</summary>
/// <param name="Dialect">How the lines were split.</param>
/// <param name="Preview">The first rows of the file.</param>
/// <param name="Header">Null if the data has none.</param>
/// <param name="Data">The first rows of data.</param>
/// <param name="FirstDataLine">The line from which records are read as rows.</param>
internal sealed record TableLayout(Dialect Dialect, List<PreviewRow> Preview, Header? Header, NumberRows Data, int FirstDataLine)
{
    /// <summary>The count of columns.</summary>
    public int Width => Header?.Names.Cells.Length ?? Data.Width;

    /// <summary>The blocks that have numbers beside the header. They are no part of the table.</summary>
    public List<Block> Beside { get; init; } = [];

    public InstrumentSettings Settings => new(Preview, Header?.Names.Line ?? FirstDataLine);

    /// <summary>Throws if the options point at lines that do not hold what they say.</summary>
    /// <param name="previews">The preview, in each way that it can be split. None is empty.</param>
    /// <param name="file">What messages call the file.</param>
    /// <param name="options">The options.</param>
    public static void RequireRows(List<List<PreviewRow>> previews, string file, LabTableOptions options)
    {
        if (options.HeaderLine is { } headerLine && !previews.Any(preview => preview[0].Line == headerLine))
        {
            const string Reason = "there are no column names here. Set LabTableOptions.HeaderLine to the line that has them.";
            throw new LabTableException(file, headerLine, Reason);
        }

        if (previews.Count == 0 && options.FirstDataLine is null)
        {
            throw new LabTableException(file, null, "it is empty, where a header and rows of numbers were expected.");
        }

        if (!previews.Any(preview => CanFindIn(preview, options)))
        {
            string where = options.FirstDataLine is null ? "it has no numbers" : "there are no numbers from this line on";
            throw new LabTableException(file, options.FirstDataLine, $"{where}. Check LabTableOptions.FirstDataLine and HasHeader.");
        }
    }

    /// <summary>A table may be a header alone, unless the options speak of its data.</summary>
    public static bool CanFindIn(List<PreviewRow> preview, LabTableOptions options)
    {
        bool needsData = options.FirstDataLine is not null || options.HasHeader == false;
        return !needsData || preview.Exists(row => row.MayBeData && !(row.Line < options.FirstDataLine));
    }

    /// <summary>Finds the table among the titles, settings and comments of a preview, for which <see cref="CanFindIn"/> holds.</summary>
    public static TableLayout Find(List<PreviewRow> preview, Dialect dialect, HeaderSplitter split, LabTableOptions options)
    {
        bool isAllOpen = options is { HeaderLine: null, FirstDataLine: null, HasHeader: null } && !dialect.IsSpaceSeparated;
        var (shown, hidden) = isAllOpen ? SideBlocks.Hide(preview) : (preview, []);
        var layout = FindAmong(shown, dialect, split, options);

        // The header may turn out to lie higher up, and a block that starts below it is then part of the table.
        int namesLine = layout.Header?.Names.Line ?? int.MaxValue;
        var beside = hidden.FindAll(block => block.FirstRow.Line < layout.FirstDataLine && block.BottomLine >= namesLine);
        return layout with { Beside = beside };
    }

    private static TableLayout FindAmong(List<PreviewRow> preview, Dialect dialect, HeaderSplitter split, LabTableOptions options)
    {
        var finder = new HeaderFinder(preview, split);
        if (options.HeaderLine is not null)
        {
            return Under(finder.FromRow(0, options.FirstDataLine));
        }

        var blocks = NumberRows.FindAll(preview, options.FirstDataLine ?? 1).ToList();
        if (blocks.Count == 0)
        {
            return Under(finder.FromWidestRow());
        }

        var largest = blocks.MaxBy(block => block.NumberCount)!;
        var data = options.FirstDataLine is null ? blocks.Find(block => !block.MayBeSettings) ?? largest : blocks[0];
        if (options.HasHeader != false)
        {
            var header = options.FirstDataLine is null ? MainHeader(blocks, finder) : finder.Above(data);
            if (header is not null && !header.IsPreamble(dialect) && !BelongsToOtherText(header, largest))
            {
                return Under(header);
            }
        }

        // The caller says that there are names, so they are numbers: the row above the data, or else the first row of the block.
        int namesIndex = options.FirstDataLine is null ? data.Start : data.Start - 1;
        if (options.HasHeader == true && namesIndex >= 0)
        {
            return Under(finder.FromRow(namesIndex, options.FirstDataLine));
        }

        return new(dialect, preview, Header: null, data, options.FirstDataLine ?? data.Rows[0].Line);

        TableLayout Under(Header found) => new(dialect, preview, found, found.Data, options.FirstDataLine ?? found.LastLine + 1);
    }

    /// <summary>The first header, unless a later one supersedes it.</summary>
    private static Header? MainHeader(List<NumberRows> blocks, HeaderFinder finder)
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

    /// <summary>Text with no units may head the settings above the largest block of numbers, or the notes below it.</summary>
    private static bool BelongsToOtherText(Header header, NumberRows largest)
    {
        if (header.HasUnits || largest.MayBeSettings || largest.NumberCount <= header.Data.NumberCount)
        {
            return false;
        }

        bool isBelowLargest = largest.Start + largest.Rows.Count <= header.Data.Start;
        return isBelowLargest || header.LooksLikeSettings();
    }
}
