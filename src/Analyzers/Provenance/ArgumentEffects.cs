using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Analysis;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;
using UncGen.Analyzers.Taint;

namespace UncGen.Analyzers.Provenance;

/// <summary>Follows a taint from a parameter through the code of its method.</summary>
internal static class ArgumentEffects
{
    public static CallEffect Find(ReportScope scope, int ordinal, TaintKind kind, TaintState state)
    {
        var body = scope.Member.Body;
        var method = (IMethodSymbol)(scope.Summarised.IsNestedFunction() ? scope.Summarised! : body.Owner);
        var parameter = method.Parameters.ElementAtOrDefault(ordinal);
        if (body.Variables.All.FirstOrDefault(candidate => candidate.Symbol.IsSameAs(parameter)) is not { } variable)
        {
            return CallEffect.None;
        }

        Sink? sink = null;
        bool makesExact = false;
        var results = new HashSet<TaintState>();
        var barriers = new HashSet<BarrierKind>();
        var flow = new TaintFlow(body, kind, NoteUse, scope.Member.Cancellation) { Effects = scope.EffectOf, IsBarrier = NoteBarrier };
        foreach (var read in body.ReadsOf(variable.Writes[0]))
        {
            flow.RouteFrom(new(read, state));
        }

        // A method that sends its argument to an instrument takes a set point, even if it logs that too.
        var report = sink is null || barriers.Contains(BarrierKind.Command) ? null : sink with { Helper = method.PropertyOrSelf().Name };
        return new(report, [.. results], barriers.Contains(BarrierKind.Sigma)) { MakesExact = makesExact };

        // No node is accepted, so that the search visits them all.
        bool NoteUse(FlowNode node)
        {
            if (scope.IsResult(node))
            {
                results.Add(node.State);
            }

            if (kind == TaintKind.Value && scope.EffectOf(node, kind) is { GivesSigma: true })
            {
                barriers.Add(BarrierKind.Sigma);
            }

            makesExact |= kind == TaintKind.Value && IsReturnedAsExact(scope, node);
            sink ??= scope.SinkAt(node, kind);
            return false;
        }

        bool NoteBarrier(FlowNode node)
        {
            if (kind != TaintKind.Value || scope.Barriers.At(node) is not { } barrier)
            {
                return false;
            }

            barriers.Add(barrier);
            return true;
        }
    }

    /// <summary>Whether a number is made an exact measurement that the method returns as it is.</summary>
    private static bool IsReturnedAsExact(ReportScope scope, FlowNode node)
    {
        var taker = node.Operation.Parent is IArgumentOperation argument ? argument.Parent : node.Operation.Parent;
        if (taker?.Consumer() is not IReturnOperation)
        {
            return false;
        }

        return (Creation.At(scope.Member, taker) is { IsExact: true } made && made.Value == node.Operation)
            || scope.EffectOf(node, TaintKind.Value) is { MakesExact: true };
    }
}
