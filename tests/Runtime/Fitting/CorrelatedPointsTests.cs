using CsCheck;
using MathNet.Numerics.LinearAlgebra;
using static UncGen.Tests.Fitting.Points;

namespace UncGen.Tests.Fitting;

/// <summary>Generalised least squares, against the textbook formula with a full matrix, or against SciPy.</summary>
public class CorrelatedPointsTests
{
    private static readonly Measurement[] Xs = Exact(0, 1, 2, 3, 4, 5);
    private static readonly double[] Decay = [10.1, 6.0, 3.7, 2.3, 1.3, 0.8];
    private static readonly Measurement[] Counts = With(10, 1000, 610, 365, 225, 135, 83);

    [Fact]
    public void ChiSquareUsesTheFullCovariance()
    {
        // Each variance of 1.01 is 1 that all share and 0.01 of its own, and Σ residual² = 0.268.
        var ys = Measurement.Correlated(
            With(Math.Sqrt(1.01), 2.1, 3.8, 6.3, 7.7, 10.2, 12.0), Matrix(6, (i, j) => i == j ? 1 : 1 / 1.01));
        var fit = LeastSquares.Line(Xs, ys);

        AssertIsGeneralised(fit, Xs, ys);
        Assert.Equal(26.8, fit.ChiSquare, 0.05);
        Assert.Equal(2.2e-5, fit.Probability, 0.05e-5);
        Assert.Single(fit.Warnings);
    }

    [Fact]
    public void AnyPatternOfSharedSourcesGivesTheTextbookResult() => Gen.Int.Check(
        seed =>
        {
            var random = new Random(seed);
            int count = random.Next(4, 70);
            int reach = random.Next(2, count + 1);
            var xs = Exact([.. Enumerable.Range(0, count).Select(i => i + random.NextDouble())]);
            var errors = With([.. xs.Select(_ => 0.1 + random.NextDouble())], new double[count]);
            for (int source = random.Next(1, 80); source > 0; source--)
            {
                var shared = new Measurement(0, 1);
                int first = random.Next(count);
                for (int row = first; row < Math.Min(first + reach, count); row += random.Next(1, 3))
                {
                    errors[row] += shared * (random.NextDouble() - 0.3);
                }
            }

            Measurement[] ys = [.. xs.Zip(errors, (x, error) => 2 * x + 0.3 * random.NextDouble() + error)];
            AssertIsGeneralised(LeastSquares.Polynomial(xs, ys, 2), xs, ys);
            AssertIsGeneralised(LeastSquares.Proportional(xs, new Column<Measurement>(ys)), xs, ys, lowestPower: 1);
        },
        count: 25);

    [Fact]
    public void ACommonOffsetWeightsWhereTheModelCannotTakeItUp()
    {
        var background = Enumerable.Range(0, 300).Select(_ => new Measurement(0.2, 3)).Mean();
        var ys = With(0.1, 0, 2.2, 3.9, 6.3, 7.8, 10.1).Each(y => y - background);

        AssertIsGeneralised(LeastSquares.Proportional(Xs, ys), Xs, ys, lowestPower: 1);
    }

    [Theory]
    [InlineData("ripple", 0)]
    [InlineData("ripple", 0.7)]
    [InlineData("drift", 0)]
    [InlineData("drift", 0.7)]
    [InlineData("ripple on ratios", 0.7)]
    public void AShapeThatIsAddedWeightsAsItIs(string shape, double size)
    {
        var amplitude = new Measurement(size, 0.5);
        var xs = Exact([.. Enumerable.Range(5, 20).Select(i => (double)i)]);
        var readings = xs.Each(x => new Measurement(2 * x.Value + 0.1 * Math.Cos(x.Value * x.Value), 0.1));
        Measurement[] ys = [.. readings.Zip(xs, (y, x) => shape switch
        {
            "ripple" => y + amplitude * Math.Sin(x),
            "drift" => y + amplitude * x * x / 100,
            _ => y / new Measurement(1, 0.002) + amplitude * Math.Sin(x),
        })];

        AssertIsGeneralised(LeastSquares.Line(xs, ys), xs, ys);
    }

    [Fact]
    public void AChainWithACommonOffset()
    {
        var steps = With(0.1, new double[201]);
        var offset = new Measurement(0, 0.5);
        var xs = Exact([.. Enumerable.Range(0, 200).Select(i => (double)i)]);
        Measurement[] ys = [.. xs.Select((x, i) => x + i % 3 * 0.05 + steps[i] + 0.5 * steps[i + 1] + offset)];

        AssertIsGeneralised(LeastSquares.Proportional(xs, ys), xs, ys, lowestPower: 1);
    }

    [Fact]
    public void ACurveThroughPointsWithACovarianceMatrix()
    {
        // SciPy's curve_fit with this matrix as sigma.
        var fit = FitDecay(Xs, Measurement.FromCovariances(Decay, Autoregressive(0.7)));

        fit.Parameters[0].Is(10.0978102738845, 0.0999640662509, 1e-8);
        fit.Parameters[1].Is(1.958267338138, 0.0398923903625, 1e-8);
        Close.To(5.709735341088328, fit.ChiSquare, 1e-10);
    }

