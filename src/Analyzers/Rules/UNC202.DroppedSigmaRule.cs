using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Analysis;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;
using UncGen.Analyzers.Taint;

namespace UncGen.Analyzers.Rules;

/// <summary>An operation that makes a measurement with no σ, and the plain number that it makes it from.</summary>
internal sealed record DroppedSigma(IOperation Creation, IOperation Value);

/// <summary>UNC202: a measurement with no σ, made from values that had one or with a literal 0.</summary>
internal static class DroppedSigmaRule
{
    public static void CheckCall(MemberAnalysis member, IOperation call, IMethodSymbol method)
    {
        if (!member.Symbols.IsMeasured(call.Type) || call.Argument("value") is not { } value)
        {
            return;
        }

        // In Distance.Exact(x).AddUncertainty(…), the σ follows at once.
        if (call.Consumer().Callee()?.Name == "AddUncertainty")
        {
            return;
        }

        bool hasZeroSigma = IsLiteralZero(call.Argument("uncertainty"));
        if (member.Facts[value].DependsOnValue && (hasZeroSigma || method.Name == "Exact"))
        {
            ReportRebuiltMeasurement(member, call, value);
        }
        else if (hasZeroSigma)
        {
            string message = $"An uncertainty of 0 says that {value.Quote()} is exact. "
                + $"Give its σ, or say that it is exact with {call.Type!.Name}.Exact.";
            member.Report(Descriptors.DroppedSigma, call, message, new DroppedSigma(call, value));
        }
    }

    /// <summary>A number that is converted to a <c>Measurement</c>.</summary>
    public static void CheckConversion(MemberAnalysis member, IConversionOperation conversion)
    {
        if (member.Symbols.CategoryOf(conversion.Type) != TypeCategory.Measurement || !member.Facts[conversion.Operand].DependsOnValue)
        {
            return;
        }

        if (!IsMeantAsPlainNumber(member, conversion) && !member.Facts.Errors.Exists(error => error.At == conversion))
        {
            ReportRebuiltMeasurement(member, conversion, conversion.Operand);
        }
    }

    /// <summary>An operand, or an argument of UncGen, becomes a measurement only because the signature asks for one.</summary>
    private static bool IsMeantAsPlainNumber(MemberAnalysis member, IConversionOperation conversion) => conversion.Consumer() switch
    {
        IBinaryOperation or ICompoundAssignmentOperation => true,
        IArgumentOperation argument => argument.Parent.Callee() is { } callee && member.Symbols.IsUncGenApi(callee),
        _ => false,
    };

    private static void ReportRebuiltMeasurement(MemberAnalysis member, IOperation creation, IOperation value)
    {
        if (TestCode.IsTest(member.Body.Owner) || member.NewFlow(TaintKind.Measurement, IsInitialGuessOfFit).ReachesSink(creation))
        {
            return;
        }

        string message = $"{value.Quote()} has lost the uncertainty of the measurements that it comes from. "
            + "Compute on them, not on their Value.";
        member.Report(Descriptors.DroppedSigma, creation, message, new DroppedSigma(creation, value));
    }

    /// <summary>A fit's initial guess is often read off the data, and its σ plays no part.</summary>
    private static bool IsInitialGuessOfFit(FlowNode node) =>
        node.Operation.Parent is IArgumentOperation { Parameter: { Name: "starts" } parameter } && parameter.IsFromUncGen();

    private static bool IsLiteralZero(IOperation? sigma) => sigma?.WithoutConversions() switch
    {
        ILiteralOperation literal => literal.ConstantNumber() == 0,
        IInvocationOperation { TargetMethod: { Name: "Normal" } normal } call when normal.IsFromUncGen() => IsLiteralZero(call.Argument(0)),
        _ => false,
    };
}
