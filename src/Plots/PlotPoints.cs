using ScottPlot;
using ScottPlot.Plottables;

namespace UncGen.Lab;

/// <summary>Draws markers with error bars of ±σ.</summary>
internal static class PlotPoints
{
    public static Scatter Draw(Plot plot, PlotCoordinate x, PlotCoordinate y, string? legend = null)
    {
        var color = plot.Add.GetNextColor();
        plot.Add.Plottable(new ErrorBar(x.Values, y.Values, x.ErrorBars, x.ErrorBars, y.ErrorBars, y.ErrorBars) { Color = color });
        var markers = plot.Add.ScatterPoints(x.Values, y.Values, color);
        markers.LegendText = PlotText.Clean(legend ?? "");
        return markers;
    }

    /// <summary>Refuses a NaN or infinite point, which would otherwise be missing from the picture without a trace.</summary>
    public static void RequireDrawable(Series series, string parameterName)
    {
        for (int i = 0; i < series.Count; i++)
        {
            if (!double.IsFinite(series.Values[i]) || !double.IsFinite(series.Uncertainties[i]))
            {
                throw new ArgumentException($"Cannot draw {series[i]}, at index {i}.", parameterName);
            }
        }
    }
}
