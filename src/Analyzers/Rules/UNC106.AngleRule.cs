using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Analysis;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Inference;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;
using UncGen.Units;

namespace UncGen.Analyzers.Rules;

/// <summary>UNC106 where a sine takes a constant such as 90, or an angle is converted to the unit that it is in already.</summary>
internal static class AngleRule
{
    public static void Check(MemberAnalysis member, IOperation operation)
    {
        if (operation is IInvocationOperation { Arguments: [var angle] } call && call.TargetMethod.TakesRadians())
        {
            CheckConstant(member, angle.Value, call.TargetMethod);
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
        var (number, factor) = member.Facts.ScalingOf(product);
        if (Turns.ConversionBy(factor) is var (from, to)
            && LikelyMismatch.SoleUnitOf(member, number) is { } term
            && term.Unit.IsAngle()
            && term.Unit.HasSizeOf(to)
            && !member.HasFindingWithin(number))
        {
            string message = $"{LikelyMismatch.Describe(number, term)}, but its factor converts from {from.Name} to {to.Name}";
            member.Report(Descriptors.LikelyUnit, number, message);
        }
    }
}
