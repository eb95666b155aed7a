namespace UncGen.Units;

/// <summary>
/// Carries the count of cycles or radians into a result, although the result is shown in SI units: 1 V / 600 rpm prints in Wb, but it
/// is still volts per rad/s and does not convert to V/Hz.
/// </summary>
internal static class CarriedCounts
{
    /// <summary>
    /// The count of a product or quotient. It lasts while the result is a rate, or a coefficient such as V/rpm or rpm/V.
    /// A rate times another quantity uses it up: ω·r is a plain speed, which over a wavelength gives Hz.
    /// </summary>
    /// <param name="left">The first operand.</param>
    /// <param name="right">The second.</param>
    /// <param name="divides">Whether the second divides.</param>
    /// <param name="factor">Where only one operand has a count, the number of the other.</param>
    public static RateCount OfProduct(UnitSpec left, UnitSpec right, bool divides, RateFactor factor)
    {
        var rightCount = right.Count.Pow(divides ? -1 : 1);
        var count = left.Count * rightCount;
        var dimension = divides ? left.Dimension / right.Dimension : left.Dimension * right.Dimension;
        if (count.IsNone || dimension.IsPureNumber)
        {
            return default;
        }

        bool isRate = count.Twelfths > 0 && IsPowerOfRate(dimension, count);
        bool isCoefficient = (IsPowerOfRate(left.Dimension, left.Count) && (divides || left.Count.Twelfths < 0))
            || (IsPowerOfRate(right.Dimension, right.Count) && rightCount.Twelfths < 0);
        if (!left.Count.IsNone && !right.Count.IsNone)
        {
            return isRate || isCoefficient ? count : default;
        }

        // An angle turns one kind into the other, as in f × 360°.
        var other = left.Count.IsNone ? left : right;
        if (other.HoldsAngle || other.MayHoldTwoPi)
        {
            return default;
        }

        // Any number but a round one may hold 2π, as the first operand of 2π·U/ω does.
        bool lasts = other.Dimension.IsPureNumber || isRate || isCoefficient;
        return lasts && factor.IsRound ? count : default;
    }

    /// <summary>The left unit, as that of a sum of the two or of a choice between them.</summary>
    public static UnitSpec OfEither(UnitSpec left, UnitSpec right)
    {
        var unit = left.WithoutLastScaling();
        if (unit.MayHoldTwoPi || unit.WrittenRotation != Rotation.Unspecified)
        {
            return unit;
        }

        // A term that counts cycles or radians says the same of the sum.
        if (right.Rotation != Rotation.Unspecified)
        {
            return unit with { Rotation = right.Rotation };
        }

        if (unit.Count.IsWritten || unit.Count.CountsSameAs(right.Count))
        {
            return unit;
        }

        // Only among rates does one term speak for the other. A length need not be a wavelength because one is added to it.
        var only = unit.Count.IsNone || right.Count.IsNone ? unit.Count * right.Count : default;
        return unit.Carrying(only.Twelfths > 0 && IsPowerOfRate(unit.Dimension, only) ? only : default);
    }

    /// <summary>Whether the dimension holds only time, and enough of it for the count: rad/s, rad/s², Hz² or 1/Hz.</summary>
    private static bool IsPowerOfRate(Dimension dimension, RateCount count) =>
        !count.IsNone && (dimension with { Time = 0 }).IsPureNumber && -dimension.Time / (double)count.Twelfths >= 1;
}
