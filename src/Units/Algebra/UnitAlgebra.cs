using static UncGen.Units.UnitConversion;

namespace UncGen.Units;

/// <summary>The unit rules of arithmetic. The run time, the analyzers and the model compiler all ask here.</summary>
internal static class UnitAlgebra
{
    /// <summary>A value in <paramref name="from"/> restated in <paramref name="to"/>; the conversion is <c>Left</c>.</summary>
    public static UnitOutcome Convert(UnitSpec from, UnitSpec to)
    {
        if (UnitRefusals.Mismatch(from, to, "convert", "to") is { } refusal)
        {
            return refusal;
        }

        return (from.Role, to.Role) switch
        {
            (TemperatureRole.Difference, TemperatureRole.Point) => UnitRefusals.DifferenceAsPoint(from, to),
            (TemperatureRole.Point, TemperatureRole.Difference) => UnitRefusals.PointAsDifference(from, to),
            _ => UnitOutcome.Of(to, OfPoints(from, to)),
        };
    }

    /// <summary>Both operands in the left one's unit, to be compared or chosen between.</summary>
    public static UnitOutcome Compare(UnitSpec left, UnitSpec right)
    {
        var outcome = UnitRefusals.Mismatch(left, right, "compare", "with") ?? Convert(right, left);
        return outcome.Unit is null ? outcome : UnitOutcome.Of(left, right: outcome.Left);
    }

    public static UnitOutcome Add(UnitSpec left, UnitSpec right)
    {
        if (UnitRefusals.Mismatch(left, right, "add", "and") is { } refusal)
        {
            return refusal;
        }

        return (left.Role, right.Role) switch
        {
            (TemperatureRole.Point, TemperatureRole.Point) => UnitRefusals.SumOfPoints(left, right),
            (TemperatureRole.Either, TemperatureRole.Point) => UnitOutcome.Of(left, right: OfPoints(right, left)),

            // The sum is, or may be, a point, which the left unit cannot hold.
            (TemperatureRole.Difference, not TemperatureRole.Difference) when left.Dimension == Dimension.OfTemperature =>
                UnitOutcome.Of(right, left: OfDifferences(left, right)),
            _ => PlainSum(left, right),
        };
    }

    public static UnitOutcome Subtract(UnitSpec left, UnitSpec right)
    {
        if (UnitRefusals.Mismatch(right, left, "subtract", "from") is { } refusal)
        {
            return refusal;
        }

        return (left.Role, right.Role) switch
        {
            (TemperatureRole.Point, TemperatureRole.Either) => UnitRefusals.AmbiguousSubtraction(left, right),
            (TemperatureRole.Difference, TemperatureRole.Point) => UnitRefusals.PointFromDifference(left, right),
            (_, TemperatureRole.Point) => UnitOutcome.Of(left.AsDifference(), right: OfPoints(right, left)),
            _ => PlainSum(left, right),
        };
    }

    /// <summary>A product. Times a pure number the other operand keeps its unit; for a known number, ask <c>Scale</c>.</summary>
    public static UnitOutcome Multiply(UnitSpec left, UnitSpec right)
    {
        if (right.IsOne)
        {
            return Scale(left);
        }

        if (left.IsOne)
        {
            return Scale(right);
        }

        return Product(left, right, left.Dimension * right.Dimension);
    }

    /// <summary>A quotient. Over a pure number the left operand keeps its unit; for a known number, ask <c>Scale</c>.</summary>
    public static UnitOutcome Divide(UnitSpec left, UnitSpec right)
    {
        if (right.IsOne)
        {
            return Scale(left);
        }

        // Turns over a time are shown in rad/s. As a bare 1/s they would convert to Hz, 2π too large.
        bool isTurns = left is { Dimension.IsPureNumber: true, Factor: 2 * Math.PI };
        if (isTurns && right.Dimension == Dimension.FromExponents(time: 1))
        {
            return UnitOutcome.Of(UnitSpec.RadianPerSecond, ToCoherent(left), ToCoherent(right));
        }

        return Product(left, right, left.Dimension / right.Dimension);
    }

    /// <summary>A negation, an absolute value, or a multiple by a factor that holds no π.</summary>
    public static UnitOutcome Scale(UnitSpec unit) => UnitRefusals.PointInProduct(unit) ?? UnitOutcome.Of(unit);

    /// <summary>A multiple by an exact number. Only a factor that holds π takes a rate between Hz and rad/s.</summary>
    public static UnitOutcome Scale(UnitSpec unit, PiFactor factor) =>
        UnitRefusals.PointInProduct(unit) ?? RateScaling.Apply(unit, factor);

