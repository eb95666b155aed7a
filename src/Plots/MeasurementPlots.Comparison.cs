using System.Runtime.CompilerServices;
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
        var entries = results.ToList();
        if (entries.Count == 0)
        {
            throw new ArgumentException("A comparison needs at least one result.", nameof(results));
        }

        var unit = MeasuredAxis.UnitFor(plot, plot.Axes.Left, accepted.Unit);
        accepted = accepted.In(unit);
        var values = Series.Of(entries.ConvertAll(entry => entry.Result.In(unit)));
        PlotPoints.RequireDrawable(Series.Of([accepted]), nameof(accepted));
        PlotPoints.RequireDrawable(values, nameof(results));
        MeasuredAxis.SetUnit(plot.Axes.Left, unit, defaultName: "Value");
        MeasuredAxis.SetCategories(plot.Axes.Bottom, entries.Select(entry => entry.Name ?? ""), title: "Result");

        DrawAcceptedValue(plot, accepted);
        var x = new PlotCoordinate(MeasuredAxis.CategoryPositions(entries.Count), Sigmas: []);
        var markers = PlotPoints.Draw(plot, x, PlotCoordinate.Of(values, unit));
        markers.MarkerSize = 8;
        ShowLegendAboveData(plot, headroom: 0.2);
        plot.Axes.SetLimitsX(-0.5, entries.Count - 0.5);
        return markers;
    }

    /// <inheritdoc cref="AddComparison(Plot, Measurement, IEnumerable{ValueTuple{string, Measurement}})"/>
    [OverloadResolutionPriority(-1)]
    public static Scatter AddComparison(this Plot plot, Measurement accepted, params (string Name, Measurement Result)[] results) =>
        plot.AddComparison(accepted, (IEnumerable<(string, Measurement)>)results);

    private static void DrawAcceptedValue(Plot plot, Measurement accepted)
    {
        if (accepted.Uncertainty > 0)
        {
            double lowerEdge = accepted.Value - accepted.Uncertainty;
            double upperEdge = accepted.Value + accepted.Uncertainty;
            var band = plot.Add.VerticalSpan(lowerEdge, upperEdge, Colors.Gray.WithAlpha(BandOpacity));
            band.LineWidth = 0;
        }

        var line = plot.Add.HorizontalLine(accepted.Value, CurveWidth, Colors.DimGray, LinePattern.Dashed);

        // A long number with its unit would not fit into a figure one column wide.
        const int LongestInLegend = 24;
        string text = accepted.ToString();
        line.LegendText = text.Length <= LongestInLegend ? $"Accepted: {text}" : "Accepted value";
    }
}
