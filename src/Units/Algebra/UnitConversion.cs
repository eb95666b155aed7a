using System.Globalization;

namespace UncGen.Units;

/// <summary>
/// Takes a number from one unit to another: <c>x · Multiplier / Divisor + Shift</c>.
/// The divisor is kept apart because 1804 / 1000 is the double nearest to 1.804, and 1804 · 0.001 need not be.
/// </summary>
internal readonly record struct UnitConversion(double Multiplier, double Divisor, double Shift)
{
    public static readonly UnitConversion Identity = new(1, 1, 0);

    /// <summary>The most that rounding does to a shifted number, as a fraction of the two terms.</summary>
    public const double ShiftRounding = 4e-16;

    private const double IcePointInKelvins = 273.15;

    /// <summary>Subtracting two offsets near 273 K costs a few digits, so a decimal is recognised within this wider tolerance.</summary>
    private const double OffsetTolerance = 1e-14;

    /// <summary>The measured constants in the factor, whose uncertainty a converted measurement takes on.</summary>
    public ConstantPowers Constants { get; init; }

    /// <summary>The derivative of the conversion.</summary>
    public double Slope => Multiplier / Divisor;

    public bool IsIdentity => Multiplier == 1 && Divisor == 1 && Shift == 0;

    /// <summary>Converts differences: the scales' zeros play no part.</summary>
    public static UnitConversion OfDifferences(UnitSpec from, UnitSpec to)
    {
        if (from.Factor == to.Factor)
        {
            return Identity;
        }

        return OfFactors(from.Factor, to.Factor) with { Constants = from.Constants / to.Constants };
    }

    /// <summary>Converts points on a scale.</summary>
    public static UnitConversion OfPoints(UnitSpec from, UnitSpec to)
    {
        var stretch = OfDifferences(from, to);
        return from.Offset == to.Offset ? stretch : stretch with { Shift = ShiftBetween(from, to, stretch) };
    }

    /// <summary>The decimal of at most twelve digits that <paramref name="x"/> stands for but for rounding, if there is one.</summary>
    public static double? ShortDecimal(double x, double tolerance = 5e-16)
    {
        string twelveDigits = x.ToString("E11", CultureInfo.InvariantCulture);
        bool isNumber = DoubleText.TryParse(twelveDigits, NumberStyles.Float, NumberFormatInfo.InvariantInfo, out double rounded);
        return isNumber && Math.Abs(rounded - x) <= tolerance * Math.Abs(x) ? rounded : null;
    }

    public double Apply(double value) => Shift == 0 ? ApplyToDifference(value) : AddShift(ApplyToDifference(value));

    public double ApplyToDifference(double difference) => difference * Multiplier / Divisor;

    private static UnitConversion OfFactors(double from, double to)
    {
        double ratio = from / to;
        double? multiplier = ShortDecimal(ratio);
        bool multiplies = multiplier is not null && Math.Abs(ratio) >= 1;
        if (!multiplies && ShortDecimal(to / from) is { } divisor)
        {
            return new(1, divisor, 0);
        }

        return new(multiplier ?? ratio, 1, 0);
    }

    /// <summary>The shift, anchored at a temperature whose reading on both scales is a short decimal.</summary>
    private static double ShiftBetween(UnitSpec from, UnitSpec to, UnitConversion stretch)
    {
        // The target's zero comes first, so that the two terms cancel exactly there: 32 °F is 0 °C.
        if (ShortDecimal(ReadingAt(to.Offset, from), OffsetTolerance) is { } readingAtZero)
        {
            return -stretch.ApplyToDifference(readingAtZero);
        }

        if (ShortDecimal(ReadingAt(from.Offset, to), OffsetTolerance) is { } shift)
        {
            return shift;
        }

        return IcePointOn(to) - stretch.ApplyToDifference(IcePointOn(from));
    }

    private static double ReadingAt(double kelvins, UnitSpec scale) => (kelvins - scale.Offset) / scale.Factor;

    private static double IcePointOn(UnitSpec scale)
    {
        double reading = ReadingAt(IcePointInKelvins, scale);
        return ShortDecimal(reading, OffsetTolerance) ?? reading;
    }

    /// <summary>
    /// The sum cancels leading digits, which lays the terms' rounding errors bare: 273.15 K would be 31.999999999999943 °F.
    /// A result that is within those errors of a number with six decimals is therefore that number.
    /// </summary>
    private double AddShift(double stretched)
    {
        double sum = stretched + Shift;
        double sixDecimals = Math.Round(sum * 1e6) / 1e6;
        double roundingError = ShiftRounding * (Math.Abs(stretched) + Math.Abs(Shift));

        // Adding zero turns −0 into 0.
        return Math.Abs(sixDecimals - sum) < roundingError ? sixDecimals + 0.0 : sum;
    }
}
