namespace UncGen;

/// <summary>The points of a fit, checked, with the σ that weight them.</summary>
internal sealed class FitPoints
{
    // The names of the public methods' arguments, for exceptions.
    private const string XsName = "xs";
    private const string YsName = "ys";

    // Null where the axis's random σ serve as they are.
    private readonly double[]? _sigmaX;
    private readonly double[]? _sigmaY;

    /// <summary>The correlation of each point's x with its own y. Null where all are zero.</summary>
    private readonly double[]? _correlations;

    public FitPoints(Series x, Series y, int parameterCount)
    {
        if (x.Count != y.Count)
        {
            throw new ArgumentException(
                $"A fit needs lists of equal length, but there are {x.Count} x values and {y.Count} y values.", YsName);
        }

        x.RequireFinite(XsName);
        y.RequireFinite(YsName);
        X = x;
        Y = y;
        XRange = Vectors.Range(x.Values);

        SourcesOfY = PointScatter.SourcesOf(y);
        _sigmaX = PointScatter.Sigmas(x, PointScatter.SourcesOf(x));
        _sigmaY = PointScatter.Sigmas(y, SourcesOfY);
        RequireEnoughPoints(parameterCount);
        RequireSigmaOnAllOrNone();

        if (!SigmaX.IsEmpty && !SigmaY.IsEmpty)
        {
            _correlations = PointScatter.Correlations(x, SigmaX, y, SigmaY);
        }
    }

    public Series X { get; }

    public Series Y { get; }

    public int Count => X.Count;

    /// <summary>The σ in x that weight the points. Empty where no point has any.</summary>
    public ReadOnlySpan<double> SigmaX => _sigmaX ?? X.RandomUncertainties;

    /// <summary>The σ in y that weight the points. Empty where no point has any.</summary>
    public ReadOnlySpan<double> SigmaY => _sigmaY ?? Y.RandomUncertainties;

    /// <summary>Null where y has no random σ.</summary>
    public RowSources? SourcesOfY { get; }

    public bool IsWeighted => !SigmaX.IsEmpty || !SigmaY.IsEmpty;

    /// <summary>The least and the greatest x.</summary>
    public (double Low, double High) XRange { get; }

    /// <summary>The correlation of a point's x with its own y.</summary>
    public double CorrelationAt(int row) => _correlations?[row] ?? 0;

    /// <summary>Writes √weight, which is 1/σ of y, for the points from <paramref name="start"/> on. Ones where y has no σ.</summary>
    public void WriteRootWeights(int start, Span<double> rootWeights)
    {
        if (SigmaY.IsEmpty)
        {
            rootWeights.Fill(1);
            return;
        }

        SigmaY.Slice(start, rootWeights.Length).CopyTo(rootWeights);
        Elementwise.Invert(rootWeights);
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
            throw new ArgumentException($"{found}, but this fit needs at least {needed} different ones.", XsName);
        }
    }

    public void RequireXOffOrigin()
    {
        if (XRange == (0, 0))
        {
            throw new ArgumentException(
                "All x values are equal to zero, but a line through the origin needs a point away from it.", XsName);
        }
    }

    private void RequireEnoughPoints(int parameterCount)
    {
        int needed = IsWeighted ? parameterCount : parameterCount + 1;
        if (Count < needed)
        {
            string parameters = parameterCount == 1 ? "parameter" : "parameters";
            throw new ArgumentException(
                $"Too few points: there are {Count}, and a fit of {parameterCount} {parameters} needs at least {parameterCount} with σ, " +
                $"or {parameterCount + 1} where σ is to come from their scatter.",
                XsName);
        }
    }

    /// <summary>A point with no σ at all would have infinite weight. One that is exact in x is harmless where its y has σ.</summary>
    private void RequireSigmaOnAllOrNone()
    {
        var sigmas = SigmaY.IsEmpty ? SigmaX : SigmaY;
        string name = SigmaY.IsEmpty ? XsName : YsName;
        if (Vectors.Range(sigmas).Low == 0)
        {
            throw new ArgumentException(
                "Some points have a random uncertainty and others none: " +
                $"{name} has none at index {sigmas.IndexOf(0.0)}, and has one at index {sigmas.IndexOfAnyExcept(0.0)}. " +
                "Give every point its σ, or none. A count of zero and a relative σ of zero are exact too.",
                name);
        }
    }
}
