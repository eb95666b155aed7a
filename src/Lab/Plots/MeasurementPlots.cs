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
    private const int CurvePoints = 200;

    /// <summary>Draws points with error bars in x and y, and puts the units on the axes.</summary>
    /// <param name="plot">The plot.</param>
    /// <param name="xs">The points' x.</param>
    /// <param name="ys">The points' y.</param>
    /// <param name="xLabel">The x axis's title, without its unit. The default is the name of the declared type.</param>
    /// <param name="yLabel">The same for y.</param>
    /// <param name="legend">The points' name in the legend.</param>
    /// <exception cref="ArgumentException">The lists are empty or of unequal length, or hold NaN or infinity.</exception>
    public static Scatter AddMeasurements<TX, TY>(this Plot plot, IReadOnlyList<TX> xs, IReadOnlyList<TY> ys, string? xLabel = null, string? yLabel = null, string? legend = null)
        where TX : IMeasured<TX>
        where TY : IMeasured<TY>
    {
        ArgumentNullException.ThrowIfNull(plot);
        var (x, y) = (Series.Of(xs), Series.Of(ys));
        if (x.Count != y.Count || x.Count == 0)
        {
            throw new ArgumentException($"A plot needs points, with as many x as y, but there are {x.Count} x values and {y.Count} y values.", nameof(ys));
        }

        PlotPoints.RequireDrawable(x, nameof(xs));
        PlotPoints.RequireDrawable(y, nameof(ys));
        var (xUnit, yUnit) = (MeasuredAxis.UnitFor(plot, plot.Axes.Bottom, x.Unit), MeasuredAxis.UnitFor(plot, plot.Axes.Left, y.Unit));
        MeasuredAxis.Show(plot.Axes.Bottom, xUnit, xLabel, NameOf<TX>());
        MeasuredAxis.Show(plot.Axes.Left, yUnit, yLabel, NameOf<TY>());
        return PlotPoints.Draw(plot, PlotCoordinate.Of(x, xUnit), PlotCoordinate.Of(y, yUnit), legend);
    }

    /// <summary>Draws a fitted curve across its points, with the band of its uncertainty, behind what is already there.</summary>
    /// <param name="plot">The plot.</param>
    /// <param name="fit">The fit.</param>
    /// <param name="coverageFactor">The band's half-width, in σ of the curve. 0 draws no band.</param>
    /// <param name="legend">The curve's name in the legend.</param>
    public static Scatter AddFit(this Plot plot, FitResult fit, double coverageFactor = 1, string? legend = null)
    {
        ArgumentNullException.ThrowIfNull(plot);
        ArgumentNullException.ThrowIfNull(fit);
        if (!(coverageFactor >= 0 && double.IsFinite(coverageFactor)))
        {
            throw new ArgumentOutOfRangeException(nameof(coverageFactor), coverageFactor, "A coverage factor must be finite and not negative.");
        }

        var (xUnit, yUnit) = (MeasuredAxis.UnitFor(plot, plot.Axes.Bottom, fit.X.Unit), MeasuredAxis.UnitFor(plot, plot.Axes.Left, fit.Y.Unit));
        var (low, high) = Vectors.Range(fit.X.Values);
        var curve = Enumerable.Range(0, CurvePoints + 1)
            .Select(i => Measurement.Create(double.Lerp(low, high, (double)i / CurvePoints), default, fit.X.Unit))
            .Select(x => (X: x.In(xUnit).Value, Y: fit.Predict(x).In(yUnit)))
            .Select(point => (point.X, Y: point.Y.Value, Spread: coverageFactor * point.Y.Uncertainty))
            .ToArray();
        MeasuredAxis.Show(plot.Axes.Bottom, xUnit, null);
        MeasuredAxis.Show(plot.Axes.Left, yUnit, null);

        var color = plot.Add.GetNextColor();
        var line = plot.Add.ScatterLine(Array.ConvertAll(curve, point => point.X), Array.ConvertAll(curve, point => point.Y), color);
        line.LineWidth = 1.5f;
        line.LegendText = PlotText.Clean(legend ?? "");
        plot.MoveToBottom(line);

        var banded = Array.FindAll(curve, point => double.IsFinite(point.Y + point.Spread));
        if (coverageFactor > 0 && banded.Length > 0)
        {
            var band = plot.Add.FillY([.. banded.Select(point => point.X)], [.. banded.Select(point => point.Y - point.Spread)], [.. banded.Select(point => point.Y + point.Spread)]);
            (band.FillColor, band.LineWidth) = (color.WithAlpha(0.25), 0);
            plot.MoveToBottom(band);
        }

        return line;
    }

    /// <summary>Draws a fit's residuals about a line at zero, on a plot of their own. Each bar is the σ by which that residual is expected to scatter.</summary>
    /// <param name="plot">The plot.</param>
    /// <param name="fit">The fit.</param>
    /// <param name="xLabel">The x axis's title, without its unit.</param>
    public static Scatter AddResiduals(this Plot plot, FitResult fit, string? xLabel = null)
    {
        ArgumentNullException.ThrowIfNull(plot);
        ArgumentNullException.ThrowIfNull(fit);
        var residuals = Series.Of(fit.Residuals);
        var (xUnit, yUnit) = (MeasuredAxis.UnitFor(plot, plot.Axes.Bottom, fit.X.Unit), MeasuredAxis.UnitFor(plot, plot.Axes.Left, residuals.Unit));
        MeasuredAxis.Show(plot.Axes.Bottom, xUnit, xLabel);
        MeasuredAxis.Show(plot.Axes.Left, yUnit, null, "Residual");
        plot.Add.HorizontalLine(0, 1, Colors.Gray);

        // A residual's σ already holds what the σ of its x does to it.
        return PlotPoints.Draw(plot, PlotCoordinate.Of(fit.X.Values, [], fit.X.Unit, xUnit), PlotCoordinate.Of(residuals, yUnit));
    }

    private static string? NameOf<T>()
        where T : IMeasured<T> => T.DeclaredUnit is null ? null : typeof(T).Name;
}
