using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Analysis;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;

namespace UncGen.Analyzers.Rules;

/// <summary>A comparison with <c>==</c>, <c>!=</c> or <c>Equals</c>, and its operands.</summary>
internal sealed record EqualityTest(IOperation Comparison, IOperation Left, IOperation Right, bool IsNegated);

/// <summary>UNC205: the values of two uncertain measurements are compared exactly.</summary>
internal static class ValueEqualityRule
{
    public static void Check(MemberAnalysis member, IOperation operation)
    {
        if (AsEqualityTest(operation) is not { } test
            || member.Facts[test.Left].ValueOf is not { } left
            || member.Facts[test.Right].ValueOf is not { } right)
        {
            return;
        }

        if (IsRounded(test.Left) || IsRounded(test.Right) || left.IsWrittenLike(right) || IsMeantExactly(member, operation))
        {
            return;
        }

        if (ChangeDetection.IsAt(member, operation, left, right))
        {
            return;
        }

        string message = $"The values of {left.Quote()} and {right.Quote()} are uncertain, so they are hardly ever equal. "
            + "Ask whether they agree, with CompareWith(…).Agrees().";
        member.Report(Descriptors.ValueEquality, operation, message, test);
    }

    private static EqualityTest? AsEqualityTest(IOperation operation) => operation switch
    {
        IBinaryOperation { OperatorKind: BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals } binary =>
            new(binary, binary.LeftOperand, binary.RightOperand, IsNegated: binary.OperatorKind == BinaryOperatorKind.NotEquals),
        IInvocationOperation { TargetMethod.Name: "Equals", Instance: { } instance, Arguments: [var other] } =>
            new(operation, instance, other.Value, IsNegated: false),
        _ => null,
    };

    /// <summary>The result of a call, a cast or formatting may be rounded, and rounded values can well be equal.</summary>
    private static bool IsRounded(IOperation value) =>
        value.AsWritten() is IInvocationOperation or IConversionOperation || value.Type.IsString();

    /// <summary>Whether the code asks for the very same numbers: in an equality member, in a test, or beside a comparison of σs.</summary>
    private static bool IsMeantExactly(MemberAnalysis member, IOperation comparison)
    {
        if (IsEqualityMember(member.Body.Owner) || TestCode.IsTest(member.Body.Owner))
        {
            return true;
        }

        var enclosingOperators = comparison.Ancestors().TakeWhile(parent => parent is IBinaryOperation or IUnaryOperation);
        var condition = enclosingOperators.LastOrDefault() ?? comparison;
        return TestCode.IsAsserted(condition) || condition.InEvaluationOrder().Exists(part => ComparesSigmas(member, part));
    }

    private static bool IsEqualityMember(ISymbol member)
    {
        // An explicit interface implementation has the interface in its name.
        string name = member.Name.Split('.')[^1];
        return name is "Equals" or "CompareTo" or "Compare"
            or WellKnownMemberNames.EqualityOperatorName or WellKnownMemberNames.InequalityOperatorName;
    }

    private static bool ComparesSigmas(MemberAnalysis member, IOperation operation) =>
        AsEqualityTest(operation) is { } test
        && member.Facts[test.Left].SigmaOf is not null
        && member.Facts[test.Right].SigmaOf is not null;
}
