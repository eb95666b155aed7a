namespace UncGen.Lab;

/// <summary>Tells a row of units from a row of names.</summary>
internal static class UnitsRow
{
    private const int MostCellsTried = 64;

    /// <summary>Names differ from each other and units often do not, so each repeated cell adds this to a row's score.</summary>
    private const int ScoreOfRepeat = 2;

    /// <summary>Whether a row that may hold numbers is one of units. The only number among units is the 1 of a count.</summary>
    public static bool Matches(PreviewRow row, int[] columns)
    {
        bool hasOtherNumber = columns.Any(column => row.KindAt(column) == CellKind.Number && row[column] != "1");
        return !hasOtherNumber && Score(row, columns) > 0;
    }

    /// <summary>How much the row's cells in these columns look like units. Zero means that they are not units.</summary>
    public static int Score(PreviewRow row, int[] columns)
    {
        string[] cells = [.. columns.Select(column => row[column]).Where(cell => UnitText.InCell(cell) is not null).Take(MostCellsTried)];
        int[] scores = [.. cells.Select(UnitText.Score)];
        int repeats = cells.Length - cells.Distinct().Count();
        if (!IsConvincing(scores, repeats) || cells.Any(IsNameWithUnit))
        {
            return 0;
        }

        return scores.Sum() + ScoreOfRepeat * repeats;
    }

    /// <summary>Whether a row only adds units to some of the names above it, as <c>f [kHz]</c> does under <c>f</c>.</summary>
    public static bool RepeatsNames(PreviewRow row, PreviewRow names)
    {
        int[] filled = [.. Enumerable.Range(0, row.TrimmedCount).Where(column => row[column].Length > 0).Take(MostCellsTried)];
        return filled.Length > 0 && filled.All(column => UnitAfterName(row[column], names[column]) is not null);
    }

    /// <summary>The kHz of the cell <c>f [kHz]</c>, if the name is <c>f</c>. Otherwise null.</summary>
    public static string? UnitAfterName(string cell, string name)
    {
        if (name.Length == 0 || !cell.StartsWith(name, StringComparison.Ordinal) || !HeadingParser.HasUnit(cell))
        {
            return null;
        }

        var heading = HeadingParser.Parse(cell);
        return heading.Name == name && heading.UnitDoubt is null ? heading.Unit : null;
    }

    /// <summary>With a clear unit, half of the cells must be units. Otherwise most must be, with a likely unit or a repeat.</summary>
    private static bool IsConvincing(int[] scores, int repeats)
    {
        int unitCount = scores.Count(score => score > UnitText.NotAUnit);
        if (scores.Any(score => score >= UnitText.ClearUnit))
        {
            return 2 * unitCount >= scores.Length;
        }

        return 2 * unitCount > scores.Length && (repeats > 0 || scores.Contains(UnitText.LikelyUnit));
    }

    private static bool IsNameWithUnit(string cell) => cell.Contains(" (", StringComparison.Ordinal) && HeadingParser.HasUnit(cell);
}
