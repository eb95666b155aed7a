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
        _rows = [["Input", "Estimate", "Sensitivity", "Uncertainty" + unit, "ν", "Share"]];
        _rows.AddRange(budget.Take(maxRows).Select(CellsOf));
        if (budget.Count > maxRows)
        {
            var (uncertainty, share) = budget.Remainder(maxRows);
            _rows.Add([$"{budget.Count - maxRows} more", "", "", Figures(uncertainty, 2), "", Percent(share, provider)]);
        }

        double sigma = result.Uncertainty;
        string wholeShare = sigma > 0 ? Percent(1, provider) : "";
        _rows.Add(["Result", result.ToString("G2", provider), "", Figures(sigma, 2), Degrees(result.DegreesOfFreedom), wholeShare]);
    }

    /// <summary>A share in per cent, with one decimal.</summary>
    public static string Percent(double share, IFormatProvider? provider)
    {
        string number = NumberText.ToPlaceOf(100 * share, 0.1, 1, provider);
        return (number == "0" ? 0.0.ToString("F1", provider) : number) + " %";
    }

    public string ToText()
    {
        int[] widths = ColumnWidths(_rows);
        var lines = Padded(_rows, widths);
        string[] rule = [.. widths.Select(width => new string('-', width))];
        lines.Insert(1, rule);
        lines.Insert(lines.Count - 1, rule);
        return string.Join(Environment.NewLine, lines.Select(cells => string.Join("  ", cells).TrimEnd()));
    }

    public string ToMarkdown()
    {
        var escaped = _rows.ConvertAll(cells => Array.ConvertAll(cells, Escaped));
        int[] widths = ColumnWidths(escaped);
        var lines = Padded(escaped, widths);
        lines.Insert(1, [.. widths.Select(MarkdownRule)]);
        return string.Join(Environment.NewLine, lines.Select(cells => $"| {string.Join(" | ", cells)} |"));
    }

    private static string MarkdownRule(int width, int column) => new string('-', width - 1) + (column < TextColumns ? '-' : ':');

    private static int[] ColumnWidths(List<string[]> rows) =>
        [.. Enumerable.Range(0, rows[0].Length).Select(column => Math.Max(3, rows.Max(cells => Width(cells[column]))))];

    private static int Width(string cell) => new StringInfo(cell).LengthInTextElements;

    private static List<string[]> Padded(List<string[]> rows, int[] widths)
    {
        return rows.ConvertAll(cells => cells.Select(Pad).ToArray());

        string Pad(string cell, int column)
        {
            string gap = new(' ', widths[column] - Width(cell));
            return column < TextColumns ? cell + gap : gap + cell;
        }
    }

    private static string Escaped(string cell) => string.Concat(cell.Select(c => MarkdownSyntax.Contains(c) ? $"\\{c}" : $"{c}"));

    /// <summary>The input's label on one line, with notes such as "(systematic)".</summary>
    private static string NameOf(Contribution row)
    {
        List<string> notes = [];
        if (row.GivenLabel is null)
        {
            notes.Add("unlabelled");
        }

        if (row.IsSystematic)
        {
            notes.Add("systematic");
        }

        if (row.IsCorrelated)
        {
            notes.Add("correlated");
        }

        string name = row.GivenLabel + (notes.Count > 0 ? $" ({string.Join(", ", notes)})" : "");
        return string.Concat(name.Select(c => char.IsControl(c) || char.IsWhiteSpace(c) ? ' ' : c)).Trim();
    }

    private string[] CellsOf(Contribution row) =>
    [
        NameOf(row),
        row.SourceCount > 1 ? $"{row.SourceCount} inputs" : row.Input.ToString("G2", _provider),
        row.SourceCount > 1 ? "" : Figures(row.Sensitivity, 3),
        Figures(row.Uncertainty, 2),
        Degrees(row.DegreesOfFreedom),
        Percent(row.Share, _provider),
    ];

    private string Figures(double number, int figures) => NumberText.ToFigures(number, figures, _provider);

    private string Degrees(double degrees) => degrees switch
    {
        double.PositiveInfinity => "∞",
        >= 1 and < 1e6 => degrees.ToString("0.#", _provider),
        _ => Figures(degrees, 2),
    };
}
