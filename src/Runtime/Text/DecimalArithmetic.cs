using System.Globalization;
using System.Numerics;
using UncGen.Units;

namespace UncGen;

/// <summary>Arithmetic on decimal digits. Doubles would miss ties: 1.15 × 3.0 is 3.45, but their product lies below it.</summary>
internal static class DecimalArithmetic
{
    public static DecimalNumber Add(DecimalNumber a, DecimalNumber b)
    {
        int place = Math.Min(a.LastPlace, b.LastPlace);
        return Of(Whole(a.RoundToPlace(place)) + Whole(b.RoundToPlace(place)), place);
    }

    public static DecimalNumber Negate(DecimalNumber a) => a with { IsNegative = !a.IsNegative && !a.IsZero };

    public static DecimalNumber Multiply(DecimalNumber a, DecimalNumber b) => Of(Whole(a) * Whole(b), a.LastPlace + b.LastPlace);

    /// <summary>The quotient, cut off after at least <paramref name="figures"/> figures.</summary>
    public static DecimalNumber Divide(DecimalNumber a, DecimalNumber b, int figures)
    {
        var padded = a.RoundToPlace(a.LastPlace - figures - b.Digits.Length);
        return Of(Whole(padded) / Whole(b), padded.LastPlace - b.LastPlace);
    }

    /// <summary>The nearest double.</summary>
    public static double ToDouble(DecimalNumber a) =>
        DoubleText.Parse(FormattableString.Invariant($"{(a.IsNegative ? "-" : "")}0{a.Digits}e{a.LastPlace}"));

    /// <summary>The digits as a whole number, with the sign.</summary>
    private static BigInteger Whole(DecimalNumber a)
    {
        var magnitude = BigInteger.Parse("0" + a.Digits, CultureInfo.InvariantCulture);
        return a.IsNegative ? -magnitude : magnitude;
    }

    private static DecimalNumber Of(BigInteger whole, int place) =>
        new(whole.Sign < 0, whole.IsZero ? "" : BigInteger.Abs(whole).ToString(CultureInfo.InvariantCulture), place);
}
