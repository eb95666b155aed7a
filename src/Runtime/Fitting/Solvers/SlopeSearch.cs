namespace UncGen;

/// <summary>
/// Finds a start for York's line. Where σ in x is large, χ² can have several minima, and the fit with exact x may lie in the wrong one.
/// </summary>
internal static class SlopeSearch
{
    private const int Directions = 256;
    private const int MaxRows = 256;

    /// <summary>Tries <paramref name="firstSlope"/> and slopes in all directions, on a sample of the points.</summary>
    /// <returns>The line with the least χ².</returns>
    public static Line Best(FitPoints points, double centre, double firstSlope, bool hasIntercept)
    {
        double typicalSlope = TypicalSlope(points, hasIntercept);
        var lines = new List<Line> { BestWithSlope(points, centre, firstSlope, hasIntercept) };
        for (int k = 0; k < Directions; k++)
        {
            double angle = Math.PI * (k + 0.5) / Directions;
            lines.Add(BestWithSlope(points, centre, typicalSlope * Math.Tan(angle), hasIntercept));
        }

        return lines.MinBy(line => double.IsNaN(line.ResidualNorm) ? double.PositiveInfinity : line.ResidualNorm);
    }

    /// <summary>The height of the cloud of points over its width, measured from the origin for a line through it.</summary>
    private static double TypicalSlope(FitPoints points, bool hasIntercept)
    {
        var x = points.XRange;
        var y = Vectors.Range(points.Y.Values);
        if (hasIntercept)
        {
            return (y.High - y.Low) / (x.High - x.Low);
        }

        return Math.Max(y.High, -y.Low) / Math.Max(x.High, -x.Low);
    }

    private static Line BestWithSlope(FitPoints points, double centre, double slope, bool hasIntercept)
    {
        int count = Math.Min(points.Count, MaxRows);
        Span<double> rootWeights = stackalloc double[count];
        Span<double> weightedResiduals = stackalloc double[count];
        for (int j = 0; j < count; j++)
        {
            int row = (int)((long)j * points.Count / count);
            rootWeights[j] = 1 / points.ErrorsAt(row).SigmaOfResidual(slope);
            weightedResiduals[j] = (points.Y.Values[row] - slope * (points.X.Values[row] - centre)) * rootWeights[j];
        }

        // The best intercept is the weighted mean of the residuals, which is their projection on the root weights.
        double weightNorm = Vectors.Norm(rootWeights);
        Elementwise.Divide(rootWeights, weightNorm);
        double projection = hasIntercept ? GramSchmidt.RemoveProjection(weightedResiduals, rootWeights) : 0;
        return new Line(projection / weightNorm, slope, Vectors.Norm(weightedResiduals));
    }

    /// <summary>The line y = YAtCentre + Slope·(x − centre), and its √χ² on the sample.</summary>
    public readonly record struct Line(double YAtCentre, double Slope, double ResidualNorm);
}
