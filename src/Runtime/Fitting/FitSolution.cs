namespace UncGen;

/// <summary>A model at one β, with the factors Q·R of its derivatives by β, each row divided by its point's σ.</summary>
internal abstract class FitSolution(FitModel model, FitPoints points, double[] beta)
{
    /// <summary>As many rows as stay in the cache.</summary>
    protected const int Block = 512;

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
    public double[] Influence(double[] coordinates)
    {
        double[] influence = Vectors.Blank(points.Count);
        for (int start = 0; start < influence.Length; start += Block)
        {
            WriteInfluence(coordinates, start, influence.AsSpan(start, Math.Min(Block, influence.Length - start)));
        }

        return influence;
    }

    /// <summary>How far that quantity moves when the points' y move by <paramref name="errors"/>.</summary>
    public double Response(double[] coordinates, ReadOnlySpan<double> errors)
    {
        Span<double> block = stackalloc double[Block];
        double sum = 0;
        for (int start = 0; start < errors.Length; start += Block)
        {
            var rows = block[..Math.Min(Block, errors.Length - start)];
            WriteInfluence(coordinates, start, rows);
            sum += Vectors.Dot(rows, errors.Slice(start, rows.Length));
        }

        return sum;
    }

    /// <summary>Writes up to a <see cref="Block"/> of <see cref="Influence"/>.</summary>
    protected abstract void WriteInfluence(double[] coordinates, int start, Span<double> rows);
}
