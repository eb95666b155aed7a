namespace UncGen;

/// <summary>Finds the part of each point's σ that can move it against the other points. Only that part is a reason to weight it.</summary>
/// <remarks>A source that most rows share, such as a calibration, moves them together. It is called common here.</remarks>
internal static class PointScatter
{
    /// <summary>At a correlation of exactly ±1, a point's weight could be infinite.</summary>
    private const double MaxCorrelation = 1 - 1e-9;

    /// <summary>A share of a variance that is no more than this is rounding error.</summary>
    private const double NegligibleShare = 1e-12;

    /// <summary>The sources of an axis, or null where it has no random σ.</summary>
    public static RowSources? SourcesOf(Series axis)
    {
        bool hasRandomSigma = !axis.IsExact && axis.RandomUncertainties.ContainsAnyExcept(0.0);
        return hasRandomSigma ? axis.Sources() : null;
    }

    /// <summary>Each row's random σ without the common sources.</summary>
    /// <returns>Empty where no row has any. Null where the rows' random σ are to be used as they are.</returns>
    public static double[]? Sigmas(Series axis, RowSources? sources)
    {
        if (sources is null)
        {
            return [];
        }

        var random = sources.Shared.Where(source => !source.IsSystematic);
        SharedSource[] common = [.. random.Where(source => IsCommon(source.Coefficients.Length, axis.Count))];
        if (common.Length == 0)
        {
            return null;
        }

        var others = random.Where(source => !IsCommon(source.Coefficients.Length, axis.Count));
        double[] remaining = WithoutCommon(axis.RandomUncertainties, common, sources.Own.Span, others);
        bool everyRowKeepsSigma = !remaining.Contains(0);
        if (everyRowKeepsSigma)
        {
            return remaining;
        }

        // A few common sources cannot explain scatter, but about as many as there are rows can: in y − mean(y), every source is common.
        bool noRowKeepsSigma = !remaining.ContainsAnyExcept(0.0);
        if (noRowKeepsSigma && common.Length < axis.Count - 1)
        {
            return [];
        }

        return null;
    }

    /// <summary>The correlation of each point's scatter in x with that in y, as for two ratios with one denominator.</summary>
    /// <returns>Null where no point has any.</returns>
    public static double[]? Correlations(Series x, ReadOnlySpan<double> sigmaX, Series y, ReadOnlySpan<double> sigmaY)
    {
        var parts = new List<CorrelationPart>();
        for (int row = 0; row < x.Count; row++)
        {
            var dx = x[row].Deviation;
            var dy = y[row].Deviation;
            if (sigmaX[row] > 0 && sigmaY[row] > 0 && dx.Node!.Extent.Overlaps(dy.Node!.Extent))
            {
                parts.AddRange(CorrelationParts(row, dx, sigmaX[row], dy, sigmaY[row]));
            }
        }

        var rowsOfSource = parts.CountBy(part => part.SourceId).ToDictionary();
        parts.RemoveAll(part => IsCommon(rowsOfSource[part.SourceId], x.Count));
        if (parts.Count == 0)
        {
            return null;
        }

        var correlations = new double[x.Count];
        foreach (var part in parts)
        {
            correlations[part.Row] += part.Correlation;
        }

        return Array.ConvertAll(correlations, correlation => Math.Clamp(correlation, -MaxCorrelation, MaxCorrelation));
    }

    /// <summary>One part for each random source that reaches both the x and the y of a point.</summary>
    private static IEnumerable<CorrelationPart> CorrelationParts(int row, Deviation dx, double sigmaX, Deviation dy, double sigmaY)
    {
        var randomInX = dx.IndependentTerms().Where(term => !term.Traits.IsSystematic);
        return randomInX.Join(
            dy.IndependentTerms(),
            inX => inX.Id,
            inY => inY.Id,
            (inX, inY) => new CorrelationPart(inX.Id, row, inX.Coefficient / sigmaX * (inY.Coefficient / sigmaY)));
    }

    /// <summary>More than half of the rows is enough, since even a gain on all of them does not reach a row whose value is zero.</summary>
    private static bool IsCommon(int rowsReached, int rowCount) => rowsReached > 1 && 2 * rowsReached > rowCount;

    private static double[] WithoutCommon(
        ReadOnlySpan<double> randomSigmas, SharedSource[] common, ReadOnlySpan<double> ownSigmas, IEnumerable<SharedSource> others)
    {
        var commonSigmas = new double[randomSigmas.Length];
        AddInQuadrature(commonSigmas, common);

        double[] remaining = ownSigmas.ToArray();
        AddInQuadrature(remaining, others);
        for (int row = 0; row < remaining.Length; row++)
        {
            remaining[row] = RemainingSigma(randomSigmas[row], commonSigmas[row], bySum: remaining[row]);
        }

        return remaining;
    }

    /// <summary>
    /// The σ that remains can be found by subtracting the common variance, or as the sum of all other sources. The sum keeps
    /// more digits, but it includes the row's own systematic sources. So it is used only where the two ways agree.
    /// </summary>
    private static double RemainingSigma(double randomSigma, double commonSigma, double bySum)
    {
        double shareBySubtraction = randomSigma == 0 ? 0 : 1 - Math.Pow(commonSigma / randomSigma, 2);
        double shareBySum = Math.Pow(bySum / randomSigma, 2);
        if (Math.Abs(shareBySum - shareBySubtraction) <= NegligibleShare)
        {
            return bySum;
        }

        return shareBySubtraction <= NegligibleShare ? 0 : randomSigma * Math.Sqrt(shareBySubtraction);
    }

    private static void AddInQuadrature(double[] sigmas, IEnumerable<SharedSource> sources)
    {
        foreach (var source in sources)
        {
            var coefficients = source.Coefficients.Span;
            for (int j = 0; j < coefficients.Length; j++)
            {
                int row = source.Rows?[j] ?? j;
                sigmas[row] = Quadrature.Of(sigmas[row], coefficients[j]);
            }
        }
    }

    /// <summary>What one source adds to the correlation of one point's x and y.</summary>
    private readonly record struct CorrelationPart(long SourceId, int Row, double Correlation);
}
