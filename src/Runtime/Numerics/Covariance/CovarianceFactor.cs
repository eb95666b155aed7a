namespace UncGen;

/// <summary>
/// For a covariance V = diag(own²) + Σ u·uᵀ, the lower triangular W that makes the rows independent, each with a σ of one.
/// So |W·r|² = rᵀV⁻¹r.
/// </summary>
/// <remarks>
/// The rows are scaled to variance one, and V is factored as L₁·L₂·…·D·…·L₂ᵀ·L₁ᵀ. Rows that are not tied together are treated apart,
/// and a few vectors take one factor each, so a matrix is built only where nothing else will do.
/// V may be singular. A row whose error follows from those before it then has a zero in D, and W drops it.
/// </remarks>
internal sealed class CovarianceFactor
{
    /// <summary>Up to this many vectors always take one factor each.</summary>
    private const int FewVectors = 32;

    /// <summary>Up to this many do so where they are far fewer than the rows. The time grows with their number squared.</summary>
    private const int MostVectors = 256;

    private readonly double[] _scales;
    private readonly double[] _pivots;
    private readonly List<ILowerFactor> _factors = [];
    private readonly CancellationToken _cancellation;

    /// <summary>All zeros between uses.</summary>
    private readonly double[] _scratch;

    /// <exception cref="ArgumentException">It takes a matrix, and that is too large.</exception>
    public CovarianceFactor(ReadOnlySpan<double> own, IReadOnlyList<SparseVector> shared, CancellationToken cancellation)
    {
        _cancellation = cancellation;
        _scratch = new double[own.Length];
        _scales = SparseVector.InQuadrature(own, shared);
        double leastScale = _scales.Where(scale => scale > 0).DefaultIfEmpty(1).Min();

        _pivots = new double[own.Length];
        for (int i = 0; i < own.Length; i++)
        {
            _scales[i] = _scales[i] > 0 ? _scales[i] : leastScale;
            _pivots[i] = Math.Pow(own[i] / _scales[i], 2);
        }

        var vectors = MergeParallel(shared.Select(Scaled).Where(vector => vector.Count > 0));
        Add([.. Enumerable.Range(0, own.Length)], vectors, new int[own.Length]);
    }

    /// <summary>The number of rows that are not dropped.</summary>
    public int Rank => _pivots.Count(pivot => pivot > 0);

    /// <summary>The diagonal of W: one over each row's σ, once the rows before it are known.</summary>
    public double[] RootWeights() => [.. _pivots.Select((pivot, i) => pivot > 0 ? 1 / Math.Sqrt(pivot) / _scales[i] : 0)];

    /// <summary>Replaces v by W·v.</summary>
    public void Whiten(Span<double> vector)
    {
        Decorrelate(vector);
        DivideByRootsOfPivots(vector);
    }

    /// <summary>Replaces v by Wᵀ·v.</summary>
    public void WhitenTransposed(Span<double> vector)
    {
        DivideByRootsOfPivots(vector);
        for (int k = _factors.Count - 1; k >= 0; k--)
        {
            _factors[k].SolveTransposed(vector);
        }

        DivideByScales(vector);
    }

    /// <summary>
    /// Keeps a dropped row that fixes the level of a range of rows, as the exact first row of y − y[0] does. It adds a small error
    /// that the whole range shares, which has no effect on a fit with a constant term (Rao's unified least squares).
    /// </summary>
    /// <returns>The row that is no longer dropped, or −1.</returns>
    public int KeepLevel(int start, int count)
    {
        int[] dropped = [.. Enumerable.Range(0, _pivots.Length).Where(row => _pivots[row] == 0)];
        if (dropped.Length == 0)
        {
            return -1;
        }

        const double RelativeSize = 0.01;
        double size = RelativeSize * Vectors.Range(_scales.AsSpan(start, count)).Low;
        var offset = new double[_scales.Length];
        offset.AsSpan(start, count).Fill(size);
        Decorrelate(offset);

        const double Negligible = 1e-9 * RelativeSize;
        int kept = dropped.FirstOrDefault(row => Math.Abs(offset[row]) > Negligible, -1);
        if (kept >= 0)
        {
            _factors.Add(new RankOneFactor([.. Enumerable.Range(0, offset.Length)], offset, _pivots, Negligible));
        }

        return kept;
    }

