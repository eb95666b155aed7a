namespace UncGen;

/// <summary>A fit at one β: how far the points are from the curve, and how that changes with β. The last one of a fit is its solution.</summary>
internal sealed class Linearization
{
    private const double Epsilon = 2.220446049250313e-16;

    private readonly double[]? _feet;
    private QrFactors? _factors;
    private double[]? _misses;

    private Linearization(FitModel model, FitPoints points, double[] beta, double[]? feet, double[]? rootWeights) =>
        (Model, Points, Beta, _feet, RootWeights) = (model, points, beta, feet, rootWeights);

    public FitModel Model { get; }

    public FitPoints Points { get; }

    public double[] Beta { get; }

    /// <summary>Each point's 1/σ, with σ in x carried over to y by the slope. Null where all points count alike.</summary>
    public double[]? RootWeights { get; }

    /// <summary>The x of the place on the curve that is nearest to each point: its own x where that has no σ.</summary>
    public ReadOnlySpan<double> Feet => _feet ?? Points.X.Values;

    /// <summary>Each point's signed distance from the curve, in σ. Not kept for a linear fit.</summary>
    public double[] Misses => _misses!;

    /// <summary>√χ²; not finite where the curve is not.</summary>
    public double Distance { get; private set; }

    /// <summary>Of the weighted derivatives by β at the feet.</summary>
    public QrFactors Factors => _factors ??= new([.. Enumerable.Range(0, Model.Count).Select(Column)]);

    /// <summary>The distance that rounding alone gives to points that lie on the curve.</summary>
    public double Rounding => Epsilon * (WeightedSize + Factors.ColumnNorms.Zip(Beta, (norm, value) => norm * Math.Abs(value)).Sum());

    private double WeightedSize { get; set; }

    public static Linearization At(FitModel model, FitPoints points, double[] beta)
    {
        Linearization state;
        double[] misses = Vectors.Blank(points.Count);
        if (points.SigmaX is null)
        {
            state = new(model, points, beta, feet: null, Reciprocals(points.SigmaY));
            state.WriteMisses(misses);
        }
        else
        {
            double[] feet = Vectors.Blank(points.Count), rootWeights = Vectors.Blank(points.Count);
            for (int i = 0; i < misses.Length; i++)
            {
                (feet[i], rootWeights[i], misses[i]) = NearestPlace.Find(model, beta, points, i);
            }

            state = new(model, points, beta, feet, rootWeights);
        }

        (state._misses, state.Distance) = (misses, Vectors.Norm(misses));
        state.WeightedSize = Vectors.Norm(state.Weighted(points.Y.Values.ToArray()));
        return state;
    }

    /// <summary>The solution for a model that is linear in β, with every x taken as exact.</summary>
    public static Linearization SolveLinear(FitModel model, FitPoints points)
    {
        var state = new Linearization(model, points, new double[model.Count], feet: null, Reciprocals(points.SigmaY));
        double[] misses = state.Weighted(points.Y.Values.ToArray());
        state.WeightedSize = Vectors.Norm(misses);
        state.Factors.Solve(state.Factors.Project(misses)).CopyTo(state.Beta, 0);

        // Solving once more, for what is left, gives back the digits that a large mean of y took.
        state.WriteMisses(misses);
        Vectors.AddScaled(state.Beta, 1, state.Factors.Solve(state.Factors.Remove(misses, model.Count)));
        state.Distance = Vectors.Norm(misses);
        return state;
    }

    /// <summary>Multiplies each row by its root weight, in place.</summary>
    public double[] Weighted(double[] rows)
    {
        if (RootWeights is not null)
        {
            Vectors.Multiply(rows, RootWeights);
        }

        return rows;
    }

    private static double[]? Reciprocals(double[]? sigmas)
    {
        double[]? reciprocals = sigmas is null ? null : Vectors.Blank(sigmas.Length);
        for (int i = 0; i < sigmas?.Length; i++)
        {
            reciprocals![i] = 1 / sigmas[i];
        }

        return reciprocals;
    }

    private void WriteMisses(double[] misses)
    {
        var ys = Points.Y.Values;
        Model.Values(Feet, Beta, misses);
        for (int i = 0; i < misses.Length; i++)
        {
            misses[i] = ys[i] - misses[i];
        }

        Weighted(misses);
    }

    private double[] Column(int k)
    {
        double[] column = Vectors.Blank(Points.Count);
        Model.Derivatives(Feet, Beta, k, column);
        return Weighted(column);
    }
}
