using System.Text.Json.Serialization;
using UncGen.CompilerServices;

namespace UncGen;

/// <summary>
/// A number written without an uncertainty, whose digits say how well it is known: 0.000368 has three significant figures.
/// </summary>
/// <remarks>
/// A sum keeps the coarsest last place of its operands, and a product their fewest figures. Results are rounded only when printed.
/// A <see cref="double"/> operand is exact. Immutable and safe to share between threads; the default is <c>0</c>. Equality compares
/// the unrounded value, the last place and <see cref="IsAmbiguous"/>, so 2.0 does not equal 2.00. The range is that of a double:
/// a result beyond it throws <see cref="OverflowException"/>.
/// </remarks>
[JsonConverter(typeof(RefusingJsonConverter<SignificantNumber>))]
public readonly partial struct SignificantNumber : IEquatable<SignificantNumber>
{
    /// <summary>Digits kept past the last significant one.</summary>
    private const int GuardDigits = 40;

    private const int SmallestPlace = -323;
    private const int LargestPlace = 308;

    private readonly DecimalNumber? _unrounded;

    /// <summary>The power of ten that the last significant digit counts.</summary>
    private readonly int _place;

    private SignificantNumber(DecimalNumber unrounded, int place, bool isAmbiguous)
    {
        _unrounded = unrounded.RoundToPlace(place - GuardDigits);
        _place = place;
        IsAmbiguous = isAmbiguous;
    }

    /// <summary>The number, unrounded.</summary>
    public double Value => DecimalArithmetic.ToDouble(Unrounded);

    /// <summary>The count of significant figures. Trailing zeros that are ambiguous do not count, and zero has none.</summary>
    public int Digits => Rounded.Digits.Length;

    /// <summary>One in the last significant digit: 0.01 for 6.44, and 10 for 52710.</summary>
    public double ImpliedUncertainty => DecimalArithmetic.ToDouble(OneInLastPlace);

    /// <summary>
    /// Whether it may have more figures than <see cref="Digits"/>: a whole number that ends in zeros, such as 52710, or a result that
    /// one limits.
    /// </summary>
    public bool IsAmbiguous { get; }

    private DecimalNumber Unrounded => _unrounded ?? new(false, "", -GuardDigits);

    private DecimalNumber Rounded => Settled(Unrounded, _place).RoundToPlace(_place);

    private DecimalNumber OneInLastPlace => new(false, "1", _place);

    private bool IsInRange => _place is >= SmallestPlace and <= LargestPlace && double.IsFinite(Value);

    /// <summary>Whether two numbers are the same, and known to the same place.</summary>
    public static bool operator ==(SignificantNumber left, SignificantNumber right) => left.Equals(right);

    /// <summary>Whether two numbers differ, or are known to different places.</summary>
    public static bool operator !=(SignificantNumber left, SignificantNumber right) => !left.Equals(right);

    /// <summary>A new measurement of <see cref="Value"/>, whose σ is <see cref="ImpliedUncertainty"/>.</summary>
    /// <param name="unit">The unit of both; null for a pure number.</param>
    /// <exception cref="FormatException">The unit text cannot be read.</exception>
    public Measurement ToMeasurement(string? unit = null) => new(Value, ImpliedUncertainty, unit);

    /// <inheritdoc/>
    public bool Equals(SignificantNumber other) =>
        Unrounded == other.Unrounded && _place == other._place && IsAmbiguous == other.IsAmbiguous;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is SignificantNumber other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Unrounded, _place);

    /// <summary>Drops the outer guard digits, where a quotient was cut off, so that 1 / 3 × 7.5 is a tie again.</summary>
    private static DecimalNumber Settled(DecimalNumber number, int place) => number.RoundToPlace(place - GuardDigits / 2);
}
