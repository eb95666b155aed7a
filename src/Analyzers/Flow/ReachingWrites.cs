using System.Collections;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;

namespace UncGen.Analyzers.Flow;

/// <summary>Reaching definitions on the control-flow graph: which writes of a reassigned variable each read may see.</summary>
/// <remarks>
/// The graph holds copies of the operations, so reads and writes are found in it by their syntax.
/// A read that is not found sees every write, and a write that is not found reaches every read.
/// </remarks>
internal sealed class ReachingWrites
{
    // A set of writes is a BitArray, and this is the index of each write in it.
    private readonly Dictionary<Write, int> _bitOf = [];
    private readonly HashSet<Write> _foundInGraph = [];
    private readonly Dictionary<SyntaxNode, Variable> _variableReadAt = [];
    private readonly ILookup<SyntaxNode, Write> _writesAt;
    private readonly Dictionary<SyntaxNode, List<Write>> _writesReaching = [];
    private readonly Dictionary<IOperation, IReadOnlyList<Write>> _cache = [];
    private readonly CancellationToken _cancellation;

    public ReachingWrites(MemberBody body, CancellationToken cancellation)
    {
        _cancellation = cancellation;
        foreach (var variable in body.Variables.All.Where(variable => variable.Writes.Count > 1))
        {
            variable.Writes.ForEach(write => _bitOf.Add(write, _bitOf.Count));
            variable.Reads.ForEach(read => _variableReadAt[read.Syntax] = variable);
        }

        _writesAt = _bitOf.Keys.Where(write => write is { At: not null, IsFlowInsensitive: false }).ToLookup(write => write.At!.Syntax);
        try
        {
            // A local function's graph can be had only through that of the member around it.
            if (ControlFlowGraph.Create(body.Root.Root().Syntax, body.Root.SemanticModel!, cancellation) is { } graph)
            {
                Solve(graph, body.Owner);
            }
        }
        catch (InsufficientExecutionStackException)
        {
            // The code is nested too deeply for Roslyn to build the graph. Every read then sees every write.
            _writesReaching.Clear();
        }
    }

    public IReadOnlyList<Write> Of(IOperation read, Variable variable)
    {
        if (_cache.TryGetValue(read, out var writes))
        {
            return writes;
        }

        writes = variable.Writes;
        if (_writesReaching.TryGetValue(read.Syntax, out var reaching))
        {
            writes = [.. reaching, .. variable.Writes.Where(write => !_foundInGraph.Contains(write))];
        }

        _cache[read] = writes;
        return writes;
    }

    /// <summary>The first blocks of the handlers that an exception in this block may go to. The graph has no edges for these.</summary>
    private static IEnumerable<int> HandlersOf(BasicBlock block)
    {
        // Stop at the root: in a lambda, the regions above it belong to another graph.
        var region = block.EnclosingRegion;
        while (region is { Kind: not ControlFlowRegionKind.Root, EnclosingRegion: { } outer })
        {
            if (region.Kind == ControlFlowRegionKind.Try)
            {
                foreach (var handler in outer.NestedRegions.Where(nested => nested != region))
                {
                    yield return handler.FirstBlockOrdinal;
                }
            }

            region = outer;
        }
    }

    private static IEnumerable<int> BlocksOf(ControlFlowRegion region) =>
        Enumerable.Range(region.FirstBlockOrdinal, region.LastBlockOrdinal - region.FirstBlockOrdinal + 1);

    /// <summary>Compares 32 bits at a time, which matters in a member with thousands of writes.</summary>
    private static bool Differ(BitArray first, BitArray second)
    {
        int[] words = new int[(first.Length + 31) / 32];
        new BitArray(first).Xor(second).CopyTo(words, 0);
        return Array.Exists(words, word => word != 0);
    }

