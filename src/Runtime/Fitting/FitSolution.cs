namespace UncGen;

/// <summary>A model at one β, with the factors Q·R of its derivatives by β, each row divided by its point's σ.</summary>
internal abstract class FitSolution(FitModel model, FitPoints points, double[] beta)
{
    private const double Epsilon = 2.220446049250313e-16;

    public FitModel Model => model;

    public FitPoints Points => points;

    public double[] Beta => beta;

    /// <summary>The x of the place on the curve that is nearest to each point: its own x where that has no σ.</summary>
    public virtual ReadOnlySpan<double> Feet => points.X.Values;

    /// <summary>√χ²; not finite where the curve is not.</summary>
    public double Distance { get; protected set; }

    public abstract TriangularFactor R { get; }

    /// <summary>The distance that rounding alone gives to points that lie on the curve.</summary>
    public double Rounding => Epsilon * (SizeOfY + R.ColumnNorms.Zip(beta, (norm, value) => norm * Math.Abs(value)).Sum());

    /// <summary>The length of the vector of each y over its σ.</summary>
    protected double SizeOfY { get; set; }

    /// <summary>Q·u, each row divided by its σ: how much of each point's error reaches the quantity that has the coordinates u.</summary>
    public abstract double[] Influence(double[] coordinates);
}
