using MathNet.Numerics.Distributions;
using Xunit.Abstractions;

namespace UncGen.Tests.Fitting;

/// <summary>
/// Made-up experiments whose σ follow the values. The 95 % interval must cover the truth 95 % of the time, and the result must not be
/// pulled to one side. Set UNCGEN_COVERAGE_RUNS for more experiments, which narrows the test to 93 to 97 %.
/// </summary>
public class WeightCoverageTests(ITestOutputHelper output)
{
    private const int QuickRuns = 100;

    private static readonly int Runs =
        int.TryParse(Environment.GetEnvironmentVariable("UNCGEN_COVERAGE_RUNS"), out int runs) ? runs : QuickRuns;

    /// <summary>Each makes the measured points from the true values.</summary>
    private static readonly Dictionary<string, Func<double[], Random, IReadOnlyList<Measurement>>> Experiments = new()
    {
        ["a gain"] = (truth, random) => WithGain(truth, random, blank: 0),
        ["a gain and noisy blanks"] = (truth, random) => WithGain(truth, random, blank: 3),
        ["a gain for each run"] = (truth, random) => InRuns(truth, random, blank: 0),
        ["a gain for each run and noisy blanks"] = (truth, random) => InRuns(truth, random, blank: 3),
        ["counts"] = (truth, random) => Counts(truth, random),
        ["counts less a shared background"] = LessSharedBackground,
        ["counts less a background for each bin"] = (truth, random) =>
            Counts([.. truth.Select(mean => mean + 5)], random) - Counts([.. truth.Select(_ => 5.0)], random),
        ["rates from unequal times"] = Rates,
        ["a relative σ of 10 %"] = (truth, random) =>
            new Column<Measurement>(truth.Select(y => y * Normal.Sample(random, 1, 0.1)), Sigma.Relative(0.1)),
        ["a meter's digits and percentage"] = (truth, random) =>
            new Column<Measurement>(truth.Select(y => Normal.Sample(random, y, double.Hypot(0.7, 0.07 * y))), 0.7)
                .AddUncertainty(Sigma.Relative(0.07)),
        ["an offset inside a curved function"] = InsideAReciprocal,
    };

    public static IEnumerable<object[]> Cases =>
        from experiment in Experiments.Keys
        from points in new[] { 8, 20, 100 }
        select new object[] { experiment, points };

    [Theory]
    [MemberData(nameof(Cases))]
    public void AWeightedMeanCoversTheTruth(string experiment, int points)
    {
        double[] truth = [.. Enumerable.Repeat(10.0, points)];

        AssertCovers(10, Runs, random => Experiments[experiment](truth, random).WeightedMean());
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void ALineCoversTheTruth(string experiment, int points)
    {
        var xs = Evenly(points);
        double[] truth = [.. xs.Select(x => 6 + 8 * x.Value)];

        AssertCovers(14, Runs, random => LeastSquares.Line(xs, Experiments[experiment](truth, random)).Predict(1));
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void ACurveCoversTheTruth(string experiment, int points)
    {
        var xs = Evenly(points);
        double[] truth = [.. xs.Select(x => 16 * Math.Exp(-x.Value))];

        // A curve costs the most, and shares its weights with the line, so the quick test takes fewer.
        int runs = Runs > QuickRuns ? Runs : 200 / points + 10;
        AssertCovers(16, runs, random =>
            LeastSquares.Curve(xs, Experiments[experiment](truth, random), (x, p) => p[0] * Math.Exp(-p[1] * x), 15, 1).Parameters[0]);
    }

    [Fact]
    public void FixedWeightsDoNotCoverTheTruth()
    {
        var random = new Random(1);
        double[] truth = [.. Enumerable.Repeat(10.0, 100)];
        var options = new FitOptions { FixedWeights = true };
        var means = Enumerable.Range(0, 100).Select(_ => Experiments["a relative σ of 10 %"](truth, random).WeightedMean(options));

        // To first order the mean is 2 · (10 %)² too low, which is twice its σ of 1 %.
        Assert.InRange(means.Average(mean => (mean.Value - 10) / mean.Uncertainty), -2.5, -1.7);
    }

    private static Column<Measurement> Evenly(int points) => new(Enumerable.Range(0, points).Select(i => i / (points - 1.0)));

    private static Column<Measurement> Counts(double[] means, Random random) =>
        new(means.Select(mean => (double)Poisson.Sample(random, mean)), Sigma.Counting);

    private static Column<Measurement> WithGain(double[] truth, Random random, double blank)
    {
        var gain = new Measurement(Normal.Sample(random, 1, 0.1), 0.1);
        var signals = gain * new Column<Measurement>(truth.Select(y => Normal.Sample(random, y + blank, 0.3)), 0.3);
        return blank == 0 ? signals : signals - new Column<Measurement>(truth.Select(_ => Normal.Sample(random, blank, 0.2)), 0.2);
    }

    private static Measurement[] InRuns(double[] truth, Random random, double blank)
    {
        Measurement[] gains = [.. new[] { 0.05, 0.05, 0.02, 0.1 }.Select(sigma => new Measurement(Normal.Sample(random, 1, sigma), sigma))];
        return [.. truth.Select((y, i) => gains[i % 4] * Measured(y + blank, 0.3) - (blank == 0 ? 0 : Measured(blank, 0.2)))];

        Measurement Measured(double value, double sigma) => new(Normal.Sample(random, value, sigma), sigma);
    }

    private static Column<Measurement> LessSharedBackground(double[] truth, Random random)
    {
        var background = new Measurement(Poisson.Sample(random, 50), Sigma.Counting) / 10;
        return Counts([.. truth.Select(mean => mean + 5)], random) - background;
    }

    private static Column<Measurement> Rates(double[] truth, Random random)
    {
        double[] times = [.. truth.Select((_, i) => 0.5 + i % 3 * 0.6)];
        return Counts([.. truth.Zip(times, (rate, time) => rate * time)], random) / new Column<Measurement>(times);
    }

    private static Measurement[] InsideAReciprocal(double[] truth, Random random)
    {
        var zero = new Measurement(Normal.Sample(random, 0, 0.004), 0.004);
        return [.. truth.Select(y => 1 / (new Measurement(Normal.Sample(random, 1 / y, 0.002), 0.002) + zero))];
    }

    private void AssertCovers(double truth, int runs, Func<Random, Measurement> experiment)
    {
        var random = new Random(20_260_101);
        double[] pulls = [.. Enumerable.Range(0, runs).Select(_ => experiment(random)).Select(x => (x.Value - truth) / x.Uncertainty)];
        double coverage = pulls.Count(pull => Math.Abs(pull) <= 1.959964) / (double)runs;
        output.WriteLine(FormattableString.Invariant($"coverage {coverage:P1}, mean pull {pulls.Average():F3}"));

        // Few runs cannot show the limits themselves, so those are widened to four times the runs' own scatter.
        double ofCoverage = Math.Max(0.02, 4 * Math.Sqrt(0.95 * 0.05 / runs));
        double ofPull = Math.Max(0.2, 0.1 + 4 / Math.Sqrt(runs));
        Assert.InRange(coverage, 0.95 - ofCoverage, 0.95 + ofCoverage);
        Assert.InRange(pulls.Average(), -ofPull, ofPull);
    }
}
