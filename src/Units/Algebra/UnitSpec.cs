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

    public static readonly UnitSpec Radian = new([new("rad", "rad")], default, 1);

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

    /// <summary>What a value in this unit counts. Setting it overrules what the symbol says, <see cref="CountsEvents"/> included.</summary>
    public Rotation Rotation
    {
        get;
        init
        {
            field = value;
            CountsEvents = false;
        }
    }

    /// <summary>What the symbol says that it counts. <c>f * Math.PI</c> is written in rad/s, but its rotation is unspecified.</summary>
    public Rotation WrittenRotation { get; }

    /// <summary>Whether this is a rate such as 1/min or cps, which may count turns and so does not convert to an angle per time.</summary>
    public bool CountsEvents { get; init; }

    /// <summary>The measured constants that <see cref="Factor"/> holds.</summary>
    public ConstantPowers Constants { get; init; }

    /// <summary>Whether the unit of a multiple depends on the factor, as that of a multiple of Hz does.</summary>
    public bool DependsOnFactor => Rotation != Rotation.Unspecified || WrittenRotation != Rotation.Unspecified || CountsEvents;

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

    public bool Equals(UnitSpec? other) =>
        other is not null
        && Symbol == other.Symbol
        && Dimension == other.Dimension
        && Factor == other.Factor
        && Offset == other.Offset
        && Role == other.Role
        && Rotation == other.Rotation
        && CountsEvents == other.CountsEvents;

    public override int GetHashCode() => Symbol.GetHashCode();

    public override string ToString() => Symbol;
}
