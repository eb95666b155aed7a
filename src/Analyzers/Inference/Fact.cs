using Microsoft.CodeAnalysis;
using UncGen.Units;

namespace UncGen.Analyzers.Inference;

/// <summary>Whether a measurement has an uncertainty.</summary>
internal enum Exactness
{
    Unknown,
    Exact,
    Uncertain,
}

/// <summary>What holds for a value on every path that leads to it. All of it is certain, except <see cref="Likely"/>.</summary>
/// <remarks>The fact of a sequence describes each of its items, and the fact of a delegate describes its result.</remarks>
internal sealed record Fact
{
    public static readonly Fact Unknown = new();

    /// <summary>No value gets here: the code before it throws, or has not been analysed yet.</summary>
    public static readonly Fact Unreachable = new() { IsUnreachable = true };

    public bool IsUnreachable { get; private init; }

    /// <summary>The unit. If <see cref="IsDimensionOnly"/>, it is just some unit of the right dimension.</summary>
    public UnitSpec? Unit { get; init; }

    /// <summary>The dimension is known and the unit is not, as when one branch gives metres and the other feet.</summary>
    public bool IsDimensionOnly { get; init; }

    /// <summary>The unit, if more than its dimension is known.</summary>
    public UnitSpec? KnownUnit => IsDimensionOnly ? null : Unit;

    /// <summary>The unit that a plain number is probably in. It is set only if <see cref="Unit"/> is not.</summary>
    public LikelyUnit? Likely { get; init; }

    /// <summary>The facts of the members of a tuple or an object.</summary>
    public Parts? Parts { get; init; }

    /// <summary>The constant text that a call passes to a helper's parameter for a unit.</summary>
    public string? UnitText { get; init; }

    public bool SaysAnythingOfUnits => Unit is not null || Likely is not null || Parts is not null || UnitText is not null;

    /// <summary>The number itself, if it is the same on every path.</summary>
    public double? Constant { get; init; }

    public Exactness Exactness { get; init; }

    /// <summary>
    /// The number is a temperature counted from the zero of °C or °F.
    /// <c>[Unit("°C")]</c> alone does not set this, because people mark tolerances with it too.
    /// </summary>
    public bool IsTemperaturePoint { get; init; }

    /// <summary>The measurement is the difference of two temperatures in K. Its unit is plain K, which does not say so.</summary>
    public bool IsKelvinDifference { get; init; }

    /// <summary>The uncertain measurement whose <c>Value</c> or <c>Quantity</c> this is, perhaps rounded.</summary>
    public IOperation? ValueOf { get; init; }

    /// <summary>The measurement whose σ this is, perhaps rounded.</summary>
    public IOperation? SigmaOf { get; init; }

    /// <summary>A measurement whose σ this number grows with, as σ² and 2σ do and 1/σ does not.</summary>
    public IOperation? GrowsWithSigmaOf { get; init; }

    public static Fact InUnit(UnitSpec? unit) => unit is null ? Unknown : new() { Unit = unit };

    /// <summary>A value in any unit of the same dimension as <paramref name="unit"/>.</summary>
    public static Fact InDimensionOf(UnitSpec unit) =>
        new() { Unit = unit with { Rotation = Rotation.Unspecified }, IsDimensionOnly = true };

    /// <summary>An exact number with no unit.</summary>
    public static Fact PureNumber(double? constant) => new() { Unit = UnitSpec.One, Exactness = Exactness.Exact, Constant = constant };

    /// <summary>What this fact says about the unit, and nothing else.</summary>
    public Fact UnitOnly() => new() { Unit = Unit, IsDimensionOnly = IsDimensionOnly };

    /// <summary>This fact without what refers to the code of its own member.</summary>
    public Fact ForOtherMembers() => new()
    {
        Unit = Unit,
        IsDimensionOnly = IsDimensionOnly,
        Likely = Likely?.WithoutOrigins(),
        Parts = Parts,
        Exactness = Exactness,
        IsTemperaturePoint = IsTemperaturePoint,
        IsKelvinDifference = IsKelvinDifference,

        // A negative number or a NaN often stands for "not set", and the code that reads it tests for that.
        Constant = Constant >= 0 ? Constant : null,
    };

    /// <summary>What a helper is told of this value: only its units, so that few analyses of the helper serve all its calls.</summary>
    public Fact AsArgument() => new()
    {
        Unit = Unit,
        IsDimensionOnly = IsDimensionOnly,
        Likely = Likely?.WithoutOrigins().Simplified(),
        UnitText = UnitText,
        Parts = Parts is null ? null : Parts.Of(Parts.All.Select(part => (part.Name, part.Fact.AsArgument()))),
        IsTemperaturePoint = IsTemperaturePoint,
        IsKelvinDifference = IsKelvinDifference,
    };

    /// <summary>What is certain about a value that comes from either of two paths.</summary>
    public Fact Join(Fact other)
    {
        if (IsUnreachable)
        {
            return other;
        }

        if (other.IsUnreachable || Equals(other))
        {
            return this;
        }

        var (unit, isSameUnit) = JoinUnits(other);
        bool constantsAreComparable = isSameUnit || (Unit is null && other.Unit is null);
        return new()
        {
            Unit = unit,
            IsDimensionOnly = unit is not null && !isSameUnit,
            Likely = isSameUnit ? null : JoinLikelyUnits(other),
            Parts = Parts.Join(Parts, other.Parts),
            IsKelvinDifference = IsKelvinDifference && other.IsKelvinDifference,
            Constant = constantsAreComparable && Constant == other.Constant ? Constant : null,
            Exactness = Exactness == other.Exactness ? Exactness : Exactness.Unknown,
            IsTemperaturePoint = IsTemperaturePoint && other.IsTemperaturePoint,
            ValueOf = ValueOf == other.ValueOf ? ValueOf : null,
            SigmaOf = SigmaOf == other.SigmaOf ? SigmaOf : null,
            GrowsWithSigmaOf = other.GrowsWithSigmaOf is null ? null : GrowsWithSigmaOf,
        };
    }

    /// <summary>A bare constant, such as the 0 that a sum starts from, is taken to be in the unit of the other path.</summary>
    private LikelyUnit? JoinLikelyUnits(Fact other)
    {
        if (Unit is not null && other.Unit is not null)
        {
            return null;
        }

        var first = KnownUnit is { } unit ? LikelyUnit.Of(new(unit)) : Likely;
        var second = other.KnownUnit is { } otherUnit ? LikelyUnit.Of(new(otherUnit)) : other.Likely;
        if (first is null && Constant is not null)
        {
            return second;
        }

        return second is null && other.Constant is not null ? first : LikelyUnit.Join(first, second);
    }

    private (UnitSpec? Unit, bool IsSameUnit) JoinUnits(Fact other)
    {
        if (Unit is not { } first || other.Unit is not { } second || first.Dimension != second.Dimension || first.Role != second.Role)
        {
            return (null, false);
        }

        bool isSameUnit = !IsDimensionOnly && !other.IsDimensionOnly && first.HasSizeOf(second) && first.Offset == second.Offset;
        if (isSameUnit && first.Rotation == second.Rotation)
        {
            return (first, true);
        }

        return (first with { Rotation = Rotation.Unspecified }, isSameUnit);
    }
}
