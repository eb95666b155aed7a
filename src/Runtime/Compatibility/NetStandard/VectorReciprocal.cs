using System.Numerics;
using System.Runtime.CompilerServices;

namespace UncGen;

internal static class VectorReciprocal
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Of(Vector<double> x) => Vector<double>.One / x;
}
