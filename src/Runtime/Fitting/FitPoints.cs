namespace UncGen;

/// <summary>The points of a fit, checked, with the σ that weight them.</summary>
internal sealed class FitPoints
{
    private const string Xs = "xs";
    private const string Ys = "ys";

    public FitPoints(Series x, Series y, int parameters)
    {
        (X, Y) = (x, y);
        if (x.Count != y.Count)
        {
            throw new ArgumentException($"A fit needs lists of equal length, but there are {x.Count} x values and {y.Count} y values.", Ys);
        }

        x.RequireFinite(Xs);
        y.RequireFinite(Ys);
        (SigmaX, SigmaY) = (PointScatter.Of(x), PointScatter.Of(y));
        if (Count < parameters + (IsWeighted ? 0 : 1))
        {
            throw new ArgumentException(
                $"Too few points: there are {Count}, and a fit of {parameters} parameter{(parameters == 1 ? "" : "s")} needs at least {parameters} with σ, or {parameters + 1} where σ is to come from their scatter.", Xs);
        }

        // A point that is exact in x is harmless where its y has σ. One with no σ at all would have infinite weight.
        var (sigmas, name) = SigmaY is null ? (SigmaX, Xs) : (SigmaY, Ys);
        if (sigmas.AsSpan().IndexOf(0.0) is >= 0 and var exact)
        {
            throw new ArgumentException(
                $"Some points have a random uncertainty and others none: {name} has none at index {exact}, and has one at index {sigmas.AsSpan().IndexOfAnyExcept(0.0)}. " +
                "Give every point its σ, or none. A count of zero and a relative σ of zero are exact too.",
                name);
        }

        Correlations = SigmaX is null || SigmaY is null ? null : PointScatter.Correlations(x, SigmaX, y, SigmaY);
        Range = Vectors.Range(x.Values);
    }

    public Series X { get; }

    public Series Y { get; }

    public int Count => X.Count;

    /// <summary>See <see cref="PointScatter.Of"/>.</summary>
    public double[]? SigmaX { get; }

    /// <summary>See <see cref="PointScatter.Of"/>.</summary>
    public double[]? SigmaY { get; }

    /// <summary>Of each point's x with its own y; null where all are zero.</summary>
    public double[]? Correlations { get; }

    public bool IsWeighted => SigmaX is not null || SigmaY is not null;

    /// <summary>The least and the greatest x.</summary>
    public (double Low, double High) Range { get; }

    public void RequireDifferentX(int needed)
    {
        var seen = new HashSet<double>();
        for (int i = 0; i < Count && seen.Count < needed; i++)
        {
            seen.Add(X.Values[i]);
        }

        if (seen.Count < needed)
        {
            string found = seen.Count == 1 ? "All x values are equal" : $"There are only {seen.Count} different x values";
            throw new ArgumentException($"{found}, but this fit needs at least {needed} different ones.", Xs);
        }
    }

    public void RequireXOffOrigin()
    {
        if (Range == (0, 0))
        {
            throw new ArgumentException("All x values are equal to zero, but a line through the origin needs a point away from it.", Xs);
        }
    }
}
