namespace UncGen;

/// <summary>Finds the number of a given rank without sorting, by Floyd and Rivest's method.</summary>
internal static class Selection
{
    /// <summary>In a stretch longer than this, it pays to choose the pivot from a sample.</summary>
    private const int LongStretch = 600;

    /// <summary>
    /// Reorders the items from <paramref name="left"/> to <paramref name="right"/>, both included, so that the one at
    /// <paramref name="rank"/> has none greater before it and none less after it. No item may be NaN.
    /// </summary>
    public static void Select(double[] items, int left, int right, int rank)
    {
        while (left < right)
        {
            if (right - left > LongStretch)
            {
                ChoosePivot(items, left, right, rank);
            }

            var (lastOfLower, firstOfUpper) = Partition(items, left, right, pivot: items[rank]);
            if (rank <= lastOfLower)
            {
                right = lastOfLower;
            }
            else if (rank >= firstOfUpper)
            {
                left = firstOfUpper;
            }
            else
            {
                return;
            }
        }
    }

    /// <summary>Selects within a sample around the rank. That leaves a pivot there which is close to the answer.</summary>
    private static void ChoosePivot(double[] items, int left, int right, int rank)
    {
        double length = right - left + 1;
        double quantile = (rank - left + 0.5) / length;
        double sampleSize = Math.Pow(length, 2.0 / 3) / 2;

        // Aim a little towards the middle, so that the answer most likely falls in the smaller part of the partition.
        double margin = Math.Sqrt(Math.Log(length) * sampleSize * quantile * (1 - quantile));
        double shift = quantile < 0.5 ? -margin : margin;

        int first = (int)(rank - quantile * sampleSize + shift);
        int last = first + (int)sampleSize;
        Select(items, Math.Clamp(first, left, rank), Math.Clamp(last, rank, right), rank);
    }

    /// <summary>Hoare's partition. Any items between the two parts equal the pivot.</summary>
    private static (int LastOfLower, int FirstOfUpper) Partition(double[] items, int left, int right, double pivot)
    {
        int i = left;
        int j = right;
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
                i++;
                j--;
            }
        }

        return (j, i);
    }
}
