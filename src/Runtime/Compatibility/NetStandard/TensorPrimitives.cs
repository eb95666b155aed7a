using Microsoft.CodeAnalysis;

namespace System.Numerics.Tensors;

/// <summary>The few operations that are used here. The package's .NET Standard build has them for floats only.</summary>
[Embedded]
internal static class TensorPrimitives
{
    public static void MultiplyAdd(ReadOnlySpan<double> x, double y, ReadOnlySpan<double> addend, Span<double> destination)
    {
        for (int i = 0; i < destination.Length; i++)
        {
            destination[i] = x[i] * y + addend[i];
        }
    }

    public static void Multiply(ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> destination)
    {
        for (int i = 0; i < destination.Length; i++)
        {
            destination[i] = x[i] * y[i];
        }
    }

    public static void Multiply(ReadOnlySpan<double> x, double y, Span<double> destination)
    {
        for (int i = 0; i < destination.Length; i++)
        {
            destination[i] = x[i] * y;
        }
    }

    public static void Divide(ReadOnlySpan<double> x, double y, Span<double> destination)
    {
        for (int i = 0; i < destination.Length; i++)
        {
            destination[i] = x[i] / y;
        }
    }

    public static void Subtract(ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> destination)
    {
        for (int i = 0; i < destination.Length; i++)
        {
            destination[i] = x[i] - y[i];
        }
    }

    public static void Subtract(ReadOnlySpan<double> x, double y, Span<double> destination)
    {
        for (int i = 0; i < destination.Length; i++)
        {
            destination[i] = x[i] - y;
        }
    }

    public static void Divide(double x, ReadOnlySpan<double> y, Span<double> destination)
    {
        for (int i = 0; i < destination.Length; i++)
        {
            destination[i] = x / y[i];
        }
    }
}
