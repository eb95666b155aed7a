using System.Runtime.CompilerServices;

namespace UncGen;

/// <summary>Roots of sums of squares that neither overflow nor underflow, though the squares would.</summary>
internal static class Quadrature
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Of(double a, double b)
    {
        double squares = a * a + b * b;
        return IsSafe(squares) ? Math.Sqrt(squares) : double.Hypot(a, b);
    }

    /// <summary>The length of the vector of coefficients, which is a standard deviation where the terms are independent.</summary>
    public static double Of(ReadOnlySpan<Term> terms)
    {
        double squares = SumOfSquares(terms, 1);
        if (IsSafe(squares))
        {
            return Math.Sqrt(squares);
        }

        double largest = 0;
        foreach (ref readonly var term in terms)
        {
            largest = Math.Max(largest, Math.Abs(term.Coefficient));
        }

        return largest == 0 || !double.IsFinite(largest) ? largest : largest * Math.Sqrt(SumOfSquares(terms, largest));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsSafe(double squares) => squares is > 1e-280 and < 1e280;

    private static double SumOfSquares(ReadOnlySpan<Term> terms, double divisor)
    {
        // Halving keeps the rounding error of a million equal terms near one ulp; a running sum loses five digits.
        if (terms.Length > 128)
        {
            return SumOfSquares(terms[..(terms.Length / 2)], divisor) + SumOfSquares(terms[(terms.Length / 2)..], divisor);
        }

        double sum = 0;
        foreach (ref readonly var term in terms)
        {
            double scaled = divisor == 1 ? term.Coefficient : term.Coefficient / divisor;
            sum += scaled * scaled;
        }

        return sum;
    }
}
