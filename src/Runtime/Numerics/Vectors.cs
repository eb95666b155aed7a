using System.Numerics;
using System.Runtime.InteropServices;

namespace UncGen;

/// <summary>
/// Arithmetic on long runs of numbers. Sums are taken by halves, which keeps the rounding error of a million terms near one ulp.
/// </summary>
internal static class Vectors
{
    private const int Block = 512;

    /// <summary>An array that the caller fills.</summary>
    public static double[] Blank(int length) => HugePages.Advise(GC.AllocateUninitializedArray<double>(length));

    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        if (a.Length > Block)
        {
            int half = a.Length / 2;
            return Dot(a[..half], b[..half]) + Dot(a[half..], b[half..]);
        }

        var lanes = Vector<double>.Zero;
        ReadOnlySpan<Vector<double>> wideA = Wide(a), wideB = Wide(b);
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
        if (squares is (> 1e-280 and < 1e280) or double.NaN)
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
        Divide(scaled, largest);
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
        Multiply(products, b);
        return Norm(products);
    }

    /// <summary>The least and the greatest of numbers that are not NaN.</summary>
    public static (double Low, double High) Range(ReadOnlySpan<double> a)
    {
        var (lows, highs) = (new Vector<double>(double.PositiveInfinity), new Vector<double>(double.NegativeInfinity));
        foreach (var lanes in Wide(a))
        {
            (lows, highs) = (Vector.MinNative(lows, lanes), Vector.MaxNative(highs, lanes));
        }

        var (low, high) = (lows[0], highs[0]);
        for (int i = 1; i < Vector<double>.Count; i++)
        {
            (low, high) = (Math.Min(low, lows[i]), Math.Max(high, highs[i]));
        }

        foreach (double value in a[(Wide(a).Length * Vector<double>.Count)..])
        {
            (low, high) = (Math.Min(low, value), Math.Max(high, value));
        }

        return (low, high);
    }

    /// <summary>target += factor × a.</summary>
    public static void AddScaled(Span<double> target, double factor, ReadOnlySpan<double> a)
    {
        var wideTarget = Wide(target);
        var wideA = Wide(a);
        for (int i = 0; i < wideTarget.Length; i++)
        {
            wideTarget[i] += factor * wideA[i];
        }

        for (int i = wideTarget.Length * Vector<double>.Count; i < target.Length; i++)
        {
            target[i] += factor * a[i];
        }
    }

    /// <summary>target[i] ×= factor × a[i].</summary>
    public static void Multiply(Span<double> target, ReadOnlySpan<double> a, double factor = 1)
    {
        var wideTarget = Wide(target);
        var wideA = Wide(a);
        for (int i = 0; i < wideTarget.Length; i++)
        {
            wideTarget[i] *= factor * wideA[i];
        }

        for (int i = wideTarget.Length * Vector<double>.Count; i < target.Length; i++)
        {
            target[i] *= factor * a[i];
        }
    }

    /// <summary>target[i] = a[i] − target[i].</summary>
    public static void SubtractFrom(Span<double> target, ReadOnlySpan<double> a)
    {
        Rescale(target, 0, -1);
        AddScaled(target, 1, a);
    }

    /// <summary>target[i] = factor × (target[i] − origin).</summary>
    public static void Rescale(Span<double> target, double origin, double factor)
    {
        var wide = Wide(target);
        foreach (ref var lanes in wide)
        {
            lanes = factor * (lanes - new Vector<double>(origin));
        }

        foreach (ref double value in target[(wide.Length * Vector<double>.Count)..])
        {
            value = factor * (value - origin);
        }
    }

    /// <summary>target[i] = 1 / target[i].</summary>
    public static void Invert(Span<double> target)
    {
        var wide = Wide(target);
        foreach (ref var lanes in wide)
        {
            lanes = Vector<double>.One / lanes;
        }

        foreach (ref double value in target[(wide.Length * Vector<double>.Count)..])
        {
            value = 1 / value;
        }
    }

    public static void Divide(Span<double> target, double divisor)
    {
        var wide = Wide(target);
        foreach (ref var lanes in wide)
        {
            lanes /= divisor;
        }

        foreach (ref double value in target[(wide.Length * Vector<double>.Count)..])
        {
            value /= divisor;
        }
    }

    /// <summary>The sum, with the rounding error of each step carried along (Neumaier).</summary>
    public static double Sum(ReadOnlySpan<double> a)
    {
        double sum = 0, lost = 0;
        foreach (double value in a)
        {
            double next = sum + value;
            lost += Math.Abs(sum) >= Math.Abs(value) ? sum - next + value : value - next + sum;
            sum = next;
        }

        return double.IsFinite(sum) ? sum + lost : sum;
    }

    /// <summary>The mean of one or more numbers. That of equal numbers is that number, to the last bit.</summary>
    public static double Mean(ReadOnlySpan<double> a) => a.ContainsAnyExcept(a[0]) ? Sum(a) / a.Length : a[0];

    /// <summary>
    /// Refuses a NaN or an infinity, naming it as the <paramref name="noun"/> at its index of the argument <paramref name="name"/>.
    /// </summary>
    public static void RequireFinite(ReadOnlySpan<double> a, string noun, string name)
    {
        for (int i = double.IsFinite(Dot(a, a)) ? a.Length : 0; i < a.Length; i++)
        {
            if (!double.IsFinite(a[i]))
            {
                throw new ArgumentException($"The {noun} at index {i} of {name} is {(double.IsNaN(a[i]) ? "NaN" : "infinite")}, but must be a finite number. Correct it or leave it out.", name);
            }
        }
    }

    private static Span<Vector<double>> Wide(Span<double> a) => MemoryMarshal.Cast<double, Vector<double>>(a);

    private static ReadOnlySpan<Vector<double>> Wide(ReadOnlySpan<double> a) => MemoryMarshal.Cast<double, Vector<double>>(a);
}