    /// <summary>
    /// The unit of a multiple, for a caller that does not say whether <paramref name="factor"/> multiplies or divides, and passes null
    /// where it does not know the number. The result is refused only where the run time refuses it either way.
    /// </summary>
    public static UnitSpec AfterScaling(UnitSpec unit, double? factor)
    {
        if (!unit.DependsOnFactor)
        {
            return unit;
        }

        if (factor is not { } known)
        {
            return unit with { Rotation = Rotation.Unspecified };
        }

        // At most one of the two directions crosses between cycles and radians.
        var multiplied = RateScaling.Apply(unit, PiFactors.Classify(known, divides: false)).Unit!;
        var divided = RateScaling.Apply(unit, PiFactors.Classify(known, divides: true)).Unit!;
        var crossed = multiplied.Symbol != unit.Symbol ? multiplied : divided;
        return multiplied.Equals(divided) ? multiplied : crossed with { Rotation = Rotation.Unspecified };
    }

    public static UnitOutcome Power(UnitSpec unit, double exponent)
    {
        if (UnitRefusals.PointInProduct(unit) is { } refusal)
        {
            return refusal;
        }

        if (unit.Dimension.Pow(exponent) is not { } dimension)
        {
            return UnitRefusals.InvalidPower(unit, exponent);
        }

        if (exponent == 1)
        {
            return UnitOutcome.Of(unit);
        }

        return UnitOutcome.Of(CoherentUnits.Of(dimension, unit.Role == TemperatureRole.Difference), ToCoherent(unit));
    }

    /// <summary>The argument of a function such as Exp or Sin: a pure number, with an angle in radians.</summary>
    public static UnitOutcome PureArgument(UnitSpec unit, string function) =>
        unit.Dimension.IsPureNumber ? UnitOutcome.Of(UnitSpec.One, ToCoherent(unit)) : UnitRefusals.NotPure(unit, function);

    /// <summary>The two legs of Hypot or Atan2, both in the left one's unit.</summary>
    public static UnitOutcome Legs(UnitSpec left, UnitSpec right) =>
        UnitRefusals.Mismatch(left, right, "combine", "with")
        ?? UnitRefusals.PointInProduct(left)
        ?? UnitRefusals.PointInProduct(right)
        ?? UnitOutcome.Of(left, right: OfDifferences(right, left));

    /// <summary>A σ given in <paramref name="sigma"/> for a value in <paramref name="value"/>; the conversion is <c>Left</c>.</summary>
    public static UnitOutcome Uncertainty(UnitSpec sigma, UnitSpec value)
    {
        if (UnitRefusals.Mismatch(sigma, value, "use", "as the uncertainty of") is { } refusal)
        {
            return refusal;
        }

        return sigma.IsPoint ? UnitRefusals.PointAsUncertainty(sigma) : UnitOutcome.Of(value, OfDifferences(sigma, value));
    }

    /// <summary>A sum or difference in which the zero of no temperature scale plays a part.</summary>
    private static UnitOutcome PlainSum(UnitSpec left, UnitSpec right)
    {
        if (right.Rotation == Rotation.Unspecified)
        {
            return UnitOutcome.Of(left, right: OfDifferences(right, left));
        }

        // f * Math.PI / 2 is written in rad/s, but adding a term in Hz shows that it is a frequency.
        if (left.WrittenRotation != Rotation.Unspecified && left.WrittenRotation != right.Rotation)
        {
            return UnitOutcome.Of(right, left: OfDifferences(left, right));
        }

        // A term that counts cycles or radians says the same of the sum.
        return UnitOutcome.Of(left with { Rotation = right.Rotation }, right: OfDifferences(right, left));
    }

    private static UnitOutcome Product(UnitSpec left, UnitSpec right, Dimension dimension)
    {
        if ((UnitRefusals.PointInProduct(left) ?? UnitRefusals.PointInProduct(right)) is { } refusal)
        {
            return refusal;
        }

        if (!dimension.IsWithinLimit)
        {
            return UnitRefusals.ExponentPastLimit(left, right);
        }

        // Kelvins that all come from differences are a difference: a rate in °C/s times a time is no temperature.
        bool difference = HoldsOnlyDifferences(left) && HoldsOnlyDifferences(right);
        return UnitOutcome.Of(CoherentUnits.Of(dimension, difference), ToCoherent(left), ToCoherent(right));
    }

    private static bool HoldsOnlyDifferences(UnitSpec unit) => unit.Dimension.Temperature == 0 || unit.Role == TemperatureRole.Difference;

    private static UnitConversion ToCoherent(UnitSpec unit) => OfDifferences(unit, UnitSpec.One);
}
