using System.Globalization;

namespace UncGen.Units;

/// <summary>
/// Takes a number from one unit to another: <c>x · Multiplier / Divisor + Shift</c>.
/// The divisor is kept apart because 1804 / 1000 is the double nearest to 1.804, and 1804 · 0.001 need not be.
/// </summary>
internal readonly record struct UnitConversion(double Multiplier, double Divisor, double Shift)
{
    public static readonly UnitConversion Identity = new(1, 1, 0);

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

        double ratio = from.Factor / to.Factor;
        return ShortDecimal(ratio) is { } multiplier && Math.Abs(ratio) >= 1 ? new(multiplier, 1, 0)
            : ShortDecimal(to.Factor / from.Factor) is { } divisor ? new(1, divisor, 0)
            : new(ShortDecimal(ratio) ?? ratio, 1, 0);
    }

    /// <summary>Converts points on a scale.</summary>
    public static UnitConversion OfPoints(UnitSpec from, UnitSpec to)
    {
        // Subtracting two offsets near 273 K costs a few digits, which the wider tolerance gives back: 32, not 31.999999999999943.
        double shift = (from.Offset - to.Offset) / to.Factor;
        return OfDifferences(from, to) with { Shift = shift == 0 ? 0 : ShortDecimal(shift, 1e-14) ?? shift };
    }

    /// <summary>The decimal of at most twelve digits that <paramref name="x"/> stands for but for rounding, if there is one.</summary>
    public static double? ShortDecimal(double x, double tolerance = 5e-16) =>
        double.TryParse(x.ToString("E11", CultureInfo.InvariantCulture), NumberStyles.Float, CultureInfo.InvariantCulture, out double rounded)
        && Math.Abs(rounded - x) <= tolerance * Math.Abs(x) ? rounded : null;

    public double Apply(double value) => Shift == 0 ? ApplyToDifference(value) : ApplyToDifference(value) + Shift;

    public double ApplyToDifference(double difference) => difference * Multiplier / Divisor;
}
