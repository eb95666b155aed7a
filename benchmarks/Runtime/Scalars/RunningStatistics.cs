namespace UncGen.Benchmarks;

/// <summary>The sum or weighted mean of an old result and a fresh reading, step after step, with nothing compacted.</summary>
[WarmupCount(1)]
[IterationCount(3)]
public class RunningStatistics
{
    [Params(100_000, 1_000_000)]
    public int Steps { get; set; }

    [Params(0.0, 0.01)]
    public double GainSigma { get; set; }

    [Benchmark]
    public double Sum() => Run(pair => pair.Sum());

    [Benchmark]
    public double WeightedMean() => Run(pair => pair.WeightedMean());

    private double Run(Func<Voltage[], Voltage> statistic)
    {
        var gain = new Measurement(1, Sigma.Normal(GainSigma).AsSystematic());
        Voltage x = gain * new Voltage(5, 0.1);
        for (int step = 1; step < Steps; step++)
        {
            x = statistic([x, gain * new Voltage(5, 0.1)]);
        }

        return x.Uncertainty;
    }
}
