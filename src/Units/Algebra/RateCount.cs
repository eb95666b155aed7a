namespace UncGen.Units;

/// <summary>The cycles or radians that a unit counts, and to which power: V/rpm counts radians to the power −1.</summary>
/// <param name="Kind">Cycles or radians.</param>
/// <param name="Twelfths">The power, in twelfths.</param>
/// <param name="IsWritten">The unit's symbol shows it. Otherwise arithmetic has carried it into an SI unit, such as Wb.</param>
internal readonly record struct RateCount(Rotation Kind, int Twelfths, bool IsWritten = false)
{
    public bool IsNone => Twelfths == 0;

    /// <summary>The count of a product of two values. Cycles times radians count neither.</summary>
    public static RateCount operator *(RateCount x, RateCount y)
    {
        bool isMixed = !x.IsNone && !y.IsNone && x.Kind != y.Kind;
        int twelfths = x.Twelfths + y.Twelfths;
        return isMixed || twelfths == 0 ? default : new(x.IsNone ? y.Kind : x.Kind, twelfths);
    }

    /// <summary>The count of a power of the value; none where that is no whole number of twelfths.</summary>
    public RateCount Pow(double exponent)
    {
        double twelfths = Math.Round(Twelfths * exponent);
        bool isValid = twelfths != 0 && Math.Abs(Twelfths * exponent - twelfths) < 1e-9;
        return isValid ? new(Kind, (int)twelfths) : default;
    }

    public bool CountsSameAs(RateCount other) => Kind == other.Kind && Twelfths == other.Twelfths;

    /// <summary>
    /// Whether one counts cycles where the other counts radians. Two carried counts never conflict: a wavelength c/f and a radius v/ω
    /// are both plain lengths.
    /// </summary>
    public bool ConflictsWith(RateCount other) => Kind != other.Kind && Twelfths == other.Twelfths && (IsWritten || other.IsWritten);
}
