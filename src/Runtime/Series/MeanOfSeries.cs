namespace UncGen;

/// <summary>The weighted mean of a series, with σ from its rows or from their scatter.</summary>
internal static class MeanOfSeries
{
    // The name of the public method's argument, for exceptions.
    private const string ItemsName = "items";

    public static Measurement Weighted(Series series, FitOptions options)
    {
        options.CancellationToken.ThrowIfCancellationRequested();
        series.RequireFinite(ItemsName);
        if (options.Unweighted)
        {
            return Unweighted(series);
        }

        int exactRow = series.Uncertainties.IndexOf(0.0);
        if (exactRow >= 0)
        {
            throw new ArgumentException(
                $"A weighted mean needs an uncertainty on every item, but the one at index {exactRow} is exact. " +
                "Give it its σ, or use Mean() or Readings.",
                ItemsName);
        }

        // Averaging the differences from the heaviest item keeps the digits that all items have in common.
        var sources = BestWeights.WeightingSources(series);
        double[] weights = BestWeights.For(sources, options.CancellationToken);
        double origin = series.Values[Array.IndexOf(weights, weights.Max())];
        double value = origin + Vectors.Dot(weights, DifferencesFrom(origin, series));
        var mean = new Measurement(value, series.WeightedSum(weights), series.Unit);
        return options.ScaleByChiSquare ? ScaledByChiSquare(mean, series, sources, options.CancellationToken) : mean;
    }

    private static Measurement Unweighted(Series series)
    {
        int degrees = series.Count - 1;
        RequireScatter(degrees);
        double value = Vectors.Mean(series.Values);
        double standardError = Vectors.Norm(DifferencesFrom(value, series)) / Math.Sqrt(degrees) / Math.Sqrt(series.Count);

        var fromItems = series.WeightedSum([.. Enumerable.Repeat(1.0 / series.Count, series.Count)]);
        var errors = RandomErrors.OfSeparate([series], [series.Sources(randomOnly: true)]);
        var unseen = KeptSources.UnseenInScatter(errors).PartOf(fromItems);
        return new(value, unseen + Scatter(value, standardError, series.Unit, degrees), series.Unit);
    }

    private static Measurement ScaledByChiSquare(Measurement mean, Series series, RowSources sources, CancellationToken cancellation)
    {
        var random = sources.Shared.Where(source => !source.IsSystematic);
        SparseVector[] shared = [.. random.Select(source => SparseVector.Of(source.Rows, source.Coefficients.Span))];
        var covariance = new CovarianceFactor(sources.Own.Span, shared, cancellation);
        covariance.KeepLevel(0, series.Count);
        if (covariance.FirstContradiction(series.Values) is >= 0 and var row)
        {
            throw new ArgumentException(
                $"There is no χ² to scale by, since the item at index {row} has no random error of its own. " +
                "Give it its σ, or use Unweighted.",
                ItemsName);
        }

        int degrees = covariance.Rank - 1;
        RequireScatter(degrees);
        double[] residuals = DifferencesFrom(mean.Value, series);
        covariance.Whiten(residuals);
        double sigma = mean.RandomUncertainty * (Vectors.Norm(residuals) / Math.Sqrt(degrees));
        var systematic = KeptSources.Systematic.PartOf(mean.Deviation);
        return new(mean.Value, systematic + Scatter(mean.Value, sigma, mean.Unit, degrees), mean.Unit);
    }

    private static double[] DifferencesFrom(double origin, Series series)
    {
        double[] differences = [.. series.Values];
        Elementwise.Subtract(differences, origin);
        return differences;
    }

    private static Deviation Scatter(double value, double sigma, PhysicalUnit unit, int degrees) =>
        Deviation.OfNewSource(value, sigma, unit, new SourceTraits("scatter about the mean", DegreesOfFreedom: degrees));

    private static void RequireScatter(int degrees)
    {
        if (degrees < 1)
        {
            throw new ArgumentException("A σ from the items' scatter needs at least two different items, but there is one.", ItemsName);
        }
    }
}
