namespace UncGen.Lab;

/// <summary>Splits lines at the spaces between cells. A cell may hold spaces too, so the count of columns helps to choose.</summary>
internal sealed class SpacedLineSplitter(bool needsWideGaps)
{
    // These are reused for every line.
    private readonly List<Range> _usualSplit = [];
    private readonly List<Range> _otherSplit = [];

    /// <summary>Where the cells were in the last row that had one for every column.</summary>
    private readonly List<Range> _lastFullRow = [];

    private enum SplitAt
    {
        /// <summary>Any white space, except that inside <c>L (m)</c>, <c>L / m</c> or <c>1 ± 2</c>.</summary>
        SpacesBetweenPhrases,

        /// <summary>Two spaces or a tab.</summary>
        WideGaps,

        /// <summary>Any white space.</summary>
        EverySpace,
    }

    /// <param name="line">The line to split.</param>
    /// <param name="width">The count of columns, or zero while it is unknown.</param>
    /// <param name="cells">Receives the cells.</param>
    public void Split(ReadOnlySpan<char> line, int width, RecordCells cells)
    {
        var ranges = SplitToWidth(line, width);
        if (ranges.Count == width)
        {
            _lastFullRow.Clear();
            _lastFullRow.AddRange(ranges);
        }
        else if (ranges.Count < _lastFullRow.Count && line.Contains("  ", StringComparison.Ordinal))
        {
            ranges = AlignWithLastFullRow(ranges) ?? ranges;
        }

        foreach (var range in ranges)
        {
            var cell = line[range];
            cells.Add(cell is ['"', .. var unquoted, '"'] ? unquoted : cell);
        }
    }

    /// <summary>Goes through the line word by word. Each word starts a new cell or extends the last one.</summary>
    private static void FindCells(ReadOnlySpan<char> line, SplitAt rule, List<Range> cells)
    {
        cells.Clear();
        ReadOnlySpan<char> previousWord = default;
        int openBrackets = 0;
        int end = 0;
        while (cells.Count <= TableLimits.Columns)
        {
            int gap = line[end..].IndexOfAnyExcept(" \t\u00A0");
            if (gap < 0)
            {
                break;
            }

            int start = end + gap;
            int closingQuote = OffsetOfClosingQuote(line[start..]);
            end = NextSpace(line, start + closingQuote);
            var word = line[start..end];

            bool followsOneSpace = cells.Count > 0 && gap == 1 && line[start - 1] == ' ';
            bool mayExtend = followsOneSpace && closingQuote == 0 && previousWord[^1] != '"';
            if (mayExtend && ExtendsCell(rule, previousWord, word, openBrackets))
            {
                cells[^1] = cells[^1].Start..end;
            }
            else
            {
                cells.Add(start..end);
                openBrackets = 0;
            }

            // The brackets of a number such as 41.2(2) are not counted, which also keeps rows of plain numbers quick.
            bool isNumber = openBrackets == 0 && word[0] != '(' && CellText.StartsLikeNumber(word);
            if (!isNumber)
            {
                openBrackets += word.Count('(') + word.Count('[') - word.Count(')') - word.Count(']');
            }

            previousWord = word;
        }
    }

    /// <summary>Zero if the text does not start with a quote, or never closes it.</summary>
    private static int OffsetOfClosingQuote(ReadOnlySpan<char> text) => text[0] == '"' ? text[1..].IndexOf('"') + 1 : 0;

    /// <summary>The position of the next space or tab, or the end of the line.</summary>
    private static int NextSpace(ReadOnlySpan<char> line, int from)
    {
        int offset = line[from..].IndexOfAny(' ', '\t');
        return offset >= 0 ? from + offset : line.Length;
    }

    /// <summary>Whether a word after a single space belongs to the same cell as the word before it.</summary>
    private static bool ExtendsCell(SplitAt rule, ReadOnlySpan<char> previousWord, ReadOnlySpan<char> word, int openBrackets) => rule switch
    {
        SplitAt.WideGaps => true,
        SplitAt.SpacesBetweenPhrases => openBrackets > 0 || ContinuesPhrase(previousWord, word),
        _ => false,
    };

    private static bool ContinuesPhrase(ReadOnlySpan<char> previousWord, ReadOnlySpan<char> word)
    {
        if (IsConnector(previousWord) || IsConnector(word))
        {
            return true;
        }

        // A bracket belongs to the word before it, unless that is a bracket too, as in the row of units "(m) (s)".
        if (word[0] is not ('(' or '[') || previousWord[0] is '(' or '[')
        {
            return false;
        }

        // The word "(0.50" starts a cell of its own, such as "(0.50 ± 0.02)".
        return word.ContainsAny(')', ']') || !CellText.StartsLikeNumber(word);
    }

    private static bool IsConnector(ReadOnlySpan<char> word) => word is "/" or "in" or "±" or "+/-" or "+-";

    /// <summary>Whether the line has no digits and no bracket after a space, so that each word may be a name or a unit.</summary>
    private static bool HasOnlyPlainWords(ReadOnlySpan<char> line) =>
        !line.ContainsAnyInRange('0', '9')
        && !line.Contains(" (", StringComparison.Ordinal)
        && !line.Contains(" [", StringComparison.Ordinal);

    /// <summary>Splits by the dialect's rule, unless only another rule gives a cell for each column.</summary>
    private List<Range> SplitToWidth(ReadOnlySpan<char> line, int width)
    {
        FindCells(line, needsWideGaps ? SplitAt.WideGaps : SplitAt.SpacesBetweenPhrases, _usualSplit);
        if (width == 0 || _usualSplit.Count == width)
        {
            return _usualSplit;
        }

        FindCells(line, needsWideGaps ? SplitAt.SpacesBetweenPhrases : SplitAt.WideGaps, _otherSplit);
        if (_otherSplit.Count != width && HasOnlyPlainWords(line))
        {
            FindCells(line, SplitAt.EverySpace, _otherSplit);
        }

        return _otherSplit.Count == width ? _otherSplit : _usualSplit;
    }

    /// <summary>
    /// Puts each cell of a short row in the column whose cell it overlaps in the last full row, and leaves the other columns empty.
    /// Null unless each cell overlaps exactly one.
    /// </summary>
    private List<Range>? AlignWithLastFullRow(List<Range> cells)
    {
        var aligned = new Range[_lastFullRow.Count];
        int column = 0;
        foreach (var cell in cells)
        {
            while (column < _lastFullRow.Count && _lastFullRow[column].End.Value <= cell.Start.Value)
            {
                column++;
            }

            if (!ReachesColumn(cell, column) || ReachesColumn(cell, column + 1))
            {
                return null;
            }

            aligned[column] = cell;
            column++;
        }

        return [.. aligned];
    }

    private bool ReachesColumn(Range cell, int column) => column < _lastFullRow.Count && _lastFullRow[column].Start.Value < cell.End.Value;
}
