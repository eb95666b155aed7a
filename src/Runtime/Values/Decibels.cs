namespace UncGen;

/// <summary>Converts between powers or amplitudes and their levels in decibels. A level is a pure number.</summary>
/// <remarks>A level in dBm has the reference 1 mW, and one in dBV the reference 1 V. For a ratio, the reference is 1.</remarks>
public static class Decibels
{
    /// <summary>10 log₁₀(power / reference).</summary>
    /// <exception cref="UnitMismatchException">The two measure different things.</exception>
    /// <exception cref="ArgumentOutOfRangeException">One of them is zero or negative.</exception>
    public static Measurement OfPower(Measurement power, Measurement reference) => 10 * LogOfRatio(power, reference, nameof(power));

    /// <summary>20 log₁₀(amplitude / reference), for a voltage, a current, a sound pressure or the like.</summary>
    /// <exception cref="UnitMismatchException">The two measure different things.</exception>
    /// <exception cref="ArgumentOutOfRangeException">One of them is zero or negative.</exception>
    public static Measurement OfAmplitude(Measurement amplitude, Measurement reference) =>
        20 * LogOfRatio(amplitude, reference, nameof(amplitude));

    /// <summary>reference × 10^(level / 10), in the unit of the reference.</summary>
    /// <exception cref="UnitMismatchException">The level is no pure number.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The reference is zero or negative.</exception>
    public static Measurement ToPower(Measurement level, Measurement reference) => TimesTenTo(level / 10, reference);

    /// <summary>reference × 10^(level / 20), in the unit of the reference.</summary>
    /// <exception cref="UnitMismatchException">The level is no pure number.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The reference is zero or negative.</exception>
    public static Measurement ToAmplitude(Measurement level, Measurement reference) => TimesTenTo(level / 20, reference);

    private static Measurement LogOfRatio(Measurement quantity, Measurement reference, string name)
    {
        var ratio = quantity.In(reference.Unit) / reference;
        RequirePositive(quantity, name);
        RequirePositive(reference, nameof(reference));
        return UnaryFunction.Log10.Of(ratio);
    }

    private static Measurement TimesTenTo(Measurement exponent, Measurement reference)
    {
        RequirePositive(reference, nameof(reference));
        return reference * BinaryFunctions.Pow(10, exponent);
    }

    private static void RequirePositive(Measurement quantity, string name)
    {
        if (quantity.Value <= 0)
        {
            throw new ArgumentOutOfRangeException(name, $"A level in decibels needs a positive {name}, but it is {quantity}.");
        }
    }
}
