using Microsoft.CodeAnalysis;

namespace UncGen.Analyzers.Taint;

/// <summary>Says which sources each number of a member comes from, by the steps that a <see cref="TaintFlow"/> takes.</summary>
internal sealed class Lineage
{
    private readonly ILookup<FlowNode, Source> _sources;
    private readonly Dictionary<FlowNode, List<FlowNode>> _predecessors = [];

    /// <param name="steps">Where the taint goes from each operation.</param>
    /// <param name="sources">Where it starts.</param>
    /// <param name="isBarrier">Accepts the nodes at which it ends.</param>
    /// <param name="cancellation">Cancels the search.</param>
    public Lineage(TaintSteps steps, IEnumerable<Source> sources, Func<FlowNode, bool> isBarrier, CancellationToken cancellation)
    {
        _sources = sources.ToLookup(source => source.Node);
        var pending = new Stack<FlowNode>(_sources.Select(group => group.Key));
        foreach (var start in pending)
        {
            _predecessors[start] = [];
        }

        while (pending.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            var node = pending.Pop();
            foreach (var next in isBarrier(node) ? [] : steps.From(node))
            {
                if (!_predecessors.TryGetValue(next, out var earlier))
                {
                    earlier = [];
                    _predecessors[next] = earlier;
                    pending.Push(next);
                }

                earlier.Add(node);
            }
        }
    }

    /// <summary>Whether a number comes from any of the sources, on some path.</summary>
    public bool Reach(IOperation number) => NodesAt(number).Any();

    public List<Source> SourcesOf(IOperation number) => [.. StepsTo(number).SelectMany(node => _sources[node])];

    /// <summary>Every node on the way from a source to a number.</summary>
    public List<FlowNode> StepsTo(IOperation number)
    {
        List<FlowNode> steps = [.. NodesAt(number)];
        var seen = new HashSet<FlowNode>(steps);
        for (int i = 0; i < steps.Count; i++)
        {
            steps.AddRange(_predecessors[steps[i]].Where(seen.Add));
        }

        return steps;
    }

    private IEnumerable<FlowNode> NodesAt(IOperation number) =>
        new FlowNode[] { new(number), new(number, new(IsComputed: true)) }.Where(_predecessors.ContainsKey);
}
