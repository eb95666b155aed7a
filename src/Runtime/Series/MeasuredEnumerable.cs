namespace UncGen;

/// <summary>Sums and means of measurements. Sources that the items share count as shared.</summary>
/// <remarks>
/// Items of type <see cref="Measurement"/> may be in different units of one dimension; the result is in that of the first.
/// </remarks>
public static class MeasuredEnumerable
{
    /// <summary>The sum; an exact zero where there are no items.</summary>
    /// <exception cref="UnitMismatchException">The dimensions differ, or the items are points on a temperature scale.</exception>
    public static T Sum<T>(this IEnumerable<T> items)
        where T : IMeasured<T>
    {
        var series = Series.Of(items);
        var unit = series.Unit.Rule(UnitOperation.Add, series.Unit).Result;
        return MeasuredType<T>.From(new(Vectors.Sum(series.Values), Total(series), unit));
    }

    /// <summary>
    /// The plain mean, with the σ that the items' own uncertainties give. For σ from their scatter, use <see cref="Readings"/>.
    /// </summary>
    /// <exception cref="ArgumentException">There are no items.</exception>
    /// <exception cref="UnitMismatchException">The dimensions differ.</exception>
    public static T Mean<T>(this IEnumerable<T> items)
        where T : IMeasured<T>
    {
        var series = NotEmpty(items);
        return MeasuredType<T>.From(new(Vectors.Mean(series.Values), Total(series) / series.Count, series.Unit));
    }

    /// <summary>
    /// The mean of least variance: weights of 1/σ² for independent items, and generalised least squares for correlated ones.
    /// </summary>
    /// <remarks>The weights come from the random part of σ. Systematic errors reach the result, but do not change the weights.</remarks>
    /// <exception cref="ArgumentException">There are no items, or one is exact, NaN or infinite.</exception>
    /// <exception cref="UnitMismatchException">The dimensions differ.</exception>
    public static T WeightedMean<T>(this IEnumerable<T> items)
        where T : IMeasured<T>
    {
        var series = NotEmpty(items);
        series.RequireFinite(nameof(items));
        int exactRow = series.Uncertainties.IndexOf(0.0);
        if (exactRow >= 0)
        {
            throw new ArgumentException(
                $"A weighted mean needs an uncertainty on every item, but the one at index {exactRow} is exact. " +
                "Give it its σ, or use Mean() or Readings.",
                nameof(items));
        }

        // Averaging the differences from the heaviest item keeps the digits that all items have in common.
        double[] weights = BestWeights.For(series);
        double origin = series.Values[Array.IndexOf(weights, weights.Max())];
        double[] differences = [.. series.Values];
        Elementwise.Subtract(differences, origin);
        return MeasuredType<T>.From(new(origin + Vectors.Dot(weights, differences), series.WeightedSum(weights), series.Unit));
    }

    private static Series NotEmpty<T>(IEnumerable<T> items)
        where T : IMeasured<T>
    {
        var series = Series.Of(items);
        return series.Count > 0
            ? series
            : throw new ArgumentException("A mean needs at least one item, but there are none.", nameof(items));
    }

    private static Deviation Total(Series series)
    {
        double[] ones = LargeArrays.AllocateUninitialized(series.Count);
        ones.AsSpan().Fill(1);
        return series.WeightedSum(ones);
    }
}
