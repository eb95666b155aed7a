using System.Runtime.CompilerServices;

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

    private double ComparableValue(Measurement other)
    {
        ComparisonLog.Note(this, other);
        return Unit.Rule(UnitOperation.Compare, other.Unit).Right.Apply(other.Value);
    }
}
