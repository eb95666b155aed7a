using ScottPlot;
using ScottPlot.Plottables;

namespace UncGen.Lab;

public static partial class MeasurementPlots
{
    /// <summary>Draws each input's contribution to σ as a bar, largest on top, with its share of the variance.</summary>
    /// <param name="plot">The plot.</param>
    /// <param name="budget">The budget.</param>
    /// <param name="maxBars">Past this many inputs, the last bar holds the smallest ones, added in quadrature.</param>
    /// <exception cref="ArgumentException">The result is exact, or its σ is not finite.</exception>
    public static BarPlot AddBudget(this Plot plot, UncertaintyBudget budget, int maxBars = 12)
    {
        ArgumentNullException.ThrowIfNull(plot);
        ArgumentNullException.ThrowIfNull(budget);
        ArgumentOutOfRangeException.ThrowIfLessThan(maxBars, 2);
        if (budget.Count == 0 || !double.IsFinite(budget.Result.Uncertainty))
        {
            throw new ArgumentException(
                $"Cannot draw the budget of {budget.Result}: it needs an uncertainty that is finite and not zero.", nameof(budget));
        }

        // Bars are placed from the bottom up, so the largest must come last.
        var rows = LargestContributions(budget, maxBars);
        rows.Reverse();

        // A contribution to σ is a difference, even if the result is a temperature in °C.
        var sigmaUnit = PhysicalUnit.Of(budget.Result.Unit.Spec.OfDifferences);
        var axisUnit = MeasuredAxis.UnitFor(plot, plot.Axes.Bottom, sigmaUnit);
        double[] lengths = PlotCoordinate.Of(values: [], [.. rows.Select(row => row.Uncertainty)], sigmaUnit, axisUnit).Sigmas;
        MeasuredAxis.SetUnit(plot.Axes.Bottom, axisUnit, defaultName: "Contribution to σ");
        MeasuredAxis.SetCategories(plot.Axes.Left, rows.Select(row => row.Label), title: "Input");

        var color = plot.Add.GetNextColor();
        var bars = rows.Select((row, position) => new Bar
        {
            Position = position,
            Value = lengths[position],
            FillColor = color,
            LineWidth = 0,
            Label = BudgetTable.Percent(row.Share, null),
        });
        var barPlot = plot.Add.Bars(bars.ToArray());
        barPlot.Horizontal = true;

        // The margin on the right is for the longest bar's label.
        plot.Axes.SetLimits(left: 0, right: 1.3 * lengths.Max(), bottom: -0.6, top: rows.Count - 0.4);
        return barPlot;
    }

    /// <summary>The budget's rows, largest first. If there are too many, the smallest are merged into the last.</summary>
    private static List<BudgetBar> LargestContributions(UncertaintyBudget budget, int maxBars)
    {
        var all = budget.Select(row => new BudgetBar(row.Label, row.Uncertainty, row.Share)).ToList();
        if (all.Count <= maxBars)
        {
            return all;
        }

        var largest = all.Take(maxBars - 1);
        var others = all.Skip(maxBars - 1).ToList();
        double uncertainty = others.Aggregate(0.0, (total, row) => Quadrature.Of(total, row.Uncertainty));
        return [.. largest, new($"{others.Count} others", uncertainty, others.Sum(row => row.Share))];
    }

    private readonly record struct BudgetBar(string Label, double Uncertainty, double Share);
}
