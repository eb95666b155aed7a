using UncGen.Units;

namespace UncGen.Lab;

/// <summary>Converts each row's σ to the unit asked for. It keeps its last conversion, since most rows share one.</summary>
/// <param name="values">The values that the σ belong to, still in the file's units.</param>
/// <param name="isNamedRelative">The σ column's name says that σ is relative, whatever its unit.</param>
internal sealed class SigmaConverter(ValueColumn values, bool isNamedRelative = false)
{
    private UnitSpec? _sigmaUnit;
    private UnitSpec? _valueUnit;
    private UnitConversion _toTarget;

    /// <summary>For a relative σ, the conversion from its unit, such as %, to a plain fraction. Null for an absolute σ.</summary>
    private UnitConversion? _toFraction;

    /// <summary>Why the last σ could not be converted. Null if it could.</summary>
    public string? Problem { get; private set; }

    /// <summary>The σ of one row in the target unit. With no <paramref name="sigmaUnit"/>, it is in the unit of its value.</summary>
    public double Convert(double sigma, UnitSpec? sigmaUnit, int row)
    {
        var valueUnit = values.UnitAt(row);
        if (!ReferenceEquals(sigmaUnit, _sigmaUnit) || !ReferenceEquals(valueUnit, _valueUnit))
        {
            Prepare(sigmaUnit, valueUnit);
        }

        if (_toFraction is { } toFraction)
        {
            sigma = toFraction.ApplyToDifference(sigma * values.Numbers[row]);
        }

        return Math.Abs(_toTarget.ApplyToDifference(sigma));
    }

    /// <summary>Beside a value in percent, a σ in percent is in percentage points: it has the value's own unit.</summary>
    private static bool IsPercentagePoints(UnitSpec sigmaUnit, UnitSpec valueUnit) =>
        sigmaUnit.Symbol == MeasurementUnits.Percent && MeasurementUnits.IsPercentage(valueUnit);

    private static bool IsFraction(UnitSpec unit) => unit.Symbol is MeasurementUnits.Percent or "‰" or "ppm" or "ppb";

    private bool IsRelative(UnitSpec sigmaUnit, UnitSpec valueUnit)
    {
        if (isNamedRelative)
        {
            return true;
        }

        if (sigmaUnit.Symbol == MeasurementUnits.Percent)
        {
            return !IsPercentagePoints(sigmaUnit, valueUnit);
        }

        return IsFraction(sigmaUnit) && !IsFraction(valueUnit);
    }

    private void Prepare(UnitSpec? sigmaUnit, UnitSpec valueUnit)
    {
        _sigmaUnit = sigmaUnit;
        _valueUnit = valueUnit;
        _toFraction = null;
        Problem = null;

        // The unit that σ is in once it is absolute.
        var absoluteUnit = valueUnit;
        if (sigmaUnit is not null && IsRelative(sigmaUnit, valueUnit))
        {
            var toFraction = UnitAlgebra.Uncertainty(sigmaUnit.OfDifferences, UnitSpec.One);
            _toFraction = toFraction.Left;
            if (toFraction.Unit is null)
            {
                Problem = $"A relative σ is a pure number or a percentage, not {sigmaUnit.Name}.";
            }
        }
        else if (sigmaUnit is not null && !IsPercentagePoints(sigmaUnit, valueUnit))
        {
            absoluteUnit = sigmaUnit;
        }

        // The σ of a temperature is a difference, even under a heading in °C.
        var toTarget = UnitAlgebra.Uncertainty(absoluteUnit.OfDifferences, values.Target);
        _toTarget = toTarget.Left;
        if (toTarget.Unit is null)
        {
            Problem = toTarget.Message;
        }
    }
}
