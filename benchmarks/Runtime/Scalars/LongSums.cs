namespace UncGen.Benchmarks;

/// <summary>Sums of independent values at two sizes: linear work takes ten times as long for ten times the count.</summary>
public class LongSums
{
    private Distance[] _ordered = [];
    private Distance[] _shuffled = [];

    [Params(100_000, 1_000_000)]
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
    public double RunningTotalReadAtEveryStep()
    {
        Distance total = default;
        double sigmas = 0;
        for (int i = 0; i < Count; i++)
        {
            total += new Distance(i, 0.1);
            sigmas += total.Uncertainty;
        }

        return sigmas;
    }
}
