using UncGen.Units;

namespace UncGen.Lab;

/// <summary>The unit of a column's bare numbers.</summary>
/// <param name="Unit">Null if it is not known.</param>
/// <param name="Problem">If the header has text in the place of a unit, why that text does not give one.</param>
internal readonly record struct ColumnUnit(UnitSpec? Unit, string? Problem = null)
{
    public static ColumnUnit Unknown(string problem) => new(null, problem);
}
