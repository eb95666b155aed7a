using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Analysis;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Project;
using UncGen.Analyzers.Symbols;
using UncGen.Analyzers.Taint;

namespace UncGen.Analyzers.Provenance;

/// <summary>Code in which values are followed to their reports: the member that is being checked, or a helper that it uses.</summary>
/// <param name="member">The member that holds the code.</param>
/// <param name="depth">How many more calls may be followed from here.</param>
/// <param name="summarised">The helper whose result callers want to know: a method, a local function, a field or a property.</param>
internal sealed class ReportScope(MemberAnalysis member, CallDepth depth, ISymbol? summarised = null)
{
    private ValueBarriers? _barriers;
    private Sinks? _sinks;

    public MemberAnalysis Member => member;

    public CallDepth Depth => depth;

    public ISymbol? Summarised => summarised;

    public ProjectAnalysis Project => member.Project;

    public ValueBarriers Barriers => _barriers ??= new(member);

    /// <summary>The lambda that this scope is limited to; null if it is not limited.</summary>
    public IOperation? Handler { get; init; }

    /// <summary>The operations of the member, or only those of the handler or the summarised function that stands inside it.</summary>
    public List<IOperation> Operations
    {
        get
        {
            var all = member.Body.Operations;
            var function = summarised.IsNestedFunction() ? all.Find(code => summarised.IsSameAs(code.FunctionSymbol())) : Handler;
            return function?.InEvaluationOrder() ?? all;
        }
    }

    public Sinks Sinks => _sinks ??= new(member.Body, member.Settings);

    /// <summary>A flow that follows calls of the project's own methods. One of bare values stops at each barrier.</summary>
    public TaintFlow NewFlow(TaintKind kind, Func<FlowNode, bool> isSink) => new(member.Body, kind, isSink, member.Cancellation)
    {
        Effects = EffectOf,
        IsBarrier = kind == TaintKind.Value ? node => Barriers.At(node) is not null : null,
    };

    /// <summary>The sink that takes a node, here or in a member that it is handed to; null if none does.</summary>
    public Sink? SinkAt(FlowNode node, TaintKind kind)
    {
        if (IsResult(node) && node.Operation.Parent is IReturnOperation)
        {
            return null;
        }

        return Sinks.At(node) ?? EffectOf(node, kind)?.Sink ?? SinkOfStoredText(node, kind);
    }

    /// <summary>Whether a node may reach a sink, as far as can be told without the code of other members.</summary>
    public bool MayBeSink(FlowNode node)
    {
        if (Sinks.At(node) is not null || StoreOfText(node) is not null)
        {
            return true;
        }

        return Handover.Of(node.Operation) is { Method: var method } && Project.Calls.IsOwn(method) && !method.ReturnType.IsFractional();
    }

    /// <summary>Whether a node is what the summarised helper gives to its callers.</summary>
    public bool IsResult(FlowNode node)
    {
        var value = node.Operation;
        switch (summarised)
        {
            case null:
                return false;
            case IMethodSymbol { MethodKind: MethodKind.Constructor } constructor:
                return Stores.MemberTaking(value) is { IsStatic: false } stored
                    && stored.ContainingType.IsSameAs(constructor.ContainingType);
            case IMethodSymbol when value.Parent is IReturnOperation:
                var function = value.EnclosingFunction().FunctionSymbol();
                return function is null ? !summarised.IsNestedFunction() : function.IsSameAs(summarised);
            case IMethodSymbol:
                return Stores.OutParameterTaking(value)?.ContainingSymbol.IsSameAs(summarised) == true;
            default:
                return summarised.IsSameAs(Stores.MemberTaking(value)?.OriginalDefinition);
        }
    }

    public CallEffect? EffectOf(FlowNode node, TaintKind kind)
    {
        if (Handover.Of(node.Operation) is not var (method, ordinal, call) || !(Project.Calls.IsOwn(method) || IsDelegate(method)))
        {
            return null;
        }

        if (Sinks.IsSettled(call, method))
        {
            return CallEffect.None;
        }

        return CodeBehind(call, method) is { } target ? ReportSummaries.EffectOf(target, ordinal, kind, node.State, this) : null;
    }

    public IMethodSymbol? CodeBehind(IOperation call, IMethodSymbol method) => Project.Calls.LikelyTargetOf(call, method, member.Body);

    /// <summary>The other path of a measurement that this member also keeps in a field or property; null if it does not.</summary>
    public string? KeptPathOf(string path)
    {
        var (root, members) = AccessPaths.Split(path);
        var variable = member.Body.Variables.All.FirstOrDefault(candidate => AccessPaths.Of(candidate.Symbol) == root);
        foreach (var read in variable?.Reads ?? [])
        {
            if (Stores.MemberTaking(read) is { IsStatic: false } keeper && Stores.CollectionTaking(read) is null)
            {
                string name = ((keeper as IFieldSymbol)?.AssociatedSymbol ?? keeper).Name;
                return AccessPaths.Join(AccessPaths.This, AccessPaths.Normalize(name)) + members;
            }
        }

        return null;
    }

    private static bool IsDelegate(IMethodSymbol method) => method.MethodKind == MethodKind.DelegateInvoke;

    /// <summary>The project's own field or property that keeps a text for later.</summary>
    private ISymbol? StoreOfText(FlowNode node)
    {
        bool isText = node.State.Holder is null && Sinks.IsText(node.Operation.Type);
        return isText && Stores.MemberTaking(node.Operation) is { } store && Project.Calls.IsOwn(store) ? store.OriginalDefinition : null;
    }

    private Sink? SinkOfStoredText(FlowNode node, TaintKind kind) =>
        StoreOfText(node) is { } store ? ReportSummaries.SinkOfTextIn(store, kind, this) : null;
}
