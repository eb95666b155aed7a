namespace UncGen.Lab;

/// <summary>The members of spans that .NET Standard and the Polyfill package lack.</summary>
internal static class SpanShims
{
    extension<T>(ReadOnlySpan<T> span)
        where T : IEquatable<T>
    {
        public bool ContainsAny(T first, T second) => span.IndexOfAny(first, second) >= 0;

        public bool ContainsAny(ReadOnlySpan<T> values) => span.IndexOfAny(values) >= 0;

        public int Count(T value)
        {
            int count = 0;
            foreach (var item in span)
            {
                count += item.Equals(value) ? 1 : 0;
            }

            return count;
        }

        public ReadOnlySpan<T> TrimStart(T value) => span.IndexOfAnyExcept(value) is >= 0 and var first ? span[first..] : default;

        public ReadOnlySpan<T> TrimEnd(T value) => span[..(span.LastIndexOfAnyExcept(value) + 1)];
    }
}
