namespace UncGen;

/// <summary>Sums and means of a measurement that each item holds: <c>parts.Sum(part => part.Length)</c>.</summary>
/// <remarks>A selector that gives a plain number is left to LINQ.</remarks>
public static class MeasuredSelection
{
    /// <inheritdoc cref="MeasuredEnumerable.Sum{T}(IEnumerable{T})"/>
    /// <param name="items">The items.</param>
    /// <param name="selector">Gives an item's measurement. It is called once for each.</param>
    public static T Sum<TItem, T>(this IEnumerable<TItem> items, Func<TItem, T> selector)
        where T : IMeasured<T> => Selected(items, selector).Sum();

    /// <inheritdoc cref="MeasuredEnumerable.Mean{T}(IEnumerable{T})"/>
    /// <param name="items">The items.</param>
    /// <param name="selector">Gives an item's measurement. It is called once for each.</param>
    public static T Mean<TItem, T>(this IEnumerable<TItem> items, Func<TItem, T> selector)
        where T : IMeasured<T> => Selected(items, selector).Mean();

    /// <inheritdoc cref="MeasuredEnumerable.WeightedMean{T}(IEnumerable{T})"/>
    /// <param name="items">The items.</param>
    /// <param name="selector">Gives an item's measurement. It is called once for each.</param>
    public static T WeightedMean<TItem, T>(this IEnumerable<TItem> items, Func<TItem, T> selector)
        where T : IMeasured<T> => Selected(items, selector).WeightedMean();

    private static T[] Selected<TItem, T>(IEnumerable<TItem> items, Func<TItem, T> selector)
    {
        ArgumentNullException.ThrowIfNull(items);
        ArgumentNullException.ThrowIfNull(selector);
        return [.. items.Select(selector)];
    }
}
