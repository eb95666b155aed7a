namespace UncGen;

/// <summary>The trials of a Monte Carlo run, counted in bins of equal width. Immutable.</summary>
public sealed class MonteCarloHistogram
{
    internal MonteCarloHistogram(ReadOnlySpan<double> trials, int bins, double low, double high, PhysicalUnit unit)
    {
        var counts = new int[bins];
        (Unit, BinWidth) = (unit, (high - low) / bins);
        foreach (double trial in trials)
        {
            if (trial < low)
            {
                Below++;
            }
            else if (trial > high)
            {
                Above++;
            }
            else
            {
                counts[Math.Min((int)((trial - low) / BinWidth), bins - 1)]++;
            }
        }

        int total = Math.Max(trials.Length, 1);
        Counts = [.. counts];
        Densities = [.. counts.Select(count => (double)count / total / BinWidth)];
        Edges = [.. Enumerable.Range(0, bins).Select(bin => low + bin * BinWidth), high];
    }

    /// <summary>The unit of <see cref="Edges"/> and <see cref="BinWidth"/>.</summary>
    public PhysicalUnit Unit { get; }

    /// <summary>The ends of the bins, rising: one more than there are bins. The last bin includes its upper end.</summary>
    public IReadOnlyList<double> Edges { get; }

    /// <summary>The width of each bin.</summary>
    public double BinWidth { get; }

    /// <summary>The number of trials in each bin.</summary>
    public IReadOnlyList<int> Counts { get; }

    /// <summary>The probability density in each bin: its share of the finite trials, over its width.</summary>
    public IReadOnlyList<double> Densities { get; }

    /// <summary>The number of finite trials below the first bin.</summary>
    public int Below { get; }

    /// <summary>The number of finite trials above the last bin.</summary>
    public int Above { get; }
}
