using MathNet.Numerics;

namespace UncGen;

/// <summary>The upper tail of Student's t distribution. MathNet's own is 1 − CDF, which has no digits far out.</summary>
internal static class StudentTail
{
    /// <summary>From here on the continued fraction of the incomplete beta function converges too slowly.</summary>
    private const double ManyDegrees = 10_000;

    /// <summary>The probability of a value above <paramref name="t"/>.</summary>
    public static double Above(double t, double degrees)
    {
        double square = t * t;
        if (double.IsInfinity(square))
        {
            return t > 0 ? 0 : 1;
        }

        if (degrees >= ManyDegrees)
        {
            // Abramowitz and Stegun 26.7.8.
            double z = t * (1 - 1 / (4 * degrees)) / Math.Sqrt(1 + square / (2 * degrees));
            return SpecialFunctions.Erfc(z / Constants.Sqrt2) / 2;
        }

        // The incomplete beta function loses digits where its argument is near one, so use the centre or the tails, whichever avoids that.
        double bothTails = square < Math.Min(1, degrees)
            ? 1 - SpecialFunctions.BetaRegularized(0.5, degrees / 2, square / (degrees + square))
            : SpecialFunctions.BetaRegularized(degrees / 2, 0.5, degrees / (degrees + square));
        return t > 0 ? bothTails / 2 : 1 - bothTails / 2;
    }
}
