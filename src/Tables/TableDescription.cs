using System.Text;

namespace UncGen.Lab;

/// <summary>Writes what was found in a file, for <see cref="LabTable.Describe"/>.</summary>
internal static class TableDescription
{
    public static string Of(IndexedTable table)
    {
        var data = table.Data;
        var text = new StringBuilder(data.File);
        text.Append(data.Source.ToSheet is { } toSheet
            ? $", sheet {LabTableException.Quote(data.Source.Sheet!)}, range {toSheet(data.Range)}"
            : "");
        text.Append($": {data.RowCount} {(data.RowCount == 1 ? "row" : "rows")}");
        if (data.ColumnLines is { } columnLines)
        {
            text.Append($", transposed from {Lines(columnLines[0], columnLines[^1])}");
        }
        else
        {
            text.Append(data.RowCount > 0 ? $" on {Lines(data.Lines[0], data.Lines[data.RowCount - 1])}" : "");
            text.Append(data.HeaderLine is { } headerLine ? $", names on line {headerLine}" : ", no header");
        }

        for (int column = 0; column < data.Columns.Length; column++)
        {
            if (data.Headings[column].Text != "" || data.LengthOf(column) > 0)
            {
                text.Append($"\n  {table.Index.UniqueName(column)}: {Column(table, column)}");
            }
        }

        foreach (var (first, last, reason) in Joined(data.LeftOut))
        {
            // The rows of a transposed table are columns of the file.
            text.Append($"\n  Left out, {Lines(first, last, data.Options.Transposed ? "column" : "line")}: {reason}");
        }

        return text.ToString();
    }

    private static string Column(IndexedTable table, int column)
    {
        try
        {
            var values = new ValueColumn(table, column, declared: null, unitArgument: null);
            string count = values.Numbers.Length == 1 ? "1 value" : $"{values.Numbers.Length} values";
            string unit = values.Target.IsOne ? "with no unit" : $"in {values.Target.Symbol}";
            return $"{count} {unit}, {new SigmaReader(table, values).Describe()}";
        }
        catch (LabTableException refusal)
        {
            return $"refused{(refusal.Line is { } line ? $" at line {line}" : "")}: {refusal.Reason}";
        }
    }

    /// <summary>In the order of the file, with neighbours that have the same reason as one.</summary>
    private static List<LeftOutLines> Joined(List<LeftOutLines> leftOut)
    {
        List<LeftOutLines> joined = [];
        foreach (var lines in leftOut.Distinct().OrderBy(lines => lines.First))
        {
            if (joined is [.., var above] && above.Reason == lines.Reason && above.Last + 1 >= lines.First)
            {
                joined[^1] = above with { Last = lines.Last };
            }
            else
            {
                joined.Add(lines);
            }
        }

        return joined;
    }

    private static string Lines(int first, int last, string word = "line") =>
        first == last ? $"{word} {first}" : $"{word}s {first} to {last}";
}
