using System.Text.RegularExpressions;

namespace UncGen.Lab;

/// <summary>
/// Sees each row in turn, and finds the notes and summaries below the data.
/// Rows that clearly end the table are left out. Rows that only might are refused.
/// </summary>
internal sealed class FooterDetector(string file, TableLayout layout, bool isTransposed)
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    private const string Statistic = "((grand |sub)?totals?|sum|mean|averages?|avg|median|variance"
        + @"|std?\.? ?(dev|err)\w*(\.[sp])?|std|standard (deviation|error)( of the mean)?"
        + "|mittelwert|summe|gesamt|durchschnitt|standardabweichung|moyenne|somme|[ée]cart[- ]type|promedio|gemiddelde)( value)?";

    /// <summary>More rows than this below a gap are data, and not a summary without labels.</summary>
    private const int LongestUnlabelledSummary = 4;

    private readonly bool _firstColumnIsNumeric =
        layout.Data.NumericColumns.Contains(0) && layout.Data.Rows[0].KindAt(0) != CellKind.Text;

    /// <summary>The first row of the footer, unless more data follows.</summary>
    private int? _footerStart;

    /// <summary>The first row with a label such as <c>Mean</c>.</summary>
    private FoundRow? _summary;

    /// <summary>The first row since the last data with a label such as <c>Max</c>, which may mark a summary or name a sample.</summary>
    private FoundRow? _possibleSummary;

    /// <summary>A row below a gap that leaves the first column empty, although the row above the gap filled it.</summary>
    private FoundRow? _detachedRow;

    private int _lastDataWidth = int.MaxValue;
    private bool _lastDataFilledFirstColumn;

    /// <summary>The last row seen is part of a summary.</summary>
    public bool IsInSummary => _summary is not null;

    /// <summary>Takes the next row, which must not be empty.</summary>
    /// <param name="cells">Its cells.</param>
    /// <param name="row">Its index in the table.</param>
    /// <param name="line">Its line in the file.</param>
    /// <param name="hasValue">Whether any cell holds a number or stands for one.</param>
    /// <param name="isAfterGap">Whether an empty line or a comment is just above it.</param>
    public void See(RecordCells cells, int row, int line, bool hasValue, bool isAfterGap)
    {
        if (cells.AllStartWithDigit && _summary is null)
        {
            SeeData(cells, fillsFirstColumn: true);
            return;
        }

        int firstFilled = 0;
        while (cells[firstFilled].IsEmpty)
        {
            firstFilled++;
        }

        var label = CellText.StartsLikeNumber(cells[firstFilled]) ? default : cells[firstFilled];
        if (!hasValue)
        {
            if (isAfterGap || IsNote(cells, label))
            {
                _footerStart ??= row;
            }

            return;
        }

        if (!label.IsEmpty && SummaryLabel.IsMatch(label))
        {
            _footerStart ??= row;
            _summary ??= new(row, line, label.ToString());
            return;
        }

        var possibleLabel = PossibleSummaryLabel(cells, firstFilled, label);
        if (!possibleLabel.IsEmpty)
        {
            if (_summary is null)
            {
                _possibleSummary ??= new(row, line, possibleLabel.ToString());
            }

            return;
        }

        if (_summary is not null)
        {
            throw Error(_summary, "marks a summary, but more rows follow it");
        }

        if (isAfterGap && firstFilled > 0 && _lastDataFilledFirstColumn)
        {
            _detachedRow = new(row, line, cells[firstFilled].ToString());
        }

        SeeData(cells, fillsFirstColumn: firstFilled == 0);
    }

    /// <summary>The count of rows without the footer, once all <paramref name="rowsSeen"/> rows have been seen.</summary>
    public int CountDataRows(int rowsSeen)
    {
        if (_possibleSummary is not null)
        {
            throw Error(_possibleSummary, "may mark a summary or a note, and no measurement");
        }

        int dataRows = _footerStart ?? rowsSeen;
        if (_detachedRow is not null && dataRows - _detachedRow.Row <= LongestUnlabelledSummary)
        {
            throw Error(_detachedRow, "stands apart below the table, as a summary would");
        }

        return dataRows;
    }

    /// <summary>A statistic's name alone, with at most an arrow before it and a bracket or a colon after it.</summary>
    private static Regex SummaryLabel => field ??= Patterns.Compiled(@"^[<←=\- ]*" + Statistic + @"( ?\(.*\))?[ .:=]*$", AnyCase);

    /// <summary>A word that may also name a sample or a person, or a statistic's name with more words after it.</summary>
    private static Regex AmbiguousLabel => field ??= Patterns.Compiled(
        "^(((min|max)(imum)?|range|count|sd|sem|σ)[ .:=]*|" + Statistic + @"\b.+)$", AnyCase);

    /// <summary>A code fence, a horizontal rule, or the word "end".</summary>
    private static Regex EndMarker => field ??= Patterns.Compiled(@"^(```|[-=*_]{4}|\W*end\b)", AnyCase);

    /// <summary>A row of data shows that what looked like the start of a footer above it was not one.</summary>
    private void SeeData(RecordCells cells, bool fillsFirstColumn)
    {
        _footerStart = null;
        _possibleSummary = null;
        if (fillsFirstColumn)
        {
            _detachedRow = null;
        }

        _lastDataWidth = cells.TrimmedCount;
        _lastDataFilledFirstColumn = fillsFirstColumn;
    }

    /// <summary>Whether a row without values is a note, as opposed to a row of bad cells.</summary>
    private bool IsNote(RecordCells cells, ReadOnlySpan<char> label)
    {
        bool isLoneCell = cells.TrimmedCount == 1 && _lastDataWidth > 1 && layout.Width > 1;
        bool isSentence = layout.Dialect.IsSpaceSeparated && cells.Count != layout.Width;
        return isLoneCell || isSentence || EndMarker.IsMatch(label);
    }

    /// <summary>The cell that suggests that a row with values is a summary. Empty if there is none.</summary>
    private ReadOnlySpan<char> PossibleSummaryLabel(RecordCells cells, int firstFilled, ReadOnlySpan<char> label)
    {
        if (!label.IsEmpty)
        {
            // Any text where the first column has had numbers may be a label, perhaps in another language.
            bool replacesNumber = firstFilled == 0 && _firstColumnIsNumeric && cells.TrimmedCount > 1;
            if (AmbiguousLabel.IsMatch(label) || (replacesNumber && CellText.KindOf(label.ToString()) == CellKind.Text))
            {
                return label;
            }
        }

        // A label may also follow its numbers. One with a number after it is a summary beside the table, and leaves the row as data.
        for (int i = firstFilled + 1; i < cells.TrimmedCount; i++)
        {
            if (!CellText.StartsLikeNumber(cells[i]) && cells[i + 1].IsEmpty && SummaryLabel.IsMatch(cells[i]))
            {
                return cells[i];
            }
        }

        return default;
    }

    private LabTableException Error(FoundRow found, string problem)
    {
        // A row of a transposed table is a column of the file, and lies on no one line.
        string advice = isTransposed
            ? "Remove its column from the file, or in a workbook set LabTableOptions.Range."
            : "Set LabTableOptions.LastLine to the last line of data.";
        string reason = $"{LabTableException.Quote(found.Text)} {problem}. {advice}";
        return new(file, isTransposed ? null : found.Line, reason, text: found.Text);
    }
}
