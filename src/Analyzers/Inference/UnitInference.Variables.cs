using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;

namespace UncGen.Analyzers.Inference;

// How facts pass through variables and out of lambdas.
internal sealed partial class UnitInference
{
    // With more writes, looking at them all for each read costs more than the control-flow graph does.
    private const int MaxWritesToScan = 16;

    private readonly Dictionary<Write, Cell> _writeCells = [];
    private readonly Dictionary<IMethodSymbol, Cell> _lambdaResultCells = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<Variable, bool> _isTracked = [];

    private Fact EvaluateRead(IOperation reference)
    {
        var parameter = reference as IParameterReferenceOperation;
        if (_body.Variables.ReadBy(reference) is not { } variable)
        {
            return DeclaredFact(reference.ReferencedSymbol());
        }

        if (parameter is not null
            && variable.IsWrittenOnce
            && variable.Symbol.ContainingSymbol is IMethodSymbol { MethodKind: MethodKind.AnonymousFunction })
        {
            return EvaluateLambdaParameter(parameter);
        }

        if (ItemCellOf(variable) is { } items)
        {
            return WithName(Load(items), variable.Symbol);
        }

        if (!IsTracked(variable))
        {
            return UntrackedFact(variable);
        }

        if (variable.Writes.Count is > 1 and <= MaxWritesToScan && IsUnknownSoFar(variable))
        {
            return Fact.Unknown;
        }

        var fact = Fact.Unreachable;
        foreach (var write in _body.WritesReaching(reference))
        {
            var cell = CellOf(write);
            if (_isSilencingFollowOnErrors && StoresResultOfError(write, cell))
            {
                return Fact.Unreachable;
            }

            fact = fact.Join(Load(cell));
        }

        return fact;
    }

    /// <summary>
    /// Whether no write before this point has told anything. One of them reaches any read here, so the control-flow graph,
    /// which is costly, need not say which.
    /// </summary>
    private bool IsUnknownSoFar(Variable variable)
    {
        bool isWritten = false;
        foreach (var write in variable.Writes)
        {
            var cell = CellOf(write);
            if (write.At is not null && cell.LastWrittenInPass != _pass)
            {
                continue;
            }

            if (cell.Fact != Fact.Unknown)
            {
                return false;
            }

            isWritten = true;
        }

        return isWritten;
    }

    private bool StoresResultOfError(Write write, Cell cell) =>
        cell.Fact.IsUnreachable && cell.LastWrittenInPass == _pass && write.Value?.WithoutConversions() is not IThrowOperation;

    private Fact AnnotationOn(ISymbol? symbol) => Fact.InUnit(_symbols.AnnotationOf(symbol));

    /// <summary>What the declaration of a variable says: its <c>[Unit]</c>, or else its name.</summary>
    private Fact DeclaredFact(ISymbol? symbol) => WithName(AnnotationOn(symbol), symbol);

    private Fact UntrackedFact(Variable variable)
    {
        if (variable.IsWrittenOnce)
        {
            return DeclaredFact(variable.Symbol);
        }

        var named = WithName(Fact.Unknown, variable.Symbol);
        return named.Likely is null || variable.Writes.Exists(IsUpdate) ? Fact.Unknown : named;
    }

    private bool IsTracked(Variable variable)
    {
        if (!_isTracked.TryGetValue(variable, out bool isTracked))
        {
            isTracked = ShouldTrack(variable);
            _isTracked[variable] = isTracked;
        }

        return isTracked;
    }

    /// <summary>
    /// Whether facts pass from a variable's writes to its reads. A reassigned variable needs the costly control-flow graph,
    /// so it is tracked only if its type makes that worthwhile: a loop counter is not.
    /// </summary>
    private bool ShouldTrack(Variable variable)
    {
        if (variable.Symbol is IParameterSymbol { RefKind: not (RefKind.None or RefKind.In) })
        {
            return false;
        }

        var type = variable.Type;
        return _symbols.CategoryOf(type) switch
        {
            TypeCategory.Number => variable.IsWrittenOnce || type.IsFractional(),
            TypeCategory.Declared => variable.IsWrittenOnce,
            TypeCategory.Other when type.TypeKind == TypeKind.Delegate || type.IsString() || type.IsFromUncGen() => variable.IsWrittenOnce,
            TypeCategory.Other when MayHaveParts(type) =>
                variable.IsWrittenOnce && (type.IsReferenceType || !variable.Reads.Exists(MayChangeParts)),
            TypeCategory.Other => type.ElementType() is not null && variable.IsWrittenOnce && variable.Reads.TrueForAll(CannotChangeItems),
            _ => true,
        };
    }

