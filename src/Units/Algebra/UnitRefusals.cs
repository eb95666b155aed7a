namespace UncGen.Units;

/// <summary>The refusals of the unit rules. Each message says what was found and what to write.</summary>
internal static class UnitRefusals
{
    private const string UseReference = "Divide by a reference value first.";

    /// <summary>The refusal where two units do not measure the same thing; null where they do.</summary>
    public static UnitOutcome? Mismatch(UnitSpec first, UnitSpec second, string verb, string joiner)
    {
        if (first.Dimension != second.Dimension)
        {
            return OfDimension($"{Cannot()}: their dimensions differ.");
        }

        if ((first.CountsEvents && second.Rotation == Rotation.Angle) || (second.CountsEvents && first.Rotation == Rotation.Angle))
        {
            string rate = first.CountsEvents ? first.Name : second.Name;
            return OfRotation($"{Cannot()}: {rate} may count turns or radians, which differ by 2π. "
                + "Give it a unit that says which, such as rpm, rev/h or rad/min.");
        }

        if (first.Count.ConflictsWith(second.Count))
        {
            var carrying = first.Count.IsWritten ? second : first;
            string origin = carrying.Count.Kind == Rotation.Cycles ? "Hz or another count of cycles" : "rad/s, rpm or another angle";
            string note = carrying.Count.IsWritten ? "" : $" The value in {carrying.Name} was computed from {origin}.";
            return OfRotation($"{Cannot()}: one counts cycles and the other radians.{note} Write the factor, as in ω = 2 * Math.PI * f.");
        }

        return null;

        string Cannot() => $"Cannot {verb} {first.Name} {joiner} {second.Name}";
    }

    /// <summary>The refusal where a factor is a point on a temperature scale; null where it is not.</summary>
    public static UnitOutcome? PointInProduct(UnitSpec unit)
    {
        if (!unit.IsPoint)
        {
            return null;
        }

        return OfTemperature($"{unit.Name} is a point on a temperature scale, so it cannot be multiplied, divided or negated. "
            + "Use .In(\"K\") for the absolute temperature, or Mean() for an average.");
    }

    public static UnitOutcome DifferenceAsPoint(UnitSpec from, UnitSpec to) => OfTemperature(
        $"{from.Name} is a temperature difference and {to.Name} is a point on a scale. "
        + $"Add the difference to a temperature, or use {to.OfDifferences.Name}.");

    public static UnitOutcome PointAsDifference(UnitSpec from, UnitSpec to) => OfTemperature(
        $"{from.Name} is a point on a scale and {to.Name} is a temperature difference. Subtract another temperature, or use .In(\"K\").");

    public static UnitOutcome SumOfPoints(UnitSpec left, UnitSpec right) => OfTemperature(
        $"Cannot add {left.Name} and {right.Name}: both are points on a temperature scale. "
        + $"Use Mean() for an average, .In(\"K\") for absolute temperatures, or {right.OfDifferences.Name} for a difference.");

    public static UnitOutcome AmbiguousSubtraction(UnitSpec left, UnitSpec right) => OfTemperature(
        $"{left.Name} − {right.Name} is ambiguous: {right.Name} may be a temperature or a difference. "
        + $"Write .In(\"{left.Symbol}\") or .In(\"ΔK\") on the right.");

    public static UnitOutcome PointFromDifference(UnitSpec left, UnitSpec right) => OfTemperature(
        $"Cannot subtract {right.Name}, a point on a scale, from the temperature difference {left.Name}. "
        + "Use .In(\"K\") for an absolute temperature.");

    public static UnitOutcome PointAsUncertainty(UnitSpec sigma) => OfTemperature(
        $"An uncertainty is a difference, but {sigma.Name} is a point on a scale. Use a TemperatureDelta or {sigma.OfDifferences.Name}.");

    public static UnitOutcome InvalidPower(UnitSpec unit, double exponent) => OfDimension(
        FormattableString.Invariant($"Cannot raise {unit.Name} to the power {exponent}: ")
        + $"a unit's exponents are whole numbers, halves, thirds or quarters, within ±{Dimension.MaxExponent}. {UseReference}");

    public static UnitOutcome UncertainPower(UnitSpec unit) =>
        OfDimension($"Cannot raise {unit.Name} to an uncertain power: the result would have no unit. {UseReference}");

    public static UnitOutcome NotPure(UnitSpec unit, string function) =>
        OfDimension($"Math.{function} needs a pure number or an angle, but this is {unit.Name}. {UseReference}");

    public static UnitOutcome ExponentPastLimit(UnitSpec left, UnitSpec right) =>
        OfDimension($"Combining {left.Name} with {right.Name} gives an exponent past ±{Dimension.MaxExponent}.");

    private static UnitOutcome OfDimension(string message) => UnitOutcome.Refused(UnitFault.Dimension, message);

    private static UnitOutcome OfTemperature(string message) => UnitOutcome.Refused(UnitFault.Temperature, message);

    private static UnitOutcome OfRotation(string message) => UnitOutcome.Refused(UnitFault.Rotation, message);
}
