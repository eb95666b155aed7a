namespace UncGen;

/// <summary>One stage of an iterative fit: how far the points are from the curve at one β, and how that changes with β.</summary>
internal sealed class Linearization : FitSolution
{
    private readonly double[]? _feet;

    /// <summary>Each point's 1/σ, with σ in x carried over to y by the slope.</summary>
    private readonly double[] _rootWeights;

    /// <summary>Each point's signed distance from the curve, in σ.</summary>
    private readonly double[] _misses;

    // Not worked out for a step that is turned down.
    private readonly Lazy<(double[][] Q, TriangularFactor R)> _factors;

    public Linearization(FitModel model, FitPoints points, double[] beta)
        : base(model, points, beta)
    {
        (_misses, _rootWeights, _factors) = (Vectors.Blank(points.Count), Vectors.Blank(points.Count), new(Factor));
        if (points.SigmaX.IsEmpty)
        {
            points.WriteRootWeights(0, _rootWeights);
            model.Values(Feet, beta, _misses);
            Vectors.SubtractFrom(_misses, points.Y.Values);
            Vectors.Multiply(_misses, _rootWeights);
        }
        else
        {
            _feet = Vectors.Blank(points.Count);
            NearestPlace.FindAll(model, beta, points, _feet, _rootWeights, _misses);
        }

        Distance = Vectors.Norm(_misses);
        SizeOfY = Vectors.NormOfProducts(points.Y.Values, _rootWeights);
    }

    public override ReadOnlySpan<double> Feet => _feet ?? base.Feet;

    public override TriangularFactor R => _factors.Value.R;

    public bool IsFinite => double.IsFinite(Distance) && R.ColumnNorms.All(double.IsFinite);

    /// <summary>Qᵀ times the distances: the part of them that a change of β could still take away.</summary>
    public double[] Removable() => Array.ConvertAll(_factors.Value.Q, column => Vectors.Dot(column, _misses));

    protected override void WriteInfluence(double[] coordinates, int start, Span<double> rows)
    {
        rows.Clear();
        for (int k = 0; k < coordinates.Length; k++)
        {
            Vectors.AddScaled(rows, coordinates[k], _factors.Value.Q[k].AsSpan(start));
        }

        Vectors.Multiply(rows, _rootWeights.AsSpan(start));
    }

    private (double[][] Q, TriangularFactor R) Factor()
    {
        var columns = new double[Model.Count][];
        for (int k = 0; k < columns.Length; k++)
        {
            Model.Derivatives(Feet, Beta, k, columns[k] = Vectors.Blank(Points.Count));
            Vectors.Multiply(columns[k], _rootWeights);
        }

        return (columns, new(GramSchmidt.Factor(columns, keepQ: true), columns.Length));
    }
}
