using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Analysis;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Inference;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;
using UncGen.Analyzers.Vocabulary;

namespace UncGen.Analyzers.Rules;

/// <summary>UNC106 where plain numbers in different units are added or compared, or divided to give a fraction.</summary>
internal static class MixedSumRule
{
    public static void Check(MemberAnalysis member, IOperation operation)
    {
        switch (operation)
        {
            case IBinaryOperation binary when NeedsOneUnit(binary.OperatorKind):
                CheckOperands(member, binary, binary.LeftOperand, binary.RightOperand);
                break;

            case IBinaryOperation { OperatorKind: BinaryOperatorKind.Divide } ratio
                when member.Facts[ratio.RightOperand].SaysAnythingOfUnits && NumeratorOfRelativeError(member, ratio) is { } sigma:
                CheckOperands(member, ratio, sigma, ratio.RightOperand);
                break;

            case ICompoundAssignmentOperation compound when NeedsOneUnit(compound.OperatorKind):
                CheckOperands(member, compound, compound.Target, compound.Value);
                break;

            case IInvocationOperation { TargetMethod: { Name: "Min" or "Max" or "Hypot" } method, Arguments: [var first, var second] }
                when method.IsSystemMath():
                CheckOperands(member, operation, first.Value, second.Value);
                break;
        }
    }

    private static bool NeedsOneUnit(BinaryOperatorKind kind) => kind is BinaryOperatorKind.Add or BinaryOperatorKind.Subtract
        or BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals
        or BinaryOperatorKind.LessThan
        or BinaryOperatorKind.LessThanOrEqual
        or BinaryOperatorKind.GreaterThan
        or BinaryOperatorKind.GreaterThanOrEqual;

    /// <summary>
    /// The σ of a ratio that is taken as a fraction or a percentage; null for any other ratio, which may be meant in mV/V or µm/m.
    /// </summary>
    private static IOperation? NumeratorOfRelativeError(MemberAnalysis member, IBinaryOperation ratio)
    {
        if (ratio.LeftOperand.WithoutConversions() is IBinaryOperation percent && IsHundredfold(percent))
        {
            bool isWhole = ratio.Consumer() is not IBinaryOperation outer || NeedsOneUnit(outer.OperatorKind);
            var sigma = member.Facts[percent.LeftOperand].Constant == 100 ? percent.RightOperand : percent.LeftOperand;
            return isWhole ? sigma : null;
        }

        bool isRelative = ratio.Consumer() switch
        {
            IBinaryOperation product => IsHundredfold(product) && product.Consumer() is not IBinaryOperation,
            IArgumentOperation argument => argument.Parameter?.Name.HasWordOf(Words.Fractions) == true,
            _ => Destinations.HolderOf(member, ratio)?.Name.HasWordOf(Words.Fractions) == true,
        };
        return isRelative ? ratio.LeftOperand : null;

        bool IsHundredfold(IBinaryOperation product) =>
            product.OperatorKind == BinaryOperatorKind.Multiply
            && (member.Facts[product.LeftOperand].Constant == 100 || member.Facts[product.RightOperand].Constant == 100);
    }

    /// <summary>A temperature in °C and one in K may be added, where one is a rise, but they cannot be compared.</summary>
    private static (LikelyTerm, LikelyTerm)? ClashOfScales(LikelyUnit? left, LikelyUnit? right) =>
        left is { Terms: [{ Factors.IsScaled: false } first] }
        && right is { Terms: [{ Factors.IsScaled: false } second] }
        && first.IsWrongIn(second.Unit)
            ? (first, second)
            : null;

    private static void CheckOperands(MemberAnalysis member, IOperation operation, IOperation left, IOperation right)
    {
        var facts = member.Facts;
        if (!facts[left].SaysAnythingOfUnits || !facts[right].SaysAnythingOfUnits)
        {
            return;
        }

        // A sum of the σ of two measurements is for UNC203, whose remedy converts the units too.
        bool isPropagationByHand = facts[left].GrowsWithSigmaOf is not null && facts[right].GrowsWithSigmaOf is not null;
        if (isPropagationByHand || !member.Symbols.IsNumber(left.Type) || !member.Symbols.IsNumber(right.Type))
        {
            return;
        }

        var leftUnit = facts.LikelyUnitOf(left);
        var rightUnit = facts.LikelyUnitOf(right);
        var clash = LikelyUnit.FindClash(leftUnit, rightUnit) ?? (operation.Type.IsBoolean() ? ClashOfScales(leftUnit, rightUnit) : null);
        if (clash is not var (first, second) || member.HasFindingWithin(operation))
        {
            return;
        }

        if (member.Trusts(first) && member.Trusts(second) && !TestCode.IsTest(member.Body.Owner))
        {
            string message = leftUnit!.IsSquare
                ? $"{right.Quote()} is the square of a number {second.Unit.InWords()}, "
                    + $"but {left.Quote()} is that of one {first.Unit.InWords()}"
                : $"{LikelyMismatch.Describe(right, second)}, but {LikelyMismatch.Describe(left, first)}";
            member.Report(Descriptors.LikelyUnit, right, message);
        }
    }
}
