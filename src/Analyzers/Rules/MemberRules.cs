using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;
using UncGen.Analyzers.Text;

namespace UncGen.Analyzers.Rules;

/// <summary>Runs all the rules about code on one member. A new rule is called from here.</summary>
internal static class MemberRules
{
    /// <summary>The member's analysis, with its findings; null if the code has nothing to do with units.</summary>
    public static MemberAnalysis? Run(ISymbol owner, IOperation root, ProjectAnalysis project, CancellationToken cancellation)
    {
        var operations = root.InEvaluationOrder();
        if (!operations.Exists(operation => ConcernsUnits(operation, project.Symbols)))
        {
            return null;
        }

        var member = new MemberAnalysis(new MemberBody(owner, operations, cancellation), project, cancellation);
        AlgebraRule.Check(member);
        foreach (var operation in operations)
        {
            cancellation.ThrowIfCancellationRequested();
            CheckOperation(member, operation);
        }

        foreach (var text in member.Texts)
        {
            CheckText(member, text);
        }

        HandPropagationRule.Check(member);
        UnreportedSigmaRule.Check(member);
        return member;
    }

    private static bool ConcernsUnits(IOperation operation, SymbolCatalog symbols) => operation switch
    {
        _ when symbols.IsUnitAware(operation.Type) => true,
        IMemberReferenceOperation reference => symbols.AnnotationOf(reference.Member) is not null,
        IParameterReferenceOperation reference => symbols.AnnotationOf(reference.Parameter) is not null,
        IArgumentOperation argument => symbols.AnnotationOf(argument.Parameter) is not null || argument.Parameter.IsFromUncGen(),
        IInvocationOperation call => symbols.AnnotationOf(call.TargetMethod) is not null,
        _ => false,
    };

    private static void CheckOperation(MemberAnalysis member, IOperation operation)
    {
        if (operation.Callee() is { } method && member.Symbols.IsUncGenApi(method))
        {
            ConstantRule.CheckCall(member, operation, method);
            ValueAndSigmaRule.Check(member, operation, method);
            DroppedSigmaRule.CheckCall(member, operation, method);
        }
        else if (operation is IConversionOperation { OperatorMethod: not null } conversion)
        {
            ConstantRule.CheckConversion(member, conversion);
            DroppedSigmaRule.CheckConversion(member, conversion);
        }

        DeclaredUnitRule.Check(member, operation);
        ValueEqualityRule.Check(member, operation);
    }

    private static void CheckText(MemberAnalysis member, List<TextPiece> text)
    {
        ConstantRule.CheckFormats(member, text);
        foreach (var pair in NumberPair.In(text))
        {
            // A wrong unit is the graver mistake, and one finding for a pair is enough.
            if (!PlusMinusRule.TryReport(member, pair))
            {
                HandFormattingRule.Check(member, pair);
            }
        }
    }
}
