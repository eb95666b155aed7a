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

        // A systematic error that only one item has is as random to the mean as any other (Particle Data Group, Introduction, 5.2).
        var errors = RandomErrors.OfSeparate([series], [series.Sources(SourceKinds.RandomAndUnshared)]);
        var weighting = Weighting.Of(errors, yLists: 1, options, ModelFreedom.ScaleAndOffset);
        RequireNoExactItem(series, weighting);

        var cancellation = options.CancellationToken;
        var mean = MeanBy(weighting, series, cancellation);
        if (weighting.FollowsCurve)
        {
            mean = weighting.Settle(mean, last => Locate(last, series, cancellation), (next, _) => MeanBy(next, series, cancellation));
        }

        var deviation = options.ScaleByChiSquare ? ScaledByChiSquare(mean, series, cancellation) : series.WeightedSum(mean.Weights);
        return new Measurement(mean.Value, deviation, series.Unit);
    }

    /// <summary>A count of zero has no σ, but it has a weight.</summary>
    private static void RequireNoExactItem(Series series, Weighting weighting)
    {
        var sigmas = series.Uncertainties;
        for (int row = 0; row < sigmas.Length; row++)
        {
            if (sigmas[row] == 0 && weighting.Own[row] == 0)
            {
                throw new ArgumentException(
                    $"A weighted mean needs an uncertainty on every item, but the one at index {row} is exact. " +
                    "Give it its σ, or use Mean() or Readings.",
                    ItemsName);
            }
        }
    }

    private static Mean MeanBy(Weighting weighting, Series series, CancellationToken cancellation)
    {
        // Averaging the differences from the heaviest item keeps the digits that all items have in common.
        double[] weights = LeastVariance.Weights(weighting, cancellation);
        double origin = series.Values[Array.IndexOf(weights, weights.Max())];
        return new Mean(origin + Vectors.Dot(weights, DifferencesFrom(origin, series)), weights, weighting);
    }

    private static FittedRows Locate(Mean mean, Series series, CancellationToken cancellation)
    {
        double[] pulls = DifferencesFrom(mean.Value, series);
        var covariance = new CovarianceFactor(mean.Weighting.Own, mean.Weighting.Shared, cancellation);
        covariance.Whiten(pulls);
        covariance.WhitenTransposed(pulls);
        return new FittedRows([.. Enumerable.Repeat(mean.Value, series.Count)], pulls);
    }

    private static Measurement Unweighted(Series series)
    {
        int degrees = series.Count - 1;
        RequireScatter(degrees);
        double value = Vectors.Mean(series.Values);
        double standardError = Vectors.Norm(DifferencesFrom(value, series)) / Math.Sqrt(degrees) / Math.Sqrt(series.Count);

        var fromItems = series.WeightedSum([.. Enumerable.Repeat(1.0 / series.Count, series.Count)]);
        var errors = RandomErrors.OfSeparate([series], [series.Sources(SourceKinds.Random)]);
        var unseen = KeptSources.UnseenInScatter(errors).PartOf(fromItems);
        return new(value, unseen + Scatter(value, standardError, series.Unit, degrees), series.Unit);
    }

    private static Deviation ScaledByChiSquare(Mean mean, Series series, CancellationToken cancellation)
    {
        var weighting = mean.Weighting;
        var covariance = new CovarianceFactor(weighting.Own, weighting.Shared, cancellation);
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
        double birgeRatio = Vectors.Norm(residuals) / Math.Sqrt(degrees);

        // The σ from all the errors that weight is scaled. But the items' own systematic errors stay in the result as they are.
        var fromShared = weighting.Shared.Select(vector => vector.Dot(mean.Weights));
        double whole = Vectors.Norm([Vectors.NormOfProducts(weighting.Own, mean.Weights), .. fromShared]);
        double systematicShare = OwnSystematicShare(mean, series, whole);
        double variance = Math.Pow(birgeRatio, 2) - Math.Pow(Math.Min(birgeRatio, 1), 2) * systematicShare;

        var kept = weighting.SourcesLeftOut().PartOf(series.WeightedSum(mean.Weights));
        return kept + Scatter(mean.Value, whole * Math.Sqrt(variance), series.Unit, degrees);
    }

    /// <summary>The part of the variance <paramref name="sigma"/>² that is due to systematic errors of single items.</summary>
    private static double OwnSystematicShare(Mean mean, Series series, double sigma)
    {
        if (sigma == 0)
        {
            return 0;
        }

        double all = Vectors.NormOfProducts(series.Sources(SourceKinds.RandomAndUnshared).Own.Span, mean.Weights) / sigma;
        double random = Vectors.NormOfProducts(series.Sources(SourceKinds.Random).Own.Span, mean.Weights) / sigma;
        return Math.Clamp((all - random) * (all + random), 0, 1);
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

    /// <param name="Value">The mean.</param>
    /// <param name="Weights">Those of the items. They add up to one.</param>
    /// <param name="Weighting">The errors that they come from.</param>
    private sealed record Mean(double Value, double[] Weights, Weighting Weighting);
}
