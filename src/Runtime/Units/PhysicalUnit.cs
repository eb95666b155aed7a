using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;
using UncGen.CompilerServices;
using UncGen.Units;

namespace UncGen;

/// <summary>A unit, such as <c>m/s²</c>, <c>°C</c> or that of a pure number. Immutable and safe to share between threads.</summary>
/// <remarks>
/// Two units are equal when they print the same: <c>m/s^2</c> equals <c>m s^-2</c>, but <c>J</c> does not equal <c>N·m</c>.
/// </remarks>
[JsonConverter(typeof(UnitJsonConverter))]
public sealed partial class PhysicalUnit : IEquatable<PhysicalUnit>
{
    private readonly RecentRules _recentRules = new();

    /// <summary>Use <see cref="Of"/>, which shares instances.</summary>
    internal PhysicalUnit(UnitSpec spec, int number)
    {
        Spec = spec;
        Number = number;
        ScalesFreely = !spec.IsPoint && !spec.DependsOnFactor;
    }

    /// <summary>The unit of a pure number. It prints as the empty string.</summary>
    public static PhysicalUnit One { get; } = Of(UnitSpec.One);

    internal UnitSpec Spec { get; private set; }

    /// <summary>Counts the instances in the order they were made. It spreads their rules over <see cref="RecentRules"/>.</summary>
    internal int Number { get; private set; }

    /// <summary>Any multiple of a value in this unit is valid and in this same unit.</summary>
    internal bool ScalesFreely { get; private set; }

    /// <summary>Whether two units print the same.</summary>
    public static bool operator ==(PhysicalUnit? left, PhysicalUnit? right) => Equals(left, right);

    /// <summary>Whether two units print differently.</summary>
    public static bool operator !=(PhysicalUnit? left, PhysicalUnit? right) => !Equals(left, right);

    /// <summary>Reads unit text such as <c>m/s^2</c>, <c>J/(kg·K)</c> or <c>Newtons</c>.</summary>
    /// <exception cref="FormatException">The text is unknown, ambiguous, malformed or names a unit that is not linear.</exception>
    public static PhysicalUnit Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return UnitCache.Find(text) ?? throw new FormatException(UnitParser.Parse(text).Message);
    }

    /// <summary>Reads unit text, and says whether that worked.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, [NotNullWhen(true)] out PhysicalUnit? unit)
    {
        unit = text is not null && UnitParser.Parse(text).Unit is { } spec ? Of(spec) : null;
        return unit is not null;
    }

    /// <inheritdoc/>
    public bool Equals(PhysicalUnit? other) => other is not null && Spec.Symbol == other.Spec.Symbol;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as PhysicalUnit);

    /// <inheritdoc/>
    public override int GetHashCode() => Spec.GetHashCode();

    /// <summary>The unit's symbol, which <see cref="Parse(string)"/> reads back.</summary>
    public override string ToString() => Spec.Symbol;

    /// <summary>Reads unit text for a declared type, whose unit and quantity may settle an ambiguous abbreviation.</summary>
    /// <exception cref="FormatException">The text is no unit.</exception>
    internal static PhysicalUnit Parse(string text, PhysicalUnit declared, string? quantity)
    {
        var result = UnitParser.ParseFor(declared.Spec, text, quantity);
        return Of(result.Unit ?? throw new FormatException(result.Message));
    }

    /// <summary>Reads a unit that a release stored, with the meaning that it had then.</summary>
    /// <exception cref="FormatException">The text is no unit.</exception>
    internal static PhysicalUnit ParseStored(string text)
    {
        var result = UnitParser.ParseStored(text);
        return Of(result.Unit ?? throw new FormatException(result.Message));
    }

    internal static PhysicalUnit Of(UnitSpec spec) => UnitCache.UnitOf(spec);

    /// <summary>The rule for this unit on the left of an operation and <paramref name="other"/> on its right.</summary>
    /// <exception cref="UnitMismatchException">The operation is not valid for these units.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal UnitRule Rule(UnitOperation operation, PhysicalUnit other, double argument = 0)
    {
        ref var recent = ref _recentRules.SlotFor(operation, other, argument);
        var rule = recent;
        if (rule is not null && ReferenceEquals(rule.Other, other) && rule.Operation == operation && rule.Argument == argument)
        {
            return rule;
        }

        return recent = UnitCache.RuleFor(operation, this, other, argument);
    }

    /// <summary>The rule for a value in this unit times an exact number or, with <paramref name="divides"/>, over it.</summary>
    /// <exception cref="UnitMismatchException">This unit is a point on a temperature scale.</exception>
    internal UnitRule ScalingRule(double factor, bool divides) =>
        Rule(UnitOperation.Multiply, One, RateFactor.OfExact(factor, divides).Code);
}
