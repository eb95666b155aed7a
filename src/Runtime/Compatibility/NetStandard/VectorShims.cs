using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;
using static System.Runtime.CompilerServices.MethodImplOptions;
using Lanes = System.Numerics.Vector<double>;

namespace UncGen;

/// <summary>The vector functions that .NET Standard lacks. The transcendental ones go lane by lane.</summary>
[Embedded]
internal static class VectorShims
{
    extension(Lanes)
    {
        public static Lanes AllBitsSet
        {
            [MethodImpl(AggressiveInlining)]
            get => Vector.AsVectorDouble(new Vector<long>(-1));
        }
    }

    extension(Vector)
    {
        [MethodImpl(AggressiveInlining)]
        public static double Sum(Lanes x) => Vector.Dot(x, Lanes.One);

        [MethodImpl(AggressiveInlining)]
        public static Lanes MinNative(Lanes a, Lanes b) => Vector.Min(a, b);

        [MethodImpl(AggressiveInlining)]
        public static Lanes MaxNative(Lanes a, Lanes b) => Vector.Max(a, b);

        [MethodImpl(AggressiveInlining)]
        public static bool AllWhereAllBitsSet(Lanes x) => Vector.AsVectorInt64(x) == new Vector<long>(-1);

        [MethodImpl(AggressiveInlining)]
        public static Lanes IsZero(Lanes x) => Vector.Equals<double>(x, Lanes.Zero);

        [MethodImpl(AggressiveInlining)]
        public static Lanes IsNormal(Lanes x) =>
            Vector.LessThanOrEqual<double>(new Lanes(2.2250738585072014e-308), Vector.Abs(x))
            & Vector.LessThanOrEqual<double>(Vector.Abs(x), new Lanes(double.MaxValue));

        public static Lanes FusedMultiplyAdd(Lanes x, Lanes y, Lanes z)
        {
            Span<double> results = stackalloc double[Lanes.Count];
            for (int lane = 0; lane < results.Length; lane++)
            {
                results[lane] = Math.FusedMultiplyAdd(x[lane], y[lane], z[lane]);
            }

            return MemoryMarshal.Cast<double, Lanes>(results)[0];
        }

        public static Lanes Exp(Lanes x) => Map(x, x, static (a, _) => Math.Exp(a));

        public static Lanes Log(Lanes x) => Map(x, x, static (a, _) => Math.Log(a));

        public static Lanes Sin(Lanes x) => Map(x, x, static (a, _) => Math.Sin(a));

        public static Lanes Cos(Lanes x) => Map(x, x, static (a, _) => Math.Cos(a));

        public static (Lanes Sin, Lanes Cos) SinCos(Lanes x) => (Vector.Sin(x), Vector.Cos(x));

        public static Lanes Hypot(Lanes x, Lanes y) => Map(x, y, static (a, b) => double.Hypot(a, b));
    }

    private static Lanes Map(Lanes x, Lanes y, Func<double, double, double> function)
    {
        Span<double> results = stackalloc double[Lanes.Count];
        for (int lane = 0; lane < results.Length; lane++)
        {
            results[lane] = function(x[lane], y[lane]);
        }

        return MemoryMarshal.Cast<double, Lanes>(results)[0];
    }
}
