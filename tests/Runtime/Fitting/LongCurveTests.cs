using static UncGen.Tests.Fitting.Points;

namespace UncGen.Tests.Fitting;

/// <summary>Curves with so many points that the search starts on a sample of them.</summary>
public class LongCurveTests
{
    private const int Count = 10_000;

    private static readonly Measurement[] Xs = Exact([.. Enumerable.Range(0, Count).Select(i => i / 1000.0)]);

    [Fact]
    public void ADecayMatchesSciPyInAFewPassesOverItsPoints()
    {
        int calls = 0;
        var fit = LeastSquares.Curve(Xs, WithNoise(x => 5 * Math.Exp(-x / 2) + 1), Decay, 1, 1, 0);

        Assert.InRange(calls, Count, 12 * Count);
        Close.To(2.0001020355847, fit.Parameters[1].Value, 1e-9);
        Close.To(0.0023186614943, fit.Parameters[1].Uncertainty, 1e-6);
        Close.To(10290.635044990597, fit.ChiSquare, 1e-10);

        Measurement Decay(Measurement x, Measurement[] p)
        {
            calls++;
            return p[0] * Math.Exp(-x / p[1]) + p[2];
        }
    }

    [Fact]
    public void APeakThatASampleWouldMissIsFound()
    {
        var ys = WithNoise(x => 1 + 3 * Math.Exp(-Math.Pow((x - 4.321) / 0.003, 2)));
        var fit = LeastSquares.Curve(Xs, ys, (x, p) => p[0] + p[1] * Math.Exp(-Math.Pow((x - p[2]) / p[3], 2)), 0.5, 2, 4.322, 0.004);

        Assert.Equal(4.321, fit.Parameters[2].Value, 3 * fit.Parameters[2].Uncertainty);
        Assert.Equal(3, fit.Parameters[1].Value, 0.15);
    }

    [Fact]
    public void PointsOnTheCurveGiveExactParameters() =>
        LeastSquares.Curve(Xs, Xs.Each(x => 3 * Math.Exp(-x / 2)), (x, p) => p[0] * Math.Exp(-x / p[1]), 1, 1).Parameters[1].Is(2, 0);

    [Fact]
    public void AValueThatOnlyOnePointUsesReachesTheResult()
    {
        var step = new Measurement(0, Sigma.Normal(1).AsSystematic());
        var fit = LeastSquares.Curve(Xs, WithNoise(x => 1), (x, p) => x.Value == 1.234 ? p[0] + step : p[0], 2);

        Close.To(1.0 / Count, fit.Parameters[0].SystematicUncertainty, 1e-9);
    }

    private static Measurement[] WithNoise(Func<double, double> curve) =>
        With(0.06, [.. Xs.Select((x, i) => curve(x.Value) + 0.1 * (i * i % 101 / 50.0 - 1))]);
}
