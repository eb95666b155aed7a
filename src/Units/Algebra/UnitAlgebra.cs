using static UncGen.Units.UnitConversion;

namespace UncGen.Units;

/// <summary>The unit rules of arithmetic. The run time, the analyzers and the model compiler all ask here.</summary>
internal static class UnitAlgebra
{
    /// <summary>A value in <paramref name="from"/> restated in <paramref name="to"/>; the conversion is <c>Left</c>.</summary>
    public static UnitOutcome Convert(UnitSpec from, UnitSpec to)
    {
        if (Mismatch(from, to, "convert", "to") is { } refusal)
        {
            return refusal;
        }

        return (from.Role, to.Role) switch
        {
            (TemperatureRole.Difference, TemperatureRole.Point) => UnitOutcome.Refused(
                UnitFault.Temperature, $"{from.Name} is a temperature difference and {to.Name} is a point on a scale. Add the difference to a temperature, or use {to.OfDifferences.Name}."),
            (TemperatureRole.Point, TemperatureRole.Difference) => UnitOutcome.Refused(
                UnitFault.Temperature, $"{from.Name} is a point on a scale and {to.Name} is a temperature difference. Subtract another temperature, or use .In(\"K\")."),
            _ => UnitOutcome.Of(to, OfPoints(from, to)),
        };
    }

    /// <summary>Both operands in the left one's unit, to be compared or chosen between.</summary>
    public static UnitOutcome Compare(UnitSpec left, UnitSpec right)
    {
        var outcome = Mismatch(left, right, "compare", "with") ?? Convert(right, left);
        return outcome.Unit is null ? outcome : UnitOutcome.Of(left, right: outcome.Left);
    }

    public static UnitOutcome Add(UnitSpec left, UnitSpec right) => Mismatch(left, right, "add", "and") ?? (left.Role, right.Role) switch
    {
        (TemperatureRole.Point, TemperatureRole.Point) => UnitOutcome.Refused(
            UnitFault.Temperature, $"Cannot add {left.Name} and {right.Name}: both are points on a temperature scale. Use Mean() for an average, .In(\"K\") for absolute temperatures, or {right.OfDifferences.Name} for a difference."),
        (TemperatureRole.Either, TemperatureRole.Point) => UnitOutcome.Of(left, right: OfPoints(right, left)),

        // The sum is, or may be, a point, which the left unit cannot hold.
        (TemperatureRole.Difference, not TemperatureRole.Difference) when left.Dimension == Dimension.OfTemperature =>
            UnitOutcome.Of(right, left: OfDifferences(left, right)),
        _ => InLeftUnit(left, right),
    };

    public static UnitOutcome Subtract(UnitSpec left, UnitSpec right) => Mismatch(right, left, "subtract", "from") ?? (left.Role, right.Role) switch
    {
        (TemperatureRole.Point, TemperatureRole.Either) => UnitOutcome.Refused(
            UnitFault.Temperature, $"{left.Name} − {right.Name} is ambiguous: {right.Name} may be a temperature or a difference. Write .In(\"{left.Symbol}\") or .In(\"ΔK\") on the right."),
        (TemperatureRole.Difference, TemperatureRole.Point) => UnitOutcome.Refused(
            UnitFault.Temperature, $"Cannot subtract {right.Name}, a point on a scale, from the temperature difference {left.Name}. Use .In(\"K\") for an absolute temperature."),
        (_, TemperatureRole.Point) => UnitOutcome.Of(left.AsDifference(), right: OfPoints(right, left)),
        _ => InLeftUnit(left, right),
    };

    /// <summary>A product. Where one operand is a plain number the other keeps its unit; then apply <see cref="AfterScaling"/>.</summary>
    public static UnitOutcome Multiply(UnitSpec left, UnitSpec right) =>
        right.IsOne ? Scale(left) : left.IsOne ? Scale(right) : Product(left, right, left.Dimension * right.Dimension);

    /// <summary>A quotient. Over a plain number the left operand keeps its unit; then apply <see cref="AfterScaling"/>.</summary>
    public static UnitOutcome Divide(UnitSpec left, UnitSpec right) =>
        right.IsOne ? Scale(left) : CountsTurns(left, right) ?? Product(left, right, left.Dimension / right.Dimension);

    /// <summary>A multiple, a negation or an absolute value.</summary>
    public static UnitOutcome Scale(UnitSpec unit) => PointInProduct(unit) ?? UnitOutcome.Of(unit);

    /// <summary>
    /// The unit of a value once multiplied or divided by <paramref name="factor"/> (null where it is not known).
    /// A rate may cross between Hz and rad/s only after a factor that can hold 2π. A round one cannot: rpm / 60 is not in Hz.
    /// </summary>
    public static UnitSpec AfterScaling(UnitSpec unit, double? factor) =>
        unit.Rotation == Rotation.Unspecified || (factor is { } known && IsRound(Math.Abs(known))) ? unit : unit with { Rotation = Rotation.Unspecified };

