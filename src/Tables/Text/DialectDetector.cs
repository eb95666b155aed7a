using System.Text.RegularExpressions;

namespace UncGen.Lab;

/// <summary>Splits a file's preview in each possible dialect, and chooses the one that gives the most plausible table.</summary>
/// <remarks>The main evidence is the count of digits that end up inside well-formed values, since a wrong separator breaks them.</remarks>
internal sealed class DialectDetector
{
    /// <summary>Of two dialects that do equally well, the earlier wins.</summary>
    private static readonly Dialect[] UsualDialects = [new('\t'), new(';'), new(','), new(' '), new(' ', NeedsWideGaps: true)];

    private readonly LineReader _lines;
    private readonly LabTableOptions _options;

    /// <summary>The separator from the options or from a first line such as <c>sep=;</c>. Null if it has to be found.</summary>
    private readonly char? _givenSeparator;

    private readonly int _firstLine;

    public DialectDetector(LineReader lines, LabTableOptions options)
    {
        _lines = lines;
        _options = options;
        _givenSeparator = options.Separator;
        _firstLine = lines.FirstLine;

        var announcement = SeparatorLine.Match(lines.Preview.Count > 0 ? lines.Preview[0] : "");
        if (announcement.Success)
        {
            _givenSeparator ??= announcement.Groups["separator"].Value[0];
            _firstLine++;
        }
    }

    /// <summary>The layout of the table in the best dialect.</summary>
    public TableLayout FindLayout()
    {
        var trials = DialectsToTry().Select(Split).Where(trial => trial.Rows.Count > 0).ToList();
        TableLayout.RequireRows([.. trials.Select(trial => trial.Rows)], _lines.File, _options);
        trials.RemoveAll(trial => !TableLayout.CanFindIn(trial.Rows, _options));

        // The digits in a name such as "Run 1 2 3" must not outvote the commas of a file that LabTable.Write made.
        if (trials.Find(trial => trial.Dialect.Separator == ',' && WrittenHeader.Matches(trial.Rows[0].Cells)) is { } written)
        {
            trials = [written];
        }

        var layout = Choose(trials);
        if (layout.Width > TableLimits.Columns)
        {
            throw TableLimits.TooWide(_lines.File, layout.Header?.Names.Line ?? layout.FirstDataLine);
        }

        RefuseAmbiguousComma(layout);
        return layout;
    }

    /// <summary>Whether a row has several numbers. Spaces also split sentences, so there most of its cells must be numbers.</summary>
    private static bool IsSurelyData(PreviewRow row, Dialect dialect) =>
        row.MayBeData && row.NumberCount > 1 && (!dialect.IsSpaceSeparated || 2 * row.NumberCount > row.TrimmedCount);

    /// <summary>Counts on the lines that are surely data, so that titles have no vote. If there are none, it counts on all.</summary>
    private static int DigitsInValues(Trial trial, HashSet<int> dataLines) =>
        trial.Rows.Where(row => row.MayBeData && (dataLines.Count == 0 || dataLines.Contains(row.Line))).Sum(DigitsInValues);

    private static int DigitsInValues(PreviewRow row) =>
        row.Cells.Where((_, column) => row.Kinds[column] is CellKind.Number or CellKind.Timestamp).Sum(cell => cell.Count(char.IsDigit));

    /// <summary>Whether each numeric column has a name of its own, and nothing suggests that the header was split wrongly.</summary>
    private static bool HeaderFitsData(TableLayout layout)
    {
        if (layout.Header is not { NamesAllColumns: true } header || layout.Data.Rows.Count == 0)
        {
            return false;
        }

        var names = header.Names;
        bool cutsBracket = names.Cells.Any(cell => cell.AsSpan().Count('(') > cell.AsSpan().Count(')'));
        bool hasTooManyNames = names.TrimmedCount > layout.Data.Width && header.Units is null && !header.EndsWithRemarks;
        bool hasOtherSeparator = names.TrimmedCount <= 1 && SeparatorInName.IsMatch(names[0]);
        if (cutsBracket || hasTooManyNames || hasOtherSeparator)
        {
            return false;
        }

        // A heading with a unit between this header and the data is the real header, which this dialect has failed to split.
        var rowsBetween = layout.Preview.Where(row => row.Line > header.LastLine && row.Line < layout.Data.Rows[0].Line);
        return !rowsBetween.Any(row => !row.IsComment && HeadingParser.HasUnit(row[0]));
    }

    /// <summary>Whether a separator other than the space really occurs in the table.</summary>
    private static bool HasSeparators(TableLayout layout) => !layout.Dialect.IsSpaceSeparated && layout.Width > 1;

