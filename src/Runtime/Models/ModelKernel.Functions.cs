using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using Lanes = System.Numerics.Vector<double>;

namespace UncGen.CompilerServices;

// What a kernel is written in. Being inherited, these short names cannot be hidden by any of the user's.
// A condition is a vector with all bits set in the lanes where it holds.
public abstract partial class ModelKernel
{
    /// <summary>One number in every lane.</summary>
    [MethodImpl(AggressiveInlining)]
    protected static Lanes All(double number) => new(number);

    /// <summary>One condition in every lane.</summary>
    [MethodImpl(AggressiveInlining)]
    protected static Lanes All(bool condition) => condition ? Lanes.AllBitsSet : Lanes.Zero;

    /// <summary>Where a &lt; b.</summary>
    [MethodImpl(AggressiveInlining)]
    protected static Lanes Less(Lanes a, Lanes b) => Vector.LessThan<double>(a, b);

    /// <summary>Where a ≤ b.</summary>
    [MethodImpl(AggressiveInlining)]
    protected static Lanes LessOrEqual(Lanes a, Lanes b) => Vector.LessThanOrEqual<double>(a, b);

    /// <summary>Where a = b.</summary>
    [MethodImpl(AggressiveInlining)]
    protected static Lanes Equal(Lanes a, Lanes b) => Vector.Equals<double>(a, b);

    /// <summary>Where x is finite, and neither zero nor subnormal.</summary>
    [MethodImpl(AggressiveInlining)]
    protected static Lanes IsNormal(Lanes x) => Vector.IsNormal(x);

    /// <summary>Where σ is neither zero nor NaN, and no square behind it can have left the range of a double.</summary>
    [MethodImpl(AggressiveInlining)]
    protected internal static Lanes IsTrusted(Lanes sigma) => Less(All(1e-140), sigma) & Less(sigma, All(1e140));

    /// <summary>Whether a condition holds in every lane.</summary>
    [MethodImpl(AggressiveInlining)]
    protected static bool Everywhere(Lanes condition) => Vector.AllWhereAllBitsSet(condition);

    /// <summary>1/x to within its last bit. It may be NaN where x or 1/x is infinite.</summary>
    [MethodImpl(AggressiveInlining)]
    protected static Lanes Reciprocal(Lanes x) => VectorReciprocal.Of(x);

    /// <summary>In each lane, one of two numbers. A NaN in the one that is not chosen does not spread.</summary>
    [MethodImpl(AggressiveInlining)]
    protected static Lanes Choose(Lanes condition, Lanes whenTrue, Lanes whenFalse) =>
        Vector.ConditionalSelect(condition, whenTrue, whenFalse);

    /// <summary>A change times a factor. A zero change stays zero even if the factor is infinite or NaN.</summary>
    [MethodImpl(AggressiveInlining)]
    protected static Lanes Times(Lanes change, Lanes factor) => Vector.AndNot(change * factor, Equal(change, Lanes.Zero));

    /// <summary>A change over a divisor. A zero change stays zero even if the divisor is zero or NaN.</summary>
    [MethodImpl(AggressiveInlining)]
    protected static Lanes Over(Lanes change, Lanes divisor) => Vector.AndNot(change / divisor, Equal(change, Lanes.Zero));

    /// <summary>The sum of two changes, or zero where they cancel but for rounding.</summary>
    [MethodImpl(AggressiveInlining)]
    protected static Lanes Net(Lanes a, Lanes b) => Vector.AndNot(a + b, Less(Abs(a + b), Terms.RoundingNoise * Abs(a)));

    /// <summary>x plus the offset between two temperature scales, rounded as a conversion rounds it.</summary>
    [MethodImpl(AggressiveInlining)]
    protected static Lanes AddShift(Lanes x, Lanes shift) => ModelConversion.Shifted(x, shift);

    /// <summary>The magnitude.</summary>
    [MethodImpl(AggressiveInlining)]
    protected static Lanes Abs(Lanes x) => Vector.Abs(x);

    /// <summary>The square root.</summary>
    [MethodImpl(AggressiveInlining)]
    protected static Lanes Sqrt(Lanes x) => Vector.SquareRoot(x);

    /// <summary>e to the power x.</summary>
    [MethodImpl(AggressiveInlining)]
    protected static Lanes Exp(Lanes x) => Vector.Exp(x);

    /// <summary>The natural logarithm.</summary>
    [MethodImpl(AggressiveInlining)]
    protected static Lanes Log(Lanes x) => Vector.Log(x);

    /// <summary>The sine.</summary>
    [MethodImpl(AggressiveInlining)]
    protected static Lanes Sin(Lanes x) => Vector.Sin(x);

    /// <summary>The cosine.</summary>
    [MethodImpl(AggressiveInlining)]
    protected static Lanes Cos(Lanes x) => Vector.Cos(x);

    /// <summary>The sine and the cosine.</summary>
    [MethodImpl(AggressiveInlining)]
    protected static (Lanes Sin, Lanes Cos) SinCos(Lanes x) => Vector.SinCos(x);

    /// <summary>√(x² + y²).</summary>
    [MethodImpl(AggressiveInlining)]
    protected static Lanes Hypot(Lanes x, Lanes y) => Vector.Hypot(x, y);

    /// <summary>The cube root of one number, which .NET Standard lacks.</summary>
    protected static double ScalarCbrt(double x) => double.Cbrt(x);

    /// <summary>The base-2 logarithm of one number, which .NET Standard lacks.</summary>
    protected static double ScalarLog2(double x) => double.Log2(x);

    /// <summary>The inverse hyperbolic sine of one number, which .NET Standard lacks.</summary>
    protected static double ScalarAsinh(double x) => double.Asinh(x);

    /// <summary>The inverse hyperbolic cosine of one number, which .NET Standard lacks.</summary>
    protected static double ScalarAcosh(double x) => double.Acosh(x);

    /// <summary>The inverse hyperbolic tangent of one number, which .NET Standard lacks.</summary>
    protected static double ScalarAtanh(double x) => double.Atanh(x);

    /// <summary>√(x² + y²) of two numbers, which .NET Standard lacks.</summary>
    protected static double ScalarHypot(double x, double y) => double.Hypot(x, y);

    /// <summary>A function that has no vector form, or whose last bit counts, lane by lane.</summary>
    protected static Lanes Each(Func<double, double> function, Lanes x)
    {
        Span<double> results = stackalloc double[Lanes.Count];
        for (int lane = 0; lane < results.Length; lane++)
        {
            results[lane] = function(x[lane]);
        }

        return MemoryMarshal.Cast<double, Lanes>(results)[0];
    }

    /// <inheritdoc cref="Each(Func{double, double}, Lanes)"/>
    protected static Lanes Each(Func<double, double, double> function, Lanes x, Lanes y)
    {
        Span<double> results = stackalloc double[Lanes.Count];
        for (int lane = 0; lane < results.Length; lane++)
        {
            results[lane] = function(x[lane], y[lane]);
        }

        return MemoryMarshal.Cast<double, Lanes>(results)[0];
    }
}
