namespace UncGen;

/// <summary>Makes a partial struct or record struct a measurement in one unit.</summary>
/// <example><code>[Measured(Unit = "m")] public readonly partial struct Distance;</code></example>
[AttributeUsage(AttributeTargets.Struct | AttributeTargets.Class, Inherited = false)]
public sealed class MeasuredAttribute : Attribute
{
    /// <summary>The unit, as people type it: <c>m/s^2</c>, <c>°C</c>, or the empty string for a pure number.</summary>
    public required string Unit { get; init; }

    /// <summary>
    /// The UnitsNet quantity, where the unit leaves it open: <c>typeof(UnitsNet.Torque)</c>. It also settles an ambiguous abbreviation.
    /// </summary>
    public Type? Quantity { get; init; }

    /// <summary>The format used where none is given, such as <c>C2</c>.</summary>
    public string? Format { get; init; }
}

/// <summary>Tells the analyzers the unit of a <see cref="double"/> or a <see cref="Measurement"/>. It does nothing at run time.</summary>
/// <param name="unit">The unit, as people type it.</param>
[AttributeUsage(AttributeTargets.Field | AttributeTargets.Property | AttributeTargets.Parameter | AttributeTargets.ReturnValue)]
public sealed class UnitAttribute(string unit) : Attribute
{
    /// <summary>The unit text.</summary>
    public string Unit { get; } = unit;
}
