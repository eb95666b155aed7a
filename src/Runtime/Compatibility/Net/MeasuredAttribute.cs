namespace UncGen;

public sealed partial class MeasuredAttribute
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
