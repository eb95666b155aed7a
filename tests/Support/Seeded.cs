using CsCheck;

namespace UncGen.Tests;

internal static class Seeded
{
    /// <summary>Runs a property on the same cases every time. CsCheck's own <c>seed</c> argument fixes only the first case.</summary>
    public static void Check<T>(this Gen<T> cases, Action<T> property, int count = 200)
    {
        for (uint i = 1; i <= count; i++)
        {
            cases.Sample(property, seed: new PCG(i, 0x9E3779B97F4A7C15UL * i).ToString(), iter: 1, threads: 1);
        }
    }
}
