namespace UncGen.Lab;

/// <summary>The rows that head a run of data.</summary>
/// <param name="Run">The data.</param>
/// <param name="Names">The column names.</param>
/// <param name="Units">A row of units above or below the names.</param>
/// <param name="Above">The row over the names, which may give them longer names or group them.</param>
internal sealed record HeaderBlock(DataRun Run, HeadRow Names, HeadRow? Units = null, HeadRow? Above = null)
{
    /// <summary>How far over the data a header is looked for.</summary>
    private const int Reach = 8;

    public int LastLine => Math.Max(Names.LastLine, Units?.LastLine ?? 0);

    public bool NamesAll => Run.NamedBy(Names) == Run.NumericColumns.Length;

    public bool HasUnits => Units is not null || Names.Cells.Take(Reach).Any(HeadingParser.HasUnit);

    /// <summary>Finds the header of a run. <paramref name="divide"/> divides a row again for a count of columns.</summary>
    public static HeaderBlock? Over(DataRun run, List<HeadRow> rows, Func<HeadRow, int, HeadRow> divide)
    {
        var block = Best(run, rows, divide);
        if (run.Rows.Count < 2 || !run.Rows[0].Kinds.Contains(CellKind.Text))
        {
            return block;
        }

        // Names and units may hold numbers too: "t,1,2" for channels, or "1,cm" for a count and a length.
        var (first, rest) = (run.Rows[0], new DataRun(rows, run.Start + 1, run.Rows.Count - 1));
        bool isUnits = rest.NumericColumns.All(column => first.KindAt(column) != CellKind.Number || first[column] == "1") && UnitsRow.Likeness(first, rest.NumericColumns) > 0;
        bool isNames = block is not { NamesAll: true } && !first.LeadsWithValue && rest.NamedBy(first) == rest.NumericColumns.Length;
        return (isUnits || isNames) && rest.NumericColumns.Any(column => first.KindAt(column) == CellKind.Text) ? Best(rest, rows, divide, firstIsHeader: true) ?? block : block;
    }

    /// <summary>The first row as the names, with the second as their units if it looks so.</summary>
    public static HeaderBlock AtTop(List<HeadRow> rows, Func<HeadRow, int, HeadRow> divide)
    {
        var run = DataRun.In(rows[1..]).FirstOrDefault() ?? new(rows, 0, 0);
        var names = divide(rows[0], run.UsualWidth);
        var second = rows.Skip(1).FirstOrDefault(row => !row.IsRule) is { } row ? divide(row, run.UsualWidth) : null;
        int[] columns = [.. Enumerable.Range(0, names.Filled).Where(column => rows.Skip(2).Take(Reach).Any(row => row.KindAt(column) == CellKind.Number))];
        bool isUnits = second is not null && columns.Any(column => second.KindAt(column) == CellKind.Text)
            && columns.All(column => second.KindAt(column) != CellKind.Number || second[column] == "1") && UnitsRow.Likeness(second, columns) > 0;
        return new(run, names, isUnits ? second : null);
    }

    /// <summary>Whether this is the table and <paramref name="earlier"/> only settings above it. Two tables with a name in common are never skipped.</summary>
    public bool Supersedes(HeaderBlock earlier) => earlier.Run.MayBeSettings && (!earlier.HasUnits || earlier.Units?[0].Length > 0)
        ? Names[0] != earlier.Names[0] && ((NamesAll && !Run.MayBeSettings) || Run.Numbers > earlier.Run.Numbers)
        : NamesAll && Run.Numbers > earlier.Run.Numbers && (Names.Filled > earlier.Names.Filled || (HasUnits && !earlier.HasUnits))
            && !Stems().Intersect(earlier.Stems(), StringComparer.OrdinalIgnoreCase).Any();

    private static HeaderBlock? Best(DataRun run, List<HeadRow> rows, Func<HeadRow, int, HeadRow> divide, bool firstIsHeader = false)
    {
        HeadRow[] above = [.. Enumerable.Range(1, Math.Min(run.Start, Reach)).Select(i => rows[run.Start - i]).Where(row => !row.IsRule).Select(row => divide(row, run.UsualWidth))];
        HeaderBlock? best = null;
        for (int i = 0; i < above.Length && (!above[i].IsData || above[i].IsComment || (firstIsHeader && i == 0)); i++)
        {
            // Data that has been commented out is no header.
            if (above[i].IsComment && above[i].Numbers > 0 && above[i].LeadsWithValue)
            {
                continue;
            }

            var block = From(run, above.AsSpan(i));
            best = best is null || block.Rank().CompareTo(best.Rank()) > 0 ? block : best;
            if (block is { NamesAll: true, Names.IsComment: false })
            {
                break;
            }
        }

        return best;
    }

    /// <summary>The block whose lowest row is the first of <paramref name="rows"/>, which go upwards.</summary>
    private static HeaderBlock From(DataRun run, ReadOnlySpan<HeadRow> rows)
    {
        if (rows is not [var lower, var upper, ..])
        {
            return new(run, rows[0]);
        }

        var third = rows.Length > 2 ? rows[2] : null;
        int lowerLikeness = UnitsRow.Likeness(lower, run.NumericColumns);
        int upperLikeness = upper.IsData ? 0 : UnitsRow.Likeness(upper, run.NumericColumns);
        return upperLikeness > lowerLikeness ? new(run, lower, upper)
            : lowerLikeness > 0 && run.NamedBy(upper) >= run.NamedBy(lower) ? new(run, upper, lower, JustAbove(third, upper))

            // Text under a row that gives every column its unit is a row of bad cells, and no second header.
            : !lower.IsComment && !upper.IsData && run.NumericColumns.Take(Reach).All(column => HeadingParser.HasUnit(upper[column]) && !HeadingParser.HasUnit(lower[column]))
                && run.NumericColumns.Length > 1 ? new(run, upper)
            : new(run, lower, Above: JustAbove(upper, lower));
    }

    private static HeadRow? JustAbove(HeadRow? row, HeadRow names) => row?.LastLine == names.Line - 1 && row.IsComment == names.IsComment ? row : null;

    private (int Named, bool HasUnits, bool IsPlain) Rank() => (Run.NamedBy(Names), HasUnits, !Names.IsComment);

    private IEnumerable<string> Stems() => Names.Cells.Where(cell => cell.Length > 0).Select(cell => HeadingParser.Parse(cell).Stem);
}
