using UncGen.Units;

namespace UncGen.Analyzers.Inference;

/// <summary>Compares the units of plain numbers, which nothing converts at run time.</summary>
internal static class NumberUnits
{
    /// <summary>Whether a difference of one in either unit is the same amount: 1 N·m and 1 J, or 1 K and 1 °C.</summary>
    public static bool HasSizeOf(this UnitSpec unit, UnitSpec other) =>
        unit.Dimension == other.Dimension && Math.Abs(unit.Factor - other.Factor) <= 1e-12 * Math.Abs(other.Factor);

    /// <summary>The unit of σ for a value in this unit. Even in K it is a difference.</summary>
    public static UnitSpec OfSigma(this UnitSpec unit) => unit.Dimension == Dimension.OfTemperature ? unit.AsDifference() : unit;

    /// <summary>Completes "this number is …".</summary>
    public static string In(this UnitSpec unit) => unit.IsOne ? unit.Name : $"in {unit.Name}";

    /// <summary>Whether a number in this unit is certainly wrong as a number in <paramref name="declared"/>.</summary>
    public static bool IsWrongIn(this UnitSpec unit, UnitSpec declared)
    {
        // 50 Hz is 50 rev/s and 3000 rpm is 3000/min, although the factors differ by 2π: a turn is then simply counted.
        if (unit.Dimension == declared.Dimension && unit.Rotation != declared.Rotation && (unit.Rotation == Rotation.Angle || declared.Rotation == Rotation.Angle))
        {
            var (angular, counted) = unit.Rotation == Rotation.Angle ? (unit, declared) : (declared, unit);
            bool countsTurns = Math.Abs(angular.Factor / counted.Factor / (2 * Math.PI) - 1) < 1e-9;
            return !countsTurns && (counted.Rotation == Rotation.Cycles || !unit.HasSizeOf(declared));
        }

        return !unit.HasSizeOf(declared) || Conversion(unit, declared).Shift != 0;
    }

    /// <summary>Takes a number to another unit of its dimension. The scales' zeros count unless one of the two is a difference.</summary>
    public static UnitConversion Conversion(UnitSpec from, UnitSpec to) => from.Role == TemperatureRole.Difference || to.Role == TemperatureRole.Difference
        ? UnitConversion.OfDifferences(from, to)
        : UnitConversion.OfPoints(from, to);
}
