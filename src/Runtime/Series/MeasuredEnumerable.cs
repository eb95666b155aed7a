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
    /// <remarks>
    /// The weights are those of a fit of a constant, but a systematic error that only one item has counts in its weight.
    /// A systematic error that items share reaches the result, and does not change the weights.
    /// </remarks>
    /// <exception cref="ArgumentException">There are no items, or one is exact, NaN or infinite.</exception>
    /// <exception cref="UnitMismatchException">The dimensions differ.</exception>
    public static T WeightedMean<T>(this IEnumerable<T> items)
        where T : IMeasured<T> => WeightedMean(items, FitOptions.Default);

    /// <summary>The weighted mean, as a fit of a constant with these options.</summary>
    /// <exception cref="ArgumentException">
    /// There are no items, or one is NaN or infinite, or is exact and to be weighted. Or σ is to come from the scatter of one item.
    /// </exception>
    /// <exception cref="UnitMismatchException">The dimensions differ.</exception>
    /// <exception cref="OperationCanceledException">The options' token was cancelled.</exception>
    public static T WeightedMean<T>(this IEnumerable<T> items, FitOptions options)
        where T : IMeasured<T>
    {
        ArgumentNullException.ThrowIfNull(options);
        return MeasuredType<T>.From(MeanOfSeries.Weighted(NotEmpty(items), options));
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
