namespace UncGen.Units;

/// <summary>Tells round numbers and multiples of π from other positive numbers.</summary>
internal static class FactorDigits
{
    private const int RoundDigits = 4;

    /// <summary>A decimal with this many digits still counts as a fraction, as in 2π × 1.00213.</summary>
    private const int DecimalDigits = 7;

    private const int TypedDigits = 10;

    /// <summary>A ratio p/q counts as a fraction while p·q is no larger.</summary>
    private const double LargestRatio = 1e7;

    /// <summary>The relative error that a few operations on doubles leave.</summary>
    private const double Rounding = 1e-14;

    /// <summary>Whether a number or its reciprocal has at most four significant digits: 2, 0.4, 1/60, 1250.</summary>
    public static bool IsRound(double size) => HasDigits(size, RoundDigits) || HasDigits(1 / size, RoundDigits);

    /// <summary>The whole number or fraction that gives <paramref name="size"/> when multiplied by π; null where there is none.</summary>
    public static double? MultipleOfPi(double size, bool isRound)
    {
        double multiple = size / Math.PI;
        double whole = Math.Round(multiple);
        double error = Math.Abs(multiple / whole - 1);
        if (isRound)
        {
            // 3.14, 6.28 and 1 / 0.159. Others, such as 377, are round however near to a multiple they are.
            return whole <= 2 && error <= 1e-3 ? whole : null;
        }

        // 3.1415 and 6.2831. A larger multiple, such as 6 * 3.1416, needs more digits to stand out from other numbers.
        bool isNear = whole <= 20 && error <= (whole <= 2 ? 4e-5 : 3e-6);
        if ((isNear && (error <= 1e-10 || IsTyped(size) || IsTyped(1 / size))) || (whole <= LargestRatio && error <= Rounding))
        {
            return whole;
        }

        return HasDigits(multiple, DecimalDigits) || IsRatio(multiple) ? multiple : null;
    }

    /// <summary>A short decimal or a float. A computed number that comes as near to π does so by chance.</summary>
    private static bool IsTyped(double x) => HasDigits(x, TypedDigits) || Math.Abs((float)x - x) <= Rounding * x;

    private static bool HasDigits(double x, int digits)
    {
        double scaled = x / Math.Pow(10, Math.Floor(Math.Log10(x)) + 1 - digits);
        return Math.Abs(scaled - Math.Round(scaled)) <= Rounding * scaled;
    }

    /// <summary>Whether a convergent of the continued fraction equals <paramref name="x"/> but for rounding.</summary>
    private static bool IsRatio(double x)
    {
        (double Above, double Below) previous = (1, 0);
        (double Above, double Below) current = (Math.Floor(x), 1);
        double rest = x - Math.Floor(x);
        while (current.Above * current.Below <= LargestRatio)
        {
            if (Math.Abs(current.Above / current.Below - x) <= Rounding * x)
            {
                return true;
            }

            double term = Math.Floor(1 / rest);
            rest = 1 / rest - term;
            (previous, current) = (current, (term * current.Above + previous.Above, term * current.Below + previous.Below));
        }

        return false;
    }
}
