using System.Numerics;
using System.Runtime.CompilerServices;

namespace UncGen;

/// <summary>Blackman and Vigna's generator xoshiro256++.</summary>
/// <remarks>A seeded <see cref="Random"/> is an older and slower generator, and has no separate streams.</remarks>
internal struct RandomStream
{
    /// <summary>The step of SplitMix64's counter: 2⁶⁴ over the golden ratio.</summary>
    private const ulong SplitMixStep = 0x9E3779B97F4A7C15;

    private ulong _s0;
    private ulong _s1;
    private ulong _s2;
    private ulong _s3;

    /// <summary>One of a seed's many streams. Each takes the next four outputs of SplitMix64 as its state.</summary>
    public RandomStream(long seed, int stream)
    {
        ulong counter = Mix((ulong)seed) + 4 * (ulong)stream * SplitMixStep;
        _s0 = NextSplitMix(ref counter);
        _s1 = NextSplitMix(ref counter);
        _s2 = NextSplitMix(ref counter);
        _s3 = NextSplitMix(ref counter);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong NextBits()
    {
        ulong bits = BitOperations.RotateLeft(_s0 + _s3, 23) + _s0;
        ulong shifted = _s1 << 17;
        _s2 ^= _s0;
        _s3 ^= _s1;
        _s1 ^= _s2;
        _s0 ^= _s3;
        _s2 ^= shifted;
        _s3 = BitOperations.RotateLeft(_s3, 45);
        return bits;
    }

    /// <summary>A uniform number strictly between 0 and 1: the middle of one of 2⁵² equal cells.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NextUniform()
    {
        long cell = (long)(NextBits() >> 12);
        return (cell + 0.5) * (1.0 / (1L << 52));
    }

    private static ulong NextSplitMix(ref ulong counter)
    {
        counter += SplitMixStep;
        return Mix(counter);
    }

    /// <summary>SplitMix64's output function.</summary>
    private static ulong Mix(ulong x)
    {
        x = (x ^ (x >> 30)) * 0xBF58476D1CE4E5B9;
        x = (x ^ (x >> 27)) * 0x94D049BB133111EB;
        return x ^ (x >> 31);
    }
}
