using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Symbols;

namespace UncGen.Analyzers.Taint;

/// <summary>Follows one kind of taint forward through a member, to the first node that <paramref name="isSink"/> accepts.</summary>
internal sealed class TaintFlow(MemberBody body, TaintKind kind, Func<FlowNode, bool> isSink, CancellationToken cancellation)
{
    private readonly TaintSteps _steps = new(body, kind);

    // The nodes of searches that found no sink. Later searches skip them, which keeps the total work linear.
    private readonly HashSet<FlowNode> _deadEnds = [];

    /// <summary>The shortest path from <paramref name="source"/> to a sink, both included; null if there is none.</summary>
    public List<FlowNode>? PathFrom(IOperation source)
    {
        var predecessors = new Dictionary<FlowNode, FlowNode?> { [new(source)] = null };
        var queue = new Queue<FlowNode>(predecessors.Keys);
        while (queue.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            var node = queue.Dequeue();
            if (kind != TaintKind.Sigma && IsOutputSetting(node.Operation))
            {
                continue;
            }

            if (isSink(node))
            {
                return PathTo(node, predecessors);
            }

            foreach (var next in _steps.From(node))
            {
                if (!_deadEnds.Contains(next) && !predecessors.ContainsKey(next))
                {
                    predecessors[next] = node;
                    queue.Enqueue(next);
                }
            }
        }

        _deadEnds.UnionWith(predecessors.Keys);
        return null;
    }

    public bool ReachesSink(IOperation source) => PathFrom(source) is not null;

    /// <summary>Whether an earlier search visited this operation and found no sink.</summary>
    public bool IsDeadEnd(IOperation operation) => _deadEnds.Contains(new(operation));

    /// <summary>An argument such as a width, a count or a file's path controls the output, but does not appear in it.</summary>
    private static bool IsOutputSetting(IOperation value) =>
        value.Parent is IArgumentOperation { Parameter: { } parameter }
        && parameter is { Name: "path" } or { Name: not "value", Type.SpecialType: SpecialType.System_Int32 }
        && parameter.IsFromSystem();

    private static List<FlowNode> PathTo(FlowNode sink, Dictionary<FlowNode, FlowNode?> predecessors)
    {
        var path = new List<FlowNode> { sink };
        while (predecessors[path[^1]] is { } previous)
        {
            path.Add(previous);
        }

        path.Reverse();
        return path;
    }
}
