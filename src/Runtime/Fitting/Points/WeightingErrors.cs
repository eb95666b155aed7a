namespace UncGen;

/// <summary>The errors that weight a fit's points: all the random ones, on all axes, but for shared factors.</summary>
/// <remarks>
/// A factor moves each row in proportion to its measured value, noise included. As a weight it would let the fit shrink the noise
/// by shrinking all the values, and pull the curve below the points (Peelle's puzzle; D'Agostini, NIM A 346, 306).
/// </remarks>
internal sealed class WeightingErrors
{
    private readonly RandomErrors _errors;

    public WeightingErrors(IReadOnlyList<DataSet> sets, Axis[] axes, RandomErrors errors)
        : this(sets, axes, errors, [.. errors.Own], errors.Shared.FindAll(error => !error.IsFactor))
    {
        if (Shared.Count < errors.Shared.Count)
        {
            RestoreReferenceRows();
        }
    }

    private WeightingErrors(IReadOnlyList<DataSet> sets, Axis[] axes, RandomErrors errors, double[] own, List<SharedError> shared)
    {
        _errors = errors;
        Sets = sets;
        Axes = axes;
        Own = own;
        Shared = shared;
        PointCount = sets.Sum(set => set.Count);
    }

    public IReadOnlyList<DataSet> Sets { get; }

    public Axis[] Axes { get; }

    public int PointCount { get; }

    /// <summary>For each row of all axes, its σ from the sources that no other row has.</summary>
    public double[] Own { get; }

    public List<SharedError> Shared { get; }

    /// <summary>Every point's y has an error that nothing else has, so the covariance has full rank without the shared ones.</summary>
    public bool EveryYHasOwnSigma => Vectors.Range(Own.AsSpan(0, PointCount)).Low > 0;

    /// <summary>For each row of all axes, its σ from all these errors.</summary>
    public double[] RowSigmas() => SparseVector.InQuadrature(Own, Shared.Select(error => error.Vector));

    public KeptSources SourcesLeftOut() => KeptSources.NotWeighting(_errors, [.. _errors.Shared.Except(Shared)]);

    public bool IsWithinOnePoint(SharedError error)
    {
        int first = PointOf(error.Vector.Rows[0]);
        return !error.IsBetweenRows && Array.TrueForAll(error.Vector.Rows, row => PointOf(row) == first);
    }

    public WeightingErrors Without(IEnumerable<SharedError> errors) => new(Sets, Axes, _errors, Own, [.. Shared.Except(errors)]);

    public WeightingErrors WithoutCommonOffsets()
    {
        bool IsWholeOffset(SharedError.Part part) => part.IsConstant && part.Vector.Count == Axes[part.List].Count;
        return EveryYHasOwnSigma ? Without(Shared.Where(error => error.Parts.All(IsWholeOffset))) : this;
    }

    /// <summary>The covariance of the points' distances from the curve.</summary>
    /// <param name="sensitivities">For each row of all axes, how its point's distance changes with it: 1 for y, −slope for x.</param>
    /// <param name="cancellation">Stops the work.</param>
    public CovarianceFactor Covariance(double[] sensitivities, CancellationToken cancellation)
    {
        var own = new double[PointCount];
        foreach (var axis in Axes)
        {
            for (int i = 0; i < axis.Count; i++)
            {
                int row = axis.FirstRow + i;
                own[axis.FirstPoint + i] = Quadrature.Of(own[axis.FirstPoint + i], Own[row] * sensitivities[row]);
            }
        }

        return new CovarianceFactor(own, Shared.ConvertAll(error => OnPoints(error, sensitivities)), cancellation);
    }

    /// <summary>How far one error moves each point from the curve.</summary>
    public SparseVector OnPoints(SharedError error, double[] sensitivities)
    {
        var (rows, coefficients) = error.Vector;
        if (rows[^1] < PointCount)
        {
            return error.Vector;
        }

        var byPoint = new SortedDictionary<int, double>();
        for (int j = 0; j < rows.Length; j++)
        {
            int point = PointOf(rows[j]);
            byPoint.TryGetValue(point, out double sum);
            byPoint[point] = Terms.AddCoefficients(sum, coefficients[j] * sensitivities[rows[j]]);
        }

        return SparseVector.Of([.. byPoint.Keys], [.. byPoint.Values]);
    }

    /// <summary>The likeliest error of each row of all axes, given the residuals r: its covariance with them, times V⁻¹r.</summary>
    /// <param name="sensitivities">As for <see cref="Covariance"/>.</param>
    /// <param name="multipliers">V⁻¹r.</param>
    public double[] LikeliestErrors(double[] sensitivities, double[] multipliers)
    {
        var pulls = new double[Own.Length];
        var errors = new double[Own.Length];
        foreach (var axis in Axes)
        {
            for (int i = 0; i < axis.Count; i++)
            {
                int row = axis.FirstRow + i;
                pulls[row] = sensitivities[row] * multipliers[axis.FirstPoint + i];
                errors[row] = Own[row] * (Own[row] * pulls[row]);
            }
        }

        foreach (var error in Shared)
        {
            error.Vector.AddTo(errors, error.Vector.Dot(pulls));
        }

        return errors;
    }

    private int PointOf(int row)
    {
        var axis = Axes[_errors.ListOf(row)];
        return axis.FirstPoint + row - axis.FirstRow;
    }

    /// <summary>
    /// In y / y[0], the first row is exact, and its error has become a factor on all the others. Without that factor, the row gets
    /// its error back, and the weights are those of y. A scale that is set by two rows has two such rows.
    /// </summary>
    private void RestoreReferenceRows()
    {
        const int MostReferenceRows = 2;
        double[] sigmas = RowSigmas();
        int[][] exactRows = Array.ConvertAll(
            Axes, axis => Enumerable.Range(0, axis.Count).Where(i => sigmas[axis.FirstRow + i] == 0).ToArray());
        foreach (var part in _errors.Shared.Where(error => error.IsFactor).SelectMany(error => error.Parts))
        {
            var axis = Axes[part.List];
            int[] exact = exactRows[part.List];
            bool reachesAllOthers = exact.Length <= MostReferenceRows && part.Vector.Count == axis.Count - exact.Length;
            if (part.Line is null || !reachesAllOthers || exact.Intersect(part.Vector.Rows).Any())
            {
                continue;
            }

            foreach (int i in exact)
            {
                Own[axis.FirstRow + i] = Quadrature.Of(Own[axis.FirstRow + i], part.Line.At(axis.Series.Values[i]));
            }
        }
    }
}