    [Fact]
    public void BothAxesMayBeCorrelated()
    {
        // SciPy's least_squares, with every true x as one more unknown.
        var fit = FitDecay(Measurement.FromCovariances(Xs, Autoregressive(0.5)), Measurement.FromCovariances(Decay, Autoregressive(0.7)));

        fit.Parameters[0].Is(10.1037330056585, 0.4952523465046, 1e-8);
        fit.Parameters[1].Is(1.9821442817648, 0.0890459451262, 1e-8);
        Close.To(1.2078948010149924, fit.ChiSquare, 1e-8);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(1000)]
    public void ManyPointsInInterleavedRunsNeedNoMatrix(int runs)
    {
        // Within each run, x = 0 and x = 1 alternate. The offsets cancel in the slope, which is the mean of the differences.
        const int Count = 20_000;
        var offsets = With(5, new double[runs]);
        var xs = Exact([.. Enumerable.Range(0, Count).Select(i => (double)(i / runs % 2))]);
        Measurement[] ys = [.. xs.Select((x, i) => new Measurement(3 * x.Value + i % runs % 2, 0.1) + offsets[i % runs])];
        long before = GC.GetAllocatedBytesForCurrentThread();
        var fit = LeastSquares.Line(xs, ys);

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 3000L * Count);
        fit.Slope.Is(3, 0.2 / Math.Sqrt(Count), 1e-9);
        Close.To(runs * 0.25 / (25 + 0.01 * runs / Count), fit.ChiSquare, 1e-7);
    }

    [Fact]
    public void AFullMatrixPastTheLimitIsRefused()
    {
        // Each point shares a source with one far away, and with its neighbour.
        const int Count = 12_000;
        var links = With(0.1, new double[Count]);
        var xs = Exact([.. Enumerable.Range(0, Count).Select(i => (double)i)]);
        Measurement[] tangled = [.. xs.Select((x, i) => x + links[i] + links[(i + 1) % Count] + links[Count - 1 - i])];
        var mean = links.Mean();

        Assert.Contains("limited to 4000 points", Assert.Throws<ArgumentException>(() => LeastSquares.Line(xs, tangled)).Message);
        Assert.Contains(
            "limited to 4000 points", Assert.Throws<ArgumentException>(() => LeastSquares.Line(xs, links.Each(y => y - mean))).Message);
    }

    [Fact]
    public void PointsMayBeMeasuredFromOneOfThem()
    {
        var logarithms = Counts.Each(n => Math.Log(n));
        var plain = LeastSquares.Line(Xs, logarithms);
        LineFit[] fits =
        [
            LeastSquares.Line(Xs, Counts.Each(n => Math.Log(n / Counts[0]))),
            LeastSquares.Line(Xs, logarithms.Each(y => y - logarithms[3])),
            LeastSquares.Line(Xs, logarithms.Each(y => y - logarithms.Mean())),
            LeastSquares.Proportional(Xs, logarithms.Each(y => y - logarithms[0])),
        ];

        foreach (var fit in fits)
        {
            // NumPy's polyfit of log n.
            fit.Slope.Is(-0.4995217414802, Math.Sqrt(7.6064575592666e-05), 1e-9);
            Close.To(plain.ChiSquare, fit.ChiSquare, 1e-8);
            Assert.Equal(4, fit.DegreesOfFreedom);
        }
    }

    [Fact]
    public void PointsMayBeDividedByOneOfThem()
    {
        var plain = FitDecay(Xs, Counts, amplitude: 900);
        var normalised = FitDecay(Xs, Counts.Each(n => n / Counts[0]), amplitude: 1);
        var toUnitRange = LeastSquares.Line(Xs, Counts.Each(n => (n - Counts[5]) / (Counts[0] - Counts[5])));

        normalised.Parameters[1].Is(plain.Parameters[1].Value, plain.Parameters[1].Uncertainty, 1e-9);
        Close.To(plain.ChiSquare, normalised.ChiSquare, 1e-9);
        Close.To(LeastSquares.Line(Xs, Counts).ChiSquare, toUnitRange.ChiSquare, 1e-9);
    }

    [Fact]
    public void XMayBeMeasuredFromOneOfThem()
    {
        var xs = With(0.1, 1, 2.1, 2.9, 4.2, 5, 5.9);
        foreach (var ys in (Measurement[][])[Exact(Decay), With(0.3, Decay)])
        {
            var expected = LeastSquares.Line(xs, ys).Slope;
            LeastSquares.Line(xs.Each(x => x - xs[0]), ys).Slope.Is(expected.Value, expected.Uncertainty, 1e-8);
        }
    }

    [Fact]
    public void APointGivenTwiceCountsOnce()
    {
        var once = LeastSquares.Line(Xs, Counts);
        var twice = LeastSquares.Line<Measurement, Measurement>([.. Xs, .. Xs], [.. Counts, .. Counts]);

        twice.Slope.Is(once.Slope.Value, once.Slope.Uncertainty);
        Close.To(once.ChiSquare, twice.ChiSquare, 1e-11);
        Assert.Equal(4, twice.DegreesOfFreedom);
    }

    [Fact]
    public void PointsThatDifferByMoreThanTheirOnlyErrorAreRefused()
    {
        var offset = new Measurement(0, 1);
        var ys = With([1, 1, 0, 1, 0, 1], Decay).Each(y => y + offset);

        Assert.Contains("index 4 has only errors that it", Assert.Throws<ArgumentException>(() => LeastSquares.Line(Xs, ys)).Message);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void ExactPointsWithAFewSharedErrorsAreNotWeighted(int powerOfY)
    {
        // GTC's line_fit gives 1.99142857 ± 0.03910565. The two shared errors add next to nothing.
        var errors = With(0.0001, 0, 0);
        Measurement[] ys = [.. new[] { 2.1, 3.9, 6.2, 7.8, 10.1, 12.0 }.Select((y, i) => y + errors[i / 3] * Math.Pow(y, powerOfY))];
        var fit = LeastSquares.Line(Xs, ys);

        Assert.False(fit.IsWeighted);
        fit.Slope.Is(1.9914285714285713, 0.03910564793837676, 1e-4);
    }

    [Fact]
    public void ACommonOrSystematicGainChangesNothing()
    {
        var gain = new Measurement(1, 0.2);
        var systematicGains = With(Sigma.Normal(0.2).AsSystematic(), 1, 1);
        var plain = With(0.1, Decay);
        var expected = LeastSquares.Polynomial(Xs, plain, 2);
        IReadOnlyList<Measurement>[] lists =
        [
            plain.Each(y => y * gain),
            new Column<Measurement>(plain.Each(y => y * gain)),
            plain.Each(y => (y + 273) * gain - 273),
            [.. plain.Select((y, i) => y * systematicGains[i % 2])],
        ];

        foreach (var fit in lists.Select(ys => LeastSquares.Polynomial(Xs, ys, 2)))
        {
            Close.To(expected.Parameters[2].Value, fit.Parameters[2].Value, 1e-11);
            Close.To(expected.ChiSquare, fit.ChiSquare, 1e-9);
        }
    }

    [Fact]
    public void AFactorThatOtherArithmeticHidesDoesNotPullTheFitDown()
    {
        var gain = new Measurement(1, 0.05);
        var xs = Exact([.. Enumerable.Range(1, 400).Select(i => (double)i)]);
        var readings = xs.Each(x => new Measurement(2 * x.Value + (x.Value % 2 == 0 ? 1 : -1), 1));
        Measurement[] ys = [.. readings.Select((y, i) => gain * (y + i % 3 * 0.1) - i % 3 * 0.1)];

        Close.To(LeastSquares.Line(xs, readings).Slope.Value, LeastSquares.Line(xs, ys).Slope.Value, 1e-11);
    }

    private static FitResult FitDecay(Measurement[] xs, Measurement[] ys, double amplitude = 5) =>
        LeastSquares.Curve(xs, ys, (x, p) => p[0] * Math.Exp(-x / p[1]), amplitude, 1);

    private static double[,] Autoregressive(double r) => Matrix(6, (i, j) => 0.01 * Math.Pow(r, Math.Abs(i - j)));

    private static double[,] Matrix(int size, Func<int, int, double> entry) => Matrix<double>.Build.Dense(size, size, entry).ToArray();

    /// <summary>Holds a fit of powers to β = (XᵀV⁻¹X)⁻¹XᵀV⁻¹y.</summary>
    private static void AssertIsGeneralised(FitResult fit, Measurement[] xs, Measurement[] ys, int lowestPower = 0)
    {
        var design = Matrix<double>.Build.Dense(xs.Length, fit.Parameters.Count, (i, k) => Math.Pow(xs[i].Value, lowestPower + k));
        var inverse = Matrix<double>.Build.Dense(ys.Length, ys.Length, (i, j) => ys[i].CovarianceWith(ys[j])).Inverse();
        var values = Vector<double>.Build.Dense(ys.Length, i => ys[i].Value);
        var covariance = (design.Transpose() * inverse * design).Inverse();
        var beta = covariance * design.Transpose() * inverse * values;
        var residuals = values - design * beta;

        for (int k = 0; k < beta.Count; k++)
        {
            double sigma = Math.Sqrt(covariance[k, k]);
            Assert.Equal(beta[k], fit.Parameters[k].Value, 1e-7 * sigma);
            Close.To(sigma, fit.Parameters[k].Uncertainty, 1e-8);
        }

        Close.To(residuals * (inverse * residuals), fit.ChiSquare, 1e-8);
    }
}
