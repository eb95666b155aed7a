using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Symbols;

namespace UncGen.Analyzers.Rules;

/// <summary>Two values that a comparison holds to be equal, or unequal.</summary>
internal sealed record EqualValues(IOperation Comparison, IOperation Left, IOperation Right, bool IsNegated);

/// <summary>UNC205: the values of two uncertain measurements are compared exactly.</summary>
internal static class ValueEqualityRule
{
    public static void Check(MemberAnalysis member, IOperation operation)
    {
        if (Read(operation) is not { } values || member.Facts[values.Left].ValueOf is not { } left || member.Facts[values.Right].ValueOf is not { } right
            || IsRounded(values.Left) || IsRounded(values.Right) || left.Syntax.IsEquivalentTo(right.Syntax, topLevel: false) || AsksForIdentity(member, operation))
        {
            return;
        }

        string message = $"The values of {left.Quote()} and {right.Quote()} are uncertain, so they are hardly ever equal. Ask whether they agree, with CompareWith(…).Agrees().";
        member.Report(Descriptors.ValueEquality, operation, message, values);
    }

    private static EqualValues? Read(IOperation operation) => operation switch
    {
        IBinaryOperation { OperatorKind: BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals } binary =>
            new(binary, binary.LeftOperand, binary.RightOperand, binary.OperatorKind == BinaryOperatorKind.NotEquals),
        IInvocationOperation { TargetMethod.Name: "Equals", Instance: { } instance, Arguments: [var other] } => new(operation, instance, other.Value, IsNegated: false),
        _ => null,
    };

    private static bool IsRounded(IOperation value) => value.AsWritten() is IInvocationOperation or IConversionOperation || value.Type.IsString();

    /// <summary>Whether the code wants to know if these are the very same numbers: in an equality member, beside a comparison of σ, or in a test.</summary>
    private static bool AsksForIdentity(MemberAnalysis member, IOperation comparison)
    {
        var condition = comparison.Ancestors().TakeWhile(parent => parent is IBinaryOperation or IUnaryOperation).LastOrDefault() ?? comparison;
        return member.Body.Owner.Name.Split('.')[^1] is "Equals" or "CompareTo" or "Compare" or WellKnownMemberNames.EqualityOperatorName or WellKnownMemberNames.InequalityOperatorName
            || Assertions.IsTest(member.Body.Owner) || Assertions.IsAsserted(condition)
            || condition.InEvaluationOrder().Exists(other => Read(other) is { } pair && member.Facts[pair.Left].SigmaOf is not null && member.Facts[pair.Right].SigmaOf is not null);
    }
}
