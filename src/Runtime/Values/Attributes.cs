namespace UncGen;

/// <summary>Makes a partial struct or record struct a measurement in one unit.</summary>
/// <example><code>[Measured(Unit = "m")] public readonly partial struct Distance;</code></example>
[AttributeUsage(AttributeTargets.Struct | AttributeTargets.Class, Inherited = false)]
public sealed partial class MeasuredAttribute : Attribute;

/// <summary>Tells the analyzers the unit of a <see cref="double"/> or a <see cref="Measurement"/>. It does nothing at run time.</summary>
/// <param name="unit">The unit, as people type it.</param>
[AttributeUsage(AttributeTargets.Field | AttributeTargets.Property | AttributeTargets.Parameter | AttributeTargets.ReturnValue)]
public sealed class UnitAttribute(string unit) : Attribute
{
    /// <summary>The unit text.</summary>
    public string Unit { get; } = unit;
}
