using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Symbols;

namespace UncGen.Analyzers.Inference;

/// <summary>
/// Works out a <see cref="Fact"/> for each operation of one member. A pass takes the operations in order, and a read of a variable
/// joins the writes that reach it. Passes repeat until no write changes that was already read, so code without loops takes one.
/// </summary>
internal sealed partial class UnitInference
{
    private const int MaxPasses = 32;

    private readonly MemberBody _body;
    private readonly Vocabulary _vocabulary;
    private readonly CancellationToken _cancellation;
    private readonly Dictionary<IOperation, Fact> _facts = [];
    private readonly Dictionary<Write, Cell> _writes = [];
    private readonly Dictionary<IMethodSymbol, Cell> _results = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<Variable, bool> _followed = [];
    private int _pass;
    private bool _stale;
    private bool _settled;

    public UnitInference(MemberBody body, Vocabulary vocabulary, CancellationToken cancellation)
    {
        (_body, _vocabulary, _cancellation) = (body, vocabulary, cancellation);
        do
        {
            RunPass();
        }
        while (_stale && _pass < MaxPasses);

        if (_stale)
        {
            _facts.Clear();
            Refusals.Clear();
        }
        else if (Refusals.Count > 0)
        {
            // Once more, so that whatever follows from a mistake is silent: it would only be the same mistake again.
            _settled = true;
            RunPass();
        }
    }

    public List<Refusal> Refusals { get; } = [];

    public Fact this[IOperation? operation] => operation is not null && _facts.TryGetValue(operation, out var fact) ? fact : Fact.Unknown;

    private void RunPass()
    {
        (_pass, _stale) = (_pass + 1, false);
        _facts.Clear();
        Refusals.Clear();
        foreach (var operation in _body.Operations)
        {
            _cancellation.ThrowIfCancellationRequested();
            var fact = Evaluate(operation);
            if (!ReferenceEquals(fact, Fact.Unknown))
            {
                _facts[operation] = fact;
            }

            foreach (var write in _body.WritesAt(operation) ?? [])
            {
                Store(CellOf(write), Stored(write));
            }
        }
    }

    private Fact Evaluate(IOperation operation)
    {
        var fact = operation switch
        {
            ILocalReferenceOperation or IParameterReferenceOperation => Read(operation),
            IConversionOperation conversion => Convert(conversion),
            IBinaryOperation binary => Binary(binary, binary.OperatorKind, binary.OperatorMethod, binary.LeftOperand, binary.RightOperand),
            IInvocationOperation or IObjectCreationOperation => Call(operation),
            IPropertyReferenceOperation property => Property(property),
            IFieldReferenceOperation field => Member(field.Field),
            IUnaryOperation unary => Unary(unary),
            ICompoundAssignmentOperation compound => Binary(compound, compound.OperatorKind, compound.OperatorMethod, compound.Target, compound.Value),
            ISimpleAssignmentOperation assignment => this[assignment.Value],
            IConditionalOperation { WhenFalse: { } otherwise, Type: not null } choice => this[choice.WhenTrue].Join(this[otherwise]),
            ISwitchExpressionOperation choice => JoinAll(choice.Arms.Select(arm => arm.Value)),
            ICoalesceOperation choice when SymbolEqualityComparer.Default.Equals(choice.Value.Type.WithoutNullable(), choice.Type.WithoutNullable()) =>
                this[choice.Value].Join(this[choice.WhenNull]),
            IConditionalAccessOperation access => this[access.WhenNotNull],
            IConditionalAccessInstanceOperation or IInstanceReferenceOperation => this[operation.ResolveReceiver()],
            IAwaitOperation awaited => this[awaited.Operation],
            IThrowOperation => Fact.Never,
            IDefaultValueOperation when operation.Type.IsUncGenType("Measurement") => PureNumber(0),
            IArrayElementReferenceOperation element => this[element.ArrayReference],
            IArrayCreationOperation or ICollectionExpressionOperation when _vocabulary.ShapeOf(operation.Type.Element()) == Shape.Number =>
                operation.Items() is { Count: > 0 } items ? Fact.In(JoinAll(items).SizedUnit) : Fact.Unknown,
            IDelegateCreationOperation { Target: IAnonymousFunctionOperation lambda } => Load(CellOf(lambda.Symbol)),
            IReturnOperation { ReturnedValue: { } value } => Return(operation, value),
            _ => Fact.Unknown,
        };
        return Typed(operation, fact);
    }

    /// <summary>Adds what the operation's type and constant value say.</summary>
    private Fact Typed(IOperation operation, Fact fact) => _vocabulary.ShapeOf(operation.Type) switch
    {
        _ when fact.IsNever => fact,
        Shape.Number when operation.ConstantNumber() is { } constant => fact with { Constant = constant },
        Shape.Number when fact.IsLoose => fact with { Unit = null, IsLoose = false },
        Shape.Declared when _vocabulary.DeclarationOf(operation.Type)!.Unit is var unit && (fact.IsLoose || !ReferenceEquals(unit, fact.Unit)) =>
            new() { Unit = unit, Spread = fact.Spread, Constant = Equals(unit, fact.SizedUnit) ? fact.Constant : null },
        _ => fact,
    };

