using System.Runtime.CompilerServices;
using CsCheck;

namespace UncGen.Tests.Propagation;

/// <summary>Loops that take a fresh reading at each step. They hold on to no old reading, and σ keeps to its closed form.</summary>
public class LoopTests
{
    private const int Steps = 30_000;
    private const double Sigma = 0.2;
    private const double Level = 5;

    private WeakReference _earlyReading;

    [Theory]
    [InlineData(0.1, 0.0, 1)]
    [InlineData(0.1, 0.01, 1)]
    [InlineData(0.01, 0.0, 97)]
    [InlineData(0.01, 0.01, Steps)]
    public void AMovingAverageForgetsOldReadings(double alpha, double gainSigma, int readEvery)
    {
        var gain = new Measurement(1, gainSigma);
        Measurement x = 0, y = 0;
        for (int n = 1; n <= Steps; n++)
        {
            var reading = gain * Reading(n);
            x = (1 - alpha) * x + alpha * reading;
            y += alpha * (reading - y);
            double left = Math.Pow(1 - alpha, n);
            double expected = double.Hypot(Sigma * Math.Sqrt(alpha / (2 - alpha) * (1 - left * left)), gainSigma * Level * (1 - left));
            if (n % readEvery == 0)
            {
                Close.To(expected, x.Uncertainty, 1e-10);
            }

            if (n % 1000 == 0)
            {
                Close.To(expected, y.Uncertainty, 1e-10);
            }
        }

        AssertEarlyReadingIsReleased(x, y);
    }

    [Theory]
    [InlineData(100, 0.0)]
    [InlineData(100, 0.01)]
    [InlineData(49, 0.01)]
    [InlineData(1000, 0.0)]
    public void ASlidingWindowForgetsWhatItHasSubtracted(int size, double gainSigma)
    {
        var gain = new Measurement(1, gainSigma);
        var window = new Queue<Measurement>();
        Measurement sum = 0, mean = 0;
        for (int n = 1; n <= Steps; n++)
        {
            var reading = gain * Reading(n);
            window.Enqueue(reading);
            var oldest = window.Count > size ? window.Dequeue() : 0;
            sum += reading;
            sum -= oldest;

            // 49 × (1/49) is not quite one, so here the old readings do not cancel exactly.
            mean = (mean * size + reading - oldest) / size;
            if (n % 777 == 0 || n > Steps - 50)
            {
                double expected = double.Hypot(Sigma * Math.Sqrt(window.Count), gainSigma * Level * window.Count);
                Close.To(expected, sum.Uncertainty, 1e-10);
                Close.To(expected / size, mean.Uncertainty, 1e-10);
            }
        }

        AssertEarlyReadingIsReleased(sum, mean);
    }

    [Fact]
    public void FiltersOfSeveralStatesForgetToo()
    {
        // Two equal stages in a row, and the same filter as one recurrence. Its impulse response is (1 − p)²(k + 1)pᵏ.
        const double P = 0.9;
        Measurement first = 0, second = 0, direct = 0, before = 0;
        for (int n = 1; n <= Steps; n++)
        {
            var reading = Reading(n);
            first = P * first + (1 - P) * reading;
            second = P * second + (1 - P) * first;
            (direct, before) = (2 * P * direct - P * P * before + (1 - P) * (1 - P) * reading, direct);
        }

        double expected = Sigma * (1 - P) * (1 - P) * Math.Sqrt((1 + P * P) / Math.Pow(1 - P * P, 3));
        AssertEarlyReadingIsReleased(second, direct);
        Close.To(expected, second.Uncertainty, 1e-10);
        Close.To(expected, direct.Uncertainty, 1e-10);
    }

    [Fact]
    public void AnAverageOfWholeFramesForgetsOldFrames()
    {
        var gain = new Measurement(1, 0.01);
        Measurement x = 0;
        for (int n = 1; n <= 1500; n++)
        {
            x = 0.5 * x + 0.5 * gain * (new Column<Measurement>(new double[99], Sigma).Sum() + Reading(n));
        }

        AssertEarlyReadingIsReleased(x);
        Close.To(double.Hypot(10 * Sigma / Math.Sqrt(3), 0.01 * Level), x.Uncertainty, 1e-10);
    }

    [Fact]
    public void PreciseReadingsOutliveABurstOfNoisyOnes()
    {
        var window = new Queue<Measurement>();
        Measurement sum = 0;
        for (int n = 1; n <= 1000; n++)
        {
            window.Enqueue(new(0, n is > 400 and <= 500 ? 1e30 : 1));
            sum += window.Last() - (window.Count > 300 ? window.Dequeue() : 0);
            Close.To(Math.Sqrt(window.Sum(reading => Math.Pow(reading.Uncertainty, 2))), sum.Uncertainty, 1e-10);
        }
    }

