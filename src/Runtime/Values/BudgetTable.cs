namespace UncGen;

/// <summary>The table that a budget prints as: the largest inputs first, each with its share of the variance.</summary>
internal static class BudgetTable
{
    /// <summary>The label and the estimate stand at the left of their columns, and the numbers after them at the right.</summary>
    private const int TextColumns = 2;

    public static PrintedTable Of(UncertaintyBudget budget, int maxRows, IFormatProvider? provider)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(maxRows);
        List<string[]> rows = [.. budget.Take(maxRows).Select(row => CellsOf(row, provider))];
        if (budget.Count > maxRows)
        {
            var (uncertainty, share) = budget.Remainder(maxRows);
            string rest = NumberText.ToFigures(uncertainty, 2, provider);
            rows.Add([$"{budget.Count - maxRows} more", "", "", rest, "", Percent(share, provider)]);
        }

        var result = budget.Result;
        string sigma = NumberText.ToFigures(result.Uncertainty, 2, provider);
        string wholeShare = result.Uncertainty > 0 ? Percent(1, provider) : "";
        rows.Add(["Result", result.ToString("G2", provider), "", sigma, NumberText.Degrees(result.DegreesOfFreedom, provider), wholeShare]);

        string unit = result.Unit.Spec.IsOne ? "" : $" ({result.Unit.Spec.OfDifferences.Symbol})";
        string[] headings = ["Input", "Estimate", "Sensitivity", "Uncertainty" + unit, "ν", "Share"];
        return new([.. headings.Select(Column)], SummaryRows: 1, Notes: []);

        PrintedColumn Column(string heading, int index) =>
            new(PrintedCell.Of(heading), rows.ConvertAll(cells => PrintedCell.Of(cells[index])), IsNumeric: index >= TextColumns);
    }

    /// <summary>A share in per cent, with one decimal.</summary>
    public static string Percent(double share, IFormatProvider? provider)
    {
        string number = NumberText.ToPlaceOf(100 * share, 0.1, 1, provider);
        return (number == "0" ? 0.0.ToString("F1", provider) : number) + " %";
    }

    /// <summary>The input's label, with notes such as "(systematic)".</summary>
    public static string NameOf(Contribution row)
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

        return row.GivenLabel + (notes.Count > 0 ? $" ({string.Join(", ", notes)})" : "");
    }

    private static string[] CellsOf(Contribution row, IFormatProvider? provider) =>
    [
        NameOf(row),
        row.SourceCount > 1 ? $"{row.SourceCount} inputs" : row.Input.ToString("G2", provider),
        row.SourceCount > 1 ? "" : NumberText.ToFigures(row.Sensitivity, 3, provider),
        NumberText.ToFigures(row.Uncertainty, 2, provider),
        NumberText.Degrees(row.DegreesOfFreedom, provider),
        Percent(row.Share, provider),
    ];
}
