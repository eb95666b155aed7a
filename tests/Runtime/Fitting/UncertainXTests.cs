using CsCheck;
using UncGen.Tests.Statistics;
using static UncGen.Tests.Fitting.Points;

namespace UncGen.Tests.Fitting;

/// <summary>Unless published, the figures solve the whole problem in mpmath, with every true x as one more unknown.</summary>
public class UncertainXTests
{
    private static readonly Measurement[] Xs = With([0.1, 0.2, 0.1, 0.3, 0.2, 0.1], 1, 2, 3, 4, 5, 6);
    private static readonly double[] SigmaY = [0.2, 0.1, 0.3, 0.2, 0.1, 0.4];
    private static readonly Measurement[] Ys = With(SigmaY, 2.1, 3.9, 6.4, 7.7, 10.3, 11.8);

    [SharedFact]
    public void YorksLineThroughPearsonsPoints()
    {
        var example = WorkedExample.Named("Pearson_York");
        var (data, expected, sigmas) = (example["data"], example["computed"], example["computed"]["york_unscaled"]);
        var (xs, ys) = (Axis("x"), Axis("y"));
        var line = LeastSquares.Line(xs, ys);

        foreach (var fit in (FitResult[])[line, LeastSquares.Curve(xs, ys, (x, p) => p[0] + p[1] * x, 5, -1)])
        {
            fit.Parameters[0].Is((double)expected["intercept"], (double)sigmas["u_intercept"]);
            fit.Parameters[1].Is((double)expected["slope"], (double)sigmas["u_slope"]);
            Close.To((double)sigmas["covariance"], fit.Parameters[0].CovarianceWith(fit.Parameters[1]), 1e-10);
            Close.To((double)expected["chi2"], fit.ChiSquare);
        }

        Close.To(0.157267228691, line.Probability, 1e-10);
        LeastSquares.Line(ys, xs).Slope.Is(1 / line.Slope.Value, (1 / line.Slope).Uncertainty);

        Measurement[] Axis(string name) =>
            With([.. data["w" + name].Numbers().Select(weight => 1 / Math.Sqrt(weight))], data[name].Numbers());
    }

    [Fact]
    public void ThroughTheOrigin() => LeastSquares.Proportional(Xs, Ys).Slope.Is(2.020376115625, 0.04619148455774);

    [Fact]
    public void AParabolaWithAPointAtItsBend()
    {
        var fit = LeastSquares.Polynomial(Xs, With(SigmaY, 4.8, 2.3, 0.6, 2.2, 4.7, 10.4), 2);

        fit.Parameters[0].Is(10.34029559525, 0.8733229277912, 1e-9);
        fit.Parameters[2].Is(1.065934287027, 0.08490789423617, 1e-9);
        Close.To(1.904396885532, fit.ChiSquare, 1e-11);
    }

    [Fact]
    public void ADecay() => LeastSquares.Curve(Xs, With(SigmaY, 7.3, 5.0, 3.9, 2.5, 1.9, 1.2), (x, p) => p[0] * Math.Exp(-x / p[1]), 5, 1)
        .Parameters[1].Is(2.946565541484, 0.1827728494425, 1e-9);

    [Fact]
    public void APointsXMayBeCorrelatedWithItsY()
    {
        Measurement[][] pairs = [.. Xs.Zip(Ys, (x, y) => Measurement.Correlated([x, y], new[,] { { 1, 0.6 }, { 0.6, 1 } }))];
        var fit = LeastSquares.Line([.. pairs.Select(pair => pair[0])], [.. pairs.Select(pair => pair[1])]);

        fit.Slope.Is(1.983417532061, 0.0621988057144);
        Close.To(3.618776888888, fit.ChiSquare, 1e-11);
    }

    [Fact]
    public void AnAxisComputedFromTheOtherHasAnExactSlope()
    {
        var slope = LeastSquares.Line(Xs, Xs.Each(x => 2 * x + 1)).Slope;

        Close.To(2, slope.Value);
        Assert.InRange(slope.Uncertainty, 0, 1e-14);
    }

    [Fact]
    public void SigmaInXAloneIsTheFitOfXOnY()
    {
        var ys = Exact(2.1, 3.9, 6.4, 7.7, 10.3, 11.8);
        var (inverse, logarithm) = (1 / LeastSquares.Line(ys, Xs).Slope, 1 / LeastSquares.Line(ys.Each(y => Math.Log(y)), Xs).Slope);

        LeastSquares.Line(Xs, ys).Slope.Is(inverse.Value, inverse.Uncertainty);
        LeastSquares.Curve(Xs, ys, (x, p) => p[0] * Math.Exp(p[1] * x), 2, 0.3)
            .Parameters[1].Is(logarithm.Value, logarithm.Uncertainty, 1e-9);
    }

    [Fact]
    public void NoOtherSlopeFitsBetterHoweverLargeSigmaIs() => Gen.Int.Check(
        seed =>
        {
            var random = new Random(seed);
            var (xs, ys) = (Axis(), Axis());
            double least = Enumerable.Range(0, 100).Min(k => ChiSquare(Math.Tan(Math.PI * (k + 0.5) / 100)));

            Assert.InRange(LeastSquares.Line(xs, ys).ChiSquare, 0, least * 1.001);

            Measurement[] Axis() =>
                [.. Enumerable.Range(0, 5).Select(_ => new Measurement(random.NextDouble(), Math.Pow(10, -2 * random.NextDouble())))];
            double ChiSquare(double slope)
            {
                Measurement[] levels = [.. xs.Zip(ys, (x, y) => y - slope * x)];
                double level = levels.WeightedMean().Value;
                return levels.Sum(one => Math.Pow((one.Value - level) / one.Uncertainty, 2));
            }
        },
        count: 100);

    [Fact]
    public void StandardsThatWereEachReadTwiceGetSigmaFromTheScatter()
    {
        // By hand: the squared residuals add up to 54.583e-6, and Σ (x − 2)² = 4.
        var s = With([0.01, 0.02, 0.03], 1, 2, 3);
        var fit = LeastSquares.Line([s[0], s[0], s[1], s[1], s[2], s[2]], Exact(0.102, 0.098, 0.205, 0.199, 0.297, 0.304));

        fit.Slope.Is(0.10025, Math.Sqrt(54.58333333e-6 / 4 / 4), 1e-8);
        Assert.Equal((false, 4), (fit.IsWeighted, fit.Slope.DegreesOfFreedom));
        Assert.False(LeastSquares.Line([s[0], s[0], s[1], s[2]], Exact(0.102, 0.098, 0.205, 0.297)).IsWeighted);
    }

    [Fact]
    public void APointMayBeExactInXWhereItsYIsNot()
    {
        var nearly = LeastSquares.Line([new Measurement(1, 1e-12), .. Xs[1..]], Ys).Slope;

        LeastSquares.Line([(Measurement)1, .. Xs[1..]], Ys).Slope.Is(nearly.Value, nearly.Uncertainty);
    }
}
