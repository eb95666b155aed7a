using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Reporting;
using UncGen.Analyzers.Symbols;

namespace UncGen.Analyzers.Rules;

/// <summary>UNC203: the uncertainties of different measurements are added up, as they are or in quadrature.</summary>
internal static class HandPropagationRule
{
    private const string Message = "Uncertainties that are combined by hand lose their correlations. Compute on the measurements, and read the result's Uncertainty.";

    public static void Check(MemberAnalysis member)
    {
        var body = member.Body;
        var onward = new ValueFlow(body, Cargo.Sigma, _ => false, member.Cancellation);
        var toSigma = new ValueFlow(body, Cargo.Sigma, carrier => IsUsedAsSigma(member, carrier.Operation), member.Cancellation);
        var toCheck = new ValueFlow(body, Cargo.Sigma, carrier => IsChecked(member, carrier.Operation), member.Cancellation);
        foreach (var operation in body.Operations)
        {
            bool accumulates = Accumulates(member, operation);
            if (!(accumulates || Combines(member, operation)) || onward.HasPassed(operation))
            {
                continue;
            }

            // A total over many may be on its way to a mean σ. It is propagation once it is used as a σ, or its root is taken.
            if (accumulates && toSigma.PathFrom(operation) is null)
            {
                continue;
            }

            // Whatever is computed from this sum is the same mistake.
            onward.PathFrom(operation);
            if (toCheck.PathFrom(operation) is null && !Assertions.IsTest(body.Owner))
            {
                var whole = operation.Ancestors().TakeWhile(IsSum).LastOrDefault() ?? operation;
                member.Report(Descriptors.HandPropagation, whole, Message, whole);
            }
        }
    }

    private static bool IsSum(IOperation operation) => operation is IBinaryOperation { OperatorKind: BinaryOperatorKind.Add } && !operation.IsConcatenation();

    private static bool Combines(MemberAnalysis member, IOperation operation)
    {
        var (left, right) = operation switch
        {
            IBinaryOperation sum when IsSum(sum) => (sum.LeftOperand, sum.RightOperand),
            ICompoundAssignmentOperation { OperatorKind: BinaryOperatorKind.Add } sum when !sum.Type.IsString() => (sum.Target, sum.Value),
            IInvocationOperation { TargetMethod.Name: "Hypot" } call => (call.Argument(0), call.Argument(1)),
            _ => default,
        };
        return member.Facts[left].GrowsWith is { } first && member.Facts[right].GrowsWith is { } second && !first.Syntax.IsEquivalentTo(second.Syntax, topLevel: false);
    }

    private static bool Accumulates(MemberAnalysis member, IOperation operation) => operation switch
    {
        ICompoundAssignmentOperation { OperatorKind: BinaryOperatorKind.Add } sum =>
            sum.Type.IsFractional() && member.Facts[sum.Target].GrowsWith is null && member.Facts[sum.Value].GrowsWith is not null,
        IInvocationOperation { TargetMethod.Name: "Sum" } call => call.TargetMethod.IsLinq() && member.Facts[call.Argument("selector") ?? call.Argument(0)].GrowsWith is not null,
        _ => false,
    };

    private static bool IsUsedAsSigma(MemberAnalysis member, IOperation value) => member.Vocabulary.ShapeOf(value.Type) == Shape.Sigma || value.Callee()?.Name == "Sqrt";

    /// <summary>Whether the sum is held against a σ that UncGen worked out, as a test of the library or of a derivation does.</summary>
    private static bool IsChecked(MemberAnalysis member, IOperation value)
    {
        IEnumerable<IOperation> others = value.Parent switch
        {
            IBinaryOperation { OperatorKind: not (BinaryOperatorKind.Add or BinaryOperatorKind.Multiply) } binary => [binary.LeftOperand, binary.RightOperand],
            IArgumentOperation { Parent: { } call } when call.Callee()?.IsFromSystem() == false => call.Arguments().Select(argument => argument.Value),
            _ => [],
        };
        return Assertions.IsAsserted(value) || others.Any(other => other != value && member.Facts[other].SigmaOf is not null);
    }
}
