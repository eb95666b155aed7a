namespace UncGen;

/// <summary>A part of an array of doubles. The default has no array, and is empty.</summary>
/// <remarks>On .NET Standard, <see cref="ArraySegment{T}"/> has no indexer, no slices and no conversion from an array.</remarks>
internal readonly struct DoubleSegment(double[] array, int offset, int count)
{
    public double[]? Array { get; } = array;

    public int Offset { get; } = offset;

    public int Count { get; } = count;

    public ref double this[int index] => ref AsSpan()[index];

    public static implicit operator DoubleSegment(double[] array) => new(array, 0, array.Length);

    public static implicit operator Span<double>(DoubleSegment segment) => segment.AsSpan();

    public static implicit operator ReadOnlySpan<double>(DoubleSegment segment) => segment.AsSpan();

    public Span<double> AsSpan() => new(Array, Offset, Count);

    public DoubleSegment Slice(int start, int length) => new(Array!, Offset + start, length);
}
