namespace UncGen;

/// <summary>One stage of an iterative fit: the weighted residuals at one β, and how they change with β.</summary>
internal sealed class Linearization : FitSolution
{
    /// <summary>Null where x has no σ.</summary>
    private readonly double[]? _adjustedX;

    /// <summary>Each point's 1/σ, with σ in x carried over to y by the slope.</summary>
    private readonly double[] _rootWeights;

    /// <summary>Each point's signed distance from the curve, in units of its σ.</summary>
    private readonly double[] _weightedResiduals;

    /// <summary>Lazy, since a step that is rejected needs no derivatives.</summary>
    private readonly Lazy<(double[][] Q, TriangularFactor R)> _factors;

    public Linearization(FitModel model, FitPoints points, double[] beta)
        : base(model, points, beta)
    {
        _weightedResiduals = LargeArrays.AllocateUninitialized(points.Count);
        _rootWeights = LargeArrays.AllocateUninitialized(points.Count);
        _factors = new(FactorJacobian);
        if (points.SigmaX.IsEmpty)
        {
            points.WriteRootWeights(0, _rootWeights);
            model.Values(points.X.Values, beta, _weightedResiduals);
            Elementwise.SubtractFrom(_weightedResiduals, points.Y.Values);
            Elementwise.Multiply(_weightedResiduals, _rootWeights);
        }
        else
        {
            _adjustedX = LargeArrays.AllocateUninitialized(points.Count);
            AdjustPoints(_adjustedX);
        }

        ResidualNorm = Vectors.Norm(_weightedResiduals);
        WeightedYNorm = Vectors.NormOfProducts(points.Y.Values, _rootWeights);
    }

    public override ReadOnlySpan<double> AdjustedX => _adjustedX ?? base.AdjustedX;

    public override TriangularFactor R => _factors.Value.R;

    /// <summary>Whether the residuals and all derivatives are finite.</summary>
    public bool IsFinite => double.IsFinite(ResidualNorm) && R.ColumnNorms.All(double.IsFinite);

    /// <summary>Qᵀr: the part of the weighted residuals that a change of β could still remove. It is zero at a minimum.</summary>
    public double[] ProjectedResiduals() => Array.ConvertAll(_factors.Value.Q, column => Vectors.Dot(column, _weightedResiduals));

    protected override void WriteSensitivities(double[] coordinates, int start, Span<double> rows)
    {
        double[][] q = _factors.Value.Q;
        rows.Clear();
        for (int k = 0; k < coordinates.Length; k++)
        {
            Elementwise.AddScaled(rows, coordinates[k], q[k].AsSpan(start));
        }

        Elementwise.Multiply(rows, _rootWeights.AsSpan(start));
    }

    private void AdjustPoints(double[] adjustedX)
    {
        var xs = Points.X.Values;
        var ys = Points.Y.Values;
        var sigmaX = Points.SigmaX;
        var sigmaY = Points.SigmaY;
        for (int i = 0; i < xs.Length; i++)
        {
            var errors = new ErrorEllipse(sigmaX[i], sigmaY.IsEmpty ? 0 : sigmaY[i], Points.CorrelationAt(i));
            var adjusted = AdjustedPoint.Find(Model, Beta, xs[i], ys[i], errors);
            adjustedX[i] = adjusted.X;
            _rootWeights[i] = adjusted.RootWeight;
            _weightedResiduals[i] = adjusted.WeightedResidual;
        }
    }

    private (double[][] Q, TriangularFactor R) FactorJacobian()
    {
        var columns = new double[Model.ParameterCount][];
        for (int k = 0; k < columns.Length; k++)
        {
            columns[k] = LargeArrays.AllocateUninitialized(Points.Count);
            Model.Derivatives(AdjustedX, Beta, k, columns[k]);
            Elementwise.Multiply(columns[k], _rootWeights);
        }

        double[,] r = QrDecomposition.Factor(columns);
        return (columns, new TriangularFactor(r, columns.Length));
    }
}
