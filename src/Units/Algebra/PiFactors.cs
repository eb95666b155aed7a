namespace UncGen.Units;

/// <summary>
/// Recognises π or 1/π times a round number, to the digits that the factor is written with: 6.2832 counts, and 1.00213 does not.
/// The fewer digits a factor has, the rounder the number must be, so that a gear ratio or a calibration seldom passes by chance.
/// </summary>
internal static class PiFactors
{
    /// <summary>A factor with fewer digits is never taken for π.</summary>
    private const int FewestDigits = 3;

    /// <summary>A factor with fewer digits can be only π, 2π or one of their reciprocals.</summary>
    private const int ConvincingDigits = 5;

    /// <summary>A factor with more digits was computed, not typed.</summary>
    private const int MostTypedDigits = 13;

    private const int SingleDigits = 7;
    private const int DoubleDigits = 15;

    /// <summary>The round number has this many digits fewer than the factor, but at least one.</summary>
    private const int DigitsOfEvidence = 6;

    private const int MostRoundDigits = 7;

    /// <summary>A fraction p/q counts as round, in a computed factor, while p·q is no larger.</summary>
    private const double LargestFraction = 1e7;

    /// <summary>How <paramref name="factor"/> holds π, as a multiplier or, with <paramref name="divides"/>, as a divisor.</summary>
    public static PiFactor Classify(double factor, bool divides)
    {
        double size = Math.Abs(factor);
        if (size is not (> 1e-30 and < 1e30) || size == Math.Floor(size))
        {
            return PiFactor.None;
        }

        // 1 / 6.2832 was written with five digits, which only its reciprocal shows.
        var direct = Written.Of(size);
        var reciprocal = Written.Of(1 / size);
        bool useReciprocal = reciprocal.Digits < direct.Digits;
        var written = useReciprocal ? reciprocal : direct;
        bool inverted = useReciprocal != divides;

        if (RoundCoefficient(written, Math.PI) is { } timesPi)
        {
            return Kind(timesPi, written.Digits, isOver: inverted);
        }

        if (RoundCoefficient(written, 1 / Math.PI) is { } overPi)
        {
            return Kind(1 / overPi, written.Digits, isOver: !inverted);
        }

        return PiFactor.None;
    }

    /// <summary>The kind of <paramref name="multiple"/>·π, or with <paramref name="isOver"/> of its reciprocal.</summary>
    private static PiFactor Kind(double multiple, int digits, bool isOver)
    {
        double whole = Math.Round(multiple);
        if (Math.Abs(multiple - whole) > 1e-9 * multiple)
        {
            return isOver ? PiFactor.OverFractionOfPi : PiFactor.FractionOfPi;
        }

        if (whole == 2 && digits >= ConvincingDigits)
        {
            return isOver ? PiFactor.OverTwoPi : PiFactor.TwoPi;
        }

        return isOver ? PiFactor.OverWholeMultipleOfPi : PiFactor.WholeMultipleOfPi;
    }

    /// <summary>The round number that gives the factor when multiplied by <paramref name="constant"/>; null where there is none.</summary>
    private static double? RoundCoefficient(Written factor, double constant)
    {
        if (factor.Digits < FewestDigits)
        {
            return null;
        }

        double quotient = factor.Value / constant;
        int roundDigits = Math.Min(Math.Max(factor.Digits - DigitsOfEvidence, 1), MostRoundDigits);
        double rounded = RoundToDigits(quotient, roundDigits);
        if (factor.Digits < ConvincingDigits)
        {
            bool isUsual = rounded == 1 || rounded == (constant > 1 ? 2 : 0.5);
            bool isClose = Math.Abs(quotient / rounded - 1) < 1e-3;
            return isUsual && isClose && Fits(rounded) ? rounded : null;
        }

        if (Fits(rounded))
        {
            return rounded;
        }

        double oneOverRounded = 1 / RoundToDigits(1 / quotient, roundDigits);
        if (Fits(oneOverRounded))
        {
            return oneOverRounded;
        }

        double fraction = NearestSimpleFraction(quotient);
        return factor.Digits >= MostTypedDigits && Fits(fraction) ? fraction : null;

        bool Fits(double coefficient)
        {
            // 2 * 3.142 is 6.284, where doubling has doubled the rounding error too.
            bool isDoubled = coefficient == 2 && Math.Round(factor.Value / factor.Resolution) % 2 == 0;
            return Math.Abs(coefficient * constant - factor.Value) <= (isDoubled ? 2 : 1) * factor.Resolution;
        }
    }

    private static double RoundToDigits(double x, int digits)
    {
        double lastPlace = FirstPlace(x) / Math.Pow(10, digits - 1);
        return Math.Round(x / lastPlace) * lastPlace;
    }

    /// <summary>The power of ten that the first digit counts: 100 for 314.</summary>
    private static double FirstPlace(double x) => Math.Pow(10, Math.Floor(Math.Log10(x)));

    /// <summary>The last convergent of the continued fraction that is within <see cref="LargestFraction"/>.</summary>
    private static double NearestSimpleFraction(double x)
    {
        (double Above, double Below) previous = (1, 0);
        (double Above, double Below) current = (Math.Floor(x), 1);
        double rest = x - Math.Floor(x);
        while (rest > 0)
        {
            double term = Math.Floor(1 / rest);
            (double Above, double Below) next = (term * current.Above + previous.Above, term * current.Below + previous.Below);
            if (next.Above * next.Below > LargestFraction)
            {
                break;
            }

            rest = 1 / rest - term;
            (previous, current) = (current, next);
        }

        return current.Above / current.Below;
    }

    /// <summary>A positive number, the significant digits that it was written with, and the size of one in the last of them.</summary>
    private readonly record struct Written(double Value, int Digits, double Resolution)
    {
        public static Written Of(double value)
        {
            double firstPlace = FirstPlace(value);
            double mantissa = value / firstPlace;
            double scale = 1;
            for (int digits = 1; digits <= MostTypedDigits; digits++)
            {
                double scaled = mantissa * scale;
                if (Math.Abs(scaled - Math.Round(scaled)) <= 6e-16 * scaled)
                {
                    return new(value, digits, firstPlace / scale);
                }

                scale *= 10;
            }

            // A factor computed from MathF.PI is a float, or the reciprocal of the reciprocal of one.
            bool isSingle = Math.Abs((float)value - value) <= 6e-16 * value;
            return isSingle ? new(value, SingleDigits, 2e-7 * value) : new(value, DoubleDigits, 4e-14 * value);
        }
    }
}
