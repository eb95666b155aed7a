using ScottPlot;
using ScottPlot.Plottables;

namespace UncGen.Lab;

public static partial class MeasurementPlots
{
    /// <summary>Draws a function, such as what theory predicts, with the band of its uncertainty, behind what is already there.</summary>
    /// <param name="plot">The plot.</param>
    /// <param name="function">Gives y for an exact x in the unit of <paramref name="from"/>. NaN or infinity leaves a gap.</param>
    /// <param name="from">One end of the curve. Its σ is not used.</param>
    /// <param name="to">The other end.</param>
    /// <param name="coverageFactor">The band's half-width, in σ of the function's result. 0 draws no band.</param>
    /// <param name="legend">The curve's name in the legend.</param>
    /// <param name="xLabel">The x axis's title, without its unit.</param>
    /// <param name="yLabel">The same for y.</param>
    /// <exception cref="ArgumentException">The ends are equal or not finite, or the function has no finite value between them.</exception>
    public static Scatter AddCurve(
        this Plot plot,
        Func<Measurement, Measurement> function,
        Measurement from,
        Measurement to,
        double coverageFactor = 1,
        string? legend = null,
        string? xLabel = null,
        string? yLabel = null) =>
        plot.AddCurve<Measurement, Measurement>(function, from, to, coverageFactor, legend, xLabel, yLabel);

    /// <inheritdoc cref="AddCurve(Plot, Func{Measurement, Measurement}, Measurement, Measurement, double, string, string, string)"/>
    public static Scatter AddCurve<TX, TY>(
        this Plot plot,
        Func<TX, TY> function,
        TX from,
        TX to,
        double coverageFactor = 1,
        string? legend = null,
        string? xLabel = null,
        string? yLabel = null)
        where TX : IMeasured<TX>
        where TY : IMeasured<TY>
    {
        ArgumentNullException.ThrowIfNull(plot);
        ArgumentNullException.ThrowIfNull(function);
        RequireCoverageFactor(coverageFactor);
        RequireEnds(from.ToMeasurement(), to.ToMeasurement());
        Measurement ValueAt(Measurement x) => function(MeasuredType<TX>.From(x.In(from.Unit))).ToMeasurement();

        var xUnit = MeasuredAxis.UnitFor(plot, plot.Axes.Bottom, from.Unit);
        var yUnit = MeasuredAxis.UnitFor(plot, plot.Axes.Left, ValueAt(Exact(from.Value, from.Unit)).Unit);
        var samples = SampleCurve(ValueAt, from.ToMeasurement(), to.ToMeasurement(), xUnit, yUnit, coverageFactor);
        if (samples.Even.All(point => double.IsNaN(point.Y)))
        {
            throw new ArgumentException($"The function is NaN or infinite everywhere from {from} to {to}.", nameof(function));
        }

        MeasuredAxis.SetUnit(plot.Axes.Bottom, xUnit, xLabel, DeclaredTypeName<TX>());
        MeasuredAxis.SetUnit(plot.Axes.Left, yUnit, yLabel, DeclaredTypeName<TY>());
        return DrawCurve(plot, new PlotCurve(samples, hasBand: coverageFactor > 0), plot.Add.GetNextColor(), legend);
    }

    private static Measurement Exact(double value, PhysicalUnit unit) => Measurement.Create(value, default, unit);

    private static void RequireCoverageFactor(double coverageFactor)
    {
        if (!double.IsFinite(coverageFactor) || coverageFactor < 0)
        {
            throw new ArgumentOutOfRangeException(
                nameof(coverageFactor), coverageFactor, "A coverage factor must be finite and not negative.");
        }
    }

    private static void RequireEnds(Measurement from, Measurement to)
    {
        double length = to.In(from.Unit).Value - from.Value;
        if (!double.IsFinite(length) || length == 0)
        {
            throw new ArgumentException($"A curve needs two ends that are finite and differ, but they are {from} and {to}.", nameof(to));
        }
    }

    private static CurveSamples SampleCurve(
        Func<Measurement, Measurement> function,
        Measurement from,
        Measurement to,
        PhysicalUnit xUnit,
        PhysicalUnit yUnit,
        double coverageFactor)
    {
        CurvePoint PointAt(double x)
        {
            var y = function(Exact(x, xUnit)).In(yUnit);
            return new(x, y.Value, coverageFactor * y.Uncertainty);
        }

        var (one, other) = (from.In(xUnit).Value, to.In(xUnit).Value);
        return CurveSamples.Of(PointAt, Math.Min(one, other), Math.Max(one, other));
    }

    private static PlotCurve DrawCurve(Plot plot, PlotCurve curve, Color color, string? legend)
    {
        curve.Color = color;
        curve.LineWidth = CurveWidth;
        curve.LegendText = PlotText.Clean(legend ?? "");
        plot.PlottableList.Insert(0, curve);
        if (curve.Band is { } band)
        {
            band.FillColor = color.WithAlpha(BandOpacity);
            plot.PlottableList.Insert(0, band);
        }

        PlotLayout.Of(plot);
        return curve;
    }
}
