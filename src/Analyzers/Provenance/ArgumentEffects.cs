using Microsoft.CodeAnalysis;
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
        var results = new HashSet<TaintState>();
        var barriers = new HashSet<BarrierKind>();
        var flow = new TaintFlow(body, kind, NoteUse, scope.Member.Cancellation) { Effects = scope.EffectOf, IsBarrier = NoteBarrier };
        foreach (var read in body.ReadsOf(variable.Writes[0]))
        {
            flow.RouteFrom(new(read, state));
        }

        // A method that sends its argument to an instrument takes a set point, even if it logs that too.
        var report = sink is null || barriers.Contains(BarrierKind.Command) ? null : sink with { Helper = method.PropertyOrSelf().Name };
        return new(report, [.. results], barriers.Contains(BarrierKind.Sigma));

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
}