    public static UnitOutcome Power(UnitSpec unit, double exponent)
    {
        if (PointInProduct(unit) is { } refusal)
        {
            return refusal;
        }

        if (unit.Dimension.Pow(exponent) is not { } dimension)
        {
            return UnitOutcome.Refused(UnitFault.Dimension, FormattableString.Invariant(
                $"Cannot raise {unit.Name} to the power {exponent}: a unit's exponents are whole numbers, halves, thirds or quarters, within ±{Dimension.MaxExponent}. Divide by a reference value first."));
        }

        return exponent == 1 ? UnitOutcome.Of(unit) : UnitOutcome.Of(CoherentUnits.Of(dimension, unit.Role == TemperatureRole.Difference), ToCoherent(unit));
    }

    /// <summary>The argument of a function such as Exp or Sin: a pure number, with an angle in radians.</summary>
    public static UnitOutcome PureArgument(UnitSpec unit, string function) => unit.Dimension.IsPureNumber
        ? UnitOutcome.Of(UnitSpec.One, ToCoherent(unit))
        : UnitOutcome.Refused(UnitFault.Dimension, $"Math.{function} needs a pure number or an angle, but this is {unit.Name}. Divide by a reference value first.");

    /// <summary>The two legs of Hypot or Atan2, both in the left one's unit.</summary>
    public static UnitOutcome Legs(UnitSpec left, UnitSpec right) =>
        Mismatch(left, right, "combine", "with") ?? PointInProduct(left) ?? PointInProduct(right) ?? UnitOutcome.Of(left, right: OfDifferences(right, left));

    /// <summary>A σ given in <paramref name="sigma"/> for a value in <paramref name="value"/>; the conversion is <c>Left</c>.</summary>
    public static UnitOutcome Uncertainty(UnitSpec sigma, UnitSpec value) =>
        Mismatch(sigma, value, "use", "as the uncertainty of") ?? (sigma.IsPoint
            ? UnitOutcome.Refused(UnitFault.Temperature, $"An uncertainty is a difference, but {sigma.Name} is a point on a scale. Use a TemperatureDelta or {sigma.OfDifferences.Name}.")
            : UnitOutcome.Of(value, OfDifferences(sigma, value)));

    // A term that counts cycles or radians says the same of the sum.
    private static UnitOutcome InLeftUnit(UnitSpec left, UnitSpec right) =>
        UnitOutcome.Of(right.Rotation == Rotation.Unspecified ? left : left with { Rotation = right.Rotation }, right: OfDifferences(right, left));

    // Turns over a time are shown in rad/s. As a bare 1/s they would convert to Hz, 2π too large.
    private static UnitOutcome? CountsTurns(UnitSpec left, UnitSpec right) =>
        left is { Dimension.IsPureNumber: true, Factor: 2 * Math.PI } && right.Dimension == Dimension.FromExponents(time: 1)
            ? UnitOutcome.Of(UnitSpec.RadianPerSecond, ToCoherent(left), ToCoherent(right))
            : null;

    private static UnitOutcome Product(UnitSpec left, UnitSpec right, Dimension dimension)
    {
        if ((PointInProduct(left) ?? PointInProduct(right)) is { } refusal)
        {
            return refusal;
        }

        if (!dimension.IsWithinLimit)
        {
            return UnitOutcome.Refused(UnitFault.Dimension, $"Combining {left.Name} with {right.Name} gives an exponent past ±{Dimension.MaxExponent}.");
        }

        // Kelvins that all come from differences are a difference: a rate in °C/s times a time is no temperature.
        bool difference = HoldsOnlyDifferences(left) && HoldsOnlyDifferences(right);
        return UnitOutcome.Of(CoherentUnits.Of(dimension, difference), ToCoherent(left), ToCoherent(right));
    }

    private static bool HoldsOnlyDifferences(UnitSpec unit) => unit.Dimension.Temperature == 0 || unit.Role == TemperatureRole.Difference;

    private static UnitConversion ToCoherent(UnitSpec unit) => OfDifferences(unit, UnitSpec.One);

    private static bool IsRound(double factor) =>
        Math.Abs(factor / (2 * Math.PI) - 1) > 1e-3 && Math.Abs(factor * 2 * Math.PI - 1) > 1e-3 && (HasFewDigits(factor) || HasFewDigits(1 / factor));

    private static bool HasFewDigits(double x)
    {
        double digits = x * Math.Pow(10, 3 - Math.Floor(Math.Log10(x)));
        return x == 0 || (Math.Abs(digits - Math.Round(digits)) < 1e-9 && Math.Abs(x / Math.PI - 1) > 1e-3);
    }

    private static UnitOutcome? PointInProduct(UnitSpec unit) => unit.IsPoint
        ? UnitOutcome.Refused(UnitFault.Temperature, $"{unit.Name} is a point on a temperature scale, so it cannot be multiplied, divided or negated. Use .In(\"K\") for the absolute temperature, or Mean() for an average.")
        : null;

    private static UnitOutcome? Mismatch(UnitSpec first, UnitSpec second, string verb, string joiner)
    {
        if (first.Dimension != second.Dimension)
        {
            return UnitOutcome.Refused(UnitFault.Dimension, $"Cannot {verb} {first.Name} {joiner} {second.Name}: their dimensions differ.");
        }

        return first.Rotation != second.Rotation && first.Rotation != Rotation.Unspecified && second.Rotation != Rotation.Unspecified
            ? UnitOutcome.Refused(UnitFault.Rotation, $"Cannot {verb} {first.Name} {joiner} {second.Name}: one counts cycles and the other radians. Write the factor, as in ω = 2 * Math.PI * f.")
            : null;
    }
}
