namespace UncGen;

/// <summary>The entries of a vector that are not zero.</summary>
/// <param name="Rows">Their indices, rising.</param>
/// <param name="Values">One for each of those rows.</param>
internal sealed record SparseVector(int[] Rows, double[] Values)
{
    public int Count => Rows.Length;

    /// <param name="rows">Rising; null for one row for each value.</param>
    /// <param name="values">They may include zeros, which are left out.</param>
    /// <param name="offset">Is added to every row.</param>
    public static SparseVector Of(int[]? rows, ReadOnlySpan<double> values, int offset = 0)
    {
        int count = 0;
        foreach (double value in values)
        {
            count += value == 0 ? 0 : 1;
        }

        var vector = new SparseVector(new int[count], new double[count]);
        for (int j = 0, next = 0; j < values.Length; j++)
        {
            if (values[j] != 0)
            {
                vector.Rows[next] = offset + (rows?[j] ?? j);
                vector.Values[next++] = values[j];
            }
        }

        return vector;
    }

    /// <summary>Each row's own σ, with its entries in the vectors added in quadrature.</summary>
    public static double[] InQuadrature(ReadOnlySpan<double> own, IEnumerable<SparseVector> vectors)
    {
        double[] sigmas = own.ToArray();
        foreach (var (rows, values) in vectors)
        {
            for (int j = 0; j < rows.Length; j++)
            {
                sigmas[rows[j]] = Quadrature.Of(sigmas[rows[j]], values[j]);
            }
        }

        return sigmas;
    }

    public double Dot(ReadOnlySpan<double> dense)
    {
        double sum = 0;
        for (int j = 0; j < Rows.Length; j++)
        {
            sum += Values[j] * dense[Rows[j]];
        }

        return sum;
    }

    /// <summary>dense += factor × this.</summary>
    public void AddTo(Span<double> dense, double factor = 1)
    {
        for (int j = 0; j < Rows.Length; j++)
        {
            dense[Rows[j]] += factor * Values[j];
        }
    }

    /// <summary>The entries in a range of rows, which are counted from its start.</summary>
    public SparseVector Slice(int start, int length)
    {
        int first = PositionOf(start);
        int count = PositionOf(start + length) - first;
        if (start == 0 && count == Count)
        {
            return this;
        }

        return Of(Rows.AsSpan(first, count).ToArray(), Values.AsSpan(first, count), -start);
    }

    /// <summary>Whether the other vector is a multiple of this one, to within rounding.</summary>
    public bool IsParallelTo(SparseVector other)
    {
        if (!Rows.AsSpan().SequenceEqual(other.Rows))
        {
            return false;
        }

        for (int j = 1; j < Count; j++)
        {
            double ratio = Values[j] / Values[0] / (other.Values[j] / other.Values[0]);
            if (!(Math.Abs(ratio - 1) <= 1e-13))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The position of the first entry at or after a row.</summary>
    private int PositionOf(int row)
    {
        int position = Array.BinarySearch(Rows, row);
        return position < 0 ? ~position : position;
    }
}
