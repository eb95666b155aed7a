using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace UncGen.Analyzers.Flow;

/// <summary>The code of one member, lambdas and local functions included, and how values pass through its variables.</summary>
internal sealed class MemberBody
{
    private readonly Dictionary<ISymbol, Variable> _variables = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<IOperation, Variable> _reads = [];
    private readonly Dictionary<IOperation, List<Write>> _writesAt = [];
    private readonly CancellationToken _cancellation;
    private ILookup<IOperation, Write>? _writesOf;
    private ReachingWrites? _reaching;

    /// <param name="owner">The member.</param>
    /// <param name="operations">Its code, in evaluation order.</param>
    /// <param name="cancellation">Ends any later question, too.</param>
    public MemberBody(ISymbol owner, List<IOperation> operations, CancellationToken cancellation)
    {
        (Owner, Operations, _cancellation) = (owner, operations, cancellation);
        foreach (var operation in operations)
        {
            Visit(operation);
        }
    }

    public ISymbol Owner { get; }

    /// <summary>Each operation after its operands. The last is the root.</summary>
    public List<IOperation> Operations { get; }

    public IEnumerable<Variable> Variables => _variables.Values;

    /// <summary>The variable that an operation reads, if it does.</summary>
    public Variable? VariableRead(IOperation operation) =>
        operation.Kind is OperationKind.LocalReference or OperationKind.ParameterReference && _reads.TryGetValue(operation, out var variable) ? variable : null;

    public IReadOnlyList<Write>? WritesAt(IOperation operation) => _writesAt.TryGetValue(operation, out var writes) ? writes : null;

    /// <summary>The writes that store this operation's result.</summary>
    public IEnumerable<Write> WritesOf(IOperation value) =>
        (_writesOf ??= Variables.SelectMany(variable => variable.Writes).Where(write => write.Value is not null).ToLookup(write => write.Value!))[value];

    /// <summary>The writes whose value a read may see. The control-flow graph is built only once a reassigned variable needs it.</summary>
    public IReadOnlyList<Write> WritesSeenBy(IOperation read) => _reads[read] is { Writes.Count: > 1 } variable
        ? (_reaching ??= new(this, _cancellation)).Of(read, variable)
        : _reads[read].Writes;

    /// <summary>The reads that may see a write.</summary>
    public IEnumerable<IOperation> ReadsOf(Write write) =>
        (write.Variable.ReadsByWrite ??= write.Variable.Reads.SelectMany(WritesSeenBy, (read, seen) => (read, seen)).ToLookup(pair => pair.seen, pair => pair.read))[write];

    /// <summary>The expression that a read is sure to give, where its variable is assigned once only.</summary>
    public IOperation? OnlyValueOf(IOperation read) =>
        VariableRead(read) is { Writes: [{ Value: { Parent: not IForEachLoopOperation } value }] } ? value : null;

    private static bool IsAliased(IOperation reference) =>
        reference.Parent is IAddressOfOperation || reference.Syntax.Parent is RefExpressionSyntax || reference.Syntax.Parent.IsKind(SyntaxKind.MakeRefExpression);

    /// <summary>Whether a reference stands in a lambda or local function that the variable is declared outside of.</summary>
    private static bool IsCaptured(IOperation reference, Variable variable) =>
        reference.EnclosingFunction().FunctionSymbol() is { } function && !SymbolEqualityComparer.Default.Equals(function, variable.Symbol.ContainingSymbol);

    /// <summary>The deconstruction that a reference is a target of, and its share of a tuple written in place.</summary>
    private static (IOperation At, IOperation? Value)? Deconstruction(IOperation reference)
    {
        var path = new Stack<int>();
        var target = reference;
        for (; target.Parent is ITupleOperation or IDeclarationExpressionOperation; target = target.Parent)
        {
            if (target.Parent is ITupleOperation tuple)
            {
                path.Push(tuple.Elements.IndexOf(target));
            }
        }

        if (target.Parent is not IDeconstructionAssignmentOperation assignment || assignment.Target != target)
        {
            return reference is ILocalReferenceOperation { IsDeclaration: true } ? (reference, null) : null;
        }

        return (assignment, path.Aggregate<int, IOperation?>(assignment.Value, (value, index) =>
            value?.WithoutConversions() is ITupleOperation tuple && index < tuple.Elements.Length ? tuple.Elements[index] : null));
    }

    private void Visit(IOperation operation)
    {
        switch (operation)
        {
            case ILocalReferenceOperation local:
                Reference(operation, Find(local.Local, local.Local.Type));
                break;

            // A primary constructor's parameters are shared by all members, as fields are.
            case IParameterReferenceOperation { Parameter: var parameter } when parameter.ContainingSymbol is not IMethodSymbol { MethodKind: MethodKind.Constructor }
                || SymbolEqualityComparer.Default.Equals(parameter.ContainingSymbol, Owner):
                Reference(operation, Find(parameter, parameter.Type));
                break;

            case IVariableDeclaratorOperation declarator:
                var variable = Find(declarator.Symbol, declarator.Symbol.Type);
                var value = declarator.Parent is IForEachLoopOperation loop ? loop.Collection : declarator.Initializer?.Value;
                if (value is not null || declarator.Parent is not IVariableDeclarationOperation)
                {
                    Add(new(variable, declarator, value));
                }

                break;

            case IPatternOperation pattern when ((pattern as IDeclarationPatternOperation)?.DeclaredSymbol
                ?? (pattern as IRecursivePatternOperation)?.DeclaredSymbol ?? (pattern as IListPatternOperation)?.DeclaredSymbol) is ILocalSymbol declared:
                Add(new(Find(declared, declared.Type), pattern, OperationTree.InputOf(pattern)));
                break;
        }
    }

    private void Reference(IOperation reference, Variable variable)
    {
        (IOperation At, IOperation? Value)? write = reference.Parent switch
        {
            ISimpleAssignmentOperation assignment when assignment.Target == reference => (assignment, assignment.Value),
            ICompoundAssignmentOperation assignment when assignment.Target == reference => (assignment, assignment),
            ICoalesceAssignmentOperation assignment when assignment.Target == reference => (assignment, assignment.Value),
            IIncrementOrDecrementOperation step => (step, null),
            IArgumentOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out } => (reference, null),
            _ => Deconstruction(reference),
        };
        bool aliased = IsAliased(reference);
        if (write is null || reference.Parent is not (ISimpleAssignmentOperation or ITupleOperation or IDeclarationExpressionOperation))
        {
            variable.Reads.Add(reference);
            _reads[reference] = variable;
        }

        if (aliased)
        {
            Add(new(variable, reference, null) { IsUntimed = true });
        }
        else if (write is var (at, value))
        {
            Add(new(variable, at, value) { IsUntimed = at is ICoalesceAssignmentOperation || IsCaptured(reference, variable) });
        }
    }

    private Variable Find(ISymbol symbol, ITypeSymbol type)
    {
        if (!_variables.TryGetValue(symbol, out var variable))
        {
            _variables[symbol] = variable = new(symbol, type);
            if (symbol is IParameterSymbol or ILocalSymbol { IsRef: true })
            {
                variable.Writes.Add(new(variable, null, null) { IsUntimed = symbol is ILocalSymbol });
            }
        }

        return variable;
    }

    private void Add(Write write)
    {
        write.Variable.Writes.Add(write);
        if (!_writesAt.TryGetValue(write.At!, out var writes))
        {
            _writesAt[write.At!] = writes = [];
        }

        writes.Add(write);
    }
}
