using Microsoft.CodeAnalysis;
using UncGen.Units;

namespace UncGen.Analyzers.Inference;

/// <summary>Whether a measurement has an uncertainty.</summary>
internal enum Spread
{
    Unknown,
    Exact,
    Uncertain,
}

/// <summary>What is certain about a value, on every path that leads to it. For a sequence or a delegate, about what it gives.</summary>
internal sealed record Fact
{
    public static readonly Fact Unknown = new();

    /// <summary>No value gets here: the code before it throws, or has not been looked at yet.</summary>
    public static readonly Fact Never = new() { IsNever = true };

    public bool IsNever { get; private init; }

    /// <summary>The unit, or where <see cref="IsLoose"/> one of the right dimension.</summary>
    public UnitSpec? Unit { get; init; }

    /// <summary>The measurement may be in any unit of this kind, as when one branch gives metres and the other feet.</summary>
    public bool IsLoose { get; init; }

    /// <summary>The unit, where its size is certain too.</summary>
    public UnitSpec? SizedUnit => IsLoose ? null : Unit;

    public double? Constant { get; init; }

    public Spread Spread { get; init; }

    /// <summary>The number is a temperature counted from the zero of °C or °F. <c>[Unit("°C")]</c> does not say so: people mark tolerances with it too.</summary>
    public bool IsScaleReading { get; init; }

    /// <summary>The uncertain measurement whose <c>Value</c> or <c>Quantity</c> this is, as it is or rounded.</summary>
    public IOperation? ValueOf { get; init; }

    /// <summary>The measurement whose σ this is, as it is or rounded.</summary>
    public IOperation? SigmaOf { get; init; }

    /// <summary>The number is computed from the <c>Value</c> of an uncertain measurement.</summary>
    public bool HoldsValue { get; init; }

    /// <summary>A measurement whose σ this number grows with.</summary>
    public IOperation? GrowsWith { get; init; }

    public static Fact In(UnitSpec? unit) => unit is null ? Unknown : new() { Unit = unit };

    /// <summary>What holds for both.</summary>
    public Fact Join(Fact other)
    {
        if (IsNever || other.IsNever || Equals(other))
        {
            return IsNever ? other : this;
        }

        bool alike = Unit is not null && other.Unit is not null && Unit.Dimension == other.Unit.Dimension && Unit.Role == other.Unit.Role;
        bool same = alike && !IsLoose && !other.IsLoose && Unit!.HasSizeOf(other.Unit!) && Unit!.Offset == other.Unit!.Offset;
        return new()
        {
            Unit = !alike ? null : same && Unit!.Rotation == other.Unit!.Rotation ? Unit : Unit! with { Rotation = Rotation.Unspecified },
            IsLoose = alike && !same,
            Constant = Constant == other.Constant && (same || (Unit ?? other.Unit) is null) ? Constant : null,
            Spread = Spread == other.Spread ? Spread : Spread.Unknown,
            IsScaleReading = IsScaleReading && other.IsScaleReading,
            ValueOf = ValueOf == other.ValueOf ? ValueOf : null,
            SigmaOf = SigmaOf == other.SigmaOf ? SigmaOf : null,
            HoldsValue = HoldsValue && other.HoldsValue,
            GrowsWith = other.GrowsWith is null ? null : GrowsWith,
        };
    }
}
