namespace UncGen;

/// <summary>A start for York's line. Where σ in x is large, χ² can have several minima, and the fit with x held fixed may lie in the wrong one.</summary>
internal static class SlopeSearch
{
    private const int Directions = 256;
    private const int MaxRows = 256;

    /// <summary>Of <paramref name="slope"/> and slopes in all directions, the line y = level + slope·(x − centre) with the least χ² on a sample of the points.</summary>
    public static (double Level, double Slope) Best(FitPoints points, double centre, double slope, bool hasIntercept)
    {
        var (low, high) = Vectors.Range(points.Y.Values);
        double aspect = hasIntercept
            ? (high - low) / (points.Range.High - points.Range.Low)
            : Math.Max(high, -low) / Math.Max(points.Range.High, -points.Range.Low);
        var best = Enumerable.Range(0, Directions).Select(k => aspect * Math.Tan(Math.PI * (k + 0.5) / Directions)).Prepend(slope)
            .Select(candidate => (Slope: candidate, Line: WithSlope(points, centre, candidate, hasIntercept)))
            .MinBy(candidate => double.IsNaN(candidate.Line.Distance) ? double.PositiveInfinity : candidate.Line.Distance);
        return (best.Line.Level, best.Slope);
    }

    private static (double Level, double Distance) WithSlope(FitPoints points, double centre, double slope, bool hasIntercept)
    {
        int count = Math.Min(points.Count, MaxRows);
        Span<double> rootWeights = stackalloc double[count], misses = stackalloc double[count];
        for (int j = 0; j < count; j++)
        {
            int i = (int)((long)j * points.Count / count);
            rootWeights[j] = 1 / NearestPlace.SigmaOfResidual(slope, points.SigmaX[i], points.SigmaY.IsEmpty ? 0 : points.SigmaY[i], points.Correlations?[i] ?? 0);
            misses[j] = (points.Y.Values[i] - slope * (points.X.Values[i] - centre)) * rootWeights[j];
        }

        double size = Vectors.Norm(rootWeights);
        Vectors.Divide(rootWeights, size);
        double along = hasIntercept ? Vectors.Dot(rootWeights, misses) : 0;
        Vectors.AddScaled(misses, -along, rootWeights);
        return (along / size, Vectors.Norm(misses));
    }
}
