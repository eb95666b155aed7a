using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;

namespace UncGen.CodeFixes.Editing;

/// <summary>Says whether an expression means the same wherever it is written in a member.</summary>
internal static class Stability
{
    /// <summary>Whether it only reads variables and members that the member does not change. <c>meter.Read()</c> does more.</summary>
    public static bool IsUnchanging(this IOperation expression, MemberBody body) =>
        expression.InEvaluationOrder().TrueForAll(part => part switch
        {
            ILocalReferenceOperation or IParameterReferenceOperation => body.Variables.ReadBy(part) is null or { IsWrittenOnce: true },
            IMemberReferenceOperation reference => !IsAssignedIn(body, reference.Member),
            IInvocationOperation call => call.TargetMethod.Name is "In" or "ToMeasurement",
            IInstanceReferenceOperation or ILiteralOperation or IArgumentOperation or IConversionOperation => true,
            IArrayElementReferenceOperation => !body.Operations.Exists(AssignsArrayElement),
            _ => false,
        });

    private static bool IsAssignedIn(MemberBody body, ISymbol member) => body.Operations.Exists(operation =>
        operation is IAssignmentOperation { Target: IMemberReferenceOperation target } && target.Member.IsSameAs(member));

    private static bool AssignsArrayElement(IOperation operation) =>
        operation is IAssignmentOperation { Target: IArrayElementReferenceOperation };
}
