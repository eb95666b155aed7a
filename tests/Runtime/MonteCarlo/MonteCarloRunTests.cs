namespace UncGen.Tests.MonteCarlo;

public class MonteCarloRunTests
{
    private static readonly MonteCarloOptions Options = new() { Trials = 100_000, Seed = 4 };
    private static readonly Measurement Standard = new(0, 1);

    [Fact]
    public void TheSquareOfAnUncertainZero()
    {
        var result = Propagate.MonteCarlo(x => x * x, new Distance(0, 10), Options);

        Close.To(100, result.Mean, 0.02);
        Close.To(141.4, result.StandardDeviation, 0.03);
        Assert.Equal("m²", result.Unit.ToString());
        Assert.False(result.LinearIsValid);
    }

    [Fact]
    public void ANearlyLinearFunctionIsValid()
    {
        Assert.True(
            Propagate.MonteCarlo((l, t) => l / (t * t), new Distance(0.9295, 0.001), new Time(1.936, 0.004), Options).LinearIsValid);
        Assert.True(Propagate.MonteCarlo(x => x, Distance.Exact(0.1), Options).LinearIsValid);
    }

    [Fact]
    public void ASeedGivesOneAnswerOnAnyNumberOfThreads()
    {
        static (double, double, CoverageInterval) Run(MonteCarloOptions options) =>
            Propagate.MonteCarlo((a, b) => a * b, new Measurement(1, 1), new Measurement(2, Sigma.Uniform(1)), options) is var result
                ? (result.Mean, result.StandardDeviation, result.ShortestInterval(0.9))
                : default;

        Assert.Equal(Run(Options), Run(Options with { MaxThreads = 3 }));
        Assert.NotEqual(Run(Options), Run(Options with { Seed = 5 }));
        var unseeded = Propagate.MonteCarlo(x => x, Standard, new() { Trials = 100 });
        Assert.Equal(unseeded.Mean, Propagate.MonteCarlo(x => x, Standard, new() { Trials = 100, Seed = unseeded.Seed }).Mean);
    }

    [Theory]
    [InlineData(1e200, 1e199)]
    [InlineData(1e-200, 1e-201)]
    [InlineData(1e9, 1e-3)]
    public void MomentsHoldAtAnyScale(double value, double sigma)
    {
        var result = Propagate.MonteCarlo(x => x, new Measurement(value, sigma), Options);

        Assert.Equal(0, (result.Mean - value) / sigma, 0.013);
        Close.To(sigma, result.StandardDeviation, 0.01);
    }

    /// <summary>One σ above zero leaves 15.87 % of the trials below it.</summary>
    [Fact]
    public void FailedTrialsAreCountedAndReported()
    {
        var result = Propagate.MonteCarlo(x => Math.Sqrt(x), new Measurement(1, 1), Options);

        Assert.InRange(result.FailedTrials, 15_400, 16_350);
        Assert.Contains($"{result.FailedTrials} of 100000 trials", result.ToString());
        Assert.InRange(result.Interval(0.99).Low, 0, 0.2);
        Assert.False(result.LinearIsValid);

        var none = Propagate.MonteCarlo(x => Math.Log(x), new Measurement(-100, 1), Options with { Trials = 10 });
        Assert.Equal((10, double.NaN, double.NaN, false), (none.FailedTrials, none.Mean, none.Interval(0.5).Low, none.LinearIsValid));
        Assert.Contains("10 of 10", none.ToString());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(MonteCarloOptions.MaxTrials + 1)]
    public void ABadNumberOfTrialsIsRefusedBeforeMemoryIsTaken(int trials)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();

        Assert.Throws<ArgumentOutOfRangeException>(() => Propagate.MonteCarlo(x => x, Standard, new() { Trials = trials }));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1_000_000);
    }

    [Theory]
    [InlineData(95)]
    [InlineData(0)]
    [InlineData(double.NaN)]
    [InlineData(0.999)]
    public void AProbabilityThatTheTrialsCannotGiveIsRefused(double probability) =>
        Assert.Throws<ArgumentOutOfRangeException>(
            () => Propagate.MonteCarlo(x => x, Standard, Options with { Trials = 100 }).Interval(probability));

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void ProgressRisesToOneAndCancellingStopsTheRun(int threads)
    {
        var reports = new List<double>();
        Propagate.MonteCarlo(x => x, Standard, Options with { MaxThreads = threads, Progress = new Listener(reports.Add) });
        Assert.Equal(reports.Order(), reports);
        Assert.Equal((7, 1), (reports.Count, reports[^1]));

        using var source = new CancellationTokenSource();
        var listener = new Listener(_ => source.Cancel());
        var cancelling = Options with { MaxThreads = threads, Progress = listener, CancellationToken = source.Token };
        Assert.Throws<OperationCanceledException>(() => Propagate.MonteCarlo(x => x, Standard, cancelling));
    }

    [Fact]
    public void AHistogramShowsTheDensity()
    {
        var normal = Propagate.MonteCarlo(x => x, Standard, Options);
        var fixedRange = normal.Histogram(2, -1, 1);

        Assert.Equal([-1, 0, 1], fixedRange.Edges);
        Assert.All(fixedRange.Densities, density => Assert.Equal(0.3413, density, 0.006));
        Assert.InRange(fixedRange.Above, 15_400, 16_350);
        Assert.Equal(Options.Trials, normal.Histogram().Counts.Sum());

        var longTails = Propagate.MonteCarlo(x => 1 / x, Standard, Options).Histogram();
        Assert.Equal((100, 100), (longTails.Below, longTails.Above));
        Assert.Equal(Options.Trials, Propagate.MonteCarlo(x => x, Distance.Exact(2), Options).Histogram().Counts.Max());
    }

    private sealed class Listener(Action<double> listen) : IProgress<double>
    {
        public void Report(double value) => listen(value);
    }
}
