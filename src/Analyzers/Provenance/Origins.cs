using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Inference;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;
using UncGen.Analyzers.Taint;

namespace UncGen.Analyzers.Provenance;

/// <summary>Carries sources from a helper to its callers: states them in terms of its parameters, and then of a call's arguments.</summary>
internal static class Origins
{
    /// <summary>Bounds an answer, which could otherwise multiply with each level of calls.</summary>
    public const int MaxCount = 64;

    public static IEnumerable<Origin> Answer(Question question, ReportScope helper) => question switch
    {
        Question.ValuesInResult => InResult(helper, ValueSources.In(helper, helper.IsResult)),
        Question.SigmasInResult => InResult(helper, SigmaSources.In(helper, helper.IsResult)),
        _ => new ShownSigmas(helper).All().Select(shown => new Origin(shown.Kind, ForCallers(helper, shown.Path))),
    };

    /// <summary>The project's own method, property or field whose result an operation gives; null if there is none.</summary>
    public static ISymbol? HelperBehind(IOperation use, ReportScope scope) => use switch
    {
        IMethodReferenceOperation group => scope.CodeBehind(use, group.Method),
        IMemberReferenceOperation when use.Parent is ISimpleAssignmentOperation write && write.Target == use => null,
        IPropertyReferenceOperation { Property: var property } when scope.Project.Calls.IsOwn(property) => property,
        IFieldReferenceOperation { Field: { IsConst: false } field } when scope.Project.Calls.IsOwn(field) => field,
        _ => use.Callee() is { } method ? scope.CodeBehind(use, method) : null,
    };

    public static bool HasOutput(ISymbol helper) =>
        helper is IMethodSymbol method && method.Parameters.Any(parameter => parameter.RefKind == RefKind.Out);

    /// <summary>The sources that a use of a helper brings into the caller.</summary>
    public static IEnumerable<Source> BroughtBy(IOperation use, ISymbol helper, Question question, ReportScope caller)
    {
        foreach (var origin in ReportSummaries.Ask(question, helper, caller))
        {
            var (root, members) = AccessPaths.Split(origin.Path);
            bool isExact = members == "" && caller.Member.Facts[Supplier(use, root)].Exactness == Exactness.Exact;
            if (!isExact)
            {
                yield return new(new(use, origin.State), origin.Kind, RootAt(use, root, caller) + members);
            }
        }
    }

    private static IEnumerable<Origin> InResult(ReportScope helper, IEnumerable<Source> sources)
    {
        var flows = new Dictionary<TaintKind, TaintFlow>();
        foreach (var source in sources)
        {
            if (!flows.TryGetValue(source.Kind, out var flow))
            {
                flow = helper.NewFlow(source.Kind, helper.IsResult);
                flows[source.Kind] = flow;
            }

            if (flow.RouteFrom(source.Node) is { } route
                && !IsReportedInside(helper, source, route)
                && !IsShownOnTheWay(helper, source, route))
            {
                yield return new(source.Kind, ForCallers(helper, source.Path), StateOfResult(helper, source.Kind, route.End));
            }
        }
    }

    /// <summary>A text with a bare value is a report already, and has its warning where it is made.</summary>
    private static bool IsReportedInside(ReportScope helper, Source source, Route route) =>
        source.Kind == TaintKind.Value
        && route.End.State.Holder is null
        && Sinks.IsText(route.End.Operation.Type)
        && helper.Summarised is not IMethodSymbol { MethodKind: MethodKind.Constructor }
        && !FormattingHelpers.LeavesSigmaToCallers(helper, source, route);

    /// <summary>So has a text that is put into a caption, and then kept in an object or a list.</summary>
    private static bool IsShownOnTheWay(ReportScope helper, Source source, Route route) =>
        source.Kind == TaintKind.Value
        && route.Nodes().Any(node => node != route.End && node.Operation.Type.IsString() && helper.Sinks.At(node) is not null);

    private static TaintState StateOfResult(ReportScope helper, TaintKind kind, FlowNode end)
    {
        if (helper.Summarised is IMethodSymbol { MethodKind: MethodKind.Constructor } constructor)
        {
            return TaintSteps.Enclose(end.State, kind, constructor.ContainingType, Stores.MemberTaking(end.Operation)!.Name);
        }

        return Stores.OutParameterTaking(end.Operation) is { } output
            ? end.State with { Holder = new(Holder.NameOfOutput(output), IsOpaque: true, end.State.Holder) }
            : end.State;
    }

    private static string ForCallers(ReportScope helper, string path)
    {
        // The parameters of the method that filled a field mean nothing to those who read the field.
        if (helper.Summarised is not IMethodSymbol method)
        {
            return helper.KeptPathOf(path) ?? path;
        }

        var (root, members) = AccessPaths.Split(path);
        var parameter = method.Parameters.FirstOrDefault(candidate => AccessPaths.Of(candidate) == root);
        return parameter is null ? path : $"${parameter.Ordinal}{members}";
    }

    private static int? OrdinalOf(string root) => root is ['$', .. var digits] && int.TryParse(digits, out int ordinal) ? ordinal : null;

    private static IOperation? InstanceOf(IOperation use) =>
        (use as IMemberReferenceOperation)?.Instance ?? (use as IInvocationOperation)?.Instance;

    /// <summary>The argument or the receiver that a root of the helper stands for.</summary>
    private static IOperation? Supplier(IOperation use, string root)
    {
        if (OrdinalOf(root) is { } ordinal)
        {
            return use is IMethodReferenceOperation ? use.AsDelegateArgument()?.Parent?.Receiver() : use.Argument(ordinal);
        }

        return root == AccessPaths.This ? InstanceOf(use) : null;
    }

    private static string RootAt(IOperation use, string root, ReportScope caller)
    {
        var body = caller.Member.Body;
        if (Supplier(use, root) is { } supplier)
        {
            bool isItem = use is IMethodReferenceOperation && root != AccessPaths.This;
            return isItem ? AccessPaths.Join(AccessPaths.Of(supplier, body), AccessPaths.AnyItem) : AccessPaths.Of(supplier, body);
        }

        // A measurement that the helper got by itself counts as part of the helper's object.
        var owner = use.Callee()?.MethodKind == MethodKind.DelegateInvoke ? null : InstanceOf(use);
        return owner is null || AccessPaths.IsStatic(root) ? root.TrimStart('$') : AccessPaths.Join(AccessPaths.Of(owner, body), root);
    }
}
