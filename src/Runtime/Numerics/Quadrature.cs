using System.Runtime.CompilerServices;

namespace UncGen;

/// <summary>Roots of sums of squares that neither overflow nor underflow, though the squares would.</summary>
internal static class Quadrature
{
    /// <summary>√(a² + b²).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Of(double a, double b)
    {
        double squares = a * a + b * b;
        return IsSafe(squares) ? Math.Sqrt(squares) : double.Hypot(a, b);
    }

    /// <summary>Whether a sum of squares is so far from the ends of a double's range that none of its terms lost digits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsSafe(double squares) => squares is > 1e-280 and < 1e280;
}
