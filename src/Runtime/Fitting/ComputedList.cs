using System.Collections;

namespace UncGen;

/// <summary>A list whose items are worked out when they are read.</summary>
internal sealed class ComputedList(int count, Func<int, Measurement> item) : IReadOnlyList<Measurement>
{
    public int Count => count;

    public Measurement this[int index]
    {
        get
        {
            if (index < 0 || index >= count)
            {
                throw new ArgumentOutOfRangeException(nameof(index), index, $"The list has {count} items.");
            }

            return item(index);
        }
    }

    public static ComputedList Of(Series series) => new(series.Count, row => series[row]);

    public IEnumerator<Measurement> GetEnumerator() => Enumerable.Range(0, count).Select(item).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
