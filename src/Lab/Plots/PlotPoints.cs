using ScottPlot;
using ScottPlot.Plottables;

namespace UncGen.Lab;

/// <summary>One coordinate of a set of points, with its σ, as numbers in the unit of an axis.</summary>
internal sealed record PlotCoordinate(double[] Values, double[] Sigmas)
{
    public static PlotCoordinate Of(ReadOnlySpan<double> values, ReadOnlySpan<double> sigmas, PhysicalUnit unit, PhysicalUnit shown)
    {
        var conversion = unit.Rule(UnitOperation.Convert, shown).Left;
        return new(Array.ConvertAll(values.ToArray(), conversion.Apply), Array.ConvertAll(sigmas.ToArray(), sigma => Math.Abs(conversion.ApplyToDifference(sigma))));
    }

    public static PlotCoordinate Of(Series series, PhysicalUnit shown) => Of(series.Values, series.Uncertainties, series.Unit, shown);

    /// <summary>Null where every point is exact, so that no caps are drawn on bars of no length.</summary>
    public double[]? Bars => Sigmas.AsSpan().ContainsAnyExcept(0.0) ? Sigmas : null;
}

/// <summary>Draws markers with error bars of ±σ.</summary>
internal static class PlotPoints
{
    public static Scatter Draw(Plot plot, PlotCoordinate x, PlotCoordinate y, string? legend = null)
    {
        var color = plot.Add.GetNextColor();
        plot.Add.Plottable(new ErrorBar(x.Values, y.Values, x.Bars, x.Bars, y.Bars, y.Bars) { Color = color });
        var markers = plot.Add.ScatterPoints(x.Values, y.Values, color);
        markers.LegendText = PlotText.Clean(legend ?? "");
        return markers;
    }

    /// <summary>A point that cannot be drawn would be missing from the picture with nothing to show it.</summary>
    public static void RequireDrawable(Series series, string name)
    {
        for (int i = 0; i < series.Count; i++)
        {
            if (!double.IsFinite(series.Values[i]) || !double.IsFinite(series.Uncertainties[i]))
            {
                throw new ArgumentException($"Cannot draw {series[i]}, at index {i}.", name);
            }
        }
    }
}
