namespace UncGen;

/// <summary>
/// The best β of a model that is linear in it, with every x taken as exact. The rows are factored a block at a time, each
/// below the R of those before, so nothing of the size of the points is allocated and the work stays in the cache.
/// </summary>
internal sealed class LinearSolution : FitSolution
{
    public LinearSolution(FitModel model, FitPoints points)
        : base(model, points, new double[model.Count])
    {
        // Solving for what a first guess leaves keeps the digits that a large mean of y would take. A sample of the rows gives the guess.
        int stride = Math.Max(1, points.Count / Block / 8);
        if (Improve(stride).FirstDependentColumn >= 0 && stride > 1)
        {
            Improve(stride: 1);
        }

        R = Improve(stride: 1);
        SizeOfY = Vectors.Norm([Distance, .. Beta.Select((_, j) => Beta.Select((value, k) => R[j, k] * value).Sum())]);
    }

    public override TriangularFactor R { get; }

    /// <summary>Q is J·R⁻¹, and J·v is the model at β = v.</summary>
    protected override void WriteInfluence(double[] coordinates, int start, Span<double> rows)
    {
        // At length one, since R⁻¹u is of the size of σ², which may leave the range of a double.
        double size = Vectors.Norm(coordinates);
        double[] direction = [.. coordinates];
        Vectors.Divide(direction, size == 0 ? 1 : size);
        Model.Values(Feet.Slice(start, rows.Length), R.Solve(direction), rows);

        Span<double> rootWeights = stackalloc double[rows.Length];
        Points.WriteRootWeights(start, rootWeights);
        Vectors.Multiply(rows, rootWeights);
        Vectors.Multiply(rows, rootWeights, size);
    }

    /// <summary>Moves β to the best fit of every <paramref name="stride"/>th block, unless they do not determine it.</summary>
    private TriangularFactor Improve(int stride)
    {
        // The residuals are one more column. In R it becomes Qᵀr, above the length of what no β can take away.
        int count = Model.Count, height = Math.Min(Block, Points.Count);
        double[][] columns = [.. Enumerable.Range(0, count + 1).Select(_ => new double[height + count + 1])];
        var (r, rootWeights) = (new double[count + 1, count + 1], new double[height]);
        for (long start = 0; start < Points.Count; start += (long)stride * Block)
        {
            int length = (int)Math.Min(Block, Points.Count - start);
            Points.WriteRootWeights((int)start, rootWeights.AsSpan(0, length));
            for (int k = 0; k <= count; k++)
            {
                WriteColumn(k, (int)start, columns[k].AsSpan(0, length));
                Vectors.Multiply(columns[k].AsSpan(0, length), rootWeights);
                columns[k].AsSpan(length).Clear();
                for (int j = 0; j <= k; j++)
                {
                    columns[k][height + j] = r[j, k];
                }
            }

            r = GramSchmidt.Factor(columns, keepQ: false);
        }

        var factor = new TriangularFactor(r, count);
        if (factor.FirstDependentColumn < 0)
        {
            Vectors.AddScaled(Beta, 1, factor.Solve([.. Beta.Select((_, j) => r[j, count])]));
            Distance = r[count, count];
        }

        return factor;
    }

    private void WriteColumn(int k, int start, Span<double> rows)
    {
        var xs = Feet.Slice(start, rows.Length);
        if (k < Model.Count)
        {
            Model.Derivatives(xs, Beta, k, rows);
        }
        else
        {
            Model.Values(xs, Beta, rows);
            Vectors.SubtractFrom(rows, Points.Y.Values[start..]);
        }
    }
}
