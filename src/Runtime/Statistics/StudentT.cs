using MathNet.Numerics;

namespace UncGen;

/// <summary>Student's t distribution. MathNet's own quantile fails for a small ν and for a huge one.</summary>
internal static class StudentT
{
    /// <summary>From here on the series in 1/ν is more accurate than the incomplete beta function.</summary>
    private const double ManyDegrees = 3000;

    /// <summary>The k for which ±k holds <paramref name="probability"/>; infinite where a double cannot hold it.</summary>
    public static double CoverageFactor(double probability, double degrees)
    {
        if (double.IsNaN(degrees))
        {
            return degrees;
        }

        double z = Constants.Sqrt2 * (probability < 0.5 ? SpecialFunctions.ErfInv(probability) : SpecialFunctions.ErfcInv(1 - probability));
        if (degrees >= ManyDegrees)
        {
            return FromNormal(z, degrees);
        }

        // Where x = ν/(ν + t²) is tiny, the tails hold xᵃ/(a·B(a, ½)) with a = ν/2. In logarithms, since x may underflow.
        double a = degrees / 2;
        double logX = (Math.Log(1 - probability) + SpecialFunctions.GammaLn(a + 1) + SpecialFunctions.GammaLn(0.5) - SpecialFunctions.GammaLn(a + 0.5)) / a;
        return logX < -40 ? Math.Exp((Math.Log(degrees) - logX) / 2) : Bisect(probability, degrees, z);
    }

    /// <summary>Abramowitz and Stegun 26.7.5.</summary>
    private static double FromNormal(double z, double degrees)
    {
        double square = z * z;
        double g1 = (square + 1) / 4;
        double g2 = ((5 * square + 16) * square + 3) / 96;
        double g3 = (((3 * square + 19) * square + 17) * square - 15) / 384;
        double g4 = ((((79 * square + 776) * square + 1482) * square - 1920) * square - 945) / 92160;
        return z * (1 + (g1 + (g2 + (g3 + g4 / degrees) / degrees) / degrees) / degrees);
    }

    /// <summary>Bisects the logarithm of t, which lies above the normal quantile and, x not being tiny, below 10¹².</summary>
    private static double Bisect(double probability, double degrees, double low)
    {
        double high = 1e12;
        for (int step = 0; step < 64; step++)
        {
            double t = Math.Sqrt(low) * Math.Sqrt(high), square = t * t;

            // Each side is computed where its argument is far from one.
            bool tooLow = square < Math.Min(1, degrees)
                ? SpecialFunctions.BetaRegularized(0.5, degrees / 2, square / (degrees + square)) < probability
                : SpecialFunctions.BetaRegularized(degrees / 2, 0.5, degrees / (degrees + square)) > 1 - probability;
            (low, high) = tooLow ? (t, high) : (low, t);
        }

        return high;
    }
}