    /// <summary>Candidates are compared by these, in this order.</summary>
    private static (bool Fits, int Digits, bool HasSeparators, int NumericColumns, int WidthIfNoData) Rank(
        Candidate candidate, int mostDigits)
    {
        var layout = candidate.Layout;

        // A header that fits counts for more than digits do, as long as its dialect finds at least a quarter of them.
        bool fits = 4 * candidate.Digits >= mostDigits && HeaderFitsData(layout);
        int widthIfNoData = mostDigits == 0 ? layout.Width : 0;
        return (fits, candidate.Digits, HasSeparators(layout), layout.Data.NumericColumns.Length, widthIfNoData);
    }

    private static Regex SeparatorLine => field ??= Patterns.Compiled(
        """^"?sep=(?<separator>[^\w".])"?[\s,;]*$""", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    /// <summary>A semicolon, a tab, or a comma other than that of <c>L, cm</c>.</summary>
    private static Regex SeparatorInName => field ??= Patterns.Compiled(@"[;\t]|,(?! )|[)\]],");

    private IEnumerable<Dialect> DialectsToTry()
    {
        IEnumerable<Dialect> dialects = _givenSeparator switch
        {
            null => UsualDialects,
            ' ' => UsualDialects.Where(dialect => dialect.IsSpaceSeparated),
            char separator => [new Dialect(separator)],
        };

        // If no line starts with a number, lines such as "#1,25" are the data. Otherwise they are rows that were commented out.
        bool hasHashLabels = !_lines.Preview.Any(line => CellText.StartsLikeNumber(line));
        return dialects.Select(dialect => dialect with { HasHashLabels = hasHashLabels });
    }

    private Trial Split(Dialect dialect)
    {
        var reader = new PreviewReader(_lines, dialect);
        return new(dialect, reader.ReadRows(_firstLine), reader.SplitAsHeader);
    }

    private TableLayout Choose(List<Trial> trials)
    {
        var dataLines = trials
            .SelectMany(trial => trial.Rows.Where(row => IsSurelyData(row, trial.Dialect)))
            .Select(row => row.Line)
            .Where(line => !(line < _options.FirstDataLine))
            .ToHashSet();
        int[] digits = [.. trials.Select(trial => DigitsInValues(trial, dataLines))];
        int mostDigits = digits.Max();

        List<Candidate> candidates = [];
        foreach (var (trial, trialDigits) in trials.Zip(digits))
        {
            if (trialDigits > 0 || mostDigits == 0)
            {
                var layout = TableLayout.Find(trial.Rows, trial.Dialect, trial.SplitAsHeader, _options);
                candidates.Add(new(layout, trialDigits));
            }
        }

        // Splitting at white space also splits at tabs, but it loses empty cells and cuts up cells that hold spaces.
        var withTabs = candidates.Find(candidate => candidate.Layout.Dialect.Separator == '\t')?.Layout;
        if (withTabs is not null && HasSeparators(withTabs) && HeaderFitsData(withTabs))
        {
            candidates.RemoveAll(candidate => candidate.Layout.Dialect.IsSpaceSeparated);
        }

        return candidates.MaxBy(candidate => Rank(candidate, mostDigits))!.Layout;
    }

    /// <summary>"t, s" over "1,5" may be two columns, or one column in seconds with a decimal comma.</summary>
    private void RefuseAmbiguousComma(TableLayout layout)
    {
        bool commaWasGuessed = _givenSeparator is null && layout.Dialect.Separator == ',';
        if (!commaWasGuessed || layout.Data.Rows.Count == 0 || layout.Header is not { Units: null, Names: { Cells.Length: 2 } names })
        {
            return;
        }

        string text = _lines.PreviewLine(names.Line);
        bool mayBeNameAndUnit = text.Contains(", ", StringComparison.Ordinal) && UnitsRow.Score(names, [1]) > 0;
        if (mayBeNameAndUnit && layout.Data.Rows.All(IsOneNumber))
        {
            string reason = $"{LabTableException.Quote(text)} may head two columns, or one with its unit and decimal commas. "
                + "Set LabTableOptions.Separator to ',' for two, or to ';' for one.";
            throw new LabTableException(_lines.File, names.Line, reason, text: text);
        }
    }

    private bool IsOneNumber(PreviewRow row) => CellText.KindOf(_lines.PreviewLine(row.Line).Trim()) == CellKind.Number;

    /// <summary>The preview as one dialect splits it.</summary>
    private sealed record Trial(Dialect Dialect, List<PreviewRow> Rows, HeaderSplitter SplitAsHeader);

    /// <summary>The table that one dialect gives, and the count of digits inside its values.</summary>
    private sealed record Candidate(TableLayout Layout, int Digits);
}
