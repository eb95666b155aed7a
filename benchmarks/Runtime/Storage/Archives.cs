namespace UncGen.Benchmarks;

/// <summary>One result with many sources, saved and loaded at two sizes.</summary>
public class Archives
{
    private readonly string _path = Path.GetTempFileName();
    private Measurement _sum;

    [Params(10_000, 100_000)]
    public int Sources { get; set; }

    [GlobalSetup]
    public void MakeArchive()
    {
        _sum = Enumerable.Range(1, Sources).Select(i => new Measurement(Math.Sqrt(i), 1.0 / i, "V")).Aggregate((total, value) => total + value);
        Save();
    }

    [GlobalCleanup]
    public void DeleteArchive() => File.Delete(_path);

    [Benchmark]
    public void Save() => MeasurementArchive.Save(_path, ("sum", _sum));

    [Benchmark]
    public double Load() => MeasurementArchive.Load(_path).Get("sum").Uncertainty;
}
