using System.Numerics;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;

namespace UncGen;

/// <summary>Small members of other types that .NET Standard and the Polyfill package lack.</summary>
[Embedded]
internal static class OtherShims
{
    extension(BitOperations)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static ulong RotateLeft(ulong value, int offset) => (value << offset) | (value >> (64 - offset));
    }

    public static Span<T> AsSpan<T>(this T[] array, Range range)
    {
        var (start, length) = range.GetOffsetAndLength(array.Length);
        return new(array, start, length);
    }

    public static void Write(this BinaryWriter writer, ReadOnlySpan<byte> bytes) => writer.Write(bytes.ToArray());
}
