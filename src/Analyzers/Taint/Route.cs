using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Symbols;

namespace UncGen.Analyzers.Taint;

/// <summary>The way from a node to a sink. Routes that meet share their rest, which keeps a sum of many values linear.</summary>
internal sealed class Route
{
    public Route(FlowNode node, Route? rest)
    {
        Node = node;
        Rest = rest;
        End = rest?.End ?? node;

        var operation = node.Operation;
        bool readsVariable = operation is ILocalReferenceOperation or IParameterReferenceOperation;
        bool computes = node.State.IsComputed && operation is IBinaryOperation or IInvocationOperation && operation.Type.IsFractional();
        LastVariableRead = rest?.LastVariableRead ?? (readsVariable ? operation : null);
        LastComputation = rest?.LastComputation ?? (computes ? operation : null);
    }

    public FlowNode Node { get; }

    public Route? Rest { get; }

    /// <summary>The node that the sink takes.</summary>
    public FlowNode End { get; }

    public IOperation? LastVariableRead { get; }

    /// <summary>The last arithmetic on the way. All values that go into one reported number have the same.</summary>
    public IOperation? LastComputation { get; }

    public IEnumerable<FlowNode> Nodes()
    {
        for (var step = this; step is not null; step = step.Rest)
        {
            yield return step.Node;
        }
    }
}
