using System.Numerics;

namespace UncGen;

public readonly partial struct ComplexMeasurement
{
    /// <summary>Up to this whole exponent a power is multiplied out, which is exact where the polar form is not: i² is −1.</summary>
    private const int MaxMultipliedPower = 64;

    private static readonly UnitOperation SqrtUnits = UnitOperation.Function(nameof(Sqrt));
    private static readonly UnitOperation ExpUnits = UnitOperation.Function(nameof(Exp));
    private static readonly UnitOperation LogUnits = UnitOperation.Function(nameof(Log));
    private static readonly UnitOperation PowUnits = UnitOperation.Function(nameof(Pow));

    /// <summary>The square root whose real part is not negative. The unit's exponents are halved.</summary>
    public static ComplexMeasurement Sqrt(ComplexMeasurement z)
    {
        z = Aligned(SqrtUnits, z, z).Left;
        var root = Complex.Sqrt(z.Value);
        return new(root, z.Deviation / (2 * root), z.Unit);
    }

    /// <summary>e to the power of a pure number. An angle is taken in radians.</summary>
    /// <exception cref="UnitMismatchException">It is no pure number.</exception>
    public static ComplexMeasurement Exp(ComplexMeasurement z)
    {
        z = Aligned(ExpUnits, z, z).Left;
        var power = Complex.Exp(z.Value);
        return new(power, z.Deviation * power, z.Unit);
    }

    /// <summary>The natural logarithm of a pure number, with an imaginary part from −π to π.</summary>
    /// <exception cref="UnitMismatchException">It is no pure number.</exception>
    public static ComplexMeasurement Log(ComplexMeasurement z)
    {
        z = Aligned(LogUnits, z, z).Left;
        return new(Complex.Log(z.Value), z.Deviation / z.Value, z.Unit);
    }

    /// <summary>The principal value of a power. A base with a unit needs an exact, real exponent.</summary>
    /// <exception cref="UnitMismatchException">The exponent is no pure number, or does not fit the base's unit.</exception>
    public static ComplexMeasurement Pow(ComplexMeasurement z, ComplexMeasurement exponent)
    {
        double exponentForUnit = exponent.IsReal || z.Unit.Spec.Dimension.IsPureNumber
            ? BinaryFunctions.ExponentForUnit(z.Real, exponent.Real)
            : double.NaN;
        var (x, y) = Aligned(PowUnits, z, exponent, exponentForUnit);
        var power = Power(x.Value, y.Value);
        var fromBase = y.Value == Complex.Zero ? default : x.Deviation * (y.Value * Power(x.Value, y.Value - 1));
        var fromExponent = power == Complex.Zero ? default : y.Deviation * (power * Complex.Log(x.Value));
        return new(power, fromBase + fromExponent, x.Unit);
    }

    private static Complex Power(Complex z, Complex exponent)
    {
        double real = exponent.Real;
        if (exponent.Imaginary == 0 && real == Math.Floor(real) && Math.Abs(real) <= MaxMultipliedPower)
        {
            var product = Complex.One;
            for (int i = 0; i < Math.Abs(real); i++)
            {
                product *= z;
            }

            return real < 0 ? Complex.One / product : product;
        }

        // Complex.Pow gives zero for a zero base, whatever the exponent.
        return z == Complex.Zero && !(real > 0) ? new(double.NaN, double.NaN) : Complex.Pow(z, exponent);
    }
}
