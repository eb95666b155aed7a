using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;
using UncGen.Analyzers.Taint;
using UncGen.Analyzers.Vocabulary;

namespace UncGen.Analyzers.Analysis;

/// <summary>
/// Recognises a comparison that asks whether a reading is still the same one. Any difference counts there, however small.
/// </summary>
internal static class ChangeDetection
{
    /// <param name="member">The member of the comparison.</param>
    /// <param name="comparison">The comparison.</param>
    /// <param name="left">The measurement whose value is on its left.</param>
    /// <param name="right">The measurement whose value is on its right.</param>
    public static bool IsAt(MemberAnalysis member, IOperation comparison, IOperation left, IOperation right) =>
        IsReplacedBy(member, left, right)
        || IsReplacedBy(member, right, left)
        || IsOwnStateInSetter(member, left, right)
        || IsOwnStateInSetter(member, right, left)
        || AreNeighbours(left, right)
        || NamesIn(left).Concat(NamesIn(right)).SelectMany(NameWords.InSmallLetters).Any(Words.Earlier.Contains)
        || NamesOfResult(member, comparison).SelectMany(NameWords.InSmallLetters).Any(Words.Changes.Contains);

    /// <summary>Whether the member stores one measurement, or an object that holds it, in the place of the other.</summary>
    private static bool IsReplacedBy(MemberAnalysis member, IOperation kept, IOperation incoming)
    {
        var keptOwners = OwnersOf(kept);
        var incomingOwners = OwnersOf(incoming);
        return member.Body.Operations.OfType<ISimpleAssignmentOperation>().Any(assignment =>
            keptOwners.Exists(owner => IsSamePlace(owner, assignment.Target))
            && incomingOwners.Exists(owner => IsSamePlace(owner, assignment.Value.WithoutConversions())));
    }

    /// <summary>Whether a setter compares its new value with what its own property holds.</summary>
    private static bool IsOwnStateInSetter(MemberAnalysis member, IOperation kept, IOperation incoming) =>
        member.Body.Owner is IMethodSymbol { MethodKind: MethodKind.PropertySet, AssociatedSymbol: { } property }
        && NamesIn(incoming).Contains("value")
        && NamesIn(kept).Any(name => AccessPaths.Normalize(name) == AccessPaths.Normalize(property.Name));

    /// <summary>Whether these are <c>xs[i]</c> and <c>xs[i - 1]</c>, as in a search for a sensor that is stuck.</summary>
    private static bool AreNeighbours(IOperation left, IOperation right) =>
        (ItemIn(left), ItemIn(right)) is (var (list, index), var (otherList, otherIndex))
        && list.IsWrittenLike(otherList)
        && (IsOneFrom(index, otherIndex) || IsOneFrom(otherIndex, index));

    private static bool IsOneFrom(IOperation index, IOperation other) =>
        index is IBinaryOperation step && step.LeftOperand.IsWrittenLike(other) && step.RightOperand.ConstantNumber() == 1;

    private static (IOperation List, IOperation Index)? ItemIn(IOperation measurement) => OwnersOf(measurement)
        .Select(owner => owner switch
        {
            IArrayElementReferenceOperation { Indices: [var index] } element => (element.ArrayReference, index),
            IPropertyReferenceOperation { Instance: { } list, Arguments: [var index] } => (list, index.Value),
            _ => ((IOperation, IOperation)?)null,
        })
        .FirstOrDefault(item => item is not null);

    private static bool IsSamePlace(IOperation first, IOperation second) =>
        first.IsWrittenLike(second)
        || (first is IMemberReferenceOperation { Instance: IInstanceReferenceOperation } one
            && second is IMemberReferenceOperation { Instance: IInstanceReferenceOperation } other
            && AccessPaths.Normalize(one.Member.Name) == AccessPaths.Normalize(other.Member.Name));

    /// <summary>The measurement and the objects that it is read from: <c>run.Size</c>, and then <c>run</c>.</summary>
    private static List<IOperation> OwnersOf(IOperation measurement)
    {
        var owners = new List<IOperation>();
        var current = measurement;
        while (current is not (null or IInstanceReferenceOperation))
        {
            current = current.WithoutConversions().ResolveReceiver();
            owners.Add(current);
            current = (current as IMemberReferenceOperation)?.Instance ?? current.Receiver();
        }

        return owners;
    }

    private static IEnumerable<string> NamesIn(IOperation measurement) => OwnersOf(measurement).Select(Expressions.NameOf).OfType<string>();

    /// <summary>The names of the function around a comparison, and of the variable or member that keeps its result.</summary>
    private static IEnumerable<string> NamesOfResult(MemberAnalysis member, IOperation comparison)
    {
        yield return (comparison.EnclosingFunction().FunctionSymbol() ?? member.Body.Owner.PropertyOrSelf()).Name;
        foreach (var parent in comparison.Ancestors())
        {
            string? name = (parent as IVariableDeclaratorOperation)?.Symbol.Name
                ?? Expressions.NameOf((parent as IAssignmentOperation)?.Target);
            if (name is not null)
            {
                yield return name;
            }
        }
    }
}
