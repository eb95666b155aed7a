using Microsoft.CodeAnalysis;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Symbols;

namespace UncGen.Analyzers.Inference;

/// <summary>What a member does with units, for one <see cref="CallContext"/>.</summary>
/// <param name="Result">What it returns, or the value of an initializer.</param>
/// <param name="Stores">What it writes to each field, property and <c>out</c> parameter.</param>
internal sealed record MemberSummary(Fact Result, IReadOnlyDictionary<ISymbol, Fact> Stores);

/// <summary>Works out the facts of one compilation's methods, properties and fields, each when first asked for. Thread-safe.</summary>
internal sealed class MemberSummaries(MemberBodies bodies, SymbolCatalog symbols)
{
    // A field that more members write is left unknown, which keeps the cost of a read bounded.
    private const int MaxWriters = 6;

    private readonly CallCache<CallContext, MemberSummary> _summaries = new();
    private readonly FieldWriters _writers = new(bodies);

    public MemberBodies Bodies => bodies;

    public SymbolCatalog Symbols => symbols;

    /// <summary>Whether a use of the member is sure to run the code that this project has for it.</summary>
    public bool CanFollow(ISymbol member)
    {
        if (!bodies.Declares(member) || member.IsAbstract)
        {
            return false;
        }

        bool mayBeOverridden = (member.IsVirtual || member.IsOverride) && !member.IsSealed && !member.ContainingType.IsSealed;
        string? file = member.Locations.FirstOrDefault()?.SourceTree?.FilePath;
        return !mayBeOverridden && file is not null && !file.EndsWith(".g.cs", StringComparison.Ordinal);
    }

    public MemberBody? BodyOf(ISymbol member, CancellationToken cancellation) =>
        member is IMethodSymbol { MethodKind: MethodKind.LocalFunction } function
            ? bodies.OfLocalFunction(function, cancellation)
            : bodies.Of(member, cancellation);

    /// <summary>Null if the member has no code, or lies too many calls away.</summary>
    public MemberSummary? Of(CallContext context, CallDepth caller, CancellationToken cancellation) =>
        _summaries.Get(context, caller, depth =>
            BodyOf(context.Member, cancellation) is { } body
                ? new UnitInference(body, this, depth, context, cancellation).Summarize()
                : null);

    /// <summary>What is certain about every value that a field or an auto-property is given.</summary>
    public Fact ValueOf(ISymbol storage, CallDepth caller, CancellationToken cancellation)
    {
        if (_writers.Of(storage, cancellation) is not { Count: > 0 and <= MaxWriters } writers)
        {
            return Fact.Unknown;
        }

        var value = Fact.Unreachable;
        foreach (var writer in writers)
        {
            if (Of(CallContext.Of(writer), caller, cancellation) is not { } summary)
            {
                return Fact.Unknown;
            }

            if (writer.IsSameAs(storage))
            {
                value = value.Join(summary.Result);
            }
            else if (summary.Stores.TryGetValue(storage, out var stored))
            {
                // A write that may not have run yet leaves the value at zero, so it gives no constant.
                value = value.Join(stored with { Constant = stored.Constant == 0 ? 0 : null });
            }
        }

        return value.IsUnreachable ? Fact.Unknown : value;
    }
}
