using static UncGen.Tests.Fitting.Points;

namespace UncGen.Tests.Fitting;

public class SharedErrorTests
{
    private static readonly Measurement[] Xs = Exact(0, 1, 2, 3, 4);
    private static readonly double[] Ys = [0, 2.2, 3.9, 6.3, 7.8];

    public static TheoryData<double, bool> Cases => new() { { 0, true }, { 0, false }, { 0.1, true }, { 0.1, false } };

    [Theory]
    [MemberData(nameof(Cases))]
    public void CommonErrorsReachTheResultAndLeaveTheWeightsAlone(double sigma, bool systematic)
    {
        var ys = With([sigma, 2 * sigma, sigma, 3 * sigma, sigma], Ys);
        var plain = LeastSquares.Line(Xs, ys);
        var (slope, intercept) = (plain.Slope, plain.Intercept);
        var error = new Measurement(0, systematic ? Sigma.Normal(0.3).AsSystematic() : 0.3);

        Check(Xs, ys.Each(y => y + error), 0, 1);
        Check(Xs, ys.Each(y => y * (1 + error)), slope.Value, intercept.Value);
        Check(Xs.Each(x => x + error), ys, 0, -slope.Value);
        Check(Xs.Each(x => x * (1 + error)), ys, -slope.Value, 0);
        Check(Xs.Each(x => x * (1 + error)), ys.Each(y => y * (1 + error)), 0, intercept.Value);

        void Check(Measurement[] x, Measurement[] y, double ofSlope, double ofIntercept)
        {
            var fit = LeastSquares.Line(x, y);
            fit.Slope.Is(slope.Value, double.Hypot(slope.Uncertainty, 0.3 * ofSlope));
            fit.Intercept.Is(intercept.Value, double.Hypot(intercept.Uncertainty, 0.3 * ofIntercept));
            Assert.Equal(0.09 * ofIntercept, fit.Intercept.CovarianceWith(error), 1e-13);
            Assert.Equal(systematic ? Math.Abs(0.3 * ofSlope) : 0, fit.Slope.SystematicUncertainty, 1e-13);
            Close.To(plain.ChiSquare, fit.ChiSquare, 1e-11);
        }
    }

    [Fact]
    public void AColumnsSystematicErrorReachesEveryKindOfFit()
    {
        var times = new Column<Time>([0, 1, 2, 3, 4]).AddUncertainty(Sigma.Relative(0.01).AsSystematic());
        var heights = new Column<Distance>(Ys, 0.2);
        var curve = LeastSquares.Curve(times, heights, (t, p) => p[0] * (1 - Math.Exp(-t / p[1])), Distance.Exact(50), Time.Exact(20));
        var (square, slope) = (LeastSquares.Polynomial(times, heights, 2).Parameters[2], LeastSquares.Proportional(times, heights).Slope);

        Close.To(0.01 * curve.Parameters[1].Value, curve.Parameters[1].SystematicUncertainty, 1e-9);
        Close.To(0.02 * Math.Abs(square.Value), square.SystematicUncertainty, 1e-9);
        Close.To(0.01 * slope.Value, slope.SystematicUncertainty);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.1)]
    public void AnArchivedCalibrationKeepsItsSources(double sigma)
    {
        var xs = Exact([.. Enumerable.Range(0, 1500).Select(i => (double)i)]);
        var fit = LeastSquares.Line(xs, With(sigma, [.. xs.Select(x => x.Value % 3)]));
        string path = Path.GetTempFileName();
        MeasurementArchive.Save(path, ("slope", fit.Slope), ("intercept", fit.Intercept));
        var archive = MeasurementArchive.Load(path);
        File.Delete(path);
        var predicted = archive.Get<Measurement>("intercept") + 700 * archive.Get<Measurement>("slope");

        Assert.InRange((predicted - fit.Predict(700)).Uncertainty, 0, 1e-14);
        Assert.Equal((fit.Slope.DegreesOfFreedom, sigma == 0 ? 1 : 1500), (predicted.DegreesOfFreedom, predicted.Budget().Count));
    }

    [Fact]
    public void PointsThatShareAllTheirSourcesAreStillWeighted()
    {
        var ys = With(0.1, Ys);
        var fit = LeastSquares.Line(Xs, ys.Each(y => y - ys.Mean()));

        fit.Slope.Is(1.97, 0.1 / Math.Sqrt(10));
    }

    [Fact]
    public void CorrelatedPointsGiveTheSigmaOfTheEstimator()
    {
        // Equal weights give the slope Σ (x − 2)·y / 10, whatever the correlations. Systematic ones leave the weights equal.
        var steps = With(Sigma.Normal(0.1).AsSystematic(), 0, 1, 2, 3, 4, 5);
        Measurement[] ys = [.. With(0.1, Ys).Select((y, i) => y + steps[i] + steps[i + 1])];
        var expected = Xs.Zip(ys, (x, y) => (x - 2) * y / 10).Sum();

        LeastSquares.Line(Xs, ys).Slope.Is(expected.Value, expected.Uncertainty);
    }

    [Fact]
    public void AnUncertainValueInsideAModelReachesTheResult()
    {
        // A value inside the model is held fixed. Taken off the points, it is so only where it is systematic.
        var ys = With(0.1, Ys);
        var background = Enumerable.Range(0, 100).Select(_ => new Measurement(0.2, Sigma.Normal(3).AsSystematic())).Mean();
        var captured = LeastSquares.Curve(Xs, ys, (x, p) => p[0] * x + background, 1);
        var subtracted = LeastSquares.Proportional(Xs, ys.Each(y => y - background));
        var expected = subtracted.Predict(9) + background;

        captured.Parameters[0].Is(subtracted.Slope.Value, subtracted.Slope.Uncertainty);
        captured.Predict(9).Is(expected.Value, expected.Uncertainty);
        captured.Residuals[1].Is(subtracted.Residuals[1].Value, subtracted.Residuals[1].Uncertainty);
        Close.To(9, captured.Invert(expected).Value);
        Assert.InRange(captured.Invert(expected).Uncertainty, 0, 1e-12);
    }
}
