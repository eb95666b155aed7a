using System.Security;

namespace UncGen;

/// <summary>Writes a table as one HTML element. Its styles are inline, so it needs nothing from the page that it is put in.</summary>
internal static class HtmlTableWriter
{
    private const string CellStyle = "padding:0.15em 0.6em;text-align:left";
    private const string TableStyle = "border-collapse:collapse;border-top:2px solid;font-variant-numeric:tabular-nums";

    public static string Write(PrintedTable table)
    {
        var headings = table.Columns.Select(column => $"<th scope=\"col\" style=\"{CellStyle}\">{Escaped(column.Heading.Text)}</th>");
        List<string> lines =
        [
            $"<table style=\"{TableStyle}\">",
            "<thead>",
            $"<tr style=\"border-bottom:1px solid\">{string.Concat(headings)}</tr>",
            "</thead>",
            "<tbody style=\"border-bottom:2px solid\">",
            .. Enumerable.Range(0, table.RowCount).Select(row => Row(table, row)),
            "</tbody>",
        ];
        if (table.Notes.Count > 0)
        {
            string start = FormattableString.Invariant($"<tr><td colspan=\"{table.Columns.Count}\" style=\"{CellStyle};max-width:30em\">");
            lines.AddRange(["<tfoot>", .. table.Notes.Select(note => $"{start}{Escaped(note)}</td></tr>"), "</tfoot>"]);
        }

        lines.Add("</table>");
        return string.Join(Environment.NewLine, lines);
    }

    /// <summary>A whole page. Without its character set, a browser may take the ± of a local file for two letters.</summary>
    public static string Page(string title, string body) => string.Join(
        Environment.NewLine,
        "<!DOCTYPE html>",
        "<html>",
        $"<head><meta charset=\"utf-8\"><title>{Escaped(title)}</title></head>",
        "<body>",
        body,
        "</body>",
        "</html>");

    private static string Row(PrintedTable table, int row)
    {
        string start = table.HasRuleAbove(row) ? "<tr style=\"border-top:1px solid\">" : "<tr>";
        return $"{start}{string.Concat(table.Columns.Select(column => Cell(column, column.Cells[row])))}</tr>";
    }

    /// <summary>Browsers cannot align on a character. So a number is indented by the digits that it lacks, at 1ch each.</summary>
    private static string Cell(PrintedColumn column, PrintedCell cell)
    {
        if (!cell.IsNumber)
        {
            return $"<td style=\"{CellStyle}\">{Escaped(cell.Text)}</td>";
        }

        string style = FormattableString.Invariant($"{CellStyle};white-space:nowrap;text-indent:{column.MarkAt - cell.MarkAt}ch");

        // A sign is narrower than a digit, so it gets a box as wide as one.
        string box = FormattableString.Invariant($"display:inline-block;width:{cell.DigitsAt}ch;text-indent:0;text-align:right");
        string sign = cell.DigitsAt == 0 ? "" : $"<span style=\"{box}\">{Escaped(cell.Text[..cell.DigitsAt])}</span>";
        return $"<td style=\"{style}\">{sign}{Escaped(cell.Text[cell.DigitsAt..])}</td>";
    }

    private static string Escaped(string text) => SecurityElement.Escape(text)!;
}
