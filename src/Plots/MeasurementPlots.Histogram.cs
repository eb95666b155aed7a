using ScottPlot;
using ScottPlot.Plottables;

namespace UncGen.Lab;

public static partial class MeasurementPlots
{
    /// <summary>Twenty trials are the fewest that leave any outside a 95 % interval.</summary>
    private const int FewestTrialsForInterval = 20;

    /// <summary>
    /// Draws the density of a Monte Carlo run's trials, with the normal curve of the first-order result and the 95 % interval.
    /// </summary>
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
        var toAxisUnit = result.Unit.Rule(UnitOperation.Convert, unit).Left;
        string densityTitle = unit.Spec.IsOne ? "Probability density" : $"Probability density (per {unit.Spec.OfDifferences})";
        MeasuredAxis.SetUnit(plot.Axes.Bottom, unit, xLabel, defaultName: "Value");
        MeasuredAxis.SetUnit(plot.Axes.Left, PhysicalUnit.One, defaultName: densityTitle);

        // A change of unit that widens the bars lowers them by as much, so that their area stays one.
        double widthScale = Math.Abs(toAxisUnit.Slope);
        var color = plot.Add.GetNextColor();
        var bars = histogram.Densities.Select((density, bin) => new Bar
        {
            Position = toAxisUnit.Apply(histogram.Edges[bin] + histogram.BinWidth / 2),
            Size = histogram.BinWidth * widthScale,
            Value = density / widthScale,
            FillColor = color.WithAlpha(0.6),
            LineWidth = 0,
        });
        var barPlot = plot.Add.Bars(bars.ToArray());
        barPlot.LegendText = result.FailedTrials == 0
            ? "Monte Carlo"
            : $"Monte Carlo ({result.FailedTrials} of {result.Trials} trials failed)";

        DrawNormalCurve(plot, result.Linear.In(unit));
        if (result.Trials - result.FailedTrials >= FewestTrialsForInterval)
        {
            var interval = result.Interval(0.95);
            DrawInterval(plot, toAxisUnit.Apply(interval.Low), toAxisUnit.Apply(interval.High));
        }

        ShowLegendAboveData(plot, headroom: 0.35);
        plot.Axes.SetLimitsY(0, plot.Axes.Left.Max);
        return barPlot;
    }

    /// <summary>Draws the normal density of the first-order result out to ±4σ. An exact or non-finite result has none.</summary>
    private static void DrawNormalCurve(Plot plot, Measurement firstOrder)
    {
        const double HalfRangeInSigmas = 4;
        double mean = firstOrder.Value;
        double sigma = firstOrder.Uncertainty;
        if (!double.IsFinite(mean) || !double.IsFinite(sigma) || sigma <= 0)
        {
            return;
        }

        double[] xs = new double[CurveSegments + 1];
        double[] densities = new double[CurveSegments + 1];
        for (int i = 0; i < xs.Length; i++)
        {
            double z = 2 * HalfRangeInSigmas * i / CurveSegments - HalfRangeInSigmas;
            xs[i] = mean + z * sigma;
            densities[i] = Math.Exp(-z * z / 2) / Math.Sqrt(2 * Math.PI) / sigma;
        }

        var curve = plot.Add.ScatterLine(xs, densities);
        curve.LineWidth = CurveWidth;
        curve.LegendText = "First order";
    }

    private static void DrawInterval(Plot plot, double low, double high)
    {
        var lowLine = plot.Add.VerticalLine(low, 1, Colors.DimGray, LinePattern.Dashed);
        plot.Add.VerticalLine(high, 1, Colors.DimGray, LinePattern.Dashed);
        lowLine.LegendText = "95 % interval";
    }
}
