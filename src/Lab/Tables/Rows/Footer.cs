using System.Text.RegularExpressions;

namespace UncGen.Lab;

/// <summary>Watches the rows go by for notes and summaries. Those that plainly end the table are left out, and those that only might are refused.</summary>
internal sealed partial class Footer(string file, TableLayout layout)
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    private const string Statistic = @"((grand |sub)?totals?|sum|mean|averages?|avg|median|variance|std?\.? ?(dev|err)\w*(\.[sp])?|std|standard (deviation|error)( of the mean)?"
        + "|mittelwert|summe|gesamt|durchschnitt|standardabweichung|moyenne|somme|[ée]cart[- ]type|promedio|gemiddelde)( value)?";

    /// <summary>An unlabelled summary is at most this many rows long.</summary>
    private const int LongestBlock = 4;

    private readonly bool _firstIsNumeric = layout.Run.NumericColumns.Contains(0) && layout.Run.Rows[0].KindAt(0) != CellKind.Text;
    private int? _start;
    private (int Line, string Text)? _summary;
    private (int Line, string Text)? _doubt;
    private (int Row, int Line, string Text)? _setApart;
    private int _lastFilled = int.MaxValue;
    private bool _lastHadFirst;

    /// <summary>The last row seen is part of a summary.</summary>
    public bool IsInside => _summary is not null;

    /// <summary>Takes the next row. <paramref name="hasValue"/> says whether any of its cells holds a number or stands for one.</summary>
    public void See(Cells cells, int row, int line, bool hasValue, bool afterGap)
    {
        if (cells.AllStartWithDigit && _summary is null)
        {
            (_start, _doubt, _setApart, _lastFilled, _lastHadFirst) = (null, null, null, cells.Filled, true);
            return;
        }

        int first = 0;
        while (cells[first].IsEmpty)
        {
            first++;
        }

        var label = CellText.StartsLikeNumber(cells[first]) ? default : cells[first];
        if (!label.IsEmpty && hasValue && Summary().IsMatch(label))
        {
            _start ??= row;
            _summary ??= (line, label.ToString());
        }
        else if (!hasValue)
        {
            bool isNote = afterGap || (cells.Filled == 1 && _lastFilled > 1 && layout.Width > 1) || (layout.Dialect.IsSpaces && cells.Count != layout.Width) || Closing().IsMatch(label);
            _start ??= isNote ? row : null;
        }
        else if (DoubtfulLabel(cells, first, label) is { IsEmpty: false } doubtful)
        {
            _doubt ??= _summary is null ? (line, doubtful.ToString()) : null;
        }
        else
        {
            Refuse(_summary, "marks a summary, but more rows follow it");
            _setApart = afterGap && first > 0 && _lastHadFirst ? (row, line, cells[first].ToString()) : first == 0 ? null : _setApart;
            (_start, _doubt, _lastFilled, _lastHadFirst) = (null, null, cells.Filled, first == 0);
        }
    }

    /// <summary>The count of rows without the footer.</summary>
    public int End(int rows)
    {
        Refuse(_doubt, "may mark a summary or a note, and no measurement");
        rows = _start ?? rows;
        Refuse(_setApart is var (row, line, text) && rows - row <= LongestBlock ? (line, text) : null, "stands apart below the table, as a summary would");
        return rows;
    }

    private ReadOnlySpan<char> DoubtfulLabel(Cells cells, int first, ReadOnlySpan<char> label)
    {
        if (!label.IsEmpty && (MaybeSummary().IsMatch(label) || (first == 0 && _firstIsNumeric && CellText.KindOf(label.ToString()) == CellKind.Text && cells.Filled > 1)))
        {
            return label;
        }

        for (int i = first + 1; i < cells.Filled; i++)
        {
            // A label with a number after it is a summary beside the table, in columns of its own.
            if (!CellText.StartsLikeNumber(cells[i]) && cells[i + 1].IsEmpty && Summary().IsMatch(cells[i]))
            {
                return cells[i];
            }
        }

        return default;
    }

    private void Refuse((int Line, string Text)? place, string predicate)
    {
        if (place is var (line, text))
        {
            throw new LabTableException(file, line, $"{LabTableException.Quote(text)} {predicate}. Set LabTableOptions.LastLine to the last line of data.", text: text);
        }
    }

    [GeneratedRegex(@"^[<←=\- ]*" + Statistic + @"( ?\(.*\))?[ .:=]*$", AnyCase)]
    private static partial Regex Summary();

    [GeneratedRegex(@"^(((min|max)(imum)?|range|count|sd|sem|σ)[ .:=]*|" + Statistic + @"\b.+)$", AnyCase)]
    private static partial Regex MaybeSummary();

    [GeneratedRegex(@"^(```|[-=*_]{4}|\W*end\b)", AnyCase)]
    private static partial Regex Closing();
}
