using static UncGen.Tests.Fitting.Points;

namespace UncGen.Tests.Fitting;

/// <summary>A shared random gain weights with its effect at the curve, and never pulls a result down.</summary>
public class GainTests
{
    private static readonly Measurement[] Xs = Exact(1, 2, 3, 4, 5, 6, 7, 8);
    private static readonly double[] Readings = [3.9, 5.1, 7.9, 9.1, 11.9, 13.0, 15.9, 17.2];
    private static readonly double[] Blanks = [0.52, 0.47, 0.50, 0.55, 0.46, 0.51, 0.49, 0.53];

    public static TheoryData<string> WaysToWriteAGain => ["g", "1 + e", "2 / g"];

    [Theory]
    [MemberData(nameof(WaysToWriteAGain))]
    public void AGainBeforeNoisyBlanksLeavesTheLineAlone(string way)
    {
        var gain = Gain(way);
        var ys = gain * new Column<Measurement>(Readings, 0.3) - new Column<Measurement>(Blanks, 0.03);

        // Equal weights give the slope Σ (x − 4.5) · y / 42.
        double ofReadings = Readings.Select((y, i) => (i - 3.5) * y).Sum() / 42;
        double ofBlanks = Blanks.Select((y, i) => (i - 3.5) * y).Sum() / 42;
        double sigma = double.Hypot(0.1 * ofReadings, double.Hypot(0.3, 0.03) / Math.Sqrt(42));
        LeastSquares.Line(Xs, ys).Slope.Is(ofReadings - ofBlanks, sigma);
        LeastSquares.Line(Xs, ys.ToList()).Slope.Is(ofReadings - ofBlanks, sigma);
        LeastSquares.Curve(Xs, ys, (x, p) => p[0] + p[1] * x, 1, 1).Parameters[1].Is(ofReadings - ofBlanks, sigma, 1e-9);
    }

    [Theory]
    [MemberData(nameof(WaysToWriteAGain))]
    public void AGainLeavesAMeanAlone(string way)
    {
        var gain = Gain(way);
        var items = With(0.1, 8.0, 8.5, 8.2, 8.4).Each(item => item * gain);
        Measurement[] lessBlanks = [.. items.Zip(With(0.1, 0.6, 0.4, 0.7, 0.3), (item, blank) => item - blank)];

        items.WeightedMean().Is(8.275, double.Hypot(0.8275, 0.05));
        items[..2].WeightedMean().Is(8.25, double.Hypot(0.825, 0.1 / Math.Sqrt(2)));
        Close.To(7.775, lessBlanks.WeightedMean().Value);
        Close.To(7.75, lessBlanks[..2].WeightedMean().Value);
    }

    [Fact]
    public void AGoodMeterCorrectsAPoorOne()
    {
        // NumPy: generalised least squares, repeated with each gain's covariance at the last line.
        var meters = With([0.05, 0.005], 1, 1);
        Measurement[] ys = [.. With(0.02, 2.11, 3.99, 6.29, 8.01, 10.51, 11.98).Select((y, i) => y * meters[i % 2])];

        foreach (var fit in (FitResult[])[LeastSquares.Proportional(Xs[..6], ys), LeastSquares.Curve(Xs[..6], ys, (x, p) => p[0] * x, 1)])
        {
            fit.Parameters[0].Is(1.9993011928486073, 0.010293180390133298, 1e-9);
            Close.To(2.78122220206792, fit.ChiSquare, 1e-8);
        }
    }

    [Fact]
    public void AMeanOfTwoRunsWeighsTheirGainsAtOneValue()
    {
        // At the mean m, each run has the variance (m · its gain's σ)², beside which the readings' own σ is nothing.
        var meters = With([0.02, 0.04], 1, 1);
        Measurement[] items = [.. With(1e-6, 10, 11, 10.000001, 11.000001).Select((item, i) => item * meters[i % 2])];

        Close.To((4 * 10 + 11) / 5.0, items.WeightedMean().Value, 1e-6);
    }

    [Fact]
    public void ScalingAMeanByChiSquareKeepsItsGain()
    {
        var gain = new Measurement(1, 0.1);
        var mean = With(0.01, 8, 9).Each(item => item * gain).WeightedMean(new FitOptions { ScaleByChiSquare = true });

        mean.Is(8.5, double.Hypot(0.85, 0.5));
    }

    [Fact]
    public void AnOffsetInsideACurvedFunctionDoesNotWeight()
    {
        var zero = new Measurement(0, 0.2);
        var readings = With(0.05, 4.0, 3.4, 3.1, 2.6, 2.5, 2.2, 2.05, 1.8);
        var expected = LeastSquares.Line(Xs, readings.Each(reading => 1 / reading));

        Close.To(expected.Slope.Value, LeastSquares.Line(Xs, readings.Each(reading => 1 / (reading + zero))).Slope.Value, 1e-11);
    }

    private static Measurement Gain(string way) => way switch
    {
        "g" => new Measurement(1, 0.1),
        "1 + e" => 1 + new Measurement(0, 0.1),
        _ => 2 / new Measurement(2, 0.2),
    };
}
