using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Symbols;

namespace UncGen.Analyzers.Operations;

/// <summary>Finds the expression that supplies a value where the code does not name it: in lambdas, patterns and <c>?.</c>.</summary>
internal static class ImplicitInputs
{
    /// <summary>The sequence whose items a lambda's parameter stands for: <c>runs</c> in <c>runs.Select(run => …)</c>.</summary>
    public static IOperation? SourceSequence(this IParameterReferenceOperation reference)
    {
        var function = reference.Parameter.ContainingSymbol;
        if (function is not IMethodSymbol { MethodKind: MethodKind.AnonymousFunction })
        {
            return null;
        }

        var lambda = reference.Ancestors().FirstOrDefault(parent => function.IsSameAs(parent.FunctionSymbol()));
        if (lambda.AsDelegateArgument() is not { Parent: IInvocationOperation call } argument)
        {
            return null;
        }

        if (call.TargetMethod.Name == "Zip" && call.TargetMethod.IsLinq())
        {
            return call.Argument(reference.Parameter.Ordinal);
        }

        bool isCalledPerItem = reference.Parameter.Ordinal == 0
            && argument.Parameter?.Name is "selector" or "predicate" or "action" or "converter";
        return isCalledPerItem && call.TargetMethod.IsFromSystem() ? call.Receiver() : null;
    }

    /// <summary>
    /// The <c>x</c> that <c>Value</c> is read from in <c>x?.Value</c> or <c>x is { Value: > 0 }</c>.
    /// Any other receiver is returned as it is.
    /// </summary>
    public static IOperation ResolveReceiver(this IOperation receiver) => receiver switch
    {
        IConditionalAccessInstanceOperation => NullTestedOperand(receiver) ?? receiver,
        IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.PatternInput } => EnclosingPatternInput(receiver) ?? receiver,
        _ => receiver,
    };

    /// <summary>The value that a pattern is matched against; null if no operation stands for it.</summary>
    public static IOperation? InputOf(IPatternOperation pattern) => pattern.Parent switch
    {
        IBinaryPatternOperation or INegatedPatternOperation => InputOf((IPatternOperation)pattern.Parent),
        IIsPatternOperation test => test.Value,
        IPropertySubpatternOperation property => property.Member,
        ISwitchExpressionArmOperation { Parent: ISwitchExpressionOperation choice } => choice.Value,
        IPatternCaseClauseOperation { Parent.Parent: ISwitchOperation choice } => choice.Value,
        _ => null,
    };

    private static IOperation? NullTestedOperand(IOperation receiver)
    {
        for (var child = receiver; child.Parent is { } parent; child = parent)
        {
            if (parent is IConditionalAccessOperation access && access.WhenNotNull == child)
            {
                return access.Operation;
            }
        }

        return null;
    }

    private static IOperation? EnclosingPatternInput(IOperation receiver)
    {
        var pattern = receiver.Ancestors().OfType<IPatternOperation>().FirstOrDefault();
        return pattern is null ? null : InputOf(pattern);
    }
}
