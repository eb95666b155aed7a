namespace UncGen;

/// <summary>
/// The L of D + Σ u·uᵀ = L·D′·Lᵀ, by Cholesky's method. Each row is stored from its first entry that is not zero, so a chain
/// of correlated neighbours costs little, and a full matrix costs what it must.
/// </summary>
internal sealed class EnvelopeFactor : ILowerFactor
{
    /// <summary>The most rows of a full matrix. A band may have as many entries in all.</summary>
    public const int MaxFullRows = 4000;

    /// <summary>This many rows or vectors are worked on together, so that the others are read from memory that much less often.</summary>
    private const int Batch = 32;

    /// <summary>A row's variance is about one. Less than this left of it is rounding error.</summary>
    private const double NegligiblePivot = 1e-12;

    private readonly int[] _rows;

    /// <summary>The first column that is stored of each row.</summary>
    private readonly int[] _first;

    /// <summary>Each row from its first column up to its diagonal. The diagonal holds D′.</summary>
    private readonly double[][] _entries;

    /// <param name="rows">The rows that the vectors reach, rising.</param>
    /// <param name="vectors">The u.</param>
    /// <param name="pivots">D for all rows. It becomes D′.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="ArgumentException">The matrix is too large.</exception>
    public EnvelopeFactor(int[] rows, List<SparseVector> vectors, double[] pivots, CancellationToken cancellation)
    {
        _rows = rows;
        SparseVector[] local = [.. vectors.Select(vector => Renumbered(vector, rows)).OrderBy(vector => vector.Rows[0])];
        _first = FirstColumns(local, rows.Length);
        RequireSmallEnough();

        _entries = new double[rows.Length][];
        for (int i = 0; i < rows.Length; i++)
        {
            _entries[i] = new double[i - _first[i] + 1];
            _entries[i][^1] = pivots[rows[i]];
        }

        for (int start = 0; start < local.Length; start += Batch)
        {
            cancellation.ThrowIfCancellationRequested();
            AddOuterProducts(local.AsSpan(start, Math.Min(Batch, local.Length - start)).ToArray());
        }

        for (int start = 0; start < rows.Length; start += Batch)
        {
            cancellation.ThrowIfCancellationRequested();
            FactorRows(start, Math.Min(start + Batch, rows.Length));
        }

        for (int i = 0; i < rows.Length; i++)
        {
            pivots[rows[i]] = _entries[i][^1];
        }
    }

    /// <summary>The refusal of rows whose covariance would take too much time and memory.</summary>
    public static ArgumentException TooLarge(int count) => new(
        $"These {count} points are correlated in a way that needs their full covariance matrix, and that is limited to " +
        $"{MaxFullRows} points. Use fewer points, such as means of neighbours, or give what they share as a few sources. " +
        "In place of subtracting the points' own mean, fit a constant term.");

    public void Solve(Span<double> vector)
    {
        double[] local = Gather(vector);
        for (int i = 0; i < local.Length; i++)
        {
            int width = i - _first[i];
            local[i] -= Vectors.Dot(_entries[i].AsSpan(0, width), local.AsSpan(_first[i], width));
            vector[_rows[i]] = local[i];
        }
    }

    public void SolveTransposed(Span<double> vector)
    {
        double[] local = Gather(vector);
        for (int i = local.Length - 1; i >= 0; i--)
        {
            Elementwise.AddScaled(local.AsSpan(_first[i], i - _first[i]), -local[i], _entries[i]);
            vector[_rows[i]] = local[i];
        }
    }

    private static SparseVector Renumbered(SparseVector vector, int[] rows)
    {
        bool rowsAreTheirIndices = rows[^1] == rows.Length - 1;
        return rowsAreTheirIndices ? vector : vector with { Rows = Array.ConvertAll(vector.Rows, row => Array.BinarySearch(rows, row)) };
    }

    private static int[] FirstColumns(SparseVector[] vectors, int count)
    {
        int[] first = [.. Enumerable.Range(0, count)];
        foreach (var vector in vectors)
        {
            foreach (int row in vector.Rows)
            {
                first[row] = Math.Min(first[row], vector.Rows[0]);
            }
        }

        return first;
    }

    private void RequireSmallEnough()
    {
        long belowDiagonal = _first.Select((first, row) => (long)(row - first)).Sum();
        if (belowDiagonal > MaxFullRows * (MaxFullRows - 1L) / 2)
        {
            throw TooLarge(_rows.Length);
        }
    }

    private double[] Gather(ReadOnlySpan<double> vector)
    {
        var local = new double[_rows.Length];
        for (int i = 0; i < local.Length; i++)
        {
            local[i] = vector[_rows[i]];
        }

        return local;
    }

    /// <param name="vectors">In the order of their first rows.</param>
    private void AddOuterProducts(SparseVector[] vectors)
    {
        // Each vector in full, from its first row to its last.
        var spans = new double[vectors.Length][];
        for (int k = 0; k < vectors.Length; k++)
        {
            var (rows, values) = vectors[k];
            spans[k] = new double[rows[^1] - rows[0] + 1];
            for (int j = 0; j < rows.Length; j++)
            {
                spans[k][rows[j] - rows[0]] = values[j];
            }
        }

        int lastRow = vectors.Max(vector => vector.Rows[^1]);
        for (int row = vectors[0].Rows[0]; row <= lastRow; row++)
        {
            for (int k = 0; k < vectors.Length; k++)
            {
                int start = vectors[k].Rows[0];
                int position = row - start;
                if (position >= 0 && position < spans[k].Length && spans[k][position] != 0)
                {
                    Elementwise.AddScaled(_entries[row].AsSpan(start - _first[row]), spans[k][position], spans[k]);
                }
            }
        }
    }

    /// <summary>Until a row is finished, its entry in column j is that of L times D′ⱼ.</summary>
    private void FactorRows(int start, int end)
    {
        int firstColumn = _first.Skip(start).Take(end - start).Min();
        for (int j = firstColumn; j < end; j++)
        {
            if (j >= start)
            {
                FinishRow(j);
            }

            for (int i = Math.Max(start, j + 1); i < end; i++)
            {
                int from = Math.Max(_first[i], _first[j]);
                if (from < j)
                {
                    var ofRow = _entries[i].AsSpan(from - _first[i], j - from);
                    var ofColumn = _entries[j].AsSpan(from - _first[j], j - from);
                    _entries[i][j - _first[i]] -= Vectors.Dot(ofRow, ofColumn);
                }
            }
        }
    }

    private void FinishRow(int i)
    {
        double[] row = _entries[i];
        double pivot = row[^1];
        for (int position = 0; position < row.Length - 1; position++)
        {
            double earlierPivot = _entries[_first[i] + position][^1];
            double entry = earlierPivot == 0 ? 0 : Vectors.ZeroIfTiny(row[position] / earlierPivot);
            pivot -= entry * row[position];
            row[position] = entry;
        }

        row[^1] = pivot > NegligiblePivot * row[^1] ? pivot : 0;
    }
}
