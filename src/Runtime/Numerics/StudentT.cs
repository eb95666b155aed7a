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

        double z = NormalCoverageFactor(probability);
        if (degrees >= ManyDegrees)
        {
            return FromNormal(z, degrees);
        }

        // Where x = ν/(ν + t²) is tiny, the tails hold xᵃ/(a·B(a, ½)) with a = ν/2. Solve that in logarithms, since x may underflow.
        double a = degrees / 2;
        double logPower = Math.Log(1 - probability)
            + SpecialFunctions.GammaLn(a + 1) + SpecialFunctions.GammaLn(0.5) - SpecialFunctions.GammaLn(a + 0.5);
        double logX = logPower / a;
        if (logX < -40)
        {
            return Math.Exp((Math.Log(degrees) - logX) / 2);
        }

        // t is always greater than the normal factor, and it is less than 10¹² where x is not tiny.
        var bracket = new RootBracket(z, 1e12).Bisect(
            t => CoversLess(t, probability, degrees) ? RootIs.Above : RootIs.Below, maxSteps: 64, logarithmic: true);
        return bracket.High;
    }

    private static double NormalCoverageFactor(double probability)
    {
        double inverse = probability < 0.5 ? SpecialFunctions.ErfInv(probability) : SpecialFunctions.ErfcInv(1 - probability);
        return Constants.Sqrt2 * inverse;
    }

    /// <summary>The series in 1/ν about the normal factor: Abramowitz and Stegun 26.7.5.</summary>
    private static double FromNormal(double z, double degrees)
    {
        double square = z * z;
        double g1 = (square + 1) / 4;
        double g2 = ((5 * square + 16) * square + 3) / 96;
        double g3 = (((3 * square + 19) * square + 17) * square - 15) / 384;
        double g4 = ((((79 * square + 776) * square + 1482) * square - 1920) * square - 945) / 92160;
        return z * (1 + (g1 + (g2 + (g3 + g4 / degrees) / degrees) / degrees) / degrees);
    }

    /// <summary>Whether ±t holds less than <paramref name="probability"/>.</summary>
    private static bool CoversLess(double t, double probability, double degrees)
    {
        // The incomplete beta function loses digits where its argument is near one, so use the centre or the tails, whichever avoids that.
        double square = t * t;
        if (square < Math.Min(1, degrees))
        {
            double centre = SpecialFunctions.BetaRegularized(0.5, degrees / 2, square / (degrees + square));
            return centre < probability;
        }

        double tails = SpecialFunctions.BetaRegularized(degrees / 2, 0.5, degrees / (degrees + square));
        return tails > 1 - probability;
    }
}
