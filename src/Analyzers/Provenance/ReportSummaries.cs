using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Project;
using UncGen.Analyzers.Symbols;
using UncGen.Analyzers.Taint;

namespace UncGen.Analyzers.Provenance;

/// <summary>Asks what the project's own members do with values and σs.</summary>
internal static class ReportSummaries
{
    // Past the limit of calls a σ counts as reported and a bare value does not, so neither raises a warning.
    private static readonly CallEffect MayShowSigma = new(new("a long chain of calls", SinkKind.Display), []);

    /// <summary>What a method does with a tainted argument; null if it has no code.</summary>
    public static CallEffect? EffectOf(IMethodSymbol method, int ordinal, TaintKind kind, TaintState state, ReportScope caller) =>
        caller.Project.Summaries.Get(
            method,
            (ordinal, kind, state),
            caller.Depth,
            depth => ScopeOf(method, method, caller, depth) is { } scope ? ArgumentEffects.Find(scope, ordinal, kind, state) : null,
            atLimit: kind == TaintKind.Value ? CallEffect.None : MayShowSigma);

    /// <summary>Where a type reports the text that it keeps in a field or property; null if it does not.</summary>
    public static Sink? SinkOfTextIn(ISymbol store, TaintKind kind, ReportScope caller)
    {
        var atLimit = kind == TaintKind.Value ? null : MayShowSigma.Sink;
        return caller.Project.Summaries.Get(store, kind, caller.Depth, FindSink, atLimit);

        Sink? FindSink(CallDepth depth) => caller.Project.Uses.Users(store, Use.Read, caller.Member.Cancellation)
            .Select(reader => ScopeOf(reader, summarised: null, caller, depth))
            .Select(scope => scope is null ? null : SinkOfReads(scope, store, kind))
            .FirstOrDefault(sink => sink is not null);
    }

    /// <summary>The answer to a question about a method, a constructor, a property or a field.</summary>
    public static List<Origin> Ask(Question question, ISymbol helper, ReportScope caller)
    {
        return caller.Project.Summaries.Get(helper.OriginalDefinition, question, caller.Depth, Answer) ?? [];

        List<Origin> Answer(CallDepth depth)
        {
            var answers = ScopesThatGive(helper.OriginalDefinition, caller, depth).SelectMany(scope => Origins.Answer(question, scope));
            return [.. answers.Distinct().Take(Origins.MaxCount)];
        }
    }

    private static Sink? SinkOfReads(ReportScope scope, ISymbol store, TaintKind kind)
    {
        var flow = scope.NewFlow(kind, node => scope.SinkAt(node, kind) is not null);
        var uses = scope.Operations.OfType<IMemberReferenceOperation>();
        foreach (var read in uses.Where(use => store.IsSameAs(use.Member.OriginalDefinition)))
        {
            if (flow.RouteFrom(new(read)) is { } route)
            {
                return scope.SinkAt(route.End, kind)! with { Helper = store.Name };
            }
        }

        return null;
    }

    /// <summary>The code that makes a helper's result: its body or getter, or else each place that fills it.</summary>
    private static IEnumerable<ReportScope> ScopesThatGive(ISymbol helper, ReportScope caller, CallDepth depth)
    {
        var code = helper as IMethodSymbol ?? (helper as IPropertySymbol)?.GetMethod;
        if (code is not null && ScopeOf(code, code, caller, depth) is { } scope)
        {
            return [scope];
        }

        if (helper is IMethodSymbol)
        {
            return [];
        }

        var writers = caller.Project.Uses.Users(helper, Use.Write | Use.AddItem, caller.Member.Cancellation).Prepend(helper);
        return writers.Select(writer => ScopeOf(writer, helper, caller, depth)).OfType<ReportScope>();
    }

    private static ReportScope? ScopeOf(ISymbol code, ISymbol? summarised, ReportScope caller, CallDepth depth)
    {
        if (code.IsNestedFunction())
        {
            return new(caller.Member, depth, summarised);
        }

        var cancellation = caller.Member.Cancellation;
        var body = caller.Project.Bodies.Of(code, cancellation);
        return body is null ? null : new(new(body, caller.Project, cancellation), depth, summarised);
    }
}
