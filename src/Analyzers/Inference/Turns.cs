using UncGen.Units;

namespace UncGen.Analyzers.Inference;

/// <summary>Tells angles from other pure numbers, and finds π in a constant.</summary>
internal static class Turns
{
    // π is typed with as few as three digits, as in 3.14 and 6.28.
    private const double Tolerance = 6e-4;

    private static readonly double[] MultiplesOfPi =
        [1, 2, 3, 4, 8, 1.5, 0.75, 2.0 / 3, 4.0 / 3, 1.0 / 2, 1.0 / 3, 1.0 / 4, 1.0 / 6, 1.0 / 8, 1.0 / 30, 1.0 / 60, 1.0 / 180, 1.0 / 360];

    public static UnitSpec Degree { get; } = UnitParser.Parse("deg").Unit!;

    public static UnitSpec RadianPerSecond { get; } = UnitParser.Parse("rad/s").Unit!;

    /// <summary>1 for a constant such as 2π or π/180, −1 for the reciprocal of one, and otherwise 0.</summary>
    public static int PowerOfPi(double constant)
    {
        if (IsMultipleOfPi(Math.Abs(constant)))
        {
            return 1;
        }

        return IsMultipleOfPi(1 / Math.Abs(constant)) ? -1 : 0;
    }

    /// <summary>The units that a factor converts an angle between, if it is π/180 or 180/π.</summary>
    public static (UnitSpec From, UnitSpec To)? ConversionBy(double factor)
    {
        if (Math.Abs(Math.Abs(factor) / Degree.Factor - 1) < Tolerance)
        {
            return (Degree, UnitSpec.Radian);
        }

        return Math.Abs(Math.Abs(factor) * Degree.Factor - 1) < Tolerance ? (UnitSpec.Radian, Degree) : null;
    }

    /// <summary>Whether a constant is a round angle in degrees, which nobody means as radians.</summary>
    public static bool IsPlainlyDegrees(double constant) => Math.Abs(constant) is 30 or 45 or 60 or 90 or 120 or 135 or 180 or 270 or 360;

    /// <summary>Whether this is a unit of angle, such as ° or mrad.</summary>
    public static bool IsAngle(this UnitSpec unit) =>
        unit is { Dimension.IsPureNumber: true, Parts: [{ Twelfths: Dimension.Whole } part] }
        && (part.Symbol is "°" or "m°" or "arcmin" or "arcsec" or "mas" or "gon" or "rev"
            || part.Symbol.EndsWith("rad", StringComparison.Ordinal));

    /// <summary>Whether this is a unit of parts of a whole, such as % or ppm.</summary>
    public static bool IsProportion(this UnitSpec unit) => unit.Symbol is "%" or "%RH" or "‰" or "ppm" or "ppb" or "ppt";

    /// <summary>Whether this is a rate that is read as turns, such as rpm, although it converts as radians.</summary>
    public static bool CountsRevolutions(this UnitSpec unit) =>
        unit.Parts.Any(part => part.Symbol is "rev" or "rpm" or "krpm" or "rps") && unit.Dimension == Dimension.FromExponents(time: -1);

    private static bool IsMultipleOfPi(double constant) =>
        Array.Exists(MultiplesOfPi, multiple => Math.Abs(constant / (multiple * Math.PI) - 1) < Tolerance);
}
