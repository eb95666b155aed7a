namespace UncGen;

// C# 7.3 cannot use init accessors. A compiled attribute names its properties, so either kind serves it at run time.
public sealed partial class MeasuredAttribute
{
    /// <summary>The unit, as people type it: <c>m/s^2</c>, <c>°C</c>, or the empty string for a pure number.</summary>
    public required string Unit { get; set; }

    /// <summary>
    /// The UnitsNet quantity, where the unit leaves it open: <c>typeof(UnitsNet.Torque)</c>. It also settles an ambiguous abbreviation.
    /// </summary>
    public Type? Quantity { get; set; }

    /// <summary>The format used where none is given, such as <c>C2</c>.</summary>
    public string? Format { get; set; }
}
