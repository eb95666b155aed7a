using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Analysis;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Inference;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;
using UncGen.Units;

namespace UncGen.Analyzers.Rules;

/// <summary>UNC106 where a conversion is missing from a constant angle, or is applied to a number that it is not for.</summary>
internal static class ConversionRule
{
    public static void Check(MemberAnalysis member, IOperation operation)
    {
        if (operation is IInvocationOperation { Arguments: [var angle] } call && call.TargetMethod.TakesRadians())
        {
            CheckConstant(member, angle.Value, call.TargetMethod);
        }
        else if (operation is IBinaryOperation { OperatorKind: BinaryOperatorKind.Add or BinaryOperatorKind.Subtract } sum)
        {
            CheckOffset(member, sum);
        }
        else if (operation is IBinaryOperation or ICompoundAssignmentOperation && !IsFactor(operation))
        {
            CheckConversion(member, operation);
        }
    }

    private static bool IsFactor(IOperation operation) =>
        operation.Consumer() is IBinaryOperation { OperatorKind: BinaryOperatorKind.Multiply or BinaryOperatorKind.Divide };

    private static void CheckConstant(MemberAnalysis member, IOperation angle, IMethodSymbol function)
    {
        if (member.Facts[angle].Constant is { } constant
            && Turns.IsPlainlyDegrees(constant)
            && !member.HasFindingWithin(angle)
            && !TestCode.IsTest(member.Body.Owner))
        {
            string message = $"{angle.Quote()} looks like degrees, but {function.ContainingType.Name}.{function.Name} takes radians";
            member.Report(Descriptors.LikelyUnit, angle, message, new LikelyMismatch(angle, new(Turns.Degree), UnitSpec.Radian));
        }
    }

    private static void CheckConversion(MemberAnalysis member, IOperation product)
    {
        var number = member.Facts.ScalingOf(product).Number;
        if (member.Facts.ConversionBy(product) is var (from, to)
            && LikelyMismatch.SoleUnitOf(member, number) is { } term
            && term.IsWrongIn(from)
            && term.Unit.HasSizeOf(to)
            && !member.HasFindingWithin(number))
        {
            string message = $"{LikelyMismatch.Describe(number, term)}, but its factor converts from {from.Name} to {to.Name}";
            member.Report(Descriptors.LikelyUnit, number, message);
        }
    }

    /// <summary>The 273.15 or 32 between two scales is added to a σ or a difference of temperatures, which has no zero to move.</summary>
    private static void CheckOffset(MemberAnalysis member, IBinaryOperation sum)
    {
        if (member.Facts[sum.RightOperand].Constant is not (273.15 or 32) || !member.Symbols.IsNumber(sum.Type))
        {
            return;
        }

        var number = sum.LeftOperand.WithoutConversions();
        var source = (member.Body.OnlyValueOf(number) ?? number).WithoutConversions();
        bool isDifference = source is IBinaryOperation { OperatorKind: BinaryOperatorKind.Subtract } difference
            && difference.ChildOperations.All(point => member.Facts[point].IsTemperaturePoint);
        bool isSigma = source is not IBinaryOperation
            && LikelyMismatch.SoleUnitOf(member, number) is { IsSigma: true } term
            && term.Unit.Dimension == Dimension.OfTemperature;
        if (isDifference || isSigma)
        {
            string message = $"{number.Quote()} is a difference of temperatures, so the offset between two scales does not apply to it";
            member.Report(Descriptors.LikelyUnit, sum, message);
        }
    }
}