    [Fact]
    public void AChoppedOffsetCancelsAtEverySecondStep()
    {
        var offset = new Measurement(0, UncGen.Sigma.Normal(50).AsSystematic());
        Measurement total = 0;
        for (int n = 1; n <= 100_000; n++)
        {
            total += (n % 2 == 0 ? 1 : -1) * (Reading(n) + offset);
            Close.To(Sigma * Math.Sqrt(n), total.RandomUncertainty, 1e-10);
            Close.To(50 * (n % 2), total.SystematicUncertainty, 1e-10);
        }
    }

    /// <summary>At this length a step that listed the old result's sources would take minutes.</summary>
    [Theory]
    [InlineData(0.0, false)]
    [InlineData(0.01, false)]
    [InlineData(0.01, true)]
    public void AnOldResultAndAFreshReadingAreSummedAndAveraged(double gainSigma, bool systematic)
    {
        const int Count = 50_000;
        var gain = new Measurement(1, systematic ? UncGen.Sigma.Normal(gainSigma).AsSystematic() : gainSigma);
        var first = Reading(1);
        var sum = gain * first;
        var mean = sum;
        for (int n = 2; n <= Count; n++)
        {
            var reading = gain * Reading(n);
            sum = new[] { sum, reading }.Sum();
            mean = new[] { mean, reading }.WeightedMean();
        }

        double expected = double.Hypot(Sigma / Math.Sqrt(Count), gainSigma * Level);
        Close.To(expected * Count, sum.Uncertainty, 1e-10);
        Close.To(expected, mean.Uncertainty, 1e-10);
        Close.To(Sigma / Count / expected, mean.CorrelationWith(first), 1e-6);
    }

    [Fact]
    public void ARunningWeightedMeanIsThatOfAllItsReadings()
    {
        var random = new Random(1);
        var gain = new Measurement(1, UncGen.Sigma.Normal(0.05).AsSystematic());
        Measurement[] plain = [.. Enumerable.Range(0, 500).Select(_ => new Measurement(5 + random.NextDouble(), 0.1 + random.NextDouble()))];
        double expected = plain.Sum(r => r.Value / Math.Pow(r.Uncertainty, 2)) / plain.Sum(r => 1 / Math.Pow(r.Uncertainty, 2));

        var mean = plain.Select(reading => reading * gain).Aggregate((x, reading) => new[] { x, reading }.WeightedMean());
        Close.To(expected, mean.Value, 1e-11);
        Close.To(0.05 * expected, mean.SystematicUncertainty, 1e-11);
    }

    /// <summary>Beside each total runs a plain array of its coefficients, from which σ follows by GUM (13).</summary>
    [Fact]
    public void AnyMixOfFreshAndOldSourcesKeepsItsSigma() => Gen.Int.Check(seed =>
    {
        var random = new Random(seed);
        Sigma AnyKind() => random.Next(4) == 0 ? UncGen.Sigma.Normal(1).AsSystematic() : 1;
        List<Measurement> inputs = [.. Measurement.Correlated([new(0, AnyKind()), new(0, AnyKind())], new[,] { { 1, 0.6 }, { 0.6, 1 } })];
        List<double> coefficients = [0, 0];
        int recurring = random.Next(1, 50), readEvery = random.Next(1, 9);
        double decay = random.Next(2) == 0 ? 1 : 0.8;
        Measurement total = 0;
        for (int n = 0; n < 200; n++)
        {
            inputs.Add(new(0, AnyKind()));
            coefficients = [.. coefficients.Select(c => decay * c), 1];
            int old = random.Next(Math.Min(random.Next(20) == 0 ? n + 1 : recurring, inputs.Count - 1));
            double weight = random.Next(4) == 0 ? -coefficients[old] : random.Next(-30, 30);
            coefficients[old] += weight;
            total = decay * total + (inputs[^1] + weight * inputs[old]);
            if (n % readEvery == 0)
            {
                Assert.Equal(SigmaOf(input => true), total.Uncertainty, 1e-9);
                Assert.Equal(SigmaOf(input => input.RandomUncertainty > 0), total.RandomUncertainty, 1e-9);
                Assert.Equal(SigmaOf(input => input.RandomUncertainty == 0), total.SystematicUncertainty, 1e-9);
            }
        }

        double SigmaOf(Func<Measurement, bool> counts)
        {
            double[] c = [.. coefficients.Select((coefficient, i) => counts(inputs[i]) ? coefficient : 0)];
            return Math.Sqrt(c.Sum(x => x * x) + 2 * 0.6 * c[0] * c[1]);
        }
    }, count: 100);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Measurement Reading(int step)
    {
        var reading = new Measurement(Level, Sigma);
        _earlyReading = step == 500 ? new(reading.Deviation.Node) : _earlyReading;
        return reading;
    }

    private void AssertEarlyReadingIsReleased(params Measurement[] results)
    {
        GC.Collect();
        Assert.False(_earlyReading.IsAlive);
        GC.KeepAlive(results);
    }
}
