using System.Collections.Immutable;

namespace UncGen.Units;

/// <summary>What a temperature in a unit stands for.</summary>
internal enum TemperatureRole
{
    /// <summary>No temperature, or an absolute scale such as K, which serves as a point or as a difference.</summary>
    Either,

    /// <summary>ΔK, Δ°C, or a compound unit whose degrees are differences, such as °C/s.</summary>
    Difference,

    /// <summary>A point on a scale whose zero is not absolute zero: °C, °F.</summary>
    Point,
}

/// <summary>What a rate counts. The two kinds differ by 2π although their dimension is the same.</summary>
internal enum Rotation
{
    Unspecified,

    /// <summary>The unit holds Hz to the first power.</summary>
    Cycles,

    /// <summary>The unit holds an angle per time: rad/s, rpm, °/s².</summary>
    Angle,
}

/// <summary>One factor of a unit as it is written: the <c>cm³</c> of <c>g/cm³</c>.</summary>
/// <param name="Symbol">With its prefix: <c>µm</c>.</param>
/// <param name="Ascii">A spelling in ASCII that reads back as the same unit: <c>um</c>.</param>
/// <param name="Twelfths">The exponent, in twelfths.</param>
internal readonly record struct UnitPart(string Symbol, string Ascii, int Twelfths = Dimension.Whole);

/// <summary>A unit: how it is written, and what it means. A number x in it is <c>x · Factor + Offset</c> in coherent SI.</summary>
internal sealed record UnitSpec
{
    public static readonly UnitSpec One = new([], default, 1);

    public static readonly UnitSpec Radian = new([new("rad", "rad")], default, 1) { HoldsAngle = true };

    public static readonly UnitSpec RadianPerSecond =
        new([new("rad", "rad"), new("s", "s", -Dimension.Whole)], Dimension.FromExponents(time: -1), 1, rotation: Rotation.Angle);

    public UnitSpec(
        ImmutableArray<UnitPart> parts,
        Dimension dimension,
        double factor,
        double offset = 0,
        TemperatureRole role = TemperatureRole.Either,
        Rotation rotation = Rotation.Unspecified)
    {
        Parts = parts;
        Symbol = UnitSymbol.Write(parts);
        Dimension = dimension;
        Factor = factor;
        Offset = offset;
        Role = role;
        Rotation = rotation;
        WrittenRotation = rotation;
    }

    public ImmutableArray<UnitPart> Parts { get; }

    /// <summary>The printed form, which reads back as this unit. Empty for a pure number.</summary>
    public string Symbol { get; }

    public Dimension Dimension { get; }

    public double Factor { get; }

    public double Offset { get; }

    public TemperatureRole Role { get; }

    /// <summary>What a value in this unit counts. Setting it overrules what the symbol says, and sets <see cref="Count"/> too.</summary>
    public Rotation Rotation
    {
        get;
        init
        {
            field = value;
            Count = value == Rotation.Unspecified ? default : new(value, Dimension.Whole, IsWritten: true);
            CountsEvents = false;
            MayHoldTwoPi = false;
            LastScaling = null;
        }
    }

    /// <summary>What the symbol says that it counts. <c>f * Math.Sqrt(2)</c> is written in Hz, but its rotation is unspecified.</summary>
    public Rotation WrittenRotation { get; }

    /// <summary><see cref="Rotation"/> widened to every power, as in V/rpm or Hz², and to the results of arithmetic.</summary>
    public RateCount Count { get; init; }

    /// <summary>Whether this is a rate such as 1/min or cps, which may count turns and so does not convert to an angle per time.</summary>
    public bool CountsEvents { get; init; }

    /// <summary>Whether the symbol has a unit of angle in it.</summary>
    public bool HoldsAngle { get; init; }

    /// <summary>The value has had a factor that may hold 2π, so it converts to cycles and to radians whatever the symbol says.</summary>
    public bool MayHoldTwoPi { get; private init; }

    /// <summary>Set while the next factor may combine with the last one.</summary>
    public LastScaling? LastScaling { get; init; }

    /// <summary>The measured constants that <see cref="Factor"/> holds.</summary>
    public ConstantPowers Constants { get; init; }

    /// <summary>Whether the unit of a multiple depends on the factor, as that of a multiple of Hz does.</summary>
    public bool DependsOnFactor => !Count.IsNone || WrittenRotation != Rotation.Unspecified || LastScaling is not null;

    public bool IsOne => Parts.IsEmpty;

    public bool IsPoint => Role == TemperatureRole.Point;

    /// <summary>How a message names this unit.</summary>
    public string Name => IsOne ? "a pure number" : Symbol;

    /// <summary>The unit of a difference of two values in this unit, and so of σ: Δ°C for °C, else this unit.</summary>
    public UnitSpec OfDifferences => IsPoint ? AsDifference() : this;

    /// <summary>This temperature unit marked as a difference: ΔK for K.</summary>
    public UnitSpec AsDifference()
    {
        if (Role == TemperatureRole.Difference)
        {
            return this;
        }

        var parts = Parts is [var only] ? [new UnitPart("Δ" + only.Symbol, "delta_" + only.Ascii)] : Parts;
        return new(parts, Dimension, Factor, role: TemperatureRole.Difference) { Constants = Constants };
    }

    /// <summary>This unit after a factor that may hold 2π. A carried count is simply dropped, since the symbol never showed it.</summary>
    public UnitSpec Opened() => this with { Rotation = Rotation.Unspecified, MayHoldTwoPi = Count.IsNone || Count.IsWritten };

    /// <summary>This unit with a count that arithmetic has carried into it.</summary>
    public UnitSpec Carrying(RateCount count) => count == Count ? this : this with { Count = count };

    public UnitSpec WithoutLastScaling() => LastScaling is null ? this : this with { LastScaling = null };

    public bool Equals(UnitSpec? other) =>
        other is not null
        && Symbol == other.Symbol
        && Dimension == other.Dimension
        && Factor == other.Factor
        && Offset == other.Offset
        && Role == other.Role
        && Rotation == other.Rotation
        && Count == other.Count
        && CountsEvents == other.CountsEvents
        && MayHoldTwoPi == other.MayHoldTwoPi
        && LastScaling == other.LastScaling;

    public override int GetHashCode() => Symbol.GetHashCode();

    public override string ToString() => Symbol;
}
