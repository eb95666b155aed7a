namespace UncGen;

/// <summary>The errors that weight a fit, carried from the rows of its axes to its points.</summary>
internal sealed class PointErrors(IReadOnlyList<DataSet> sets, Axis[] axes, Weighting weighting)
{
    public IReadOnlyList<DataSet> Sets => sets;

    public Axis[] Axes => axes;

    public Weighting Weighting => weighting;

    public int PointCount { get; } = sets.Sum(set => set.Count);

    /// <inheritdoc cref="Weighting.Own"/>
    public double[] Own => weighting.Own;

    /// <inheritdoc cref="Weighting.Shared"/>
    public List<SparseVector> Shared => weighting.Shared;

    public bool IsWithinOnePoint(SparseVector error)
    {
        int first = PointOf(error.Rows[0]);
        return Array.TrueForAll(error.Rows, row => PointOf(row) == first);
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
    private SparseVector OnPoints(SparseVector error, double[] sensitivities)
    {
        var (rows, coefficients) = error;
        if (rows[^1] < PointCount)
        {
            return error;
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
            error.AddTo(errors, error.Dot(pulls));
        }

        return errors;
    }

    private int PointOf(int row)
    {
        var axis = Axes[weighting.Errors.ListOf(row)];
        return axis.FirstPoint + row - axis.FirstRow;
    }
}
