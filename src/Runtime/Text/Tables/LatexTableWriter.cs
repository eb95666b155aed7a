using System.Text.RegularExpressions;

namespace UncGen;

/// <summary>Writes a table as a <c>tabular</c> with the rules of booktabs and the S columns of siunitx.</summary>
/// <remarks>Where numbers have tails, such as units, those stand in a second column under the same heading.</remarks>
internal static class LatexTableWriter
{
    /// <summary>Where siunitx aligns the uncertainties too, it drops the space before the ±.</summary>
    private const string SigmaFollowsValue = "table-align-uncertainty=false";

    private static readonly Regex Number = new(
        @"^(?<sign>-?)(?<whole>\d+)\.?(?<decimals>\d*)(?: \\pm (?<sigma>[\d.]+)|\((?<compact>\d+)\))?$", RegexOptions.CultureInvariant);

    public static string Write(PrintedTable table, IFormatProvider? provider)
    {
        bool[] hasTails = [.. table.Columns.Select(column => column.Cells.Any(cell => cell.LatexTail.Length > 0))];
        var specifications = table.Columns.Select((column, i) => Specification(column) + (hasTails[i] ? "@{}l" : ""));
        List<string> lines =
        [
            $@"\begin{{tabular}}{{{string.Join(" ", specifications)}}}",
            @"\toprule",
            Line(table.Columns.Select((column, i) => Spanning(column, column.Heading, hasTails[i]))),
            @"\midrule",
        ];
        for (int row = 0; row < table.RowCount; row++)
        {
            if (table.HasRuleAbove(row) && row > 0)
            {
                lines.Add(@"\midrule");
            }

            lines.Add(Line(table.Columns.Select((column, i) => Cell(column, column.Cells[row], hasTails[i]))));
        }

        lines.Add(@"\bottomrule");
        int span = table.Columns.Count + hasTails.Count(has => has);
        lines.AddRange(table.Notes.Select(note => Note(note, span)));
        lines.Add(@"\end{tabular}");
        return LatexWriter.InCulture(string.Join(Environment.NewLine, lines), provider);
    }

    private static string Line(IEnumerable<string> cells) => string.Join(" & ", cells) + @" \\";

    private static string Note(string note, int span) =>
        FormattableString.Invariant($@"\multicolumn{{{span}}}{{p{{0.6\linewidth}}}}{{\footnotesize {LatexText.Escape(note)}}} \\");

    private static string Cell(PrintedColumn column, PrintedCell cell, bool hasTails)
    {
        if (!cell.IsNumber)
        {
            return Spanning(column, cell, hasTails);
        }

        return hasTails ? $"{cell.Latex} & {cell.LatexTail}" : cell.Latex;
    }

    /// <summary>Text that takes the whole width of its column. An S column would try to read it as a number.</summary>
    private static string Spanning(PrintedColumn column, PrintedCell text, bool hasTails) =>
        column.IsNumeric ? $@"\multicolumn{{{(hasTails ? "2" : "1")}}}{{c}}{{{text.Latex}}}" : text.Latex;

    /// <summary>An S column is told how much room its widest sign, value and σ take.</summary>
    private static string Specification(PrintedColumn column)
    {
        Match[] numbers = [.. column.Cells.Where(cell => cell.IsNumber).Select(cell => Number.Match(cell.Latex))];
        if (numbers.Length == 0)
        {
            return column.IsNumeric ? "c" : "l";
        }

        string sign = Longest("sign") > 0 ? "-" : "";
        int sigmaDigits = Math.Max(Longest("compact"), numbers.Max(n => n.Groups["sigma"].Value.Replace(".", "").TrimStart('0').Length));
        string sigma = sigmaDigits == 0 ? "" : FormattableString.Invariant($"({sigmaDigits})");
        string mode = sigmaDigits == 0 ? "" : ", " + (Longest("compact") > 0 ? LatexWriter.CompactMode : SigmaFollowsValue);
        return FormattableString.Invariant($"S[table-format={sign}{Longest("whole")}.{Longest("decimals")}{sigma}{mode}]");

        int Longest(string part) => numbers.Max(number => number.Groups[part].Length);
    }
}
