using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Symbols;

namespace UncGen.Analyzers.Taint;

// Into a member of an object or a tuple, and out of it again.
internal sealed partial class TaintSteps
{
    /// <summary>Ends the flow in a loop that wraps an object in another.</summary>
    private const int MaxNesting = 4;

    /// <summary>
    /// How an object holds the taint of one of its members. Records, anonymous objects and tuples print their members. Whether
    /// any other object does is unknown, so the reading that raises no warning is taken: it hides a bare value, but may show σ.
    /// </summary>
    public static TaintState Enclose(TaintState state, TaintKind kind, ITypeSymbol? container, string member)
    {
        if (state.Holder == Holder.Anywhere || state.Holder?.Depth >= MaxNesting)
        {
            return state;
        }

        bool hidesTaint = kind == TaintKind.Value && !PrintsMembers(container);
        return state with { Holder = new(AccessPaths.Normalize(member), hidesTaint, state.Holder) };
    }

    private static bool PrintsMembers(ITypeSymbol? type) =>
        type is { IsRecord: true } or { IsAnonymousType: true } or { IsTupleType: true };

    private static bool IsCollection(ITypeSymbol? type) =>
        type.IsFromSystem() && type!.AllInterfaces.Any(supertype => supertype.SpecialType == SpecialType.System_Collections_IEnumerable);

    private static bool HasSummary(IParameterSymbol? parameter) =>
        parameter is { Type.SpecialType: SpecialType.None, ContainingSymbol.DeclaringSyntaxReferences: [var declaration] }
        && declaration.GetSyntax() is ConstructorDeclarationSyntax { Initializer: null };

    private static string NameOf(ISymbol member) => ((member as IFieldSymbol)?.CorrespondingTupleField ?? member).Name;

    /// <summary>
    /// Whether a member is sure to hold something else than the taint, because it has no code that could compute from it.
    /// </summary>
    private static bool IsAnotherMember(ISymbol member, TaintState state) =>
        state.Holder is not null
        && PrintsMembers(member.ContainingType)
        && member is IFieldSymbol or IPropertySymbol { GetMethod.IsImplicitlyDeclared: true };

    /// <summary>The read of the member that holds the taint.</summary>
    private static FlowNode? MemberRead(FlowNode node)
    {
        if (node.State.Holder is not { } holder
            || node.Operation.Parent is not (IMemberReferenceOperation read and not IMethodReferenceOperation)
            || (read.Parent is ISimpleAssignmentOperation assignment && assignment.Target == read))
        {
            return null;
        }

        if (holder == Holder.Anywhere)
        {
            bool isSimple = read.Type.WithoutNullable()?.SpecialType != SpecialType.None || read.Type.ElementType().IsFractional();
            return new(read, isSimple ? default : node.State);
        }

        return holder.Member == AccessPaths.Normalize(NameOf(read.Member)) ? new(read, node.State with { Holder = holder.Inner }) : null;
    }

    /// <summary>The new object or tuple that takes a value, as an argument or in its initializer.</summary>
    private FlowNode? ObjectAround(FlowNode node)
    {
        var value = node.Operation;
        string assigned = (value as ISimpleAssignmentOperation)?.Target is IMemberReferenceOperation target ? target.Member.Name : "";
        var (container, member) = value.Parent switch
        {
            IArgumentOperation { Parent: IObjectCreationOperation creation } argument => (creation, argument.Parameter?.Name ?? ""),
            IArgumentOperation { Parent.Parent: IObjectOrCollectionInitializerOperation initializer } => (initializer.Parent, ""),
            IObjectOrCollectionInitializerOperation initializer => (initializer.Parent, assigned),
            IAnonymousObjectCreationOperation anonymous => (anonymous, assigned),
            ITupleOperation tuple => (tuple, $"Item{tuple.Elements.IndexOf(value) + 1}"),
            _ => ((IOperation?)null, ""),
        };
        if (container is null or IMemberInitializerOperation)
        {
            return null;
        }

        // A new measurement or column gives the value a σ of its own.
        if (kind != TaintKind.Sigma && container.Type.SelfAndSupertypes().Any(type => type.IsFromUncGen()))
        {
            return null;
        }

        // What the project's own constructor keeps of a measurement is in that constructor's summary.
        if (kind == TaintKind.Measurement && effects is not null && HasSummary((value.Parent as IArgumentOperation)?.Parameter))
        {
            return null;
        }

        bool holdsItems = (IsCollection(container.Type) && !container.Type.IsString()) || container.Type.IsFromUnitsNet();
        return new(container, holdsItems ? node.State : Enclose(node.State, kind, container.Type, member));
    }
}
