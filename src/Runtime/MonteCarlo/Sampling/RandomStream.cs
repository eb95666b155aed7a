using System.Numerics;
using System.Runtime.CompilerServices;

namespace UncGen;

/// <summary>Blackman and Vigna's xoshiro256++. A seeded <see cref="Random"/> is an older and slower generator, and has no separate streams.</summary>
internal struct RandomStream
{
    private const ulong Golden = 0x9E3779B97F4A7C15;

    private ulong _a, _b, _c, _d;

    /// <summary>One of a seed's many streams. Their states are consecutive outputs of SplitMix64.</summary>
    public RandomStream(long seed, int stream)
    {
        ulong counter = Mix((ulong)seed) + 4 * (ulong)stream * Golden;
        (_a, _b, _c, _d) = (Mix(counter += Golden), Mix(counter += Golden), Mix(counter += Golden), Mix(counter + Golden));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong NextBits()
    {
        ulong bits = BitOperations.RotateLeft(_a + _d, 23) + _a, shifted = _b << 17;
        _c ^= _a;
        _d ^= _b;
        _b ^= _c;
        _a ^= _d;
        _c ^= shifted;
        _d = BitOperations.RotateLeft(_d, 45);
        return bits;
    }

    /// <summary>Uniform between 0 and 1, and never either.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NextUniform() => ((long)(NextBits() >> 12) + 0.5) * (1.0 / (1L << 52));

    private static ulong Mix(ulong x)
    {
        x = (x ^ (x >> 30)) * 0xBF58476D1CE4E5B9;
        x = (x ^ (x >> 27)) * 0x94D049BB133111EB;
        return x ^ (x >> 31);
    }
}
