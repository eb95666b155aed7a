namespace UncGen;

/// <summary>The points of a fit, checked, with the σ that weight them.</summary>
internal sealed class FitPoints
{
    private const string Xs = "xs";
    private const string Ys = "ys";

    private readonly double[]? _sigmaX;
    private readonly double[]? _sigmaY;

    public FitPoints(Series x, Series y, int parameters)
    {
        (X, Y) = (x, y);
        if (x.Count != y.Count)
        {
            throw new ArgumentException($"A fit needs lists of equal length, but there are {x.Count} x values and {y.Count} y values.", Ys);
        }

        x.RequireFinite(Xs);
        y.RequireFinite(Ys);
        SourcesOfY = PointScatter.SourcesOf(y);
        (_sigmaX, _sigmaY) = (PointScatter.Of(x, PointScatter.SourcesOf(x)), PointScatter.Of(y, SourcesOfY));
        if (Count < parameters + (IsWeighted ? 0 : 1))
        {
            throw new ArgumentException(
                $"Too few points: there are {Count}, and a fit of {parameters} parameter{(parameters == 1 ? "" : "s")} needs at least {parameters} with σ, or {parameters + 1} where σ is to come from their scatter.", Xs);
        }

        // A point that is exact in x is harmless where its y has σ. One with no σ at all would have infinite weight.
        var sigmas = SigmaY.IsEmpty ? SigmaX : SigmaY;
        string name = SigmaY.IsEmpty ? Xs : Ys;
        if (Vectors.Range(sigmas).Low == 0)
        {
            throw new ArgumentException(
                $"Some points have a random uncertainty and others none: {name} has none at index {sigmas.IndexOf(0.0)}, and has one at index {sigmas.IndexOfAnyExcept(0.0)}. " +
                "Give every point its σ, or none. A count of zero and a relative σ of zero are exact too.",
                name);
        }

        Correlations = SigmaX.IsEmpty || SigmaY.IsEmpty ? null : PointScatter.Correlations(x, SigmaX, y, SigmaY);
        Range = Vectors.Range(x.Values);
    }

    public Series X { get; }

    public Series Y { get; }

    public int Count => X.Count;

    /// <summary>Empty where no point has any; see <see cref="PointScatter.Of"/>.</summary>
    public ReadOnlySpan<double> SigmaX => _sigmaX ?? X.RandomUncertainties;

    /// <summary>Empty where no point has any; see <see cref="PointScatter.Of"/>.</summary>
    public ReadOnlySpan<double> SigmaY => _sigmaY ?? Y.RandomUncertainties;

    /// <summary>Null where y has no random σ.</summary>
    public RowSources? SourcesOfY { get; }

    /// <summary>Of each point's x with its own y; null where all are zero.</summary>
    public double[]? Correlations { get; }

    public bool IsWeighted => !SigmaX.IsEmpty || !SigmaY.IsEmpty;

    /// <summary>The least and the greatest x.</summary>
    public (double Low, double High) Range { get; }

    /// <summary>Writes 1/σ of y for the points from <paramref name="start"/> on, or ones where y has no σ.</summary>
    public void WriteRootWeights(int start, Span<double> rootWeights)
    {
        if (SigmaY.IsEmpty)
        {
            rootWeights.Fill(1);
            return;
        }

        SigmaY.Slice(start, rootWeights.Length).CopyTo(rootWeights);
        Vectors.Invert(rootWeights);
    }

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
