using System.Runtime.InteropServices;

namespace UncGen;

/// <summary>
/// Restates combinations of independent sources on as few independent axes, by Gram–Schmidt. Unlike a Cholesky factor of
/// their covariance, this keeps its digits when they are almost fully correlated.
/// </summary>
internal sealed class OrthogonalAxes
{
    /// <summary>A remainder below this fraction of its combination is rounding error, and gets no axis.</summary>
    private const double Negligible = 1e-14;

    private readonly List<Term[]> _axes = [];

    /// <param name="combinations">The combinations, each as its independent terms in order of id.</param>
    public OrthogonalAxes(IEnumerable<Term[]> combinations) => Coordinates = [.. combinations.Select(Add)];

    /// <summary>The axes, as combinations of the sources. Each has a σ of one.</summary>
    public IReadOnlyList<Term[]> Axes => _axes;

    /// <summary>Combination k is Σₘ Coordinates[k][m] · axis m. It has no part in the axes past the end of its array.</summary>
    public double[][] Coordinates { get; }

    /// <summary>Returns a combination's coordinates, after adding an axis for any part of it that the present axes do not span.</summary>
    private double[] Add(Term[] terms)
    {
        var vector = new TermVector(terms);
        double norm = vector.Norm();
        var coordinates = new double[_axes.Count];
        double remainder = GramSchmidt.Orthogonalise<TermVector, Term[]>(ref vector, norm, CollectionsMarshal.AsSpan(_axes), coordinates);
        if (remainder <= Negligible * norm && double.IsFinite(norm))
        {
            return coordinates;
        }

        _axes.Add(Array.ConvertAll(vector.Items, term => term with { Coefficient = term.Coefficient / remainder }));
        return [.. coordinates, remainder];
    }

    /// <summary>Terms as a sparse vector, with one element for each source.</summary>
    private struct TermVector(Term[] terms) : GramSchmidt.IVector<Term[]>
    {
        private double _norm = Terms.Norm(terms);

        public Term[] Items { get; private set; } = terms;

        public readonly double Norm() => _norm;

        public double RemoveProjection(Term[] axis)
        {
            double coordinate = _norm > 0 ? _norm * Terms.Correlation(Items, _norm, axis, 1) : 0;
            if (coordinate != 0)
            {
                Items = Terms.Merge(Items, 1, axis, -coordinate);
                _norm = Terms.Norm(Items);
            }

            return coordinate;
        }
    }
}
