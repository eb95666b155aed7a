namespace UncGen;

/// <summary>
/// A value with its uncertainty and unit: a <see cref="Measurement"/> or a type declared with <see cref="MeasuredAttribute"/>.
/// </summary>
/// <remarks>Only UncGen implements this interface, and it may gain members.</remarks>
public partial interface IMeasured : IFormattable
{
    /// <summary>The best estimate, in <see cref="Unit"/>.</summary>
    double Value { get; }

    /// <summary>The standard uncertainty σ, in <see cref="Unit"/>. For a temperature it is a difference.</summary>
    double Uncertainty { get; }

    /// <summary>The unit of <see cref="Value"/> and <see cref="Uncertainty"/>.</summary>
    PhysicalUnit Unit { get; }

    /// <summary>σ as a fraction of the value's magnitude. Zero for an exact value, and infinite for an uncertain zero.</summary>
    double RelativeUncertainty { get; }

    /// <summary>The part of σ that comes from random sources.</summary>
    double RandomUncertainty { get; }

    /// <summary>The part of σ that comes from sources marked with <see cref="Sigma.AsSystematic"/>.</summary>
    double SystematicUncertainty { get; }

    /// <summary>This same measurement, with its unit known at run time.</summary>
    Measurement ToMeasurement();

    /// <summary>This same measurement in another unit.</summary>
    /// <exception cref="FormatException">The unit text cannot be read.</exception>
    /// <exception cref="UnitMismatchException">The unit measures something else.</exception>
    Measurement In(string unit);

    /// <summary>This same measurement in another unit.</summary>
    /// <exception cref="UnitMismatchException">The unit measures something else.</exception>
    Measurement In(PhysicalUnit unit);

    /// <summary>The covariance that shared sources give, in this unit times the other's.</summary>
    double CovarianceWith(Measurement other);

    /// <summary>The correlation coefficient, from −1 to 1. Zero where either side is exact.</summary>
    double CorrelationWith(Measurement other);
}

/// <summary>A measured type, for generic code.</summary>
/// <remarks>
/// Equality compares value, σ and unit, as a record would; ordering compares values, converting units. To ask whether two
/// measurements agree, use <c>CompareWith</c>. Only UncGen implements this interface, and it may gain members.
/// </remarks>
/// <typeparam name="TSelf">The implementing type.</typeparam>
public partial interface IMeasured<TSelf> : IMeasured, IEquatable<TSelf>, IComparable<TSelf>
    where TSelf : IMeasured<TSelf>
{
    /// <summary>This measurement with one more independent source of uncertainty.</summary>
    /// <param name="extra">Its σ, in this measurement's unit.</param>
    /// <param name="label">Its name in a budget.</param>
    TSelf AddUncertainty(Sigma extra, string? label = null);
}
