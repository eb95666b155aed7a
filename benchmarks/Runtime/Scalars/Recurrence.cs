namespace UncGen.Benchmarks;

/// <summary>(x, y) = (0.6x + 0.4y, 0.4x + 0.6y), in which every step uses both results of the step before.</summary>
public class Recurrence
{
    [Params(1, 500)]
    public int SourcesBehindX { get; set; }

    [Params(2_000, 2_000_000)]
    public int Steps { get; set; }

    [Benchmark]
    public double Mix() => Run().X.Uncertainty;

    /// <summary>Shows that the memory which the results keep alive does not grow with the steps.</summary>
    [GlobalCleanup]
    public void ReportRetainedMemory()
    {
        long before = GC.GetTotalMemory(forceFullCollection: true);
        var held = Enumerable.Range(0, 10).Select(_ => Run()).ToList();
        Console.WriteLine($"// Retained after {Steps} steps over {SourcesBehindX + 1} sources: {(GC.GetTotalMemory(forceFullCollection: true) - before) / held.Count} bytes");
    }

    private (Measurement X, Measurement Y) Run()
    {
        Measurement x = 0, y = new(2, 0.2);
        for (int i = 0; i < SourcesBehindX; i++)
        {
            x += new Measurement(1, 0.1);
        }

        for (int step = 0; step < Steps; step++)
        {
            (x, y) = (0.6 * x + 0.4 * y, 0.4 * x + 0.6 * y);
        }

        return (x, y);
    }
}
