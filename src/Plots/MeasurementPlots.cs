using ScottPlot;
using ScottPlot.Plottables;

namespace UncGen.Lab;

/// <summary>Draws measurements, fits and results on a ScottPlot <see cref="Plot"/>. Bars and bands are ±σ unless said otherwise.</summary>
/// <remarks>
/// An axis takes the unit of the first data drawn on it. Later data are converted to it, and throw
/// <see cref="UnitMismatchException"/> if they measure something else. Each method returns the main plottable, to be styled.
/// </remarks>
public static partial class MeasurementPlots
{
    /// <summary>A smooth curve is drawn as this many straight pieces.</summary>
    private const int CurveSegments = 200;

    private const float CurveWidth = 1.5f;
    private const double BandOpacity = 0.25;

    /// <summary>Draws points with error bars in x and y, and puts the units on the axes.</summary>
    /// <param name="plot">The plot.</param>
    /// <param name="xs">The points' x.</param>
    /// <param name="ys">The points' y.</param>
    /// <param name="xLabel">The x axis's title, without its unit. The default is the name of the declared type.</param>
    /// <param name="yLabel">The same for y.</param>
    /// <param name="legend">The points' name in the legend.</param>
    /// <exception cref="ArgumentException">The lists are empty or of unequal length, or hold NaN or infinity.</exception>
    public static Scatter AddMeasurements<TX, TY>(
        this Plot plot, IReadOnlyList<TX> xs, IReadOnlyList<TY> ys, string? xLabel = null, string? yLabel = null, string? legend = null)
        where TX : IMeasured<TX>
        where TY : IMeasured<TY>
    {
        ArgumentNullException.ThrowIfNull(plot);
        var x = Series.Of(xs);
        var y = Series.Of(ys);
        if (x.Count != y.Count || x.Count == 0)
        {
            throw new ArgumentException(
                $"A plot needs points, with as many x as y, but there are {x.Count} x values and {y.Count} y values.", nameof(ys));
        }

        PlotPoints.RequireDrawable(x, nameof(xs));
        PlotPoints.RequireDrawable(y, nameof(ys));
        var xUnit = MeasuredAxis.UnitFor(plot, plot.Axes.Bottom, x.Unit);
        var yUnit = MeasuredAxis.UnitFor(plot, plot.Axes.Left, y.Unit);
        MeasuredAxis.SetUnit(plot.Axes.Bottom, xUnit, xLabel, DeclaredTypeName<TX>());
        MeasuredAxis.SetUnit(plot.Axes.Left, yUnit, yLabel, DeclaredTypeName<TY>());
        return PlotPoints.Draw(plot, PlotCoordinate.Of(x, xUnit), PlotCoordinate.Of(y, yUnit), legend);
    }

    private static string? DeclaredTypeName<T>()
        where T : IMeasured<T> => MeasuredType<T>.DeclaredUnit is null ? null : typeof(T).Name;

    /// <summary>Shows the legend at the top right, and raises the top of the plot by a fraction of its range to make room.</summary>
    private static void ShowLegendAboveData(Plot plot, double headroom)
    {
        plot.ShowLegend(Alignment.UpperRight);
        plot.Axes.AutoScale();
        var axis = plot.Axes.Left;
        plot.Axes.SetLimitsY(axis.Min, axis.Max + headroom * (axis.Max - axis.Min));
    }
}