    /// <summary>The worklist algorithm: a block is visited again whenever a new write reaches its start.</summary>
    private void Solve(ControlFlowGraph graph, ISymbol function)
    {
        foreach (var local in graph.LocalFunctions)
        {
            Solve(graph.GetLocalFunctionControlFlowGraph(local, _cancellation), local);
        }

        var accesses = graph.Blocks.Select(block => AccessesIn(block, graph, function)).ToArray();
        var atStart = graph.Blocks.Select(_ => new BitArray(_bitOf.Count)).ToArray();
        foreach (var argument in _bitOf.Keys.Where(write => write is { At: null, IsFlowInsensitive: false }))
        {
            atStart[0][_bitOf[argument]] = true;
            _foundInGraph.Add(argument);
        }

        var worklist = new SortedSet<int>(Enumerable.Range(0, graph.Blocks.Length));
        while (worklist.Count > 0)
        {
            _cancellation.ThrowIfCancellationRequested();
            var block = graph.Blocks[worklist.Min];
            worklist.Remove(block.Ordinal);

            var atEnd = Transfer(accesses[block.Ordinal], atStart[block.Ordinal]);
            FollowBranch(block.FallThroughSuccessor, atEnd);
            FollowBranch(block.ConditionalSuccessor, atEnd);

            // An exception may come before or after any write of the block.
            foreach (int handler in HandlersOf(block))
            {
                MergeInto(handler, WithWritesOf([block.Ordinal], atStart[block.Ordinal]));
            }
        }

        void FollowBranch(ControlFlowBranch? branch, BitArray writes)
        {
            if (branch?.Destination is { } destination)
            {
                var finallyBlocks = branch.FinallyRegions.SelectMany(BlocksOf);
                MergeInto(destination.Ordinal, WithWritesOf(finallyBlocks, writes));
            }
        }

        BitArray WithWritesOf(IEnumerable<int> blocks, BitArray writes)
        {
            var union = new BitArray(writes);
            foreach (var access in blocks.SelectMany(ordinal => accesses[ordinal]))
            {
                if (access.Write is { } write)
                {
                    union[_bitOf[write]] = true;
                }
            }

            return union;
        }

        void MergeInto(int ordinal, BitArray writes)
        {
            writes.Or(atStart[ordinal]);
            if (Differ(writes, atStart[ordinal]))
            {
                atStart[ordinal] = writes;
                worklist.Add(ordinal);
            }
        }
    }

    /// <summary>Passes through a block, records which writes reach each read, and returns the writes that reach the block's end.</summary>
    private BitArray Transfer(List<Access> accesses, BitArray atStart)
    {
        var lastWrites = new Dictionary<Variable, Write>();
        foreach (var (read, write) in accesses)
        {
            if (write is not null)
            {
                lastWrites[write.Variable] = write;
                continue;
            }

            var variable = _variableReadAt[read!];
            _writesReaching[read!] = lastWrites.TryGetValue(variable, out var lastWrite)
                ? [lastWrite]
                : variable.Writes.FindAll(earlier => atStart[_bitOf[earlier]]);
        }

        // A variable's last write in the block replaces all its others.
        var atEnd = new BitArray(atStart);
        foreach (var lastWrite in lastWrites.Values)
        {
            foreach (var write in lastWrite.Variable.Writes)
            {
                atEnd[_bitOf[write]] = write == lastWrite;
            }
        }

        return atEnd;
    }

    /// <summary>The reads and writes of a block, in order. A lambda has a graph of its own, which is solved on the way.</summary>
    private List<Access> AccessesIn(BasicBlock block, ControlFlowGraph graph, ISymbol function)
    {
        var accesses = new List<Access>();
        var statements = block.BranchValue is { } condition ? block.Operations.Add(condition) : block.Operations;
        foreach (var operation in statements.SelectMany(OperationTree.InEvaluationOrder))
        {
            if (operation is IFlowAnonymousFunctionOperation lambda)
            {
                Solve(graph.GetAnonymousFunctionControlFlowGraph(lambda, _cancellation), lambda.Symbol);
            }

            if (ReadsOwnVariable(operation, function))
            {
                accesses.Add(new(Read: operation.Syntax, Write: null));
            }

            foreach (var write in _writesAt[operation.Syntax])
            {
                accesses.Add(new(Read: null, Write: write));
                _foundInGraph.Add(write);
            }
        }

        return accesses;
    }

    /// <summary>A captured variable does not count: it is read when the lambda runs, which may be after any of its writes.</summary>
    private bool ReadsOwnVariable(IOperation operation, ISymbol function) =>
        operation is ILocalReferenceOperation or IParameterReferenceOperation
        && _variableReadAt.TryGetValue(operation.Syntax, out var variable)
        && function.IsSameAs(variable.Symbol.ContainingSymbol);

    /// <summary>Either a read or a write of a variable.</summary>
    private readonly record struct Access(SyntaxNode? Read, Write? Write);
}
