using System.Globalization;
using System.Numerics;

namespace UncGen.Units;

/// <summary>Converts between positive doubles and decimal digits in whole-number arithmetic, with a single correct rounding.</summary>
internal static class ExactDecimal
{
    private const int FractionBits = 52;
    private const long HiddenBit = 1L << FractionBits;

    /// <summary>The smallest double is 2 to this power.</summary>
    private const int LeastExponent = -1074;

    /// <summary>Digits past this many cannot move the result, except by not all being zero.</summary>
    private const int DecisiveDigits = 800;

    /// <summary>The double nearest to digits × 10^lastPlace. A tie goes to the even one.</summary>
    public static double NearestDouble(string digits, long lastPlace)
    {
        digits = digits.TrimStart('0');
        long magnitude = digits.Length + lastPlace;
        if (digits.Length == 0 || magnitude < -330)
        {
            return 0;
        }

        if (magnitude > 310)
        {
            return double.PositiveInfinity;
        }

        digits = digits.TrimEnd('0');
        if (digits.Length > DecisiveDigits)
        {
            digits = digits.Substring(0, DecisiveDigits) + "1";
        }

        int place = (int)(magnitude - digits.Length);
        var numerator = BigInteger.Parse(digits, CultureInfo.InvariantCulture) * BigInteger.Pow(10, Math.Max(place, 0));
        var denominator = BigInteger.Pow(10, Math.Max(-place, 0));

        // The logarithms give the binary exponent to within one. It is raised until the significand fits its 53 bits.
        int estimate = (int)Math.Floor(BigInteger.Log(numerator, 2) - BigInteger.Log(denominator, 2));
        int exponent = Math.Max(estimate - FractionBits - 1, LeastExponent);
        BigInteger significand;
        while ((significand = Rounded(numerator << Math.Max(-exponent, 0), denominator << Math.Max(exponent, 0))) > 2 * HiddenBit)
        {
            exponent++;
        }

        // The hidden bit adds one to the exponent's field, which also gives a subnormal number and a carry their right form.
        long field = exponent - LeastExponent;
        return field >= 2046 ? double.PositiveInfinity : BitConverter.Int64BitsToDouble((field << FractionBits) + (long)significand);
    }

    /// <summary>The fewest digits that read back as this finite, positive number, and the power of ten that the last one counts.</summary>
    public static (string Digits, int LastPlace) ShortestDigits(double number)
    {
        long bits = BitConverter.DoubleToInt64Bits(number);
        int field = (int)(bits >> FractionBits);
        BigInteger significand = field == 0 ? bits : (bits & (HiddenBit - 1)) | HiddenBit;
        int exponent = LeastExponent + Math.Max(field - 1, 0);
        var numerator = significand << Math.Max(exponent, 0);
        var denominator = BigInteger.One << Math.Max(-exponent, 0);

        // A normal double that has 15 digits or fewer shows them, padded with zeros, when it is rounded to 14 or 15.
        int firstPlace = (int)Math.Floor(Math.Log10(number));
        for (int place = field == 0 ? firstPlace + 1 : firstPlace - 13; ; place--)
        {
            var whole = Rounded(numerator * BigInteger.Pow(10, Math.Max(-place, 0)), denominator * BigInteger.Pow(10, Math.Max(place, 0)));
            string digits = whole.ToString(CultureInfo.InvariantCulture);
            if (NearestDouble(digits, place) == number)
            {
                string significant = digits.TrimEnd('0');
                return (significant, place + digits.Length - significant.Length);
            }
        }
    }

    /// <summary>The nearest whole number to a fraction. A tie goes to the even one.</summary>
    private static BigInteger Rounded(BigInteger numerator, BigInteger denominator)
    {
        var quotient = BigInteger.DivRem(numerator, denominator, out var remainder);
        int order = (2 * remainder).CompareTo(denominator);
        return order > 0 || (order == 0 && !quotient.IsEven) ? quotient + 1 : quotient;
    }
}
