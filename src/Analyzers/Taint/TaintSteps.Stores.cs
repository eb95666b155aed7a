using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;

namespace UncGen.Analyzers.Taint;

// From where a value is put away to where the same member reads it again.
internal sealed partial class TaintSteps
{
    private ILookup<ISymbol, IMemberReferenceOperation>? _usesByMember;
    private Dictionary<ISymbol, Variable>? _variablesBySymbol;

    private IEnumerable<FlowNode> LaterReads(FlowNode node)
    {
        var value = node.Operation;
        var reads = body.WritesOf(value).SelectMany(body.ReadsOf).Concat(ReadsAfterStore(value)).Concat(ReadsOfItems(value));
        foreach (var read in reads)
        {
            yield return node with { Operation = read };
        }

        // After 'row.Height = value', every use of 'row' holds the taint.
        if (value.Parent is ISimpleAssignmentOperation { Target: IMemberReferenceOperation { Instance: { } owner } target } assignment
            && assignment.Value == value
            && target.Member is not IPropertySymbol { IsIndexer: true })
        {
            foreach (var use in UsesOf(owner))
            {
                yield return new(use, Enclose(node.State, kind, use.Type, target.Member.Name));
            }
        }

        foreach (var read in ReadsOfEntryValue(value))
        {
            yield return node with { Operation = read };
        }

        foreach (var read in ReadsAfterDeconstruction(node).Concat(ReadsOfOutput(node)))
        {
            yield return new(read, node.State with { Holder = node.State.Holder!.Inner });
        }
    }

    /// <summary>Where a value can be read again, once it is put into a collection, a member or the parameter of a local function.</summary>
    private IEnumerable<IOperation> ReadsAfterStore(IOperation value)
    {
        if (Stores.CollectionTaking(value) is { } collection)
        {
            return UsesOf(collection);
        }

        return value.Parent switch
        {
            // Uses of a member are matched on any instance and in any order. That is too rough for a bare value, which raises a warning.
            ISimpleAssignmentOperation { Target: IMemberReferenceOperation member } assignment
                when assignment.Value == value && kind != TaintKind.Value => UsesOf(member),
            IArgumentOperation { Parameter: { ContainingSymbol: IMethodSymbol function } parameter }
                when effects is null && function is { MethodKind: MethodKind.LocalFunction, ReturnsVoid: true } =>
                ReadsOf(parameter.OriginalDefinition),
            _ => [],
        };
    }

    /// <summary>The <c>v</c> of <c>values.Select(v => …)</c>, for the sequence <c>values</c>.</summary>
    private IEnumerable<IOperation> ReadsOfItems(IOperation sequence)
    {
        var parent = sequence.Parent is IArgumentOperation argument ? argument.Parent : sequence.Parent;
        if (parent is not IInvocationOperation call || call.Receiver() != sequence || !call.TargetMethod.IsFromSystem())
        {
            return [];
        }

        return call.Arguments
            .Select(given => (given.Value as IDelegateCreationOperation)?.Target.FunctionSymbol())
            .SelectMany(lambda => lambda?.Parameters is [var item, ..] ? ReadsOf(item) : []);
    }

    /// <summary>The <c>v</c> of <c>foreach (var (k, v) in dictionary)</c>.</summary>
    private IEnumerable<IOperation> ReadsOfEntryValue(IOperation dictionary) =>
        IsEntryLoop(dictionary)
        && Declared(((IForEachLoopOperation)dictionary.Parent!).LoopControlVariable) is ITupleOperation { Elements: [_, var value] }
        && Declared(value) is ILocalReferenceOperation local
            ? ReadsOf(local.Local)
            : [];

    private static bool IsEntryLoop(IOperation collection) =>
        collection.Parent is IForEachLoopOperation
        && collection.Type.SelfAndSupertypes().Any(type => type.ElementType().IsSystemType("KeyValuePair"));

    /// <summary>The <c>mean</c> of <c>var (mean, count) = pair</c>, if the taint is in the pair's first item.</summary>
    private IEnumerable<IOperation> ReadsAfterDeconstruction(FlowNode node)
    {
        var targets = node.Operation.Parent switch
        {
            IDeconstructionAssignmentOperation assignment when assignment.Value == node.Operation => assignment.Target,
            IForEachLoopOperation loop when loop.Collection == node.Operation => loop.LoopControlVariable,
            _ => null,
        };
        if (node.State.Holder is not { } holder || IsEntryLoop(node.Operation) || Declared(targets) is not ITupleOperation tuple)
        {
            return [];
        }

        return tuple.Elements
            .Where((_, index) => holder == Holder.Anywhere || holder.Member == $"item{index + 1}")
            .SelectMany(element => Declared(element) is ILocalReferenceOperation local ? ReadsOf(local.Local) : []);
    }

    /// <summary>The <c>width</c> of <c>TryMeasure(out var width)</c>, if the taint is in that parameter.</summary>
    private IEnumerable<IOperation> ReadsOfOutput(FlowNode node)
    {
        if (node.State.Holder is not { } holder)
        {
            return [];
        }

        return node.Operation.Arguments()
            .Where(argument => argument.Parameter is { RefKind: RefKind.Out } parameter
                && (holder == Holder.Anywhere || holder.Member == Holder.NameOfOutput(parameter)))
            .SelectMany(argument => body.Variables.WritesAt(Declared(argument.Value)!) ?? [])
            .SelectMany(body.ReadsOf);
    }

    private static IOperation? Declared(IOperation? target) => (target as IDeclarationExpressionOperation)?.Expression ?? target;

    /// <summary>The reads that see the first value of a variable.</summary>
    private IEnumerable<IOperation> ReadsOf(ISymbol symbol)
    {
        _variablesBySymbol ??= body.Variables.All.ToDictionary(variable => variable.Symbol, SymbolEqualityComparer.Default);
        return _variablesBySymbol.TryGetValue(symbol, out var variable) && variable.Writes is [var first, ..] ? body.ReadsOf(first) : [];
    }

    /// <summary>Every use of the same variable, field or property in this member.</summary>
    private IEnumerable<IOperation> UsesOf(IOperation place)
    {
        if (place is not IMemberReferenceOperation reference)
        {
            return body.Variables.ReadBy(place)?.Reads ?? [];
        }

        _usesByMember ??= body.Operations
            .OfType<IMemberReferenceOperation>()
            .ToLookup<IMemberReferenceOperation, ISymbol>(use => use.Member, SymbolEqualityComparer.Default);
        return _usesByMember[reference.Member];
    }
}
