using System.Globalization;

namespace UncGen;

/// <summary>Writes a table as text or Markdown, both padded with spaces for a font of fixed width.</summary>
internal static class PlainTableWriter
{
    private const string MarkdownSyntax = "\\`*_[]<>|&~$#!@:";

    /// <summary>Markdown's rule under a heading needs this many characters.</summary>
    private const int LeastWidth = 3;

    public static string Text(PrintedTable table)
    {
        string[][] columns = [.. table.Columns.Select(column => Padded(column, text => text))];
        string rule = string.Join("  ", columns.Select(column => new string('-', Width(column[0]))));
        List<string> lines = [Line(0), rule];
        for (int row = 0; row < table.RowCount; row++)
        {
            if (table.HasRuleAbove(row))
            {
                lines.Add(rule);
            }

            lines.Add(Line(row + 1));
        }

        return string.Join(Environment.NewLine, lines.Concat(table.Notes));

        string Line(int index) => string.Join("  ", columns.Select(column => column[index])).TrimEnd();
    }

    public static string Markdown(PrintedTable table)
    {
        string[][] columns = [.. table.Columns.Select(column => Padded(column, Escaped))];
        var rules = table.Columns.Select((column, i) => new string('-', Width(columns[i][0]) - 1) + (column.IsNumeric ? ':' : '-'));
        List<string> lines = [.. Enumerable.Range(0, table.RowCount + 1).Select(index => Line(columns.Select(column => column[index])))];
        lines.Insert(1, Line(rules));
        lines.AddRange(table.Notes.Select(note => Environment.NewLine + Escaped(note)));
        return string.Join(Environment.NewLine, lines);

        static string Line(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";
    }

    /// <summary>The heading and then each cell, all of one width.</summary>
    private static string[] Padded(PrintedColumn column, Func<string, string> escape)
    {
        int numberWidth = column.Cells.Where(cell => cell.IsNumber).Select(cell => Width(Indented(cell))).DefaultIfEmpty().Max();
        string[] texts = [escape(column.Heading.Text), .. column.Cells.Select(Aligned)];
        int width = Math.Max(LeastWidth, texts.Max(Width));
        return Array.ConvertAll(texts, text => column.IsNumeric ? Gap(text, width) + text : text + Gap(text, width));

        string Indented(PrintedCell number) => new string(' ', column.MarkAt - number.MarkAt) + escape(number.Text);

        string Aligned(PrintedCell cell) => cell.IsNumber ? Indented(cell) + Gap(Indented(cell), numberWidth) : escape(cell.Text);
    }

    private static string Gap(string text, int width) => new(' ', width - Width(text));

    private static int Width(string text) => new StringInfo(text).LengthInTextElements;

    private static string Escaped(string text) => string.Concat(text.Select(c => MarkdownSyntax.Contains(c) ? $"\\{c}" : $"{c}"));
}
