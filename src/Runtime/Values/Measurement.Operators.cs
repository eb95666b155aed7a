using System.Runtime.CompilerServices;
using UncGen.Units;

namespace UncGen;

public readonly partial struct Measurement
{
    /// <summary>The same measurement.</summary>
    public static Measurement operator +(Measurement value) => value;

    /// <summary>The negation.</summary>
    public static Measurement operator -(Measurement value) => value * -1.0;

    /// <summary>The sum, in the left operand's unit.</summary>
    /// <exception cref="UnitMismatchException">The dimensions differ, or both are points on a temperature scale.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Measurement operator +(Measurement left, Measurement right)
    {
        var rule = left.Unit.Rule(UnitOperation.Add, right.Unit);
        return rule.IsPlain ? Sum(left, right, rule.Result) : Converting(rule, left, right);
    }

    /// <summary>The difference, in the left operand's unit. That of two temperatures is a temperature difference.</summary>
    /// <exception cref="UnitMismatchException">The dimensions differ.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Measurement operator -(Measurement left, Measurement right)
    {
        var rule = left.Unit.Rule(UnitOperation.Subtract, right.Unit);
        return rule.IsPlain ? Difference(left, right, rule.Result) : Converting(rule, left, right);
    }

    /// <summary>The product, in SI units. Times a pure number, the other operand keeps its unit.</summary>
    /// <exception cref="UnitMismatchException">An operand is a point on a temperature scale.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Measurement operator *(Measurement left, Measurement right)
    {
        var rule = left.Unit.Rule(UnitOperation.Multiply, right.Unit);
        return rule.IsPlain ? Product(left, right, rule.Result) : Converting(rule, left, right);
    }

    /// <summary>The quotient, in SI units. Over a pure number, the left operand keeps its unit.</summary>
    /// <exception cref="UnitMismatchException">An operand is a point on a temperature scale.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Measurement operator /(Measurement left, Measurement right)
    {
        var rule = left.Unit.Rule(UnitOperation.Divide, right.Unit);
        return rule.IsPlain ? Quotient(left, right, rule.Result) : Converting(rule, left, right);
    }

    /// <summary>An exact multiple, in the same unit. A factor of 2π takes Hz to rad/s.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Measurement operator *(Measurement left, double right) =>
        left.Unit.ScalesFreely ? Product(left, right, left.Unit) : ScalingWithRule(left, right, divides: false);

    /// <summary>An exact multiple, in the same unit. A factor of 2π takes Hz to rad/s.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Measurement operator *(double left, Measurement right) => right * left;

    /// <summary>An exact fraction, in the same unit. A divisor of 2π takes rad/s to Hz.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Measurement operator /(Measurement left, double right) =>
        left.Unit.ScalesFreely ? Quotient(left, right, left.Unit) : ScalingWithRule(left, right, divides: true);

    /// <summary>Whether value, σ and unit are all the same. To ask whether two results agree, use <c>CompareWith</c>.</summary>
    public static bool operator ==(Measurement left, Measurement right) => left.Equals(right);

    /// <summary>Whether value, σ or unit differ.</summary>
    public static bool operator !=(Measurement left, Measurement right) => !left.Equals(right);

    /// <summary>Compares values, converting units.</summary>
    public static bool operator <(Measurement left, Measurement right) => left.Value < left.ComparableValue(right);

    /// <summary>Compares values, converting units.</summary>
    public static bool operator >(Measurement left, Measurement right) => left.Value > left.ComparableValue(right);

    /// <summary>Compares values, converting units.</summary>
    public static bool operator <=(Measurement left, Measurement right) => left.Value <= left.ComparableValue(right);

    /// <summary>Compares values, converting units.</summary>
    public static bool operator >=(Measurement left, Measurement right) => left.Value >= left.ComparableValue(right);

    /// <summary>Orders by value, converting units.</summary>
    /// <exception cref="UnitMismatchException">The dimensions differ.</exception>
    public int CompareTo(Measurement other) => Value.CompareTo(ComparableValue(other));

    /// <summary>Whether value, σ and unit are all the same. Where σ comes from plays no part.</summary>
    public bool Equals(Measurement other) => Value.Equals(other.Value) && Unit == other.Unit && Uncertainty.Equals(other.Uncertainty);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Measurement other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Value, Unit);

    /// <summary>This operand's numbers as the rule's arithmetic needs them.</summary>
    internal Measurement AsLeft(UnitRule rule) => ConvertedWithConstants(rule.Left, rule.Result);

    /// <inheritdoc cref="AsLeft"/>
    internal Measurement AsRight(UnitRule rule) => ConvertedWithConstants(rule.Right, rule.Result);

    /// <summary>The four operations where a unit needs work. Out of line, so that the plain case inlines whole.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Measurement Converting(UnitRule rule, Measurement left, Measurement right)
    {
        var (x, y) = (left.AsLeft(rule), right.AsRight(rule));
        if (rule.Operation == UnitOperation.Add)
        {
            return Sum(x, y, rule.Result);
        }

        if (rule.Operation == UnitOperation.Subtract)
        {
            return Difference(x, y, rule.Result);
        }

        // Only an exact pure number can be the 2π between cycles and radians.
        bool divides = rule.Operation == UnitOperation.Divide;
        if (right.Unit.Spec.IsOne && right.Deviation.IsZero)
        {
            return divides ? left / right.Value : left * right.Value;
        }

        if (!divides && left.Unit.Spec.IsOne && left.Deviation.IsZero)
        {
            return right * left.Value;
        }

        return divides ? Quotient(x, y, rule.Result) : Product(x, y, rule.Result);
    }

    /// <summary>A multiple or fraction whose unit depends on the factor, or that may be refused.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Measurement ScalingWithRule(Measurement x, double factor, bool divides)
    {
        var rule = x.Unit.ScalingRule(factor, divides);
        return divides ? Quotient(x.AsLeft(rule), factor, rule.Result) : Product(x.AsLeft(rule), factor, rule.Result);
    }

    /// <summary>A conversion whose factor may be a measured constant, as that from u to kg is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Measurement ConvertedWithConstants(in UnitConversion conversion, PhysicalUnit unit)
    {
        var converted = Converted(conversion, unit);
        return conversion.Constants.IsNone ? converted : ConstantUnits.WithUncertainty(converted, conversion.Constants);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Measurement Sum(Measurement x, Measurement y, PhysicalUnit unit)
    {
        double sum = x.Value + y.Value;
        return new(sum, Overflow.IsNear(sum) ? OfHugeSum(sum, x.Deviation, y.Deviation) : x.Deviation + y.Deviation, unit);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Measurement Difference(Measurement x, Measurement y, PhysicalUnit unit) => Sum(x, new(-y.Value, -y.Deviation, unit), unit);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Measurement Product(Measurement x, double factor, PhysicalUnit unit)
    {
        double product = x.Value * factor;
        return new(product, Overflow.IsNear(product) ? OfHugeProduct(x, factor) : x.Deviation * factor, unit);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Measurement Product(Measurement x, Measurement y, PhysicalUnit unit)
    {
        double product = x.Value * y.Value;
        return new(product, Overflow.IsNear(product) ? OfHugeProduct(x, y) : ProductRule(x.Value, x.Deviation, y.Value, y.Deviation), unit);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Measurement Quotient(Measurement x, double divisor, PhysicalUnit unit)
    {
        double quotient = x.Value / divisor;
        return new(quotient, Overflow.IsNear(quotient) ? OfHugeQuotient(x, divisor) : x.Deviation / divisor, unit);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Measurement Quotient(Measurement x, Measurement y, PhysicalUnit unit)
    {
        double quotient = x.Value / y.Value;
        return new(quotient, Overflow.IsNear(quotient) ? OfHugeQuotient(x, y) : QuotientRule(quotient, x.Deviation, y.Value, y.Deviation), unit);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Deviation ProductRule(double x, Deviation dx, double y, Deviation dy) => dx * y + dy * x;

    // (dy / y) · (x / y), since y² overflows long before the result does.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Deviation QuotientRule(double quotient, Deviation dx, double y, Deviation dy) => dx / y - dy / y * quotient;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Deviation OfHugeSum(double sum, Deviation x, Deviation y) =>
        Overflow.DeviationOf(sum, x, y, atPole: false, static (dx, dy) => dx + dy);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Deviation OfHugeProduct(Measurement x, Measurement y) =>
        Overflow.DeviationOf(x.Value * y.Value, x.Deviation, y.Deviation, atPole: false, (dx, dy) => ProductRule(x.Value, dx, y.Value, dy));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Deviation OfHugeQuotient(Measurement x, Measurement y)
    {
        double quotient = x.Value / y.Value;
        bool atPole = y.Value == 0 && y.Uncertainty != 0;
        return Overflow.DeviationOf(quotient, x.Deviation, y.Deviation, atPole, (dx, dy) => QuotientRule(quotient, dx, y.Value, dy));
    }

    private double ComparableValue(Measurement other) => Unit.Rule(UnitOperation.Compare, other.Unit).Right.Apply(other.Value);
}
