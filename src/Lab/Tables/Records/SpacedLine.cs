namespace UncGen.Lab;

/// <summary>Divides lines whose cells stand apart by spaces. A cell may hold spaces too, so the count of columns helps to choose.</summary>
internal sealed class SpacedLine(bool wideGaps)
{
    private readonly List<Range> _found = [];
    private readonly List<Range> _other = [];
    private readonly List<Range> _lastFull = [];

    private enum Gaps
    {
        /// <summary>Any white space ends a cell, but for that in <c>L (m)</c>, <c>L / m</c> or <c>1 ± 2</c>.</summary>
        Narrow,

        /// <summary>Two spaces or a tab end a cell.</summary>
        Wide,

        /// <summary>Any white space ends a cell.</summary>
        Every,
    }

    /// <param name="line">What is divided.</param>
    /// <param name="width">The count of columns, or zero while it is unknown.</param>
    /// <param name="cells">Receives the cells.</param>
    public void Split(ReadOnlySpan<char> line, int width, Cells cells)
    {
        Find(line, wideGaps ? Gaps.Wide : Gaps.Narrow, _found);
        var found = width == 0 || _found.Count == width ? _found
            : Find(line, wideGaps ? Gaps.Narrow : Gaps.Wide, _other) == width ? _other
            : !line.ContainsAnyInRange('0', '9') && !line.Contains(" (", StringComparison.Ordinal) && !line.Contains(" [", StringComparison.Ordinal)
                && Find(line, Gaps.Every, _other) == width ? _other
            : _found;
        if (found.Count == width)
        {
            _lastFull.Clear();
            _lastFull.AddRange(found);
        }
        else if (found.Count < _lastFull.Count && line.Contains("  ", StringComparison.Ordinal))
        {
            found = Aligned(found) ?? found;
        }

        foreach (var range in found)
        {
            cells.Add(line[range] is ['"', .. var inner, '"'] ? inner : line[range]);
        }
    }

    private static int Find(ReadOnlySpan<char> line, Gaps gaps, List<Range> found)
    {
        found.Clear();
        ReadOnlySpan<char> previous = default;
        for (int end = 0, depth = 0; found.Count <= TableLimits.Columns && line[end..].IndexOfAnyExcept(" \t\u00A0") is >= 0 and var gap;)
        {
            int start = end + gap;
            int quoted = line[start] == '"' ? line[(start + 1)..].IndexOf('"') + 1 : 0;
            end = line[(start + quoted)..].IndexOfAny(' ', '\t') is >= 0 and var length ? start + quoted + length : line.Length;
            var word = line[start..end];
            if (found.Count > 0 && gap == 1 && line[start - 1] == ' ' && quoted == 0 && previous[^1] != '"'
                && (gaps == Gaps.Wide || (gaps == Gaps.Narrow && (depth > 0 || Continues(previous, word)))))
            {
                found[^1] = found[^1].Start..end;
            }
            else
            {
                found.Add(start..end);
                depth = 0;
            }

            depth += CellText.StartsLikeNumber(word) && word[0] != '(' && depth == 0 ? 0 : word.Count('(') + word.Count('[') - word.Count(')') - word.Count(']');
            previous = word;
        }

        return found.Count;
    }

    private static bool Continues(ReadOnlySpan<char> previous, ReadOnlySpan<char> word) =>
        Joins(previous) || Joins(word) || (word[0] is '(' or '[' && previous[0] is not ('(' or '[') && word.ContainsAny(')', ']') | !CellText.StartsLikeNumber(word));

    private static bool Joins(ReadOnlySpan<char> word) => word is "/" or "in" or "±" or "+/-" or "+-";

    /// <summary>A short row's cells, each under the one cell of the last full row that it overlaps; null where they do not line up so.</summary>
    private List<Range>? Aligned(List<Range> found)
    {
        List<Range> aligned = [];
        foreach (var cell in found)
        {
            while (aligned.Count < _lastFull.Count && _lastFull[aligned.Count].End.Value <= cell.Start.Value)
            {
                aligned.Add(default);
            }

            if (!Reaches(cell, aligned.Count) || Reaches(cell, aligned.Count + 1))
            {
                return null;
            }

            aligned.Add(cell);
        }

        aligned.AddRange(new Range[_lastFull.Count - aligned.Count]);
        return aligned;
    }

    private bool Reaches(Range cell, int column) => column < _lastFull.Count && _lastFull[column].Start.Value < cell.End.Value;
}
