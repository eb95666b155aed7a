namespace UncGen;

/// <summary>Finds trials by rank. A full sort would cost ten times the run, so they are ordered in place only as far as each question needs. Thread-safe.</summary>
internal sealed class RankedTrials(double[] trials, int count)
{
    private readonly Lock _gate = new();

    /// <summary>Ranks whose trial is in its place, with none greater before it and none less after it; and the two ends.</summary>
    private readonly List<int> _placed = [-1, count];

    public int Count => count;

    /// <summary>The trial that has this many before it.</summary>
    public double this[int rank]
    {
        get
        {
            lock (_gate)
            {
                if (_placed.BinarySearch(rank) is < 0 and var missing)
                {
                    Select(trials, _placed[~missing - 1] + 1, _placed[~missing] - 1, rank);
                    _placed.Insert(~missing, rank);
                }

                return trials[rank];
            }
        }
    }

    /// <summary>The two trials that are closest in value of all pairs <paramref name="span"/> ranks apart.</summary>
    public (double Low, double High) Closest(int span)
    {
        lock (_gate)
        {
            int pairs = count - span, best = 0;
            _ = (this[pairs - 1], this[span]);
            Span<double> lows = trials.AsSpan(0, pairs), highs = trials.AsSpan(span, pairs);
            lows.Sort();
            highs.Sort();
            for (int r = 1; r < pairs; r++)
            {
                best = highs[r] - lows[r] < highs[best] - lows[best] ? r : best;
            }

            return (lows[best], highs[best]);
        }
    }

    /// <summary>Lets <paramref name="read"/> see all trials, in no particular order.</summary>
    public TResult Read<TResult>(Func<ReadOnlySpan<double>, TResult> read)
    {
        lock (_gate)
        {
            return read(trials.AsSpan(0, count));
        }
    }

    /// <summary>Floyd and Rivest's selection: the pivot is chosen from a sample, so one pass nearly does it.</summary>
    private static void Select(double[] items, int left, int right, int rank)
    {
        while (left < right)
        {
            if (right - left > 600)
            {
                double length = right - left + 1, position = (rank - left + 0.5) / length, sample = Math.Pow(length, 2.0 / 3) / 2;
                double margin = Math.Sqrt(Math.Log(length) * sample * position * (1 - position)) * (position < 0.5 ? -1 : 1);
                int first = (int)(rank - position * sample + margin);
                Select(items, Math.Clamp(first, left, rank), Math.Clamp(first + (int)sample, rank, right), rank);
            }

            double pivot = items[rank];
            int i = left, j = right;
            while (i <= j)
            {
                while (items[i] < pivot)
                {
                    i++;
                }

                while (items[j] > pivot)
                {
                    j--;
                }

                if (i <= j)
                {
                    (items[i], items[j]) = (items[j], items[i]);
                    (i, j) = (i + 1, j - 1);
                }
            }

            (left, right) = rank <= j ? (left, j) : rank >= i ? (i, right) : (rank, rank);
        }
    }
}
