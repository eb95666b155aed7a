using System.Runtime.CompilerServices;

namespace UncGen;

/// <summary>
/// The chain rule for results that are infinite or nearly so, where its usual form gives ∞ × 0 = NaN one step later.
/// With it 1/(1 + eʸ) at y = 900 ± 5 is 0 ± 0.
/// </summary>
/// <remarks>
/// An overflow, or a division by an exact zero, stays infinite when the inputs move by a few σ. Such an infinity has no
/// deviation, and so neither has its limit. At a pole, as in 1/(0 ± 1), that is not so, and σ stays infinite or NaN.
/// </remarks>
internal static class Overflow
{
    private const double Huge = 1e280;

    private const double LargestScale = 1e308;

    /// <summary>How much smaller the operands' deviations are taken where the result's would overflow.</summary>
    private const double Headroom = 1e40;

    /// <summary>Whether a result is huge, infinite or NaN, and its deviation should come from <see cref="DeviationOf"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsNear(double value) => !(Math.Abs(value) < Huge);

    /// <param name="value">The result.</param>
    /// <param name="x">The deviation of the first operand.</param>
    /// <param name="y">That of the second; zero where there is none.</param>
    /// <param name="atPole">An uncertain operand stands where the function is infinite.</param>
    /// <param name="chainRule">Gives the result's deviation from the operands'.</param>
    public static Deviation DeviationOf(
        double value, Deviation x, Deviation y, bool atPole, Func<Deviation, Deviation, Deviation> chainRule)
    {
        var usual = chainRule(x, y);
        bool isRegular = !atPole && IsBounded(x) && IsBounded(y);
        if (double.IsInfinity(value))
        {
            // With an infinite scale, a later division by this infinity gives NaN and not a silent zero.
            return isRegular ? default : usual * double.PositiveInfinity;
        }

        if (double.IsNaN(value) || !isRegular || IsBounded(usual))
        {
            return usual;
        }

        // The value still fits a double, but its σ does not. The node takes the part of it that the scale cannot hold.
        var shrunk = chainRule(x / Headroom, y / Headroom);
        double sigma = shrunk.StandardDeviation;
        if (!double.IsNormal(sigma))
        {
            return usual;
        }

        double norm = sigma / LargestScale * Headroom;
        return new(new TermList(Terms.Scale((shrunk / sigma).Terms(), norm)), LargestScale);
    }

    private static bool IsBounded(Deviation deviation) =>
        deviation.IsZero || (double.IsFinite(deviation.Scale) && double.IsFinite(deviation.Node!.Norm));
}
