using UncGen.Units;

namespace UncGen;

// The operators with a Measurement on one side are there for declared types, which do not convert to a complex measurement in one step.
public readonly partial struct ComplexMeasurement
{
    /// <summary>The same measurement.</summary>
    public static ComplexMeasurement operator +(ComplexMeasurement value) => value;

    /// <summary>The negation.</summary>
    public static ComplexMeasurement operator -(ComplexMeasurement value) => OfParts(-value.Real, -value.Imaginary);

    /// <summary>The sum, in the left operand's unit. A plain 0 fits any unit, so a total can start from <c>default</c>.</summary>
    /// <exception cref="UnitMismatchException">The dimensions differ.</exception>
    public static ComplexMeasurement operator +(ComplexMeasurement left, ComplexMeasurement right)
    {
        var x = left.Beside(right);
        var y = right.Beside(left);
        return OfParts(x.Real + y.Real, x.Imaginary + y.Imaginary);
    }

    /// <summary>The difference, in the left operand's unit. A plain 0 fits any unit.</summary>
    /// <exception cref="UnitMismatchException">The dimensions differ.</exception>
    public static ComplexMeasurement operator -(ComplexMeasurement left, ComplexMeasurement right)
    {
        var x = left.Beside(right);
        var y = right.Beside(left);
        return OfParts(x.Real - y.Real, x.Imaginary - y.Imaginary);
    }

    /// <summary>The product, in SI units. Times a pure number, the other operand keeps its unit.</summary>
    public static ComplexMeasurement operator *(ComplexMeasurement left, ComplexMeasurement right)
    {
        // A real or an imaginary pure number acts on each part as it does on a measurement, so that 2πi takes Hz to rad/s.
        if (right.IsOnAnAxis && right.Unit.Spec.IsOne)
        {
            return left.TimesFactorOnAnAxis(right);
        }

        if (left.IsOnAnAxis && left.Unit.Spec.IsOne)
        {
            return right.TimesFactorOnAnAxis(left);
        }

        var (x, y) = AlignedAsFactors(UnitOperation.Multiply, left, right);
        return new(x.Value * y.Value, x.Deviation * y.Value + y.Deviation * x.Value, x.Unit);
    }

    /// <summary>The quotient, in SI units. Over a pure number, the left operand keeps its unit.</summary>
    public static ComplexMeasurement operator /(ComplexMeasurement left, ComplexMeasurement right)
    {
        if (right.IsReal && right.Unit.Spec.IsOne)
        {
            return OfParts(left.Real / right.Real, left.Imaginary / right.Real);
        }

        // The part that is not zero decides the unit, so that 2πi over a period is in rad/s.
        if (right.IsReal && left.IsOnAnAxis)
        {
            return left.IsReal ? left.Real / right.Real : new ComplexMeasurement(0, left.Imaginary / right.Real);
        }

        var (x, y) = AlignedAsFactors(UnitOperation.Divide, left, right);
        var quotient = x.Value / y.Value;
        return new(quotient, (x.Deviation - y.Deviation * quotient) / y.Value, x.Unit);
    }

    /// <summary>The sum, with a real measurement on the right.</summary>
    public static ComplexMeasurement operator +(ComplexMeasurement left, Measurement right) => left + (ComplexMeasurement)right;

    /// <summary>The sum, with a real measurement on the left.</summary>
    public static ComplexMeasurement operator +(Measurement left, ComplexMeasurement right) => (ComplexMeasurement)left + right;

    /// <summary>The difference, with a real measurement on the right.</summary>
    public static ComplexMeasurement operator -(ComplexMeasurement left, Measurement right) => left - (ComplexMeasurement)right;

    /// <summary>The difference, with a real measurement on the left.</summary>
    public static ComplexMeasurement operator -(Measurement left, ComplexMeasurement right) => (ComplexMeasurement)left - right;

    /// <summary>The product, with a real measurement on the right.</summary>
    public static ComplexMeasurement operator *(ComplexMeasurement left, Measurement right) => left * (ComplexMeasurement)right;

    /// <summary>The product, with a real measurement on the left.</summary>
    public static ComplexMeasurement operator *(Measurement left, ComplexMeasurement right) => (ComplexMeasurement)left * right;

    /// <summary>The quotient, with a real measurement on the right.</summary>
    public static ComplexMeasurement operator /(ComplexMeasurement left, Measurement right) => left / (ComplexMeasurement)right;

    /// <summary>The quotient, with a real measurement on the left.</summary>
    public static ComplexMeasurement operator /(Measurement left, ComplexMeasurement right) => (ComplexMeasurement)left / right;

    /// <summary>One of the two parts is an exact zero.</summary>
    private bool IsOnAnAxis => IsReal || (Real.Value == 0 && Real.Uncertainty == 0);

    /// <summary>Both operands' numbers as an operation's arithmetic needs them, labelled with the unit of its result.</summary>
    private static (ComplexMeasurement Left, ComplexMeasurement Right) Aligned(
        UnitOperation operation, ComplexMeasurement left, ComplexMeasurement right, double argument = 0)
    {
        var rule = left.Unit.Rule(operation, right.Unit, argument);
        var x = OfParts(left.Real.AsLeft(rule), left.Imaginary.AsLeft(rule));
        var y = OfParts(right.Real.AsRight(rule), right.Imaginary.AsRight(rule));
        return (x, y);
    }

    /// <summary>A plain 0 in the unit of the other operand. Any other value is returned as it is.</summary>
    private ComplexMeasurement Beside(ComplexMeasurement other) =>
        PlainNumber.IsZero(Real) && IsReal ? PlainNumber.Beside(other.Unit, Real) : this;

    /// <summary>The same for a product or quotient, whose unit may depend on the number beside a rate.</summary>
    private static (ComplexMeasurement Left, ComplexMeasurement Right) AlignedAsFactors(
        UnitOperation operation, ComplexMeasurement left, ComplexMeasurement right)
    {
        if (!left.Unit.Rule(operation, right.Unit).ReadsFactor)
        {
            return Aligned(operation, left, right);
        }

        var operand = UnitAlgebra.FactorIsOnTheRight(left.Unit.Spec, right.Unit.Spec) ? right : left;
        return Aligned(operation, left, right, RateFactor.OfMeasured(operand.Real.Value, operand.Imaginary.Value).Code);
    }

    private ComplexMeasurement TimesFactorOnAnAxis(ComplexMeasurement factor) => factor.IsReal
        ? OfParts(Real * factor.Real, Imaginary * factor.Real)
        : OfParts(-(Imaginary * factor.Imaginary), Real * factor.Imaginary);
}
