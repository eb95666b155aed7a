using System.Globalization;

namespace UncGen.Benchmarks;

/// <summary>
/// Instrument loops that take a fresh reading at each step. Ten times the steps should take ten times as long.
/// Each loop also prints the memory that its result holds, and how far its σ is from the closed form.
/// </summary>
[WarmupCount(0)]
[IterationCount(2)]
public class Acquisition
{
    private const double Level = 5;
    private const double Sigma = 0.1;
    private const int Window = 100;

    private Measurement _gain;
    private Voltage _result;
    private double _expectedSigma;

    [Params(1_000_000, 10_000_000)]
    public int Steps { get; set; }

    [Params(0.0, 0.01)]
    public double GainSigma { get; set; }

    [GlobalSetup]
    public void MakeGain() => _gain = new(1, UncGen.Sigma.Normal(GainSigma).AsSystematic());

    [Benchmark]
    public void MovingAverage()
    {
        Voltage x = default;
        for (int step = 0; step < Steps; step++)
        {
            x = 0.9 * x + 0.1 * Reading();
        }

        Keep(x, noise: Sigma * Math.Sqrt(0.1 / 1.9));
    }

    [Benchmark]
    public void SlidingWindow()
    {
        var window = new Queue<Voltage>();
        Voltage sum = default;
        for (int step = 0; step < Steps; step++)
        {
            var reading = Reading();
            window.Enqueue(reading);
            sum += reading;
            if (window.Count > Window)
            {
                sum -= window.Dequeue();
            }
        }

        Keep(sum, noise: Sigma * Math.Sqrt(Window));
    }

    [Benchmark]
    public void CompactedTotal()
    {
        Voltage total = default;
        for (int step = 1; step <= Steps; step++)
        {
            total += Reading();
            if (step % 1000 == 0)
            {
                total = total.Compact();
            }
        }

        Keep(total, noise: Sigma * Math.Sqrt(Steps));
    }

    [GlobalCleanup]
    public void ReportMemoryAndError()
    {
        long held = GC.GetTotalMemory(forceFullCollection: true);
        double error = Math.Abs(_result.Uncertainty / _expectedSigma - 1);
        _result = default;
        held -= GC.GetTotalMemory(forceFullCollection: true);
        Console.WriteLine(string.Create(CultureInfo.InvariantCulture, $"// After {Steps} steps: {held} bytes held, σ off by {error:E1}"));
    }

    private Voltage Reading() => _gain * new Voltage(Level, Sigma);

    private void Keep(Voltage result, double noise)
    {
        _result = result;
        _expectedSigma = double.Hypot(noise, GainSigma * result.Value);
    }
}
