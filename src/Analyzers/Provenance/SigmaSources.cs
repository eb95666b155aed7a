using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Analysis;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Taint;

namespace UncGen.Analyzers.Provenance;

/// <summary>Finds the operations that give a measurement's σ, by itself or as part of the whole measurement.</summary>
internal static class SigmaSources
{
    /// <param name="scope">The code.</param>
    /// <param name="mayMatter">Accepts the nodes of interest. A helper is looked into only if its result can reach one.</param>
    public static IEnumerable<Source> In(ReportScope scope, Func<FlowNode, bool> mayMatter)
    {
        var member = scope.Member;
        var probe = member.NewFlow(TaintKind.Sigma, mayMatter);
        foreach (var operation in scope.Operations)
        {
            if (OwnerOfSigma(operation) is { } owner)
            {
                yield return new(new(operation), TaintKind.Sigma, AccessPaths.Of(owner, member.Body), owner);
                continue;
            }

            if (MayHoldMeasurement(member, operation))
            {
                yield return new(new(operation), TaintKind.Measurement, AccessPaths.Of(operation, member.Body), operation);
            }

            if (Origins.HelperBehind(operation, scope) is { } helper
                && !member.Symbols.IsMeasured(operation.Type)
                && (Origins.HasOutput(helper) || probe.ReachesSink(operation)))
            {
                foreach (var source in Origins.BroughtBy(operation, helper, Question.SigmasInResult, scope))
                {
                    yield return source;
                }
            }
        }
    }

    private static IOperation? OwnerOfSigma(IOperation operation) => operation switch
    {
        IPropertyReferenceOperation { Property: var property, Instance: var owner } when NamesSigma(property) => owner,
        IInvocationOperation call when NamesSigma(call.TargetMethod) => call.Receiver(),
        _ => null,
    };

    private static bool NamesSigma(ISymbol member) => member.Name switch
    {
        "AddUncertainty" => false,
        "Expanded" or "ExpandedBy" or "Budget" or "StandardError" or "StandardDeviation" or "RmsDeviation" => true,
        _ => member.Name.Contains("Uncertaint"),
    };

    private static bool MayHoldMeasurement(MemberAnalysis member, IOperation operation) => operation switch
    {
        // A stored value of any type but the built-in ones may have a measurement among its members.
        ILocalReferenceOperation or IParameterReferenceOperation or IMemberReferenceOperation
            or IArrayElementReferenceOperation or IInstanceReferenceOperation => operation.Type?.SpecialType == SpecialType.None,
        IConversionOperation => false,

        // An intermediate result of a formula is never shown, and skipping it keeps a long sum from taking quadratic time.
        _ => member.Symbols.IsMeasured(operation.Type) && operation.Consumer() is not IBinaryOperation { OperatorMethod: not null },
    };
}
