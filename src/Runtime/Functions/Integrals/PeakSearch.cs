namespace UncGen;

/// <summary>Looks for peaks that are too narrow for the first samples of an integral, such as the lines of a spectrum.</summary>
internal static class PeakSearch
{
    /// <summary>A sample is a spike where those a few places from it, on both sides, are below this fraction of it.</summary>
    private const double SpikeRatio = 1e-3;

    private const int SpikeReach = 3;
    private const int EvenSamples = 8192;
    private const int MaxPeaks = 200;
    private const int ClimbingSteps = 40;

    private static bool IsInsideIntegral => UserFunction.Running is { IsIntegrand: true };

    /// <summary>
    /// Further edges for panels, a tenth apart, where the range is far wider than the bulk of the function. Even panels are too wide
    /// there to see a line on a background.
    /// </summary>
    /// <param name="integrand">The function.</param>
    /// <param name="ends">The limits in order, with zero between them if it lies there.</param>
    public static List<double> AroundBulk(Integrand integrand, double[] ends)
    {
        List<double> edges = [];
        for (int i = 1; i < ends.Length && !IsInsideIntegral; i++)
        {
            var (low, high) = (ends[i - 1], ends[i]);
            var bulk = new Bulk([.. integrand.Samples.Where(sample => sample.X >= low && sample.X <= high)], sample => sample.Size);
            var (start, direction) = EndNearerToZero(low, high);
            double size = Math.Abs(bulk.Median - start);
            if (bulk.Area > 0 && size > 0 && high - low > 32 * size)
            {
                edges.AddRange(Growing(0.1, 1e4, ratio: 1.1).Select(multiple => start + direction * multiple * size));
            }
        }

        return edges;
    }

    /// <summary>
    /// The tops of the function's peaks, from many more samples. That search is made only where the samples so far show nothing at all,
    /// or a spike. Otherwise the list is empty.
    /// </summary>
    /// <inheritdoc cref="AroundBulk"/>
    public static List<double> Tops(Integrand integrand, double[] ends)
    {
        if (!integrand.IsAllZero && !HasSpike(integrand.Samples))
        {
            return [];
        }

        bool canAfford = !IsInsideIntegral && !integrand.Function.HasUnfoundIntegral;
        for (int i = 1; i < ends.Length && canAfford; i++)
        {
            foreach (double x in Places(ends[i - 1], ends[i]))
            {
                integrand.At(x);
            }
        }

        var samples = integrand.Samples;
        var peaks = Enumerable.Range(1, samples.Count - 2)
            .Where(i => samples[i].Size > samples[i - 1].Size && samples[i].Size >= samples[i + 1].Size)
            .Select(i => Climb(integrand.Function, new RootBracket(samples[i - 1].X, samples[i + 1].X), samples[i].X, samples[i].Size));
        return [.. peaks.OrderByDescending(peak => peak.Size).Take(MaxPeaks).Select(peak => peak.X)];
    }

    /// <summary>
    /// No number of samples covers an infinite range. So zero is the answer there only for the far tail of a function that is seen on
    /// the other side of the limit. Inside a root or another integral, the decision is left to that one.
    /// </summary>
    /// <exception cref="ConvergenceException">Every sample was zero, and that may be wrong.</exception>
    public static void RequireFound(Integrand integrand, double low, double high)
    {
        var function = integrand.Function;
        bool isFinite = double.IsFinite(low) && double.IsFinite(high);
        if (!integrand.IsAllZero || (isFinite && !function.HasUnfoundIntegral))
        {
            return;
        }

        if (!IsInsideIntegral && !function.HasUnfoundIntegral && IsFarTail(function, low, high))
        {
            return;
        }

        var outer = UserFunction.Running ?? throw NothingFound();
        outer.HasUnfoundIntegral = true;
    }

    public static ConvergenceException NothingFound() => new(
        "Every sample of the function under an integral was zero, but a narrow peak may lie between them. " +
        "Give that integral finite limits, on both sides of the peak.");

    private static bool IsFarTail(UserFunction function, double low, double high)
    {
        if (double.IsInfinity(low) && double.IsInfinity(high))
        {
            return false;
        }

        try
        {
            var beyondLimit = double.IsFinite(low) ? Outwards(low, direction: -1) : Outwards(high, direction: 1);
            return beyondLimit.Any(x => SizeAt(function, x) > 0);
        }
        catch (Exception refusal) when (refusal is not (OperationCanceledException or OutOfMemoryException))
        {
            // The function need not be defined beyond the limit.
            return false;
        }
    }

    private static bool HasSpike(IReadOnlyList<Sample> samples)
    {
        for (int i = SpikeReach; i < samples.Count - SpikeReach; i++)
        {
            if (Math.Max(samples[i - SpikeReach].Size, samples[i + SpikeReach].Size) < SpikeRatio * samples[i].Size)
            {
                return true;
            }
        }

        return false;
    }

    private static (double End, int Inwards) EndNearerToZero(double low, double high) =>
        Math.Abs(low) <= Math.Abs(high) ? (low, 1) : (high, -1);

    /// <summary>Steps that grow with the distance from the end nearer to zero, and in a finite range even steps too.</summary>
    private static IEnumerable<double> Places(double low, double high)
    {
        var (start, direction) = EndNearerToZero(low, high);
        if (double.IsInfinity(low) || double.IsInfinity(high))
        {
            return Outwards(start, direction);
        }

        var even = Enumerable.Range(1, EvenSamples - 1).Select(i => double.Lerp(low, high, (double)i / EvenSamples));
        var graded = Growing(1e-12, 0.02, ratio: 1.005).Select(fraction => start + direction * fraction * (high - low));
        return even.Concat(graded).Where(x => x > low && x < high);
    }

    private static IEnumerable<double> Outwards(double start, int direction)
    {
        double nearest = start == 0 ? 1e-30 : 1e-12 * Math.Abs(start);
        return Growing(1, 1e60, ratio: 1.001).Select(multiple => start + direction * multiple * nearest).Where(x => double.IsFinite(x));
    }

    private static IEnumerable<double> Growing(double from, double to, double ratio)
    {
        int count = (int)(Math.Log(to / from) / Math.Log(ratio));
        return Enumerable.Range(0, count).Select(i => from * Math.Pow(ratio, i));
    }

    /// <summary>Closes in on the top, from a place that is higher than both ends of its bracket.</summary>
    private static (double X, double Size) Climb(UserFunction function, RootBracket bracket, double top, double size)
    {
        for (int step = 0; step < ClimbingSteps; step++)
        {
            double trial = top / 2 + (top - bracket.Low > bracket.High - top ? bracket.Low : bracket.High) / 2;
            double sizeAtTrial = SizeAt(function, trial);
            if (sizeAtTrial > size)
            {
                (top, trial, size) = (trial, top, sizeAtTrial);
            }

            bracket = bracket.Narrow(trial, top < trial ? RootIs.Below : RootIs.Above);
        }

        return (top, size);
    }

    private static double SizeAt(UserFunction function, double x)
    {
        var y = function.Unchecked(x);
        double size = Math.Abs(y.Value) + y.Uncertainty;
        return double.IsFinite(size) ? size : 0;
    }
}