    private Fact JoinAll(IEnumerable<IOperation> values) => values.Aggregate(Fact.Never, (joined, value) => joined.Join(this[value]));

    private Fact Read(IOperation reference)
    {
        if (_body.VariableRead(reference) is not { } variable)
        {
            return Fact.In(_vocabulary.AnnotationOf((reference as IParameterReferenceOperation)?.Parameter));
        }

        if (variable is { Writes.Count: 1, Symbol.ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.AnonymousFunction } } && reference is IParameterReferenceOperation parameter)
        {
            return _vocabulary.AnnotationOf(variable.Symbol) is { } annotated ? Fact.In(annotated) : EachItem(parameter);
        }

        if (!IsFollowed(variable))
        {
            return Fact.In(variable.Writes.Count == 1 ? _vocabulary.AnnotationOf(variable.Symbol) : null);
        }

        var fact = Fact.Never;
        foreach (var write in _body.WritesSeenBy(reference))
        {
            var cell = CellOf(write);
            if (_settled && cell.Fact.IsNever && cell.WrittenIn == _pass && write.Value?.WithoutConversions() is not IThrowOperation)
            {
                return Fact.Never;
            }

            fact = fact.Join(Load(cell));
        }

        return fact;
    }

    /// <summary>Whether a variable's writes say anything about its reads that is worth the control-flow graph.</summary>
    private bool IsFollowed(Variable variable)
    {
        if (!_followed.TryGetValue(variable, out bool followed))
        {
            _followed[variable] = followed = variable.Symbol is not IParameterSymbol { RefKind: not RefKind.None } && _vocabulary.ShapeOf(variable.Type) switch
            {
                Shape.Number => variable.Writes.Count == 1 || variable.Type.IsFractional(),
                Shape.Declared => variable.Writes.Count == 1,
                Shape.Other when variable.Type.TypeKind == TypeKind.Delegate || variable.Type.IsString() || variable.Type.IsFromUncGen() => variable.Writes.Count == 1,
                Shape.Other => variable.Type.Element() is not null && variable.Writes.Count == 1 && variable.Reads.TrueForAll(LeavesItemsAlone),
                _ => true,
            };
        }

        return followed;
    }

    private Fact Stored(Write write)
    {
        if (write.Value is null)
        {
            var argument = write.At!.Parent is IDeclarationExpressionOperation declaration ? declaration.Parent : write.At.Parent;
            return Fact.In(_vocabulary.AnnotationOf(argument is IArgumentOperation { Parameter.RefKind: RefKind.Out } result ? result.Parameter : null));
        }

        var items = write.Value.Parent is IForEachLoopOperation ? write.Value.WithoutConversions() : null;
        var (fact, given) = items is null ? (this[write.Value], write.Value.Type) : (this[items], items.Type.Element());
        var shape = _vocabulary.ShapeOf(write.Variable.Type);

        // A type that the user wrote out holds even after a mistake. In a foreach or a pattern, a conversion may stand unwritten between value and variable.
        return fact.IsNever ? (shape == Shape.Declared && write.Value is IConversionOperation ? Fact.Unknown : fact)
            : shape == _vocabulary.ShapeOf(given) ? fact
            : Fact.Unknown;
    }

    private Fact Return(IOperation statement, IOperation value)
    {
        if (statement.EnclosingFunction() is IAnonymousFunctionOperation { Symbol: var function })
        {
            var cell = CellOf(function);
            Store(cell, cell.WrittenIn == _pass ? cell.Fact.Join(this[value]) : this[value]);
        }

        return Fact.Unknown;
    }

    private Fact Load(Cell cell)
    {
        cell.ReadIn = _pass;
        return cell.Fact;
    }

    private void Store(Cell cell, Fact fact)
    {
        var widened = _settled && fact.IsNever ? fact : cell.Fact.Join(fact);
        _stale |= cell.ReadIn == _pass && !widened.Equals(cell.Fact);
        (cell.Fact, cell.WrittenIn) = (widened, _pass);
    }

    private Cell CellOf(Write write) => _writes.TryGetValue(write, out var cell)
        ? cell
        : _writes[write] = new() { Fact = write.At is null ? Fact.In(_vocabulary.AnnotationOf(write.Variable.Symbol)) : Fact.Never };

    private Cell CellOf(IMethodSymbol function) => _results.TryGetValue(function, out var cell) ? cell : _results[function] = new();

    /// <summary>What one write stores, or what one lambda returns. It only ever grows less certain.</summary>
    private sealed class Cell
    {
        public Fact Fact { get; set; } = Fact.Never;

        public int ReadIn { get; set; }

        public int WrittenIn { get; set; }
    }
}
