namespace UncGen.Lab;

/// <summary>The rows that head a block of data.</summary>
/// <param name="Data">The block.</param>
/// <param name="Names">The row of column names.</param>
/// <param name="Units">A row of units above or below the names.</param>
/// <param name="Above">The row just above the names, which may give the columns longer names or group them.</param>
internal sealed record Header(DataBlock Data, PreviewRow Names, PreviewRow? Units = null, PreviewRow? Above = null)
{
    /// <summary>Parsing a heading is slow, so in a wide table only the first few are tried for a unit.</summary>
    public const int HeadingsTried = 8;

    public int LastLine => Math.Max(Names.LastLine, Units?.LastLine ?? 0);

    public bool NamesAllColumns => Data.IsFullyNamedBy(Names);

    public bool HasUnits => Units is not null || Names.Cells.Take(HeadingsTried).Any(HeadingParser.HasUnit);

    /// <summary>The last name is that of a column of remarks, which rows may leave out.</summary>
    public bool EndsWithRemarks => Remarks.IsName(Names[Names.TrimmedCount - 1]);

    /// <summary>Whether the row of names is only the last line of a preamble, such as "Begin data", and names nothing.</summary>
    public bool IsPreamble(Dialect dialect)
    {
        if (Data.Rows.Count == 0)
        {
            return false;
        }

        bool isOneCellOverSeveral = Names.Cells.Length == 1 && Data.NumericColumns.Any(column => column > 0);
        bool hasTooManyWords = Names.TrimmedCount > Data.Width && !EndsWithRemarks;
        bool isSentence = dialect.IsSpaceSeparated && !HasUnits && (hasTooManyWords || !NamesAllColumns || Names.IsSetting);
        return isOneCellOverSeveral || isSentence;
    }

    /// <summary>Whether this heads the real table, and <paramref name="earlier"/> only the settings or constants above it.</summary>
    public bool Supersedes(Header earlier)
    {
        bool hasMoreNumbers = Data.NumberCount > earlier.Data.NumberCount;
        if (earlier.LooksLikeSettings())
        {
            bool looksLikeTable = NamesAllColumns && !Data.MayBeSettings;
            return Names[0] != earlier.Names[0] && (looksLikeTable || hasMoreNumbers);
        }

        if (!NamesAllColumns || !hasMoreNumbers)
        {
            return false;
        }

        // If the two share a quantity, the earlier one is data as well, and must not be dropped in silence.
        bool saysMore = Names.TrimmedCount > earlier.Names.TrimmedCount || (HasUnits && !earlier.HasUnits);
        return saysMore && !Quantities().Intersect(earlier.Quantities(), StringComparer.OrdinalIgnoreCase).Any();
    }

    /// <summary>Rows with labels are a table if their header has units, unless the row of units has a label like the other rows.</summary>
    public bool LooksLikeSettings()
    {
        bool unitsRowHasLabel = Units?[0].Length > 0;
        return Data.MayBeSettings && (!HasUnits || unitsRowHasLabel);
    }

    private IEnumerable<string> Quantities() =>
        Names.Cells.Where(cell => cell.Length > 0).Select(cell => HeadingParser.Parse(cell).Quantity);
}
