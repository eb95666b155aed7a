using System.Text.RegularExpressions;

namespace UncGen.Lab;

/// <summary>Where a file's table begins and how it divides, as its first lines show.</summary>
/// <param name="Dialect">How lines divide.</param>
/// <param name="Rows">The first rows, divided so.</param>
/// <param name="Header">Null where the data has none.</param>
/// <param name="Run">The first rows of data.</param>
internal sealed partial record TableLayout(Dialect Dialect, List<HeadRow> Rows, HeaderBlock? Header, DataRun Run)
{
    private static readonly Dialect[] Dialects = [new('\t'), new(';'), new(','), new(' '), new(' ', WideGaps: true)];

    public int Width => Header?.Names.Cells.Length ?? Run.Width;

    public int FirstDataLine => Header?.LastLine + 1 ?? Run.Rows[0].Line;

    /// <summary>Each numeric column has a name of its own, and names and numbers are not out of step.</summary>
    private bool Fits => Header is { NamesAll: true, Names: var names } && Run.Rows.Count > 0
        && names.Cells.All(cell => cell.AsSpan().Count('(') <= cell.AsSpan().Count(')'))
        && (names.Filled <= Run.Width || Header.Units is not null || Remarks.IsName(names[names.Filled - 1]))
        && (names.Filled > 1 || !SeparatorInName().IsMatch(names[0]))
        && !Rows.Any(row => row.Line > Header.LastLine && row.Line < Run.Rows[0].Line && !row.IsComment && HeadingParser.HasUnit(row[0]));

    private bool HasSeparators => !Dialect.IsSpaces && Width > 1;

    public static TableLayout Find(LineReader lines, LabTableOptions options)
    {
        char? announced = lines.Head is [var first, ..] && SeparatorLine().Match(first) is { Success: true } match ? match.Groups[1].Value[0] : null;
        char? separator = options.Separator ?? announced;
        bool hashLabels = !lines.Head.Any(line => CellText.StartsLikeNumber(line));
        var dialects = separator is null or ' ' ? Dialects.Where(dialect => separator is null || dialect.IsSpaces) : [new(separator.Value)];
        var trials = dialects.Select(dialect => dialect with { HashLabels = hashLabels })
            .Select(dialect => (Dialect: dialect, Rows: HeadRow.Read(lines, lines.FirstLine + (announced is null ? 0 : 1), dialect)))
            .Where(trial => trial.Rows.Count > 0)
            .ToList();
        if (trials.Count == 0 || (options.HeaderLine is not null && trials.All(trial => trial.Rows[0].Line != options.HeaderLine)))
        {
            throw new LabTableException(lines.File, options.HeaderLine, options.HeaderLine is null
                ? "it is empty, where a header and rows of numbers were expected."
                : "there are no column names here. Set LabTableOptions.HeaderLine to the line that has them.");
        }

        // The digits in a name such as "Run 1 2 3" must not outvote the commas of a file that LabTable.Write made.
        if (trials.Find(trial => trial.Dialect.Separator == ',') is { Rows: [var top, ..] } commas && WrittenHeader.Matches(top.Cells))
        {
            trials = [commas];
        }

        // The right separator leaves the most digits inside well-formed numbers. Lines with several numbers are surely data, so they alone vote if there are any.
        var sure = trials.SelectMany(trial => trial.Rows.Where(row => row is { IsData: true, Numbers: > 1 } && (!trial.Dialect.IsSpaces || 2 * row.Numbers > row.Filled))).Select(row => row.Line).ToHashSet();
        var scored = trials.Select(trial => (trial.Dialect, trial.Rows, Digits: trial.Rows.Where(row => row.IsData && (sure.Count == 0 || sure.Contains(row.Line))).Sum(DigitsInValues))).ToList();
        int most = scored.Max(trial => trial.Digits);
        var layouts = scored.Where(trial => trial.Digits > 0 || most == 0).Select(trial => (Layout: Of(trial.Dialect, trial.Rows, lines, options), trial.Digits)).ToList();

        // Tabs are white space too, but only as tabs do they keep empty cells and spaces inside cells.
        bool tabsFit = layouts.Any(trial => trial.Layout is { Dialect.Separator: '\t', HasSeparators: true, Fits: true });
        var chosen = layouts.Where(trial => !tabsFit || !trial.Layout.Dialect.IsSpaces)
            .MaxBy(trial => (trial.Layout.Fits && 4 * trial.Digits >= most, trial.Digits, trial.Layout.HasSeparators, trial.Layout.Run.NumericColumns.Length, most == 0 ? trial.Layout.Width : 0))
            .Layout;
        chosen.Check(lines, separator);
        return chosen;
    }

    private static TableLayout Of(Dialect dialect, List<HeadRow> rows, LineReader lines, LabTableOptions options)
    {
        HeaderBlock? header = options.HeaderLine is null ? null : HeaderBlock.AtTop(rows, Divide);
        DataRun? largest = null;
        foreach (var run in header is null ? DataRun.In(rows) : [])
        {
            largest = run.Numbers > (largest?.Numbers ?? -1) ? run : largest;
            header = HeaderBlock.Over(run, rows, Divide) is { } block && (header is null || block.Supersedes(header)) ? block : header;
        }

        if (header is null && largest is null)
        {
            var widest = rows.MaxBy(row => (row.Filled, !row.IsComment))!;
            header = new(new(rows, 0, 0), Divide(widest, widest.Cells.Length));
        }

        // A header that comes after most of the numbers belongs to a footer.
        bool headless = header is null || (!header.HasUnits && largest is { MayBeSettings: false } && largest.Start + largest.Rows.Count <= header.Run.Start && largest.Numbers > header.Run.Numbers);
        return headless ? new(dialect, rows, null, DataRun.In(rows).FirstOrDefault(run => !run.MayBeSettings) ?? largest!) : new(dialect, rows, header, header!.Run);

        HeadRow Divide(HeadRow row, int width) => row.Over(width, lines, dialect);
    }

    private static int DigitsInValues(HeadRow row) =>
        row.Cells.Where((_, column) => row.Kinds[column] is CellKind.Number or CellKind.Stamp).Sum(cell => cell.Count(char.IsDigit));

    [GeneratedRegex("""^"?sep=([^\w".])"?[\s,;]*$""", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SeparatorLine();

    [GeneratedRegex(@"[;\t]|,(?! )|[)\]],")]
    private static partial Regex SeparatorInName();

    private void Check(LineReader lines, char? separator)
    {
        if (Width > TableLimits.Columns)
        {
            throw TableLimits.TooWide(lines.File, Header?.Names.Line ?? FirstDataLine);
        }

        // "t, s" over "1,5" is two columns, or one in seconds with a decimal comma.
        if (separator is null && this is { Dialect.Separator: ',', Header: { Units: null, Names: { Cells.Length: 2 } names }, Run.Rows.Count: > 0 }
            && Text(names).Contains(", ", StringComparison.Ordinal) && UnitsRow.Likeness(names, [1]) > 0
            && Run.Rows.All(row => CellText.KindOf(Text(row).Trim()) == CellKind.Number))
        {
            throw new LabTableException(lines.File, names.Line, $"{LabTableException.Quote(Text(names))} may head two columns, or one with its unit and decimal commas. "
                + "Set LabTableOptions.Separator to ',' for two, or to ';' for one.", text: Text(names));
        }

        string Text(HeadRow row) => lines.Head[row.Line - lines.FirstLine];
    }
}
