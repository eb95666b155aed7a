namespace UncGen.Benchmarks;

/// <summary>Sums of independent values at two sizes: linear work takes twice as long for twice the count.
/// Both outgrow the youngest GC generation; a smaller sum is cheaper per value, since it is never promoted.</summary>
[WarmupCount(2)]
[IterationCount(5)]
public class LongSums
{
    private Distance[] _ordered = [];
    private Distance[] _shuffled = [];

    [Params(500_000, 1_000_000)]
    public int Count { get; set; }

    [GlobalSetup]
    public void MakeValues()
    {
        _ordered = [.. Enumerable.Range(0, Count).Select(i => new Distance(i, 0.1))];
        _shuffled = [.. _ordered];
        new Random(1).Shuffle(_shuffled);
    }

    [Benchmark]
    public double InOrder() => _ordered.Aggregate((total, value) => total + value).Uncertainty;

    [Benchmark]
    public double Shuffled() => _shuffled.Aggregate((total, value) => total + value).Uncertainty;

    [Benchmark]
    public double RunningTotalReadAtEveryStep() => RunningTotal(gain: 1);

    [Benchmark]
    public double TheSameWithASharedGain() => RunningTotal(gain: new(1, 0.01));

    private double RunningTotal(Measurement gain)
    {
        Distance total = default;
        double sigmas = 0;
        for (int i = 0; i < Count; i++)
        {
            total += gain * new Distance(i, 0.1);
            sigmas += total.Uncertainty;
        }

        return sigmas;
    }
}
