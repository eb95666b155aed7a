using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Analysis;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;
using UncGen.Analyzers.Taint;

namespace UncGen.Analyzers.Rules;

/// <summary>An expression that adds up terms made from the σs of different measurements.</summary>
internal sealed record SumOfSigmas(IOperation Sum);

/// <summary>UNC203: the uncertainties of different measurements are added up, as they are or in quadrature.</summary>
internal static class HandPropagationRule
{
    private const string Message = "Uncertainties that are combined by hand lose their correlations. "
        + "Compute on the measurements, and read the result's Uncertainty.";

    public static void Check(MemberAnalysis member)
    {
        // This flow has no sink, so a search marks everything that is computed from its source as a dead end.
        var downstream = member.NewFlow(TaintKind.Sigma, _ => false);
        var toUseAsSigma = member.NewFlow(TaintKind.Sigma, node => IsUsedAsSigma(member, node.Operation));
        var toCrossCheck = member.NewFlow(TaintKind.Sigma, node => IsCrossChecked(member, node.Operation));
        foreach (var operation in member.Body.Operations)
        {
            bool accumulates = AccumulatesSigmas(member, operation);
            if (!accumulates && !AddsTwoSigmas(member, operation))
            {
                continue;
            }

            // Whatever is computed from an earlier sum is part of the same mistake.
            if (downstream.IsDeadEnd(operation))
            {
                continue;
            }

            // A total over many may only serve for a mean σ. It counts once it is used as a σ, or its root is taken.
            if (accumulates && !toUseAsSigma.ReachesSink(operation))
            {
                continue;
            }

            downstream.RouteFrom(new(operation));
            if (!toCrossCheck.ReachesSink(operation) && !TestCode.IsTest(member.Body.Owner))
            {
                var wholeSum = operation.Ancestors().TakeWhile(IsAddition).LastOrDefault() ?? operation;
                member.Report(Descriptors.HandPropagation, wholeSum, Message, new SumOfSigmas(wholeSum));
            }
        }
    }

    private static bool IsAddition(IOperation operation) =>
        operation is IBinaryOperation { OperatorKind: BinaryOperatorKind.Add } && !operation.IsConcatenation();

    private static bool AddsTwoSigmas(MemberAnalysis member, IOperation operation)
    {
        var (left, right) = operation switch
        {
            IBinaryOperation sum when IsAddition(sum) => (sum.LeftOperand, sum.RightOperand),
            ICompoundAssignmentOperation { OperatorKind: BinaryOperatorKind.Add } sum when !sum.Type.IsString() => (sum.Target, sum.Value),
            IInvocationOperation { TargetMethod.Name: "Hypot" } call => (call.Argument(0), call.Argument(1)),
            _ => default,
        };
        return member.Facts[left].GrowsWithSigmaOf is { } first
            && member.Facts[right].GrowsWithSigmaOf is { } second
            && !first.IsWrittenLike(second);
    }

    /// <summary>Whether an operation totals σs, as <c>total += x.Uncertainty</c> and <c>xs.Sum(x => x.Uncertainty)</c> do.</summary>
    private static bool AccumulatesSigmas(MemberAnalysis member, IOperation operation) => operation switch
    {
        ICompoundAssignmentOperation { OperatorKind: BinaryOperatorKind.Add } sum =>
            sum.Type.IsFractional() && !GrowsWithSigma(member, sum.Target) && GrowsWithSigma(member, sum.Value),
        IInvocationOperation { TargetMethod.Name: "Sum" } call =>
            call.TargetMethod.IsLinq() && GrowsWithSigma(member, call.Argument("selector") ?? call.Argument(0)),
        _ => false,
    };

    private static bool GrowsWithSigma(MemberAnalysis member, IOperation? value) => member.Facts[value].GrowsWithSigmaOf is not null;

    private static bool IsUsedAsSigma(MemberAnalysis member, IOperation value) =>
        member.Symbols.IsSigma(value.Type) || value.Callee()?.Name == "Sqrt";

    /// <summary>Whether the sum is asserted, or compared with a σ that UncGen worked out, as in a check of a derivation.</summary>
    private static bool IsCrossChecked(MemberAnalysis member, IOperation value)
    {
        IEnumerable<IOperation> siblings = value.Parent switch
        {
            IBinaryOperation { OperatorKind: not (BinaryOperatorKind.Add or BinaryOperatorKind.Multiply) } comparison =>
                [comparison.LeftOperand, comparison.RightOperand],
            IArgumentOperation { Parent: { } call } when call.Callee() is { } callee && !callee.IsFromSystem() =>
                call.Arguments().Select(argument => argument.Value),
            _ => [],
        };
        return TestCode.IsAsserted(value) || siblings.Any(other => other != value && member.Facts[other].SigmaOf is not null);
    }
}
