using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using UncGen.Analyzers.Symbols;
using UncGen.Units;

namespace UncGen.Analyzers.Inference;

/// <summary>A member of the project, and what a call tells it. Calls with equal contexts share one analysis.</summary>
/// <param name="Member">The definition of a method, accessor or local function, or a field or property for its initializer.</param>
/// <param name="Receiver">The fact of <c>this</c>.</param>
/// <param name="Arguments">The fact of each parameter, by position. Empty if nothing is known of any.</param>
internal sealed record CallContext(ISymbol Member, Fact Receiver, ImmutableArray<Fact> Arguments)
{
    /// <summary>The unit that the caller converts the result to, where a rule needs it.</summary>
    public UnitSpec? ResultUnit { get; init; }

    public bool HasFacts => !Arguments.IsEmpty || Receiver.SaysAnythingOfUnits;

    /// <summary>The member as any caller may call it.</summary>
    public static CallContext Of(ISymbol member) => new(member, Fact.Unknown, []);

    public Fact ArgumentFor(IParameterSymbol parameter) =>
        parameter.Ordinal < Arguments.Length && parameter.ContainingSymbol.IsSameAs(Member) ? Arguments[parameter.Ordinal] : Fact.Unknown;

    public bool Equals(CallContext? other) =>
        other is not null
        && Member.IsSameAs(other.Member)
        && Receiver == other.Receiver
        && ResultUnit == other.ResultUnit
        && Arguments.SequenceEqual(other.Arguments);

    public override int GetHashCode() =>
        Arguments.Aggregate(SymbolEqualityComparer.Default.GetHashCode(Member), (hash, argument) => (hash * 31) + argument.GetHashCode());
}
