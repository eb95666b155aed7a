using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;
using UncGen.CompilerServices;
using UncGen.Units;

namespace UncGen;

/// <summary>A unit, such as <c>m/s²</c>, <c>°C</c> or that of a pure number. Immutable and safe to share between threads.</summary>
/// <remarks>Two units are equal when they print the same: <c>m/s^2</c> equals <c>m s^-2</c>, but <c>J</c> does not equal <c>N·m</c>.</remarks>
[JsonConverter(typeof(UnitJsonConverter))]
public sealed class PhysicalUnit : IEquatable<PhysicalUnit>
{
    // Past this many entries a table starts again, so that a stream of ever new unit text cannot fill the memory.
    // Sharing instances is only a fast path: nothing depends on it.
    private const int MaxRemembered = 4096;

    private static readonly ConcurrentDictionary<UnitSpec, PhysicalUnit> Shared = new();
    private static readonly ConcurrentDictionary<(UnitOperation, UnitSpec, UnitSpec, double), UnitRule> Rules = new();
    private static readonly Spelling?[] RecentText = new Spelling?[64];
    private static int s_units;
    private static int s_rules;

    private readonly int _slot;
    private RecentRules _recent;

    private PhysicalUnit(UnitSpec spec, int number)
    {
        Spec = spec;
        _slot = number * 7;
        ScalesFreely = !spec.IsPoint && !spec.DependsOnFactor;
    }

    /// <summary>The unit of a pure number. It prints as the empty string.</summary>
    public static PhysicalUnit One { get; } = Of(UnitSpec.One);

    internal UnitSpec Spec { get; }

    /// <summary>Any multiple of a value in this unit is valid and in this same unit.</summary>
    internal bool ScalesFreely { get; }

    /// <summary>Whether two units print the same.</summary>
    public static bool operator ==(PhysicalUnit? left, PhysicalUnit? right) => Equals(left, right);

    /// <summary>Whether two units print differently.</summary>
    public static bool operator !=(PhysicalUnit? left, PhysicalUnit? right) => !Equals(left, right);

    /// <summary>Reads unit text such as <c>m/s^2</c>, <c>J/(kg·K)</c> or <c>Newtons</c>.</summary>
    /// <exception cref="FormatException">The text is unknown, ambiguous, malformed or names a unit that is not linear.</exception>
    public static PhysicalUnit Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        ref var recent = ref RecentText[(text.Length == 0 ? 0 : text.Length * 11 + text[0] * 5 + text[^1]) & 63];
        var spelling = recent;
        if (spelling?.Text != text)
        {
            recent = spelling = new(text, Parse(text, quantity: null));
        }

        return spelling.Unit;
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

    internal static PhysicalUnit Parse(string text, string? quantity)
    {
        var result = UnitParser.Parse(text, quantity);
        return Of(result.Unit ?? throw new FormatException(result.Message));
    }

    /// <summary>Reads a unit that a release stored, with the meaning that it had then.</summary>
    /// <exception cref="FormatException">The text is no unit.</exception>
    internal static PhysicalUnit ParseStored(string text)
    {
        var result = UnitParser.ParseStored(text);
        return Of(result.Unit ?? throw new FormatException(result.Message));
    }

    internal static PhysicalUnit Of(UnitSpec spec) =>
        Shared.GetOrAdd(spec, static key => new PhysicalUnit(key, CountEntry(Shared, ref s_units)));

    /// <summary>The rule for this unit on the left of an operation and <paramref name="other"/> on its right.</summary>
    /// <exception cref="UnitMismatchException">The operation is not valid for these units.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal UnitRule Rule(UnitOperation operation, PhysicalUnit other, double argument = 0)
    {
        ref var recent = ref _recent[(other._slot + operation.Slot) & (RecentRules.Length - 1)];
        var rule = recent;
        return rule is not null && ReferenceEquals(rule.Other, other) && rule.Operation == operation && rule.Argument == argument
            ? rule
            : recent = FindRule(operation, other, argument);
    }

    /// <summary>The rule for a value in this unit times an exact number or, with <paramref name="divides"/>, over it.</summary>
    /// <exception cref="UnitMismatchException">This unit is a point on a temperature scale.</exception>
    internal UnitRule ScalingRule(double factor, bool divides) => Rule(UnitOperation.Scale, One, (int)PiFactors.Classify(factor, divides));

    private static int CountEntry(System.Collections.IDictionary table, ref int count)
    {
        int number = Interlocked.Increment(ref count);
        if (number % MaxRemembered == 0)
        {
            table.Clear();
        }

        return number;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private UnitRule FindRule(UnitOperation operation, PhysicalUnit other, double argument)
    {
        var key = (operation, Spec, other.Spec, argument);
        if (!Rules.TryGetValue(key, out var rule) || !ReferenceEquals(rule.Other, other))
        {
            rule = new UnitRule(operation, this, other, argument);
            CountEntry(Rules, ref s_rules);
            Rules[key] = rule;
        }

        return rule;
    }

    private sealed record Spelling(string Text, PhysicalUnit Unit);

    [InlineArray(Length)]
    private struct RecentRules
    {
        public const int Length = 32;

        private UnitRule? _first;
    }
}
