namespace UncGen.Benchmarks;

/// <summary>The other work on long lists, at two sizes: linear work takes ten times as long for ten times the count.</summary>
public class LongFits
{
    private Column<Time> _times = null!;
    private Column<Time> _uncertainTimes = null!;
    private Column<Distance> _heights = null!;

    [Params(10_000, 100_000)]
    public int Count { get; set; }

    [GlobalSetup]
    public void MakePoints()
    {
        var random = new Random(1);
        _times = new(Enumerable.Range(0, Count).Select(i => 2.0 * i / Count));
        _uncertainTimes = _times.AddUncertainty(0.01);
        _heights = new Column<Distance>(_times.Select(t => 10 * Math.Exp(-t.Value / 3) + random.NextDouble() - 0.5), 0.3).AddUncertainty(Sigma.Normal(0.1).AsSystematic());
    }

    [Benchmark]
    public double York() => LeastSquares.Line(_uncertainTimes, _heights).Slope.Uncertainty;

    [Benchmark]
    public double Curve() => LeastSquares.Curve(_times, _heights, (t, p) => p[0] * Math.Exp(-t / p[1]), Distance.Exact(5), Time.Exact(1)).Parameters[1].Uncertainty;

    [Benchmark]
    public double EveryResidual() => LeastSquares.Line(_times, _heights).Residuals.Sum(residual => residual.Uncertainty);

    [Benchmark]
    public string BudgetOfASlope() => LeastSquares.Line(_times, _heights).Slope.Budget().ToString();

    [Benchmark]
    public double WeightedMean() => _heights.WeightedMean().Uncertainty;
}
