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

        // A multiple of a type declared in 1/min or V/rpm is of that type again, and must not forget there that it may hold 2π.
        bool staysOpen = from.MayHoldTwoPi && to.Count.IsWritten && to.Rotation == Rotation.Unspecified;
        return (from.Role, to.Role) switch
        {
            (TemperatureRole.Difference, TemperatureRole.Point) => UnitRefusals.DifferenceAsPoint(from, to),
            (TemperatureRole.Point, TemperatureRole.Difference) => UnitRefusals.PointAsDifference(from, to),
            _ => UnitOutcome.Of(staysOpen ? to.Opened() : to.WithoutLastScaling(), OfPoints(from, to)),
        };
    }

    /// <summary>Both operands in the left one's unit, to be compared or chosen between.</summary>
    public static UnitOutcome Compare(UnitSpec left, UnitSpec right)
    {
        var outcome = UnitRefusals.Mismatch(left, right, "compare", "with") ?? Convert(right, left);
        return outcome.Unit is null ? outcome : UnitOutcome.Of(CarriedCounts.OfEither(left, right), right: outcome.Left);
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

    /// <summary>A product, for a caller that knows no numbers. After a pure number, ask <see cref="AfterScaling"/> too.</summary>
    public static UnitOutcome Multiply(UnitSpec left, UnitSpec right) =>
        Multiply(left, right, left.IsOne || right.IsOne ? RateFactor.Round : RateFactor.MayBePi);

    /// <summary>A product. Times a pure number the other operand keeps its unit, unless a factor of π takes Hz to rad/s.</summary>
    /// <param name="left">The first operand.</param>
    /// <param name="right">The second.</param>
    /// <param name="factor">The number of the operand that <see cref="FactorIsOnTheRight"/> names.</param>
    public static UnitOutcome Multiply(UnitSpec left, UnitSpec right, RateFactor factor)
    {
        if (right.IsOne)
        {
            return Scale(left, factor);
        }

        if (left.IsOne)
        {
            var scaled = Scale(right, factor);
            return scaled with { Left = scaled.Right, Right = scaled.Left };
        }

        return Product(left, right, divides: false, factor);
    }

    /// <summary>A quotient, for a caller that knows no numbers. After a pure number, ask <see cref="AfterScaling"/> too.</summary>
    public static UnitOutcome Divide(UnitSpec left, UnitSpec right) =>
        Divide(left, right, right.IsOne ? RateFactor.Round : RateFactor.MayBePi);

    /// <summary>A quotient. Over a pure number the left operand keeps its unit, unless a divisor of π takes rad/s to Hz.</summary>
    /// <inheritdoc cref="Multiply(UnitSpec, UnitSpec, RateFactor)" path="/param"/>
    public static UnitOutcome Divide(UnitSpec left, UnitSpec right, RateFactor factor)
    {
        if (right.IsOne)
        {
            return Scale(left, factor);
        }

        // Turns over a time are shown in rad/s. As a bare 1/s they would convert to Hz, 2π too large.
        bool isTurns = left is { Dimension.IsPureNumber: true, Factor: 2 * Math.PI };
        if (isTurns && right.Dimension == Dimension.FromExponents(time: 1))
        {
            return UnitOutcome.Of(UnitSpec.RadianPerSecond, ToCoherent(left), ToCoherent(right));
        }

        return Product(left, right, divides: true, factor);
    }

    /// <summary>Whether the unit of a product or quotient depends on the number of an operand.</summary>
    public static bool ReadsFactor(UnitSpec left, UnitSpec right, bool divides)
    {
        if (right.IsOne || (left.IsOne && !divides))
        {
            return left.DependsOnFactor || right.DependsOnFactor;
        }

        return left.Count.IsNone != right.Count.IsNone && !CarriedCounts.OfProduct(left, right, divides, RateFactor.Round).IsNone;
    }

    /// <summary>Which operand of a product or quotient has the number that may hold 2π: the one that is no rate.</summary>
    public static bool FactorIsOnTheRight(UnitSpec left, UnitSpec right) => right.IsOne || (!left.IsOne && !left.Count.IsNone);

    /// <summary>A negation or an absolute value.</summary>
    public static UnitOutcome Scale(UnitSpec unit) => Scale(unit, RateFactor.Round);

    /// <summary>A multiple by a pure number.</summary>
    public static UnitOutcome Scale(UnitSpec unit, RateFactor factor) =>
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
            return unit.Opened();
        }

        var multiplier = RateFactor.OfExact(known, divides: false);
        if (multiplier.IsRound)
        {
            return unit;
        }

        // At most one of the two directions changes the symbol.
        var multiplied = RateScaling.Apply(unit, multiplier).Unit!;
        var divided = RateScaling.Apply(unit, RateFactor.OfExact(known, divides: true)).Unit!;
        return (multiplied.Symbol != unit.Symbol ? multiplied : divided).Opened();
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

        var coherent = CoherentUnits.Of(dimension, unit.Role == TemperatureRole.Difference);
        return UnitOutcome.Of(dimension.IsPureNumber ? coherent : coherent.Carrying(unit.Count.Pow(exponent)), ToCoherent(unit));
    }

    /// <summary>The argument of a function such as Exp or Sin: a pure number, with an angle in radians.</summary>
    public static UnitOutcome PureArgument(UnitSpec unit, string function) =>
        unit.Dimension.IsPureNumber ? UnitOutcome.Of(UnitSpec.One, ToCoherent(unit)) : UnitRefusals.NotPure(unit, function);

    /// <summary>The two legs of Hypot or Atan2, both in the left one's unit.</summary>
    public static UnitOutcome Legs(UnitSpec left, UnitSpec right) =>
        UnitRefusals.Mismatch(left, right, "combine", "with")
        ?? UnitRefusals.PointInProduct(left)
        ?? UnitRefusals.PointInProduct(right)
        ?? UnitOutcome.Of(CarriedCounts.OfEither(left, right), right: OfDifferences(right, left));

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
        bool isInDoubt = left.Rotation == Rotation.Unspecified && (left.MayHoldTwoPi || left.WrittenRotation != Rotation.Unspecified);
        if (!isInDoubt || right.Rotation == Rotation.Unspecified)
        {
            return UnitOutcome.Of(CarriedCounts.OfEither(left, right), right: OfDifferences(right, left));
        }

        // Adding a term in Hz shows that f * Math.PI / 2 is a frequency.
        return left.WrittenRotation == right.Rotation
            ? UnitOutcome.Of(left with { Rotation = right.Rotation }, right: OfDifferences(right, left))
            : UnitOutcome.Of(right.WithoutLastScaling(), left: OfDifferences(left, right));
    }

    private static UnitOutcome Product(UnitSpec left, UnitSpec right, bool divides, RateFactor factor)
    {
        if ((UnitRefusals.PointInProduct(left) ?? UnitRefusals.PointInProduct(right)) is { } refusal)
        {
            return refusal;
        }

        var dimension = divides ? left.Dimension / right.Dimension : left.Dimension * right.Dimension;
        if (!dimension.IsWithinLimit)
        {
            return UnitRefusals.ExponentPastLimit(left, right);
        }

        // Kelvins that all come from differences are a difference: a rate in °C/s times a time is no temperature.
        bool difference = HoldsOnlyDifferences(left) && HoldsOnlyDifferences(right);
        var unit = CoherentUnits.Of(dimension, difference).Carrying(CarriedCounts.OfProduct(left, right, divides, factor));
        return UnitOutcome.Of(unit, ToCoherent(left), ToCoherent(right));
    }

    private static bool HoldsOnlyDifferences(UnitSpec unit) => unit.Dimension.Temperature == 0 || unit.Role == TemperatureRole.Difference;

    private static UnitConversion ToCoherent(UnitSpec unit) => OfDifferences(unit, UnitSpec.One);
}
