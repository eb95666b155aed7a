using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Analysis;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Inference;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Project;
using UncGen.Analyzers.Symbols;
using UncGen.Units;

namespace UncGen.Analyzers.Rules;

/// <summary>A mistake that a helper makes only with the arguments of some call.</summary>
/// <param name="Rule">The rule that it breaks.</param>
/// <param name="Helper">The name of the member that it shows in, which may be several calls away.</param>
/// <param name="Message">What is wrong there.</param>
internal sealed record HelperMistake(DiagnosticDescriptor Rule, string Helper, string Message);

/// <summary>Runs the unit rules on a helper with the units of one call's arguments, and reports at the call what only they cause.</summary>
internal static class HelperCallRule
{
    public static void Check(MemberAnalysis member, IOperation call)
    {
        if (call is not (IInvocationOperation or IObjectCreationOperation or IPropertyReferenceOperation)
            || member.Facts.ContextOf(call) is not { } arguments)
        {
            return;
        }

        var context = ResultUnitOf(member, call) is { } unit ? arguments with { ResultUnit = unit } : arguments;
        if (!context.HasFacts && context.ResultUnit is null)
        {
            return;
        }

        var mistake = member.Project.Summaries.Get(context.Member, context, member.Depth, depth => FindMistake(member, context, depth));
        if (mistake is null || member.HasFindingWithin(call))
        {
            return;
        }

        // A test may pass wrong units on purpose, to see the exception.
        bool restsOnNames = context.Arguments.Append(context.Receiver).Any(RestsOnName);
        if ((member.InfersFromNames || !restsOnNames) && !TestCode.IsTest(member.Body.Owner))
        {
            member.Report(mistake.Rule, call, $"This call brings a mistake into {mistake.Helper}: {mistake.Message}", mistake);
        }
    }

    /// <summary>The unit that a helper's result is converted to, if the helper may have done that by hand or left out 2π.</summary>
    private static UnitSpec? ResultUnitOf(MemberAnalysis member, IOperation call)
    {
        if (member.Symbols.CategoryOf(call.Type) != TypeCategory.Measurement || member.Facts[call].Unit is not { } result)
        {
            return null;
        }

        var units = Destinations.Of(member, call).Units;
        return units.Find(unit => unit.Factor != result.Factor || unit.Rotation != result.Rotation || unit.IsAngle());
    }

    private static bool RestsOnName(Fact fact) =>
        fact.Likely?.Terms.Any(term => term.Name is not null) == true || fact.Parts?.All.Any(part => RestsOnName(part.Fact)) == true;

    private static HelperMistake? FindMistake(MemberAnalysis caller, CallContext context, CallDepth depth)
    {
        if (caller.Project.Bodies.Of(context.Member, caller.Cancellation) is not { } body)
        {
            return null;
        }

        var withArguments = new MemberAnalysis(body, caller.Project, caller.Cancellation, depth, context);
        MemberRules.CheckUnits(withArguments);
        if (withArguments.Findings.Count == 0)
        {
            return null;
        }

        // What is wrong for every caller is reported in the helper itself.
        var alone = new MemberAnalysis(body, caller.Project, caller.Cancellation, depth);
        MemberRules.CheckUnits(alone);
        var finding = withArguments.Findings.Find(candidate =>
            !alone.Findings.Exists(own => own.At.Span.IntersectsWith(candidate.At.Span)) && !MayBeAvoided(body, candidate.At));
        if (finding is null)
        {
            return null;
        }

        bool isConstructor = body.Owner is IMethodSymbol { MethodKind: MethodKind.Constructor };
        var helper = isConstructor ? body.Owner.ContainingType : body.Owner.PropertyOrSelf();
        return finding.Evidence as HelperMistake ?? new(finding.Rule, helper.Name, finding.Message);
    }

    /// <summary>Whether the helper has a branch that may lead this call around the mistake, as a test of a unit or a flag may.</summary>
    private static bool MayBeAvoided(MemberBody body, SyntaxNode mistake)
    {
        var earlier = body.Operations.Where(operation => operation.Syntax.SpanStart < mistake.SpanStart);
        foreach (var branch in earlier.Where(MaySelectByUnit))
        {
            bool encloses = branch.Syntax.Span.Contains(mistake.Span);
            if (encloses || branch.Descendants().Any(inner => inner is IReturnOperation or IBranchOperation))
            {
                return true;
            }
        }

        return false;
    }

    private static bool MaySelectByUnit(IOperation operation) => operation switch
    {
        IConditionalOperation choice => !TestsOnlyNumbers(choice.Condition),
        IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.ConditionalOr } logic =>
            !TestsOnlyNumbers(logic.LeftOperand),
        ITryOperation attempt => !attempt.Catches.IsEmpty,
        _ => operation is ISwitchOperation or ISwitchExpressionOperation,
    };

    /// <summary>A condition such as <c>sigma &lt;= 0</c> or <c>runs.Count == 0</c> says nothing about units.</summary>
    private static bool TestsOnlyNumbers(IOperation condition) => condition.InEvaluationOrder().TrueForAll(operand => operand switch
    {
        IPropertyReferenceOperation { Property.Name: "Unit" } => false,
        IPropertyReferenceOperation { Property.Name: "Count" or "Length" } => true,
        IInvocationOperation call => call.TargetMethod.IsSystemMath(),
        ILocalReferenceOperation or IParameterReferenceOperation or IMemberReferenceOperation =>
            operand.Type.IsFractional() || operand.Parent is IPropertyReferenceOperation,
        _ => true,
    });
}
