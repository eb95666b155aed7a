using System.Diagnostics;
using System.Numerics;

namespace UncGen;

/// <summary>A complex value with a unit, whose two parts are measurements. Arithmetic keeps their covariance (JCGM 102).</summary>
/// <remarks>
/// Immutable and safe to share between threads. The default is an exact pure zero. Equality compares the value and σ of each part,
/// and the unit. There is no ordering.
/// </remarks>
[DebuggerDisplay("{ToString(),nq}")]
public readonly partial struct ComplexMeasurement : IEquatable<ComplexMeasurement>
{
    private static readonly UnitOperation PartUnits = UnitOperation.Function("Hypot");

    /// <summary>A complex measurement from its parts, in the unit of the real one. They keep their sources.</summary>
    /// <exception cref="UnitMismatchException">They measure different things, or are points on a temperature scale.</exception>
    public ComplexMeasurement(Measurement real, Measurement imaginary)
    {
        // A plain 0 is zero in any unit.
        real = PlainNumber.IsZero(real) ? ZeroIn(imaginary.Unit) : real;
        imaginary = PlainNumber.IsZero(imaginary) ? ZeroIn(real.Unit) : imaginary;
        var rule = real.Unit.Rule(PartUnits, imaginary.Unit);
        Real = real.AsLeft(rule);
        Imaginary = imaginary.AsRight(rule);
    }

    internal ComplexMeasurement(Complex value, ComplexDeviation deviation, PhysicalUnit unit)
    {
        // Adding zero turns −0 into 0, so that −4 has the phase π however it was computed.
        Real = new(value.Real + 0.0, deviation.Real, unit);
        Imaginary = new(value.Imaginary + 0.0, deviation.Imaginary, unit);
    }

    /// <summary>The exact pure number i.</summary>
    public static ComplexMeasurement ImaginaryOne => Complex.ImaginaryOne;

    /// <summary>The real part.</summary>
    public Measurement Real { get; }

    /// <summary>The imaginary part.</summary>
    public Measurement Imaginary { get; }

    /// <summary>The unit of both parts.</summary>
    public PhysicalUnit Unit => Real.Unit;

    /// <summary>The absolute value. At an uncertain zero it has no derivative, and its σ is NaN.</summary>
    public Measurement Magnitude => BinaryFunctions.Hypot(Real, Imaginary);

    /// <summary>The angle from the real axis, from −π to π radians.</summary>
    public Measurement Phase => BinaryFunctions.Atan2(Imaginary, Real);

    /// <summary>The complex conjugate.</summary>
    public ComplexMeasurement Conjugate => new(Complex.Conjugate(Value), new(Real.Deviation, -Imaginary.Deviation), Unit);

    internal Complex Value => new(Real.Value, Imaginary.Value);

    internal ComplexDeviation Deviation => new(Real.Deviation, Imaginary.Deviation);

    /// <summary>The imaginary part is an exact zero.</summary>
    internal bool IsReal => Imaginary.Value == 0 && Imaginary.Uncertainty == 0;

    /// <summary>A real measurement as a complex one.</summary>
    /// <exception cref="UnitMismatchException">It is a point on a temperature scale.</exception>
    public static implicit operator ComplexMeasurement(Measurement real) => new(real, ZeroIn(real.Unit));

    /// <summary>An exact pure number.</summary>
    public static implicit operator ComplexMeasurement(double real) => new(real, default(ComplexDeviation), PhysicalUnit.One);

    /// <summary>An exact pure number.</summary>
    public static implicit operator ComplexMeasurement(Complex value) => new(value, default(ComplexDeviation), PhysicalUnit.One);

    /// <summary>Whether both parts have the same value, σ and unit.</summary>
    public static bool operator ==(ComplexMeasurement left, ComplexMeasurement right) => left.Equals(right);

    /// <summary>Whether a part differs in value, σ or unit.</summary>
    public static bool operator !=(ComplexMeasurement left, ComplexMeasurement right) => !left.Equals(right);

    /// <summary>magnitude × (cos phase + i sin phase), in the unit of the magnitude.</summary>
    /// <param name="magnitude">The absolute value.</param>
    /// <param name="phase">An angle in any unit; a pure number is in radians.</param>
    public static ComplexMeasurement FromPolar(Measurement magnitude, Measurement phase) =>
        new(ScaledBy(magnitude, UnaryFunction.Cos.Of(phase)), ScaledBy(magnitude, UnaryFunction.Sin.Of(phase)));

    /// <summary>A value of known magnitude and any phase, such as a mismatch: zero, each part with σ = magnitude/√2.</summary>
    /// <remarks>
    /// An uncertain magnitude adds its own variance to its square. The parts are uncorrelated, and Monte Carlo draws them on the circle.
    /// </remarks>
    /// <param name="magnitude">The radius of the circle on which the value lies.</param>
    /// <param name="label">Its name in a budget.</param>
    /// <exception cref="ArgumentOutOfRangeException">The magnitude is negative, infinite or NaN.</exception>
    public static ComplexMeasurement UnknownPhase(Measurement magnitude, string? label = null)
    {
        double radius = Quadrature.Of(magnitude.Value, magnitude.Uncertainty);
        if (!(magnitude.Value >= 0 && double.IsFinite(radius)))
        {
            throw new ArgumentOutOfRangeException(
                nameof(magnitude), $"A magnitude cannot be negative, infinite or NaN, but it is {magnitude}.");
        }

        var (cosine, sine) = Ring.Create(radius / Math.Sqrt(2), magnitude.Unit, label);
        return new(new Measurement(0, cosine, magnitude.Unit), new Measurement(0, sine, magnitude.Unit));
    }

    /// <summary>This same measurement in another unit.</summary>
    /// <exception cref="FormatException">The unit text cannot be read.</exception>
    /// <exception cref="UnitMismatchException">The unit measures something else.</exception>
    public ComplexMeasurement In(string unit) => In(PhysicalUnit.Parse(unit));

    /// <summary>This same measurement in another unit.</summary>
    /// <exception cref="UnitMismatchException">The unit measures something else.</exception>
    public ComplexMeasurement In(PhysicalUnit unit) => new(Real.In(unit), Imaginary.In(unit));

    /// <summary>Whether both parts have the same value, σ and unit.</summary>
    public bool Equals(ComplexMeasurement other) => Real.Equals(other.Real) && Imaginary.Equals(other.Imaginary);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is ComplexMeasurement other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Real, Imaginary);

    /// <summary>Parts that are in one unit already.</summary>
    private static ComplexMeasurement OfParts(Measurement real, Measurement imaginary) =>
        new(new Complex(real.Value, imaginary.Value), new ComplexDeviation(real.Deviation, imaginary.Deviation), real.Unit);

    /// <summary>
    /// A product that keeps the unit whatever the factor. A cosine that happens to look like 1/π must not turn rad/s into Hz.
    /// </summary>
    private static Measurement ScaledBy(Measurement x, Measurement factor) =>
        new(x.Value * factor.Value, x.Deviation * factor.Value + factor.Deviation * x.Value, x.Unit);

    private static Measurement ZeroIn(PhysicalUnit unit) => new(0, default(Deviation), unit);
}
