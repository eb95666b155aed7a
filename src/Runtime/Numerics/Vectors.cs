using System.Numerics;
using System.Runtime.InteropServices;

namespace UncGen;

/// <summary>Sums, norms and extremes of long runs of numbers.</summary>
/// <remarks>Sums are pairwise or compensated, which keeps the rounding error of a million terms near one ulp.</remarks>
internal static class Vectors
{
    private const int Block = 512;

    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        if (a.Length > Block)
        {
            int half = a.Length / 2;
            return Dot(a[..half], b[..half]) + Dot(a[half..], b[half..]);
        }

        var lanes = Vector<double>.Zero;
        var wideA = Wide(a);
        var wideB = Wide(b);
        for (int i = 0; i < wideA.Length; i++)
        {
            lanes += wideA[i] * wideB[i];
        }

        double sum = Vector.Sum(lanes);
        for (int i = wideA.Length * Vector<double>.Count; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    /// <summary>The length of a vector, also where its square would overflow or underflow.</summary>
    public static double Norm(ReadOnlySpan<double> a)
    {
        double squares = Dot(a, a);
        if (Quadrature.IsSafe(squares) || double.IsNaN(squares))
        {
            return Math.Sqrt(squares);
        }

        var (low, high) = Range(a);
        double largest = Math.Max(high, -low);
        if (!(largest is > 0 and < double.PositiveInfinity))
        {
            return Math.Max(largest, 0);
        }

        double[] scaled = [.. a];
        Elementwise.Divide(scaled, largest);
        return largest * Math.Sqrt(Dot(scaled, scaled));
    }

    /// <summary>The length of the vector of each a[i] × b[i].</summary>
    public static double NormOfProducts(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        if (a.Length > Block)
        {
            int half = a.Length / 2;
            return Quadrature.Of(NormOfProducts(a[..half], b[..half]), NormOfProducts(a[half..], b[half..]));
        }

        Span<double> products = stackalloc double[a.Length];
        a.CopyTo(products);
        Elementwise.Multiply(products, b);
        return Norm(products);
    }

    /// <summary>The least and the greatest of numbers that are not NaN.</summary>
    public static (double Low, double High) Range(ReadOnlySpan<double> a)
    {
        var lows = new Vector<double>(double.PositiveInfinity);
        var highs = new Vector<double>(double.NegativeInfinity);
        foreach (var lanes in Wide(a))
        {
            lows = Vector.MinNative(lows, lanes);
            highs = Vector.MaxNative(highs, lanes);
        }

        double low = lows[0];
        double high = highs[0];
        for (int i = 1; i < Vector<double>.Count; i++)
        {
            low = Math.Min(low, lows[i]);
            high = Math.Max(high, highs[i]);
        }

        foreach (double value in a[(Wide(a).Length * Vector<double>.Count)..])
        {
            low = Math.Min(low, value);
            high = Math.Max(high, value);
        }

        return (low, high);
    }

    /// <summary>The sum, with the rounding error of each step carried along (Neumaier).</summary>
    public static double Sum(ReadOnlySpan<double> a)
    {
        double sum = 0;
        double compensation = 0;
        foreach (double value in a)
        {
            double next = sum + value;
            compensation += Math.Abs(sum) >= Math.Abs(value) ? sum - next + value : value - next + sum;
            sum = next;
        }

        return double.IsFinite(sum) ? sum + compensation : sum;
    }

    /// <summary>The mean of one or more numbers. That of equal numbers is that number, to the last bit.</summary>
    public static double Mean(ReadOnlySpan<double> a) => a.ContainsAnyExcept(a[0]) ? Sum(a) / a.Length : a[0];

    /// <summary>Zero for a number that is nothing beside one. Products of such numbers are subnormal, and very slow.</summary>
    public static double ZeroIfTiny(double value) => Math.Abs(value) < 1e-100 ? 0 : value;

    /// <summary>Refuses a NaN or an infinity.</summary>
    /// <param name="a">The numbers.</param>
    /// <param name="noun">What the message calls one of them.</param>
    /// <param name="name">The argument that they came from.</param>
    public static void RequireFinite(ReadOnlySpan<double> a, string noun, string name)
    {
        // A finite sum of squares clears them all at vector speed.
        if (double.IsFinite(Dot(a, a)))
        {
            return;
        }

        for (int i = 0; i < a.Length; i++)
        {
            if (!double.IsFinite(a[i]))
            {
                string found = double.IsNaN(a[i]) ? "NaN" : "infinite";
                throw new ArgumentException(
                    $"The {noun} at index {i} of {name} is {found}, but must be a finite number. Correct it or leave it out.", name);
            }
        }
    }

    /// <summary>The numbers as whole vectors. Those that do not fill the last one are left out.</summary>
    private static ReadOnlySpan<Vector<double>> Wide(ReadOnlySpan<double> a) => MemoryMarshal.Cast<double, Vector<double>>(a);
}
