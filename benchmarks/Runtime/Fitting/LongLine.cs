using MathNet.Numerics;

namespace UncGen.Benchmarks;

/// <summary>A line with the σ of both parameters read, against MathNet's, which gives no σ. The aim is 20× at most, and linear time and memory.</summary>
public class LongLine
{
    private double[] _x = [];
    private double[] _y = [];
    private Time[] _times = [];
    private Distance[] _exact = [];
    private Distance[] _uncertain = [];
    private Column<Time> _timeColumn = null!;
    private Column<Distance> _exactColumn = null!;
    private Column<Distance> _uncertainColumn = null!;
    private Column<Distance> _offsetColumn = null!;

    [Params(100_000, 1_000_000)]
    public int Count { get; set; }

    [GlobalSetup]
    public void MakePoints()
    {
        var random = new Random(1);
        _x = [.. Enumerable.Range(0, Count).Select(i => i / 1000.0)];
        _y = [.. _x.Select(x => 2 + 3 * x + random.NextDouble())];
        double[] sigmas = [.. _x.Select(_ => 0.2 + random.NextDouble() / 5)];
        (_times, _exact, _uncertain) = ([.. _x.Select(x => Time.Exact(x))], [.. _y.Select(y => Distance.Exact(y))], [.. _y.Zip(sigmas, (y, sigma) => new Distance(y, sigma))]);
        (_timeColumn, _exactColumn, _uncertainColumn) = (new(_x), new(_y), new(_y, sigmas));
        _offsetColumn = _uncertainColumn.AddUncertainty(Sigma.Normal(0.1).AsSystematic());
    }

    [Benchmark(Baseline = true)]
    public double MathNetWithoutSigma() => Fit.Line(_x, _y).B;

    [Benchmark]
    public double OrdinaryColumns() => Sigmas(LeastSquares.Line(_timeColumn, _exactColumn));

    [Benchmark]
    public double WeightedColumns() => Sigmas(LeastSquares.Line(_timeColumn, _uncertainColumn));

    [Benchmark]
    public double OrdinaryArrays() => Sigmas(LeastSquares.Line(_times, _exact));

    [Benchmark]
    public double WeightedArrays() => Sigmas(LeastSquares.Line(_times, _uncertain));

    [Benchmark]
    public double WeightedColumnsWithASharedError() => Sigmas(LeastSquares.Line(_timeColumn, _offsetColumn));

    private static double Sigmas(LineFit fit) => fit.Slope.Uncertainty + fit.Intercept.Uncertainty;
}
