using UncGen.Units;

namespace UncGen.Lab;

/// <summary>Takes a written σ to the unit asked for. It remembers its last conversion, since rows mostly share one.</summary>
/// <param name="values">The values that the σ are of, still in the file's units.</param>
/// <param name="isRelative">σ is a fraction of the value whatever its unit.</param>
internal sealed class SigmaScale(ValueColumn values, bool isRelative)
{
    private (UnitSpec? Sigma, UnitSpec? Value) _units;
    private UnitConversion _conversion;
    private UnitConversion? _fraction;

    /// <summary>Why the last σ could not be converted.</summary>
    public string? Refusal { get; private set; }

    /// <summary>The σ of one row in the target unit. With no <paramref name="unit"/> it is in that of its value.</summary>
    public double Apply(double sigma, UnitSpec? unit, int row)
    {
        var valueUnit = values.UnitAt(row);
        if (!ReferenceEquals(unit, _units.Sigma) || !ReferenceEquals(valueUnit, _units.Value))
        {
            Prepare(unit, valueUnit);
        }

        return Math.Abs(_conversion.ApplyToDifference(_fraction is { } fraction ? fraction.ApplyToDifference(sigma * values.Numbers[row]) : sigma));
    }

    private void Prepare(UnitSpec? unit, UnitSpec valueUnit)
    {
        // Beside a value in percent, a σ in percent is in the value's own unit: percentage points.
        bool relative = unit is not null && (isRelative || (unit.Symbol == MeasurementUnits.Percent ? !MeasurementUnits.IsPercentage(valueUnit) : IsFraction(unit) && !IsFraction(valueUnit)));
        bool own = relative || unit is null || (unit.Symbol == MeasurementUnits.Percent && MeasurementUnits.IsPercentage(valueUnit));

        // The σ of a temperature is a difference, whatever its heading says.
        var outcome = UnitAlgebra.Uncertainty((own ? valueUnit : unit!).OfDifferences, values.Target);
        var fraction = relative ? UnitAlgebra.Uncertainty(unit!.OfDifferences, UnitSpec.One) : default(UnitOutcome?);
        (_units, _conversion, _fraction) = ((unit, valueUnit), outcome.Left, fraction?.Left);
        Refusal = outcome.Unit is null ? outcome.Message : fraction is { Unit: null } ? $"A relative σ is a pure number or a percentage, not {unit!.Name}." : null;
    }

    private static bool IsFraction(UnitSpec unit) => unit.Symbol is MeasurementUnits.Percent or "‰" or "ppm" or "ppb";
}
