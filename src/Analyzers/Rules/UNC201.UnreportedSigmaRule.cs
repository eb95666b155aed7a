using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Analysis;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Project;
using UncGen.Analyzers.Provenance;
using UncGen.Analyzers.Symbols;
using UncGen.Analyzers.Taint;
using UncGen.Units;

namespace UncGen.Analyzers.Rules;

/// <summary>A number that is reported without σ.</summary>
/// <param name="Sources">The bare values that it is made of. There are several only if it is computed.</param>
/// <param name="Route">The way from the first of them to the sink.</param>
/// <param name="Sink">Where it is reported.</param>
internal sealed record BareValue(List<Source> Sources, Route Route, Sink Sink);

/// <summary>UNC201: a value reaches a sink, and its σ reaches none in that member.</summary>
internal static class UnreportedSigmaRule
{
    public static void Check(MemberAnalysis member)
    {
        var scope = new ReportScope(member, new CallDepth());
        var shownByReport = new Dictionary<IOperation, ShownSigmas>();
        foreach (var bare in ReportedValues(scope))
        {
            // A client that calls one route does not see what another shows.
            var handler = bare.Route.End.Operation.Ancestors().FirstOrDefault(WebApis.IsRouteHandler);
            if (!shownByReport.TryGetValue(handler ?? member.Body.Root, out var shown))
            {
                shown = new(new(member, new CallDepth()) { Handler = handler });
                shownByReport[handler ?? member.Body.Root] = shown;
            }

            var paths = bare.Sources.ConvertAll(source => source.Path);
            bool isRight = paths.TrueForAll(shown.IncludesNumberFor)
                || (paths.TrueForAll(shown.Includes) && (IsSameReading(bare) || IsRelativeDeviation(member, bare)))
                || (paths.Count > 1 && shown.IncludesResultOf(paths))
                || FormattingHelpers.LeavesSigmaToCallers(scope, bare.Sources[0], bare.Route)
                || (IsShownAsProperty(member, bare) && paths.Exists(path => SiblingShowsSigma(scope, path, bare)));
            if (!isRight)
            {
                Report(member, bare);
            }
        }
    }

    private static IEnumerable<BareValue> ReportedValues(ReportScope scope)
    {
        var sources = ValueSources.In(scope, scope.MayBeSink).ToList();
        if (sources.Count == 0)
        {
            return [];
        }

        var flow = scope.NewFlow(TaintKind.Value, node => scope.SinkAt(node, TaintKind.Value) is not null);
        return
            from source in sources
            let route = flow.RouteFrom(source.Node)
            where route is not null
            group (Source: source, Route: route) by (route.LastComputation ?? source.Node.Operation, source.Node.State.Holder) into number
            let first = number.First().Route
            select new BareValue([.. number.Select(part => part.Source)], first, scope.SinkAt(first.End, TaintKind.Value)!);
    }

    /// <summary>Whether a number is one value, at most scaled or shifted, so that the measurement shows how good it is.</summary>
    private static bool IsSameReading(BareValue bare) => bare.Sources.Count == 1 && bare.Route.Nodes().All(node => node switch
    {
        { Operation.Parent: IBinaryOperation { OperatorKind: BinaryOperatorKind.Divide } quotient } =>
            quotient.LeftOperand == node.Operation,
        { Operation: ICompoundAssignmentOperation { OperatorKind: BinaryOperatorKind.Add } total } => total.Type.IsString(),
        { Operation: IInvocationOperation { TargetMethod: var method } } =>
            !LibraryCalls.Computes(method) || method.Name is "Abs" or "Min" or "Max" or "Clamp",
        _ => true,
    });

    /// <summary>Whether a number says by what share two values differ, as <c>(a - b) / b</c> and <c>a / b - 1</c> do.</summary>
    private static bool IsRelativeDeviation(MemberAnalysis member, BareValue bare)
    {
        var operators = bare.Route.Nodes().Select(node => (node.Operation as IBinaryOperation)?.OperatorKind).ToList();
        var dimensions = bare.Sources.Select(source => member.Facts[source.Measurement].Unit?.Dimension).OfType<Dimension>();
        return dimensions.Distinct().Count() <= 1
            && operators.Contains(BinaryOperatorKind.Subtract)
            && operators.Contains(BinaryOperatorKind.Divide);
    }

    /// <summary>Whether the value is the text of a property, which a view may show beside other properties of its class.</summary>
    private static bool IsShownAsProperty(MemberAnalysis member, BareValue bare) =>
        member.Body.Owner.PropertyOrSelf() is IPropertySymbol
        || (Stores.MemberTaking(bare.Route.End.Operation) is { } store && store.ContainingType.IsSameAs(member.Body.Owner.ContainingType));

    private static bool SiblingShowsSigma(ReportScope scope, string path, BareValue bare)
    {
        // Beside the whole measurement, a bound number is there to move a needle or draw a chart.
        bool isNumber = bare.Route.End.Operation.Type.IsFractional();
        var holders = new HashSet<string>(AccessPaths.PrefixesOf(scope.KeptPathOf(path) ?? path));
        return scope.Member.Body.Owner.ContainingType.SelfAndSupertypes()
            .SelectMany(type => type.GetMembers().OfType<IPropertySymbol>())
            .Where(sibling => sibling.DeclaredAccessibility != Accessibility.Private || IsPrivate(scope.Member.Body.Owner))
            .Where(sibling => isNumber || sibling.Type.IsString() || sibling.Type.IsFractional())
            .Where(scope.Project.Calls.IsOwn)
            .SelectMany(sibling => ReportSummaries.Ask(Question.SigmasInResult, sibling, scope))
            .Any(origin => (isNumber || origin.Kind == TaintKind.Sigma) && holders.Contains(origin.Path));

        // A Razor component shows its private properties.
        static bool IsPrivate(ISymbol member) => member.DeclaredAccessibility == Accessibility.Private;
    }

    private static void Report(MemberAnalysis member, BareValue bare)
    {
        // Reading the value is fine and reporting it is the mistake, so underline the last variable before the sink, if there is one.
        var source = bare.Sources[0];
        var underlined = bare.Route.LastVariableRead ?? source.Node.Operation;
        if (member.Findings.Exists(finding => finding.Rule == Descriptors.UnreportedSigma && finding.At == underlined.Syntax))
        {
            return;
        }

        string sink = bare.Sink.Helper is { } helper ? $"{bare.Sink.Name}, by way of {helper}," : bare.Sink.Name;
        member.Report(Descriptors.UnreportedSigma, underlined, MessageFor(bare, sink), bare);
    }

    private static string MessageFor(BareValue bare, string sink)
    {
        var source = bare.Sources[0];
        if (source.Measurement is not { } measurement)
        {
            return $"{source.Node.Operation.Quote()} holds the value of a measurement, which reaches {sink} without its uncertainty. "
                + "Report the measurement itself, or its Uncertainty too.";
        }

        string name = measurement.IsImplicit ? "the measurement" : measurement.Quote();
        if (bare.Route.End.State.IsComputed)
        {
            return $"A number computed from the value of {name} reaches {sink} without its uncertainty. "
                + "Compute on the measurement and report the result, or use In to change its unit.";
        }

        return $"The value of {name} reaches {sink} without its uncertainty. Report {name} itself, or its Uncertainty too.";
    }
}
