namespace UncGen;

/// <summary>Finds the part of each point's σ that can move it against the other points. Only that part is a reason to weight it.</summary>
internal static class PointScatter
{
    /// <summary>At a correlation of exactly ±1, a point's weight could be infinite.</summary>
    private const double MaxCorrelation = 1 - 1e-9;

    /// <summary>The sources of an axis that has any random σ, else null.</summary>
    public static RowSources? SourcesOf(Series axis) => axis.IsExact || !axis.RandomUncertainties.ContainsAnyExcept(0.0) ? null : axis.Sources();

    /// <summary>Each row's random σ, less the sources that most rows share, such as a calibration.</summary>
    /// <returns>Empty where no row has any, and null where it is the row's random σ as it stands.</returns>
    public static double[]? Of(Series axis, RowSources? sources)
    {
        if (sources is null)
        {
            return [];
        }

        var common = sources.Shared.Where(source => !source.IsSystematic).ToLookup(source => IsCommon(source.Coefficients.Length, axis.Count));
        if (common[true].Any())
        {
            double[] rest = Without(axis.RandomUncertainties, common[true], sources.Own.Span, common[false]);
            if (!rest.Contains(0))
            {
                return rest;
            }

            // A few common sources cannot explain scatter. As many as there are rows can: in y − mean(y), all rows share all sources.
            if (!rest.ContainsAnyExcept(0.0) && common[true].Count() < axis.Count - 1)
            {
                return [];
            }
        }

        return null;
    }

    /// <summary>The correlation of each point's scatter in x with that in y, as for two ratios with one denominator. Null where there is none.</summary>
    public static double[]? Correlations(Series x, ReadOnlySpan<double> sigmaX, Series y, ReadOnlySpan<double> sigmaY)
    {
        var inBoth = new List<(long Id, int Row, double Part)>();
        for (int i = 0; i < x.Count; i++)
        {
            var (dx, dy) = (x[i].Deviation, y[i].Deviation);
            if (sigmaX[i] > 0 && sigmaY[i] > 0 && dx.Node!.Extent.Overlaps(dy.Node!.Extent))
            {
                var (row, sx, sy) = (i, sigmaX[i], sigmaY[i]);
                inBoth.AddRange(dx.IndependentTerms().Where(term => !term.Traits.IsSystematic).Join(
                    dy.IndependentTerms(), a => a.Id, b => b.Id, (a, b) => (a.Id, row, a.Coefficient / sx * (b.Coefficient / sy))));
            }
        }

        double[]? correlations = null;
        var holders = inBoth.CountBy(entry => entry.Id).ToDictionary();
        foreach (var (_, row, part) in inBoth.Where(entry => !IsCommon(holders[entry.Id], x.Count)))
        {
            (correlations ??= new double[x.Count])[row] += part;
        }

        return correlations is null ? null : Array.ConvertAll(correlations, r => Math.Clamp(r, -MaxCorrelation, MaxCorrelation));
    }

    // Not "all rows": a row whose value is zero has no term from a gain.
    private static bool IsCommon(int holders, int rows) => holders > 1 && 2 * holders > rows;

    private static double[] Without(ReadOnlySpan<double> random, IEnumerable<SharedSource> common, ReadOnlySpan<double> own, IEnumerable<SharedSource> others)
    {
        double[] removed = InQuadrature(new double[random.Length], common), rest = InQuadrature(own.ToArray(), others);
        for (int i = 0; i < rest.Length; i++)
        {
            // Adding up what is left keeps more digits than subtracting does, but counts the row's own systematic sources too.
            double fraction = random[i] == 0 ? 0 : 1 - Math.Pow(removed[i] / random[i], 2);
            bool agree = Math.Abs(Math.Pow(rest[i] / random[i], 2) - fraction) <= 1e-12;
            rest[i] = agree ? rest[i] : fraction <= 1e-12 ? 0 : random[i] * Math.Sqrt(fraction);
        }

        return rest;
    }

    private static double[] InQuadrature(double[] sums, IEnumerable<SharedSource> sources)
    {
        foreach (var (_, rows, coefficients) in sources)
        {
            for (int j = 0; j < coefficients.Length; j++)
            {
                ref double sum = ref sums[rows?[j] ?? j];
                sum = Quadrature.Of(sum, coefficients.Span[j]);
            }
        }

        return sums;
    }
}
