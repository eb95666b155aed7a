using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace UncGen;

/// <summary>The count and mean of some finite trials, and the root of the sum of their squared distances from that mean.</summary>
internal readonly record struct TrialMoments(int Count, double Mean, double Spread)
{
    /// <summary>Moves the finite trials to the front, and describes them.</summary>
    public static TrialMoments Gather(Span<double> trials)
    {
        if (Of(trials) is { Spread: > 1e-140 and < 1e140 } usual)
        {
            return usual;
        }

        int count = 0;
        double largest = 0;
        foreach (double trial in trials)
        {
            if (double.IsFinite(trial))
            {
                trials[count++] = trial;
                largest = Math.Max(largest, Math.Abs(trial));
            }
        }

        if (largest == 0)
        {
            return new(count, 0, 0);
        }

        // A power of two divides exactly, and keeps the squares in range.
        double scale = Math.ScaleB(1, Math.ILogB(largest));
        double[] scaled = [.. trials[..count]];
        Vectors.Divide(scaled, scale);
        var moments = Of(scaled);
        return new(count, moments.Mean * scale, moments.Spread * scale);
    }

    /// <summary>Both sets together (Chan, Golub and LeVeque).</summary>
    public TrialMoments With(TrialMoments other)
    {
        if (Count == 0 || other.Count == 0)
        {
            return Count == 0 ? other : this;
        }

        double step = other.Mean - Mean, share = (double)other.Count / (Count + other.Count);
        return new(Count + other.Count, Mean + step * share, Quadrature.Of(Quadrature.Of(Spread, other.Spread), step * Math.Sqrt(Count * share)));
    }

    // Two passes, the first on distances from one trial: the spread may be small beside the mean.
    private static TrialMoments Of(ReadOnlySpan<double> trials)
    {
        double mean = trials[0] + Distances(trials, trials[0]).Sum / trials.Length;
        return new(trials.Length, mean, Math.Sqrt(Distances(trials, mean).Squares));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (double Sum, double Squares) Distances(ReadOnlySpan<double> trials, double from)
    {
        var wide = MemoryMarshal.Cast<double, Vector<double>>(trials);
        Vector<double> origin = new(from), sums = default, squares = default;
        foreach (var lanes in wide)
        {
            var distances = lanes - origin;
            sums += distances;
            squares += distances * distances;
        }

        var (sum, sumOfSquares) = (Vector.Sum(sums), Vector.Sum(squares));
        foreach (double trial in trials[(wide.Length * Vector<double>.Count)..])
        {
            sum += trial - from;
            sumOfSquares += (trial - from) * (trial - from);
        }

        return (sum, sumOfSquares);
    }
}
