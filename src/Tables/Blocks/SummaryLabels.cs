using System.Text.RegularExpressions;

namespace UncGen.Lab;

/// <summary>Finds the label that sets the numbers of a row apart from the readings above them.</summary>
internal static class SummaryLabels
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture;

    private const string Statistics = "((grand |sub)?totals?|sum|mean|averages?|avg|median|variance"
        + @"|std?\.? ?(dev|err)\w*(\.[sp])?|std|standard (deviation|error)( of the mean)?"
        + "|mittelwert|summe|gesamt|durchschnitt|standardabweichung|moyenne|somme|[ée]cart[- ]type|promedio|gemiddelde)( value)?";

    /// <summary>The label of the row's part in a block, and the first column that it speaks of. Null if that part is data.</summary>
    /// <param name="row">The row.</param>
    /// <param name="block">The block.</param>
    /// <param name="leftmost">The block that has the row's first cell in any block.</param>
    public static (int From, RowNote Note)? Find(SheetRow row, Block block, Block leftmost)
    {
        // The label comes before the numbers: inside the block, or to its left.
        int first = row.FirstFilled(block.FirstColumn, block.LastColumn)!.Value;
        int before = row[first] == CellKind.Text || first == 0 ? first : row.FirstFilled(first - 1, 0) ?? first;
        bool isWhereNoTextWas = before >= block.FirstColumn - 1 && block.FirstRowAt(before) != CellKind.Text;
        if (Judge(row, before, anyWordCounts: isWhereNoTextWas) is { } leading)
        {
            return (block.FirstColumn, leading);
        }

        // Further right, a label speaks of the numbers after it. With none after it, it may speak of those before it.
        for (int column = first + 1; column <= block.LastColumn + 1; column++)
        {
            if (row[column + 1] == CellKind.Empty && IsStatistic(row, column))
            {
                return (block.FirstColumn, row.NoteOn(column, RowNote.PossibleSummary));
            }

            bool mayLabelNext = row[column + 1] == CellKind.Number && block.FirstRowAt(column) != CellKind.Text;
            if (mayLabelNext && Judge(row, column, anyWordCounts: block.FirstRowAt(column) == CellKind.Number) is { } inner)
            {
                return (column, inner);
            }
        }

        // One label at the start of the row may serve all the runs that stand side by side.
        // Unless something sets the row apart in this block too, the block may just be longer than its neighbour.
        int start = row.FirstFilled(0, first)!.Value;
        bool isSetApart = block.IsAfterGap(row) || block.LacksRowName(row);
        return start < before && leftmost.FirstRow.Line == block.FirstRow.Line && IsStatistic(row, start)
            ? (block.FirstColumn, row.NoteOn(start, isSetApart ? RowNote.Summary : RowNote.PossibleSummary))
            : null;
    }

    /// <summary>Whether any cell names a statistic, or may.</summary>
    public static bool MayHaveLabel(SheetRow row)
    {
        for (int column = 0; column < row.Count; column++)
        {
            if (row[column] == CellKind.Text && Judge(row, column, anyWordCounts: false) is not null)
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsStatistic(SheetRow row, int column) => row[column] == CellKind.Text && Statistic.IsMatch(row.Cells[column]);

    /// <summary>Where a column has had no text, any word may be a label, perhaps in another language.</summary>
    private static RowNote? Judge(SheetRow row, int column, bool anyWordCounts)
    {
        if (IsStatistic(row, column))
        {
            return row.NoteOn(column, RowNote.Summary);
        }

        bool isPossible = row[column] == CellKind.Text && ((anyWordCounts && row.IsWord(column)) || Ambiguous.IsMatch(row.Cells[column]));
        return isPossible ? row.NoteOn(column, RowNote.PossibleSummary) : null;
    }

    /// <summary>A statistic's name alone, with at most an arrow before it and a bracket or a colon after it.</summary>
    private static Regex Statistic => field ??= Patterns.Compiled(@"^[<←=\- ]*" + Statistics + @"( ?\(.*\))?[ .:=]*$", AnyCase);

    /// <summary>A word that may also name a sample or a person, or a statistic's name with more words after it.</summary>
    private static Regex Ambiguous => field ??= Patterns.Compiled(
        "^(((min|max)(imum)?|range|count|sd|sem|σ|m[eé]dia|среднее)[ .:=]*|" + Statistics + @"\b.+)$", AnyCase);
}
