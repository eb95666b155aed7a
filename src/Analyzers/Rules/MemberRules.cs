using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Analysis;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Project;
using UncGen.Analyzers.Text;

namespace UncGen.Analyzers.Rules;

/// <summary>Runs all the rules about code on one member. A new rule is called from here.</summary>
internal static class MemberRules
{
    /// <summary>The member's analysis, with its findings; null if the code has nothing to do with units.</summary>
    public static MemberAnalysis? Run(ISymbol owner, IOperation root, ProjectAnalysis project, CancellationToken cancellation)
    {
        var operations = root.InEvaluationOrder();
        var concerns = Relevance.Of(owner, operations, project);
        if (concerns == Concerns.None)
        {
            return null;
        }

        var member = new MemberAnalysis(new MemberBody(owner, operations, cancellation), project, cancellation);
        if (concerns.HasFlag(Concerns.Idioms))
        {
            CheckIdioms(member);
        }

        if (concerns.HasFlag(Concerns.Units))
        {
            CheckUnits(member);
            MisnamedParameterRule.Check(member);
        }

        if (concerns.HasFlag(Concerns.Library))
        {
            CheckConstantsAndUncertainties(member);
        }

        if (concerns.HasFlag(Concerns.BareValues))
        {
            UnreportedSigmaRule.Check(member);
        }

        return member;
    }

    /// <summary>The rules whose findings depend on units, and so on what a caller passes to a helper.</summary>
    public static void CheckUnits(MemberAnalysis member)
    {
        AlgebraRule.Check(member);
        foreach (var operation in member.Body.Operations)
        {
            member.Cancellation.ThrowIfCancellationRequested();
            CheckUnitsOf(member, operation);
        }

        foreach (var pair in member.NumberPairs)
        {
            PlusMinusRule.Check(member, pair);
            ScaledPairRule.Check(member, pair);
        }

        foreach (var text in member.Texts)
        {
            LabelRule.Check(member, text);
        }
    }

    /// <summary>The rules that go by the shape of the code, and need no units inferred.</summary>
    private static void CheckIdioms(MemberAnalysis member)
    {
        foreach (var operation in member.Body.Operations)
        {
            member.Cancellation.ThrowIfCancellationRequested();
            TimeSpanPartRule.Check(member, operation);
            StopwatchTicksRule.Check(member, operation);
            SigmaSlipRule.Check(member, operation);
        }
    }

    private static void CheckUnitsOf(MemberAnalysis member, IOperation operation)
    {
        if (operation.Callee() is { } method && member.Symbols.IsUncGenApi(method))
        {
            ValueAndSigmaRule.Check(member, operation, method);
            ScaledPairRule.CheckCall(member, operation);
        }

        // A product that is 2π off often holds a 60 as well, and one finding for it is enough.
        if (Product.EndsAt(member, operation) && !CyclesRule.TryReport(member, operation))
        {
            DoubleConversionRule.Check(member, operation);
        }
        else if (operation is IBinaryOperation binary)
        {
            DoubleConversionRule.CheckSum(member, binary);
        }

        BareNumberRule.Check(member, operation);
        KelvinDifferenceRule.Check(member, operation);
        ConversionRule.Check(member, operation);
        DeclaredUnitRule.Check(member, operation);
        MixedSumRule.Check(member, operation);
        NamedPairRule.Check(member, operation);
        HelperCallRule.Check(member, operation);
    }

    private static void CheckConstantsAndUncertainties(MemberAnalysis member)
    {
        foreach (var operation in member.Body.Operations)
        {
            member.Cancellation.ThrowIfCancellationRequested();
            CheckOperation(member, operation);
        }

        foreach (var text in member.Texts)
        {
            CheckText(member, text);
        }

        if (member.Project.MayHoldMeasurements)
        {
            DroppedSigmaRule.Check(member);
            HandPropagationRule.Check(member);
        }
    }

    private static void CheckOperation(MemberAnalysis member, IOperation operation)
    {
        if (operation.Callee() is { } method && member.Symbols.IsUncGenApi(method))
        {
            ConstantRule.CheckCall(member, operation, method);
        }
        else if (operation is IConversionOperation { OperatorMethod: not null } conversion)
        {
            ConstantRule.CheckConversion(member, conversion);
        }

        QuantityValueRule.Check(member, operation);
        ValueEqualityRule.Check(member, operation);
    }

    private static void CheckText(MemberAnalysis member, List<TextPiece> text)
    {
        ConstantRule.CheckFormats(member, text);
        SecondUnitRule.Check(member, text);
        foreach (var pair in NumberPair.In(text))
        {
            // A wrong unit is the graver mistake, and one finding for a pair is enough.
            if (!member.HasFindingWithin(pair.First.Value) && !member.HasFindingWithin(pair.Second.Value))
            {
                HandFormattingRule.Check(member, pair);
            }
        }
    }
}
