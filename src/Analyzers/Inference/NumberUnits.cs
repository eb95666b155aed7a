using UncGen.Units;

namespace UncGen.Analyzers.Inference;

/// <summary>Compares the units of plain numbers, which nothing converts at run time.</summary>
internal static class NumberUnits
{
    /// <summary>Whether a difference of one is the same amount in both units, as with N·m and J, or K and °C.</summary>
    public static bool HasSizeOf(this UnitSpec unit, UnitSpec other) =>
        unit.Dimension == other.Dimension && Math.Abs(unit.Factor - other.Factor) <= 1e-12 * Math.Abs(other.Factor);

    /// <summary>The unit of σ for a value in this unit. The σ of a temperature is a difference, even in K.</summary>
    public static UnitSpec SigmaUnit(this UnitSpec unit) => unit.Dimension == Dimension.OfTemperature ? unit.AsDifference() : unit;

    /// <summary>The words that complete "this number is …" in a message, such as "in mm".</summary>
    public static string InWords(this UnitSpec unit) => unit.IsOne ? unit.Name : $"in {unit.Name}";

    /// <summary>Whether a number in this unit is certainly wrong as a number in <paramref name="declared"/>.</summary>
    public static bool IsWrongIn(this UnitSpec unit, UnitSpec declared)
    {
        bool isAngular = unit.Rotation == Rotation.Angle;
        bool onlyOneIsAngular = isAngular != (declared.Rotation == Rotation.Angle);
        if (unit.Dimension != declared.Dimension || !onlyOneIsAngular)
        {
            return !unit.HasSizeOf(declared) || Conversion(unit, declared).Shift != 0;
        }

        // 50 rev/s is 50 Hz and 3000 rpm is 3000/min, although the factors differ by 2π: both units count turns.
        var (angular, counting) = isAngular ? (unit, declared) : (declared, unit);
        bool countsTurns = Math.Abs(angular.Factor / counting.Factor / (2 * Math.PI) - 1) < 1e-9;
        if (countsTurns)
        {
            return false;
        }

        // A number in rad/s is right in 1/s, but not in Hz.
        return counting.Rotation == Rotation.Cycles || !unit.HasSizeOf(declared);
    }

    /// <summary>Takes a number to another unit of its dimension. The scales' zeros count unless either unit is a difference.</summary>
    public static UnitConversion Conversion(UnitSpec from, UnitSpec to)
    {
        bool isDifference = from.Role == TemperatureRole.Difference || to.Role == TemperatureRole.Difference;
        return isDifference ? UnitConversion.OfDifferences(from, to) : UnitConversion.OfPoints(from, to);
    }
}
