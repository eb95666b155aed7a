using System.Runtime.CompilerServices;
using ScottPlot;
using ScottPlot.Plottables;

namespace UncGen.Lab;

public static partial class MeasurementPlots
{
    /// <summary>Draws a fitted curve across its points, with the band of its uncertainty, behind what is already there.</summary>
    /// <param name="plot">The plot.</param>
    /// <param name="fit">The fit.</param>
    /// <param name="coverageFactor">The band's half-width, in σ of the curve. 0 draws no band.</param>
    /// <param name="legend">The curve's name in the legend.</param>
    public static Scatter AddFit(this Plot plot, FitResult fit, double coverageFactor = 1, string? legend = null)
    {
        ArgumentNullException.ThrowIfNull(fit);
        return DrawFit(plot, fit.X, fit.Y.Unit, fit.Predict, coverageFactor, legend);
    }

    /// <summary>Draws the curve of one part of a joint fit across that part's points, with the band of its uncertainty.</summary>
    /// <param name="plot">The plot.</param>
    /// <param name="part">A part with one predictor.</param>
    /// <param name="coverageFactor">The band's half-width, in σ of the curve. 0 draws no band.</param>
    /// <param name="legend">The curve's name in the legend.</param>
    /// <exception cref="ArgumentException">The part has several predictors.</exception>
    [OverloadResolutionPriority(-1)]
    public static Scatter AddFit(this Plot plot, FitPart part, double coverageFactor = 1, string? legend = null)
    {
        ArgumentNullException.ThrowIfNull(part);
        if (part.Predictors.Count > 1)
        {
            throw new ArgumentException(
                $"This part has {part.Predictors.Count} predictors, so it is no curve. " +
                "Draw its residuals, or its predictions with the other predictors held fixed.",
                nameof(part));
        }

        return DrawFit(plot, part.Data.Xs[0], part.Data.Y.Unit, x => part.Predict(x), coverageFactor, legend);
    }

    /// <summary>
    /// Draws a fit's residuals about a line at zero, on a plot of their own.
    /// Each bar is the σ by which that residual is expected to scatter.
    /// </summary>
    /// <param name="plot">The plot.</param>
    /// <param name="fit">The fit.</param>
    /// <param name="xLabel">The x axis's title, without its unit.</param>
    public static Scatter AddResiduals(this Plot plot, FitResult fit, string? xLabel = null)
    {
        ArgumentNullException.ThrowIfNull(fit);
        return DrawResiduals(plot, fit.X, Series.Of(fit.Residuals), xLabel);
    }

    /// <summary>Draws the residuals of one part of a joint fit about a line at zero. Several parts can share a plot.</summary>
    /// <param name="plot">The plot.</param>
    /// <param name="part">The part.</param>
    /// <param name="xLabel">The x axis's title, without its unit.</param>
    /// <param name="predictor">The index of the predictor to draw them against.</param>
    [OverloadResolutionPriority(-1)]
    public static Scatter AddResiduals(this Plot plot, FitPart part, string? xLabel = null, int predictor = 0)
    {
        ArgumentNullException.ThrowIfNull(part);
        ArgumentOutOfRangeException.ThrowIfNegative(predictor);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(predictor, part.Predictors.Count);
        return DrawResiduals(plot, part.Data.Xs[predictor], Series.Of(part.Residuals), xLabel);
    }

    private static Scatter DrawFit(
        Plot plot, Series xs, PhysicalUnit unitOfY, Func<Measurement, Measurement> predict, double coverageFactor, string? legend)
    {
        ArgumentNullException.ThrowIfNull(plot);
        if (!double.IsFinite(coverageFactor) || coverageFactor < 0)
        {
            throw new ArgumentOutOfRangeException(
                nameof(coverageFactor), coverageFactor, "A coverage factor must be finite and not negative.");
        }

        var xUnit = MeasuredAxis.UnitFor(plot, plot.Axes.Bottom, xs.Unit);
        var yUnit = MeasuredAxis.UnitFor(plot, plot.Axes.Left, unitOfY);
        var curve = SampleCurve(xs, predict, xUnit, yUnit, coverageFactor);
        MeasuredAxis.SetUnit(plot.Axes.Bottom, xUnit);
        MeasuredAxis.SetUnit(plot.Axes.Left, yUnit);

        var color = plot.Add.GetNextColor();
        var line = plot.Add.ScatterLine(Array.ConvertAll(curve, point => point.X), Array.ConvertAll(curve, point => point.Y), color);
        line.LineWidth = CurveWidth;
        line.LegendText = PlotText.Clean(legend ?? "");
        plot.MoveToBottom(line);
        if (coverageFactor > 0)
        {
            DrawBand(plot, curve, color);
        }

        return line;
    }

    private static Scatter DrawResiduals(Plot plot, Series xs, Series residuals, string? xLabel)
    {
        ArgumentNullException.ThrowIfNull(plot);
        var xUnit = MeasuredAxis.UnitFor(plot, plot.Axes.Bottom, xs.Unit);
        var yUnit = MeasuredAxis.UnitFor(plot, plot.Axes.Left, residuals.Unit);
        MeasuredAxis.SetUnit(plot.Axes.Bottom, xUnit, xLabel);
        MeasuredAxis.SetUnit(plot.Axes.Left, yUnit, defaultName: "Residual");
        plot.Add.HorizontalLine(0, 1, Colors.Gray);

        // The points get no bars in x, because a residual's σ already includes the effect of the σ of its x.
        var x = PlotCoordinate.Of(xs.Values, sigmas: [], xs.Unit, xUnit);
        return PlotPoints.Draw(plot, x, PlotCoordinate.Of(residuals, yUnit));
    }

    /// <summary>Evaluates the fit at even steps from its lowest x to its highest.</summary>
    private static CurvePoint[] SampleCurve(
        Series xs, Func<Measurement, Measurement> predict, PhysicalUnit xUnit, PhysicalUnit yUnit, double coverageFactor)
    {
        var (lowest, highest) = Vectors.Range(xs.Values);
        var curve = new CurvePoint[CurveSegments + 1];
        for (int i = 0; i < curve.Length; i++)
        {
            var x = Measurement.Create(double.Lerp(lowest, highest, (double)i / CurveSegments), default, xs.Unit);
            var y = predict(x).In(yUnit);
            curve[i] = new(x.In(xUnit).Value, y.Value, coverageFactor * y.Uncertainty);
        }

        return curve;
    }

    private static void DrawBand(Plot plot, CurvePoint[] curve, Color color)
    {
        var finite = Array.FindAll(curve, point => double.IsFinite(point.Y + point.HalfWidth));
        if (finite.Length == 0)
        {
            return;
        }

        double[] xs = Array.ConvertAll(finite, point => point.X);
        double[] lowerEdge = Array.ConvertAll(finite, point => point.Y - point.HalfWidth);
        double[] upperEdge = Array.ConvertAll(finite, point => point.Y + point.HalfWidth);
        var band = plot.Add.FillY(xs, lowerEdge, upperEdge);
        band.FillColor = color.WithAlpha(BandOpacity);
        band.LineWidth = 0;
        plot.MoveToBottom(band);
    }

    /// <summary>A point on a fitted curve and the half-width of the band there, in the units of the axes.</summary>
    private readonly record struct CurvePoint(double X, double Y, double HalfWidth);
}
