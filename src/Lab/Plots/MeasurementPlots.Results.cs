using ScottPlot;
using ScottPlot.Plottables;

namespace UncGen.Lab;

public static partial class MeasurementPlots
{
    /// <summary>Draws named results side by side against an accepted value, in its unit. Its own σ is a band.</summary>
    /// <exception cref="ArgumentException">There is no result, or one is NaN or infinite.</exception>
    public static Scatter AddComparison(this Plot plot, Measurement accepted, params IEnumerable<(string Name, Measurement Result)> results)
    {
        ArgumentNullException.ThrowIfNull(plot);
        ArgumentNullException.ThrowIfNull(results);
        var named = results.ToList();
        if (named.Count == 0)
        {
            throw new ArgumentException("A comparison needs at least one result.", nameof(results));
        }

        var unit = MeasuredAxis.UnitFor(plot, plot.Axes.Left, accepted.Unit);
        accepted = accepted.In(unit);
        var heights = Series.Of(named.ConvertAll(result => result.Result.In(unit)));
        PlotPoints.RequireDrawable(Series.Of([accepted]), nameof(accepted));
        PlotPoints.RequireDrawable(heights, nameof(results));
        MeasuredAxis.Show(plot.Axes.Left, unit, null);
        MeasuredAxis.ShowNames(plot.Axes.Bottom, named.Select(result => result.Name ?? ""));

        if (accepted.Uncertainty > 0)
        {
            var band = plot.Add.VerticalSpan(accepted.Value - accepted.Uncertainty, accepted.Value + accepted.Uncertainty, Colors.Gray.WithAlpha(0.25));
            band.LineWidth = 0;
        }

        plot.Add.HorizontalLine(accepted.Value, 1.5f, Colors.DimGray, LinePattern.Dashed).LegendText = $"Accepted: {accepted}";
        var markers = PlotPoints.Draw(plot, new([.. named.Select((_, i) => (double)i)], []), PlotCoordinate.Of(heights, unit));
        markers.MarkerSize = 8;
        LeaveRoomForLegend(plot);
        plot.Axes.SetLimitsX(-0.5, named.Count - 0.5);
        return markers;
    }

    /// <summary>Draws the density of a Monte Carlo run's trials, with the normal curve of the first-order result and the 95 % interval.</summary>
    /// <param name="plot">The plot.</param>
    /// <param name="result">The run.</param>
    /// <param name="bins">How many bars.</param>
    /// <param name="xLabel">The x axis's title, without its unit.</param>
    public static BarPlot AddHistogram(this Plot plot, MonteCarloResult result, int bins = 60, string? xLabel = null)
    {
        ArgumentNullException.ThrowIfNull(plot);
        ArgumentNullException.ThrowIfNull(result);
        var histogram = result.Histogram(bins);
        var unit = MeasuredAxis.UnitFor(plot, plot.Axes.Bottom, result.Unit);
        var conversion = result.Unit.Rule(UnitOperation.Convert, unit).Left;
        MeasuredAxis.Show(plot.Axes.Bottom, unit, xLabel);
        MeasuredAxis.Show(plot.Axes.Left, PhysicalUnit.One, null, unit.Spec.IsOne ? "Probability density" : $"Probability density (per {unit.Spec.OfDifferences})");

        double stretch = Math.Abs(conversion.Slope);
        var color = plot.Add.GetNextColor();
        var bars = plot.Add.Bars(histogram.Densities.Select((density, i) => new Bar
        {
            Position = conversion.Apply(histogram.Edges[i] + histogram.BinWidth / 2),
            Size = histogram.BinWidth * stretch,
            Value = density / stretch,
            FillColor = color.WithAlpha(0.6),
            LineWidth = 0,
        }).ToArray());
        bars.LegendText = result.FailedTrials == 0 ? "Monte Carlo" : $"Monte Carlo ({result.FailedTrials} of {result.Trials} trials failed)";

        if (result.Linear.In(unit) is { Uncertainty: > 0 and < double.PositiveInfinity } linear && double.IsFinite(linear.Value))
        {
            double[] scores = [.. Enumerable.Range(0, CurvePoints + 1).Select(i => 8.0 * i / CurvePoints - 4)];
            double[] xs = Array.ConvertAll(scores, z => linear.Value + z * linear.Uncertainty);
            var normal = plot.Add.ScatterLine(xs, Array.ConvertAll(scores, z => Math.Exp(-z * z / 2) / Math.Sqrt(2 * Math.PI) / linear.Uncertainty));
            (normal.LineWidth, normal.LegendText) = (1.5f, "First order");
        }

        // Twenty trials are the fewest that leave any outside a 95 % interval.
        if (result.Trials - result.FailedTrials >= 20)
        {
            var interval = result.Interval(0.95);
            plot.Add.VerticalLine(conversion.Apply(interval.Low), 1, Colors.DimGray, LinePattern.Dashed).LegendText = "95 % interval";
            plot.Add.VerticalLine(conversion.Apply(interval.High), 1, Colors.DimGray, LinePattern.Dashed);
        }

        LeaveRoomForLegend(plot);
        plot.Axes.SetLimitsY(0, plot.Axes.Left.Max);
        return bars;
    }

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
            throw new ArgumentException($"Cannot draw the budget of {budget.Result}: it needs an uncertainty that is finite and not zero.", nameof(budget));
        }

        int shown = budget.Count <= maxBars ? budget.Count : maxBars - 1;
        var rows = budget.Take(shown).Select(row => (row.Label, row.Uncertainty, row.Share)).ToList();
        if (shown < budget.Count)
        {
            rows.Add(budget.Skip(shown).Aggregate(
                (Label: $"{budget.Count - shown} others", Uncertainty: 0.0, Share: 0.0),
                (rest, row) => (rest.Label, Quadrature.Of(rest.Uncertainty, row.Uncertainty), rest.Share + row.Share)));
        }

        rows.Reverse();
        var differences = PhysicalUnit.Of(budget.Result.Unit.Spec.OfDifferences);
        var unit = MeasuredAxis.UnitFor(plot, plot.Axes.Bottom, differences);
        double[] lengths = PlotCoordinate.Of([], [.. rows.Select(row => row.Uncertainty)], differences, unit).Sigmas;
        MeasuredAxis.Show(plot.Axes.Bottom, unit, null, "Contribution to σ");
        MeasuredAxis.ShowNames(plot.Axes.Left, rows.Select(row => row.Label));

        var color = plot.Add.GetNextColor();
        var bars = plot.Add.Bars(rows.Select((row, i) => new Bar { Position = i, Value = lengths[i], FillColor = color, LineWidth = 0, Label = BudgetTable.Percent(row.Share, null) }).ToArray());
        bars.Horizontal = true;
        plot.Axes.SetLimits(0, 1.15 * lengths.Max(), -0.6, rows.Count - 0.4);
        return bars;
    }

    private static void LeaveRoomForLegend(Plot plot)
    {
        plot.ShowLegend(Alignment.UpperRight);
        plot.Axes.AutoScale();
        plot.Axes.SetLimitsY(plot.Axes.Left.Min, plot.Axes.Left.Max + 0.15 * (plot.Axes.Left.Max - plot.Axes.Left.Min));
    }
}
