using System.Text.Json.Serialization;

namespace UncGen;

/// <summary>The trials of a Monte Carlo run, counted in bins of equal width. Immutable.</summary>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public sealed class MonteCarloHistogram
{
    internal MonteCarloHistogram(ReadOnlySpan<double> trials, int bins, double low, double high, PhysicalUnit unit)
    {
        var counts = new int[bins];
        Unit = unit;
        BinWidth = (high - low) / bins;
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
                // A trial at the upper end belongs to the last bin.
                int bin = Math.Min((int)((trial - low) / BinWidth), bins - 1);
                counts[bin]++;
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

    /// <summary>A range that covers all trials, except for a far tail that would squeeze the bulk into a few bins.</summary>
    internal static (double Low, double High) ChooseRange(RankedTrials trials)
    {
        if (trials.Count == 0)
        {
            return (0, 1);
        }

        // The bulk leaves out a thousandth of the trials on each side.
        int tailCount = trials.Count / 1000;
        double bulkLow = trials[tailCount];
        double bulkHigh = trials[trials.Count - 1 - tailCount];
        var (least, greatest) = trials.Read(Vectors.Range);

        double longestTail = (bulkHigh - bulkLow) / 2;
        bool keepsLowTail = longestTail == 0 || bulkLow - least <= longestTail;
        bool keepsHighTail = longestTail == 0 || greatest - bulkHigh <= longestTail;
        double low = keepsLowTail ? least : bulkLow;
        double high = keepsHighTail ? greatest : bulkHigh;
        if (low < high)
        {
            return (low, high);
        }

        // All trials are equal, and the bins still need a width.
        double margin = low == 0 ? 1 : Math.Abs(low) / 2;
        return (low - margin, high + margin);
    }
}
