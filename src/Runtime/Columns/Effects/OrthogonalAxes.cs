namespace UncGen;

/// <summary>
/// Restates combinations of independent sources on as few independent axes, by Gram–Schmidt. Unlike a Cholesky factor of
/// their covariance, this keeps its digits when they are almost fully correlated.
/// </summary>
internal sealed class OrthogonalAxes
{
    // What is left of a combination below this fraction of it is rounding, and no new direction.
    private const double Negligible = 1e-14;

    private readonly List<Term[]> _axes = [];

    /// <param name="combinations">Each lists independent terms in order of id.</param>
    public OrthogonalAxes(IEnumerable<Term[]> combinations) => Coordinates = [.. combinations.Select(Resolve)];

    /// <summary>Each has σ one.</summary>
    public IReadOnlyList<Term[]> Axes => _axes;

    /// <summary>Combination k is Σₘ Coordinates[k][m] · axis m. It has no part in the axes past the end of its array.</summary>
    public double[][] Coordinates { get; }

    private double[] Resolve(Term[] terms)
    {
        double size = Terms.Norm(terms), left = size;
        var coordinates = new double[_axes.Count];

        // A second round restores the orthogonality that cancellation in the first one costs.
        for (int round = 0; round < 2 && (round == 0 || left < size / 2); round++)
        {
            for (int m = 0; m < _axes.Count && left > 0; m++)
            {
                if (left * Terms.Correlation(terms, left, _axes[m], 1) is var along && along != 0)
                {
                    coordinates[m] += along;
                    terms = Terms.Merge(terms, 1, _axes[m], -along);
                    left = Terms.Norm(terms);
                }
            }
        }

        if (left <= Negligible * size && double.IsFinite(size))
        {
            return coordinates;
        }

        _axes.Add(Array.ConvertAll(terms, term => term with { Coefficient = term.Coefficient / left }));
        return [.. coordinates, left];
    }
}
