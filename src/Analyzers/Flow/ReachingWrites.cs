using System.Collections;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace UncGen.Analyzers.Flow;

/// <summary>
/// Reaching definitions on the control-flow graph: which writes of a reassigned variable each read may see.
/// The graph holds copies of the operations, so they are matched by their syntax. Whatever finds no match sees, or is seen by, everything.
/// </summary>
internal sealed class ReachingWrites
{
    private readonly Dictionary<Write, int> _bits = [];
    private readonly HashSet<Write> _placed = [];
    private readonly Dictionary<SyntaxNode, Variable> _readAt = [];
    private readonly Dictionary<SyntaxNode, List<Write>> _seenAt = [];
    private readonly Dictionary<IOperation, IReadOnlyList<Write>> _answers = [];
    private readonly ILookup<SyntaxNode, Write> _writesAt;
    private readonly CancellationToken _cancellation;

    public ReachingWrites(MemberBody body, CancellationToken cancellation)
    {
        _cancellation = cancellation;
        foreach (var variable in body.Variables.Where(variable => variable.Writes.Count > 1))
        {
            variable.Writes.ForEach(write => _bits.Add(write, _bits.Count));
            variable.Reads.ForEach(read => _readAt[read.Syntax] = variable);
        }

        _writesAt = _bits.Keys.Where(write => write is { At: not null, IsUntimed: false }).ToLookup(write => write.At!.Syntax);
        try
        {
            var root = body.Operations[^1];
            if (ControlFlowGraph.Create(root.Syntax, root.SemanticModel!, cancellation) is { } graph)
            {
                Solve(graph, body.Owner);
            }
        }
        catch (InsufficientExecutionStackException)
        {
            _seenAt.Clear();
        }
    }

    public IReadOnlyList<Write> Of(IOperation read, Variable variable)
    {
        if (!_answers.TryGetValue(read, out var writes))
        {
            _answers[read] = writes = _seenAt.TryGetValue(read.Syntax, out var seen)
                ? [.. seen, .. variable.Writes.Where(write => !_placed.Contains(write))]
                : variable.Writes;
        }

        return writes;
    }

    /// <summary>The graph has no edges for exceptions. These are the first blocks of the handlers that a block may leave for.</summary>
    private static IEnumerable<int> Handlers(BasicBlock block)
    {
        // Above the root of a lambda's graph are regions of another graph.
        for (var region = block.EnclosingRegion; region is { Kind: not ControlFlowRegionKind.Root, EnclosingRegion: { } outer }; region = outer)
        {
            if (region.Kind == ControlFlowRegionKind.Try)
            {
                foreach (var handler in outer.NestedRegions.Where(nested => nested != region))
                {
                    yield return handler.FirstBlockOrdinal;
                }
            }
        }
    }

    private void Solve(ControlFlowGraph graph, ISymbol function)
    {
        var steps = graph.Blocks.Select(block => StepsOf(block, graph, function)).ToArray();
        var entering = graph.Blocks.Select(_ => new BitArray(_bits.Count)).ToArray();
        foreach (var argument in _bits.Keys.Where(write => write is { At: null, IsUntimed: false }))
        {
            entering[0][_bits[argument]] = true;
            _placed.Add(argument);
        }

        var waiting = new SortedSet<int>(Enumerable.Range(0, steps.Length));
        while (waiting.Count > 0)
        {
            _cancellation.ThrowIfCancellationRequested();
            var block = graph.Blocks[waiting.Min];
            waiting.Remove(block.Ordinal);
            var leaving = Run(steps[block.Ordinal], entering[block.Ordinal]);
            foreach (var branch in new[] { block.FallThroughSuccessor, block.ConditionalSuccessor }.Where(branch => branch?.Destination is not null))
            {
                var cleanUp = branch!.FinallyRegions.SelectMany(region => Enumerable.Range(region.FirstBlockOrdinal, region.LastBlockOrdinal - region.FirstBlockOrdinal + 1));
                Merge(branch.Destination!.Ordinal, WithWritesOf(cleanUp, leaving));
            }

            foreach (int handler in Handlers(block))
            {
                Merge(handler, WithWritesOf([block.Ordinal], entering[block.Ordinal]));
            }
        }

        BitArray WithWritesOf(IEnumerable<int> blocks, BitArray state)
        {
            var widened = new BitArray(state);
            foreach (var step in blocks.SelectMany(ordinal => steps[ordinal]).Where(step => step.Write is not null))
            {
                widened[_bits[step.Write!]] = true;
            }

            return widened;
        }

        void Merge(int ordinal, BitArray state)
        {
            int[] added = new int[(_bits.Count + 31) / 32];
            state.Or(entering[ordinal]);
            new BitArray(state).Xor(entering[ordinal]).CopyTo(added, 0);
            if (Array.Exists(added, word => word != 0))
            {
                entering[ordinal] = state;
                waiting.Add(ordinal);
            }
        }
    }

    /// <summary>Passes through a block, notes what each read sees, and gives the writes that leave it.</summary>
    private BitArray Run(List<Step> steps, BitArray entering)
    {
        var state = new BitArray(entering);
        var latest = new Dictionary<Variable, Write>();
        foreach (var (read, write) in steps)
        {
            if (write is not null)
            {
                latest[write.Variable] = write;
            }
            else
            {
                _seenAt[read!] = latest.TryGetValue(_readAt[read!], out var last) ? [last] : _readAt[read!].Writes.FindAll(earlier => entering[_bits[earlier]]);
            }
        }

        foreach (var last in latest.Values)
        {
            last.Variable.Writes.ForEach(write => state[_bits[write]] = write == last);
        }

        return state;
    }

    /// <summary>The reads and writes of a block, in order. Lambdas and local functions have graphs of their own, which are solved on the way.</summary>
    private List<Step> StepsOf(BasicBlock block, ControlFlowGraph graph, ISymbol function)
    {
        foreach (var local in block.Ordinal == 0 ? graph.LocalFunctions : [])
        {
            Solve(graph.GetLocalFunctionControlFlowGraph(local, _cancellation), local);
        }

        var steps = new List<Step>();
        var statements = block.BranchValue is { } condition ? block.Operations.Add(condition) : block.Operations;
        foreach (var operation in statements.SelectMany(OperationTree.InEvaluationOrder))
        {
            if (operation is IFlowAnonymousFunctionOperation lambda)
            {
                Solve(graph.GetAnonymousFunctionControlFlowGraph(lambda, _cancellation), lambda.Symbol);
            }

            // A captured variable is read when the lambda runs, which may be after any of its writes.
            if (operation is ILocalReferenceOperation or IParameterReferenceOperation && _readAt.TryGetValue(operation.Syntax, out var variable)
                && SymbolEqualityComparer.Default.Equals(variable.Symbol.ContainingSymbol, function))
            {
                steps.Add(new(operation.Syntax, null));
            }

            foreach (var write in _writesAt[operation.Syntax])
            {
                steps.Add(new(null, write));
                _placed.Add(write);
            }
        }

        return steps;
    }

    private readonly record struct Step(SyntaxNode? Read, Write? Write);
}