    /// <summary>The fact that a write gives its variable.</summary>
    private Fact WrittenFact(Write write)
    {
        var value = WrittenValue(write);
        var named = WithName(value, write.Variable.Symbol);
        return ReferenceEquals(named, value) || IsUpdate(write) ? value : named;
    }

    private Fact WrittenValue(Write write)
    {
        if (write.Source is { } source)
        {
            return DeconstructedFact(source, write.Variable.Type);
        }

        if (write.Value is null)
        {
            return OutParameterOf(write.At!) is { } parameter ? EvaluateOutput(parameter) : Fact.Unknown;
        }

        var fact = this[write.Value];
        var valueType = write.Value.Type;
        if (write.Value.Parent is IForEachLoopOperation)
        {
            var sequence = write.Value.WithoutConversions();
            fact = this[sequence];
            valueType = sequence.Type.ElementType();
        }

        var category = _symbols.CategoryOf(write.Variable.Type);
        if (fact.IsUnreachable)
        {
            // After 'Gravity g = wrongFormula;' the rest of the member is still checked, with g in the unit of its type.
            bool hasExplicitType = category == TypeCategory.Declared && write.Value is IConversionOperation;
            return hasExplicitType ? Fact.Unknown : fact;
        }

        // A foreach or a pattern can convert the value with no operation in the tree, and that may change the unit.
        return category == _symbols.CategoryOf(valueType) ? fact : Fact.Unknown;
    }

    /// <summary>The parameter that a variable is passed to as <c>out x</c> or <c>out var x</c>.</summary>
    private static IParameterSymbol? OutParameterOf(IOperation reference)
    {
        var parent = reference.Parent is IDeclarationExpressionOperation declaration ? declaration.Parent : reference.Parent;
        return parent is IArgumentOperation { Parameter: { RefKind: RefKind.Out } parameter } ? parameter : null;
    }

    /// <summary>Records what a lambda returns. The statement itself has no value.</summary>
    private Fact EvaluateReturn(IOperation statement, IOperation value)
    {
        if (statement.EnclosingFunction() is IAnonymousFunctionOperation lambda)
        {
            var cell = CellOf(lambda.Symbol);
            bool followsAnotherReturn = cell.LastWrittenInPass == _pass;
            Store(cell, followsAnotherReturn ? cell.Fact.Join(this[value]) : this[value]);
        }

        return Fact.Unknown;
    }

    private Fact Load(Cell cell)
    {
        cell.LastReadInPass = _pass;
        return cell.Fact;
    }

    private void Store(Cell cell, Fact fact)
    {
        var joined = _isSilencingFollowOnErrors && fact.IsUnreachable ? fact : cell.Fact.Join(fact);
        if (cell.LastReadInPass == _pass && !joined.Equals(cell.Fact))
        {
            _needsAnotherPass = true;
        }

        cell.Fact = joined;
        cell.LastWrittenInPass = _pass;
    }

    private Cell CellOf(Write write)
    {
        if (!_writeCells.TryGetValue(write, out var cell))
        {
            cell = new() { Fact = write.At is null ? InitialFact(write.Variable.Symbol) : Fact.Unreachable };
            _writeCells[write] = cell;
        }

        return cell;
    }

    /// <summary>The argument that a parameter starts with: as the call gives it, or else as the parameter is declared.</summary>
    private Fact InitialFact(ISymbol variable) =>
        variable is IParameterSymbol parameter && _context?.ArgumentFor(parameter) is { SaysAnythingOfUnits: true } argument
            ? argument
            : DeclaredFact(variable);

    private Cell CellOf(IMethodSymbol lambda)
    {
        if (!_lambdaResultCells.TryGetValue(lambda, out var cell))
        {
            cell = new();
            _lambdaResultCells[lambda] = cell;
        }

        return cell;
    }

    /// <summary>What one write stores, or one lambda returns. Each pass can only make it less certain, so the passes converge.</summary>
    private sealed class Cell
    {
        public Fact Fact { get; set; } = Fact.Unreachable;

        public int LastReadInPass { get; set; }

        public int LastWrittenInPass { get; set; }
    }
}
