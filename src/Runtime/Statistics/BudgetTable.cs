using System.Globalization;

namespace UncGen;

/// <summary>Lays a budget out as text or Markdown.</summary>
internal sealed class BudgetTable
{
    /// <summary>The label and the estimate stand at the left of their columns, and the numbers after them at the right.</summary>
    private const int TextColumns = 2;

    private const string MarkdownSyntax = "\\`*_[]<>|&~$#!@:";

    private readonly List<string[]> _rows;
    private readonly IFormatProvider? _provider;

    public BudgetTable(UncertaintyBudget budget, int maxRows, IFormatProvider? provider)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(maxRows);
        _provider = provider;
        var result = budget.Result;
        string unit = result.Unit.Spec.IsOne ? "" : $" ({result.Unit.Spec.OfDifferences.Symbol})";
        _rows = [["Input", "Estimate", "Sensitivity", "Uncertainty" + unit, "ν", "Share"], .. budget.Take(maxRows).Select(Cells)];
        if (budget.Count > maxRows)
        {
            var (uncertainty, share) = budget.Remainder(maxRows);
            _rows.Add([$"{budget.Count - maxRows} more", "", "", Figures(uncertainty, 2), "", Percent(share, provider)]);
        }

        double sigma = result.Uncertainty;
        _rows.Add(["Result", result.ToString("G2", provider), "", Figures(sigma, 2), Degrees(result.DegreesOfFreedom), sigma > 0 ? Percent(1, provider) : ""]);
    }

    public static string Percent(double share, IFormatProvider? provider) => NumberText.ToPlaceOf(100 * share, 0.1, 1, provider) is var text && text == "0"
        ? 0.0.ToString("F1", provider) + " %"
        : text + " %";

    public string ToText()
    {
        var (lines, widths) = Padded(_rows);
        string[] rule = [.. widths.Select(width => new string('-', width))];
        string[][] table = [lines[0], rule, .. lines[1..^1], rule, lines[^1]];
        return string.Join(Environment.NewLine, table.Select(cells => string.Join("  ", cells).TrimEnd()));
    }

    public string ToMarkdown()
    {
        var (lines, widths) = Padded([.. _rows.Select(cells => cells.Select(Escaped).ToArray())]);
        string[] rule = [.. widths.Select((width, column) => column < TextColumns ? new string('-', width) : new string('-', width - 1) + ":")];
        string[][] table = [lines[0], rule, .. lines[1..]];
        return string.Join(Environment.NewLine, table.Select(cells => $"| {string.Join(" | ", cells)} |"));
    }

    private static (string[][] Lines, int[] Widths) Padded(List<string[]> rows)
    {
        int[] widths = [.. rows[0].Select((_, column) => Math.Max(3, rows.Max(cells => Width(cells[column]))))];
        return ([.. rows.Select(cells => cells.Select(Pad).ToArray())], widths);

        static int Width(string cell) => new StringInfo(cell).LengthInTextElements;
        string Pad(string cell, int column) => new string(' ', widths[column] - Width(cell)) is var gap && column < TextColumns ? cell + gap : gap + cell;
    }

    private static string Escaped(string cell) => string.Concat(cell.Select(c => MarkdownSyntax.Contains(c) ? $"\\{c}" : $"{c}"));

    private static string OnOneLine(string label) =>
        string.Concat(label.Select(c => char.IsControl(c) || char.IsWhiteSpace(c) ? ' ' : c));

    private string[] Cells(Contribution row)
    {
        string?[] notes = [row.GivenLabel is null ? "unlabelled" : null, row.IsSystematic ? "systematic" : null, row.IsCorrelated ? "correlated" : null];
        string note = notes.Any(word => word is not null) ? $" ({string.Join(", ", notes.OfType<string>())})" : "";
        return
        [
            OnOneLine(row.GivenLabel + note).Trim(), row.Input.ToString("G2", _provider), Figures(row.Sensitivity, 3),
            Figures(row.Uncertainty, 2), Degrees(row.DegreesOfFreedom), Percent(row.Share, _provider),
        ];
    }

    private string Figures(double number, int figures) => NumberText.ToFigures(number, figures, _provider);

    private string Degrees(double degrees) =>
        double.IsPositiveInfinity(degrees) ? "∞" : degrees is >= 1 and < 1e6 ? degrees.ToString("0.#", _provider) : Figures(degrees, 2);
}
