using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Reporting;
using UncGen.Analyzers.Symbols;

namespace UncGen.Analyzers.Rules;

/// <summary>An operation that makes a measurement of a plain number.</summary>
internal sealed record Rebuilt(IOperation Creation, IOperation Value);

/// <summary>UNC202: a measurement with no σ, made from values that had one or with a literal 0.</summary>
internal static class DroppedSigmaRule
{
    public static void CheckCall(MemberAnalysis member, IOperation call, IMethodSymbol method)
    {
        if (!member.Vocabulary.IsMeasured(call.Type) || call.Argument("value") is not { } value || call.Consumer().Callee()?.Name == "AddUncertainty")
        {
            return;
        }

        bool zero = IsLiteralZero(call.Argument("uncertainty"));
        if (member.Facts[value].HoldsValue && (zero || method.Name == "Exact"))
        {
            ReportRebuilt(member, call, value);
        }
        else if (zero)
        {
            string message = $"An uncertainty of 0 says that {value.Quote()} is exact. Give its σ, or say that it is exact with {call.Type!.Name}.Exact.";
            member.Report(Descriptors.Dropped, call, message, new Rebuilt(call, value));
        }
    }

    /// <summary>A number that becomes a measurement. As an operand, or an argument of UncGen's, it is meant as a plain number.</summary>
    public static void CheckConversion(MemberAnalysis member, IConversionOperation conversion)
    {
        if (member.Vocabulary.ShapeOf(conversion.Type) != Shape.Measurement || !member.Facts[conversion.Operand].HoldsValue)
        {
            return;
        }

        var consumer = conversion.Consumer();
        bool isOperand = consumer is IBinaryOperation or ICompoundAssignmentOperation
            || (consumer is IArgumentOperation && consumer.Parent.Callee() is { } callee && member.IsUncGenApi(callee));
        if (!isOperand && !member.Facts.Refusals.Exists(refusal => refusal.At == conversion))
        {
            ReportRebuilt(member, conversion, conversion.Operand);
        }
    }

    private static void ReportRebuilt(MemberAnalysis member, IOperation creation, IOperation value)
    {
        var toStart = new ValueFlow(member.Body, Cargo.Whole, carrier => IsStartOfFit(carrier.Operation), member.Cancellation);
        if (!Assertions.IsTest(member.Body.Owner) && toStart.PathFrom(creation) is null)
        {
            string message = $"{value.Quote()} has lost the uncertainty of the measurements that it comes from. Compute on them, not on their Value.";
            member.Report(Descriptors.Dropped, creation, message, new Rebuilt(creation, value));
        }
    }

    /// <summary>A first guess is often read off the data, and its σ plays no part.</summary>
    private static bool IsStartOfFit(IOperation value) => value.Parent is IArgumentOperation { Parameter: { Name: "starts" } parameter } && parameter.IsFromUncGen();

    private static bool IsLiteralZero(IOperation? sigma) => sigma?.WithoutConversions() switch
    {
        ILiteralOperation literal => literal.ConstantNumber() == 0,
        IInvocationOperation { TargetMethod: { Name: "Normal" } normal } call when normal.IsFromUncGen() => IsLiteralZero(call.Argument(0)),
        _ => false,
    };
}