    /// <summary>The first dropped row whose value does not follow from those before it as its error does, or −1.</summary>
    public int FirstContradiction(ReadOnlySpan<double> values)
    {
        double[] rest = values.ToArray();
        Decorrelate(rest);
        for (int row = 0; row < rest.Length; row++)
        {
            double rounding = 1e-4 + 1e-11 * Math.Abs(values[row]) / _scales[row];
            if (_pivots[row] == 0 && Math.Abs(rest[row]) > rounding)
            {
                return row;
            }
        }

        return -1;
    }

    /// <summary>A mean of many readings that the rows share comes as a run of parallel vectors. They act as one.</summary>
    private static List<SparseVector> MergeParallel(IEnumerable<SparseVector> vectors)
    {
        var merged = new List<SparseVector>();
        foreach (var vector in vectors)
        {
            if (merged.Count > 0 && merged[^1].IsParallelTo(vector))
            {
                double[] values = merged[^1].Values;
                Elementwise.Multiply(values, Quadrature.Of(1, vector.Values[0] / values[0]));
            }
            else
            {
                merged.Add(vector);
            }
        }

        return merged;
    }

    private SparseVector Scaled(SparseVector vector)
    {
        var values = new double[vector.Count];
        for (int j = 0; j < values.Length; j++)
        {
            values[j] = Vectors.ZeroIfTiny(vector.Values[j] / _scales[vector.Rows[j]]);
        }

        return SparseVector.Of(vector.Rows, values);
    }

    private void Add(int[] rows, List<SparseVector> vectors, int[] parents)
    {
        foreach (var set in ConnectedRows.Split(rows, vectors, parents))
        {
            int firstFactor = _factors.Count;
            var oneByOne = VectorsToAddOneByOne(set);
            if (oneByOne.Count == 0)
            {
                _factors.Add(new EnvelopeFactor(set.Rows, set.Vectors, _pivots, _cancellation));
                continue;
            }

            if (oneByOne.Count < set.Vectors.Count)
            {
                Add(set.Rows, [.. set.Vectors.Except(oneByOne)], parents);
            }

            foreach (var vector in oneByOne)
            {
                _cancellation.ThrowIfCancellationRequested();
                AddRankOne(set.Rows, vector, firstFactor);
            }
        }

        // All where they are few. Otherwise the few that reach far, without which the rest may fall apart or form a narrow band.
        static List<SparseVector> VectorsToAddOneByOne(ConnectedRows set)
        {
            bool areFarFewerThanRows = set.Vectors.Count <= Math.Min(MostVectors, set.Rows.Length / 8);
            if (set.Vectors.Count <= FewVectors || areFarFewerThanRows)
            {
                return set.Vectors;
            }

            int far = Math.Max(FewVectors, set.Rows.Length / FewVectors);
            var farReaching = set.Vectors.FindAll(vector => vector.Count > far);
            return farReaching.Count <= FewVectors ? farReaching : [];
        }
    }

    /// <param name="rows">The set of rows that the vector belongs to.</param>
    /// <param name="vector">The vector.</param>
    /// <param name="firstFactor">The factors before this one do not touch those rows.</param>
    private void AddRankOne(int[] rows, SparseVector vector, int firstFactor)
    {
        vector.AddTo(_scratch);
        for (int k = firstFactor; k < _factors.Count; k++)
        {
            _factors[k].Solve(_scratch);
        }

        var p = new double[rows.Length];
        for (int j = 0; j < rows.Length; j++)
        {
            p[j] = _scratch[rows[j]];
            _scratch[rows[j]] = 0;
        }

        double largest = vector.Values.Max(value => Math.Abs(value));
        _factors.Add(new RankOneFactor(rows, p, _pivots, negligible: 1e-9 * largest));
    }

    /// <summary>Leaves of each row the part that does not follow from the rows before it, in units of its scale.</summary>
    private void Decorrelate(Span<double> vector)
    {
        DivideByScales(vector);
        foreach (var factor in _factors)
        {
            factor.Solve(vector);
        }
    }

    private void DivideByScales(Span<double> vector)
    {
        for (int i = 0; i < vector.Length; i++)
        {
            vector[i] /= _scales[i];
        }
    }

    private void DivideByRootsOfPivots(Span<double> vector)
    {
        for (int i = 0; i < vector.Length; i++)
        {
            vector[i] = _pivots[i] > 0 ? vector[i] / Math.Sqrt(_pivots[i]) : 0;
        }
    }
}
