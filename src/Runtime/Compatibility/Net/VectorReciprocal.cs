using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Lanes = System.Numerics.Vector<double>;

namespace UncGen;

internal static class VectorReciprocal
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Of(Lanes x)
    {
        if (!Avx512F.VL.IsSupported || Lanes.Count != Vector256<double>.Count)
        {
            return Lanes.One / x;
        }

        // Division is the slowest step of a simple kernel. Two Newton steps from a 14-bit estimate are faster.
        var estimate = Avx512F.VL.Reciprocal14(x.AsVector256()).AsVector();
        estimate = Vector.FusedMultiplyAdd(estimate, Vector.FusedMultiplyAdd(-x, estimate, Lanes.One), estimate);
        return Vector.FusedMultiplyAdd(estimate, Vector.FusedMultiplyAdd(-x, estimate, Lanes.One), estimate);
    }
}
