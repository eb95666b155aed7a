using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;

namespace UncGen.Analyzers.Inference;

// Arrays and lists: what is put into them, and whether their items can change. The fact of a list describes each item.
internal sealed partial class UnitInference
{
    private readonly Dictionary<Variable, Cell?> _itemCells = [];
    private readonly Dictionary<IOperation, Cell> _cellsByItem = [];

    /// <summary>Whether a use of an array or a list is sure to leave its items as they are.</summary>
    private bool CannotChangeItems(IOperation read) =>
        IsReadOnlyUse(read) || (read.Consumer() is IArgumentOperation argument && HelperOnlyReads(argument));

    private static bool IsReadOnlyUse(IOperation read) => read.Consumer() switch
    {
        IForEachLoopOperation loop => loop.LoopControlVariable is IVariableDeclaratorOperation { Symbol.IsRef: false },
        IArgumentOperation { Parameter.Type.Name: "IEnumerable" or "IReadOnlyList" or "IReadOnlyCollection" or "ReadOnlySpan" } => true,
        IArgumentOperation argument => argument.Parent.Callee() is { } callee && (callee.IsFromUncGen() || callee.IsLinq()),
        IPropertyReferenceOperation { Property.Name: "Length" or "Count" } or IAwaitOperation or IReturnOperation => true,
        IArrayElementReferenceOperation item => IsOnlyRead(item),
        IPropertyReferenceOperation { Property.IsIndexer: true } item => IsOnlyRead(item),
        _ => false,
    };

    private static bool IsOnlyRead(IOperation item) => !MayChangeParts(item);

    /// <summary>Whether a sequence is passed to a method of the project that itself only reads it.</summary>
    private bool HelperOnlyReads(IArgumentOperation argument)
    {
        if (argument.Parent.Callee() is not { } callee
            || !_project.Calls.IsSureToRun(callee)
            || _project.Bodies.Of(callee, _cancellation) is not { } body)
        {
            return false;
        }

        var parameter = body.Variables.ParameterNamed(argument.Parameter?.Name);
        return parameter is not null && parameter.Reads.TrueForAll(IsReadOnlyUse);
    }

    /// <summary>An array or a collection that is written in place.</summary>
    private Fact EvaluateList(IOperation list) =>
        MayCarryUnit(list.Type) && list.Items() is { Count: > 0 } items ? AsItem(JoinAll(items)) : Fact.Unknown;

    private static Fact AsItem(Fact value) => value.SaysAnythingOfUnits
        ? new() { Unit = value.Unit, IsDimensionOnly = value.IsDimensionOnly, Likely = value.Likely, Parts = value.Parts }
        : Fact.Unknown;

    /// <summary>The item that a use of a list or an array puts into it, as <c>list.Add(x)</c> and <c>array[i] = x</c> do.</summary>
    private static IOperation? ItemAddedAt(IOperation read) => read.Parent switch
    {
        IInvocationOperation { TargetMethod.Name: "Add", Arguments: [var item] } => item.Value,
        IArrayElementReferenceOperation { Parent: ISimpleAssignmentOperation write } element when write.Target == element => write.Value,
        _ => null,
    };

    private static bool IsEmptyList(IOperation? value) => value?.WithoutConversions() switch
    {
        IObjectCreationOperation { Type.Name: "List", Initializer: null } list => list.Argument("collection") is null,
        IArrayCreationOperation array => array.Initializer is null,
        ICollectionExpressionOperation collection => collection.Elements.IsEmpty,
        _ => false,
    };

    /// <summary>
    /// What is put into a local list or array that starts empty, and is only filled and read. Null for any other variable.
    /// </summary>
    private Cell? ItemCellOf(Variable variable)
    {
        if (variable is not { Symbol: ILocalSymbol, Writes: [var creation] } || !IsEmptyList(creation.Value))
        {
            return null;
        }

        if (!_itemCells.TryGetValue(variable, out var cell))
        {
            var otherUses = variable.Reads.FindAll(read => ItemAddedAt(read) is null);
            bool isOnlyFilled = otherUses.Count < variable.Reads.Count && otherUses.TrueForAll(CannotChangeItems);
            cell = isOnlyFilled && MayCarryUnit(variable.Type) ? new() : null;
            _itemCells[variable] = cell;
            foreach (var item in variable.Reads.Select(ItemAddedAt).OfType<IOperation>().Where(_ => cell is not null))
            {
                _cellsByItem[item] = cell!;
            }
        }

        return cell;
    }
}
