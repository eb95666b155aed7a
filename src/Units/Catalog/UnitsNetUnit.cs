namespace UncGen.Units;

/// <summary>A linear unit of UnitsNet.</summary>
/// <param name="Quantity">The struct: <c>Length</c>.</param>
/// <param name="Name">The member of its unit enum: <c>Millimeter</c>.</param>
/// <param name="PropertyName">The property that reads a quantity in it: <c>Millimeters</c>.</param>
/// <param name="Spec">What it means in UncGen.</param>
internal sealed record UnitsNetUnit(string Quantity, string Name, string PropertyName, UnitSpec Spec);
