using Microsoft.CodeAnalysis;
using UncGen.Analyzers.Project;
using UncGen.Analyzers.Symbols;

namespace UncGen.Analyzers.Inference;

/// <summary>What a member does with units, for one <see cref="CallContext"/>.</summary>
/// <param name="Result">What it returns, or the value of an initializer.</param>
/// <param name="Stores">What it writes to each field, property and <c>out</c> parameter.</param>
internal sealed record MemberSummary(Fact Result, IReadOnlyDictionary<ISymbol, Fact> Stores);

/// <summary>Works out the facts of a project's methods, properties and fields, each when first asked for.</summary>
internal static class MemberSummaries
{
    // A field that more members write is left unknown, which keeps the cost of a read bounded.
    private const int MaxWriters = 6;

    /// <summary>Null if the member has no code, or lies too many calls away.</summary>
    public static MemberSummary? SummaryOf(
        this ProjectAnalysis project, CallContext context, CallDepth caller, CancellationToken cancellation)
    {
        return project.Summaries.Get(context.Member, context, caller, Summarize);

        MemberSummary? Summarize(CallDepth depth) => project.Bodies.Of(context.Member, cancellation) is { } body
            ? new UnitInference(body, project, depth, context, cancellation).Summarize()
            : null;
    }

    /// <summary>What is certain about every value that a field or an auto-property is given.</summary>
    public static Fact ValueOf(this ProjectAnalysis project, ISymbol storage, CallDepth caller, CancellationToken cancellation)
    {
        if (!Storage.IsWrittenOnlyByItsType(storage))
        {
            return Fact.Unknown;
        }

        var users = project.Uses.Users(storage, Use.Write | Use.WriteToOther, cancellation);
        var writers = Storage.HasInitializer(storage) ? [storage, .. users] : users;
        if (writers.Count > MaxWriters)
        {
            return Fact.Unknown;
        }

        var value = Fact.Unreachable;
        foreach (var writer in writers)
        {
            if (project.SummaryOf(CallContext.Of(writer), caller, cancellation) is not { } summary)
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
