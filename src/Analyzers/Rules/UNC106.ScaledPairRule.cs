using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Analysis;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Inference;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;
using UncGen.Analyzers.Taint;
using UncGen.Analyzers.Text;
using UncGen.Analyzers.Vocabulary;
using UncGen.Units;

namespace UncGen.Analyzers.Rules;

/// <summary>UNC106 where a measurement's value and its σ stand together, and only one of them has been scaled.</summary>
internal static class ScaledPairRule
{
    private const int MaxSteps = 8;

    // A σ may have a coverage factor that no list holds, such as Student's 12.7.
    private const double LargestCoverageFactor = 20;

    /// <summary>Two numbers with a ± between them, or in neighbouring cells of a row.</summary>
    public static void Check(MemberAnalysis member, NumberPair pair)
    {
        var (value, sigma) = (pair.First.Value, pair.Second.Value);
        bool isInRow = pair.Between.Trim(' ') is "," or ";" or "\t";
        bool mayShareUnit = isInRow || (pair.FirstLabel is { } label && SharesLabel(label, UnitLabel.AtStartOf(pair.After).Text));
        if (!mayShareUnit || member.HasFindingWithin(value) || member.HasFindingWithin(sigma))
        {
            return;
        }

        if (SizesOf(member, value, sigma) is not { } sizes)
        {
            if (!isInRow)
            {
                NamedPairRule.CheckScaledValue(member, value, sigma);
            }

            return;
        }

        // A heading may give each column its own unit, and so may the name of a σ.
        var texts = isInRow ? DocumentedUnits.TextsIn(value.Syntax.SyntaxTree.GetRoot(member.Cancellation)) : [pair.Before + pair.After];
        bool isMeant = (isInRow && member.Symbols.Names.Of(sigma.ReferencedSymbol()).Unit is not null)
            || texts.Any(text => NamesBoth(text, sizes));
        if (!isMeant)
        {
            Report(member, value, sigma);
        }
    }

    /// <summary>The value and the σ of a new measurement.</summary>
    public static void CheckCall(MemberAnalysis member, IOperation call)
    {
        if (call.Argument("value") is { } value
            && call.Argument("uncertainty") is { } sigma
            && !member.HasFindingWithin(call)
            && SizesOf(member, value, sigma) is not null)
        {
            Report(member, value, sigma);
        }
    }

    /// <summary>With no label of its own the value shares that of σ, unless σ is a percentage of it.</summary>
    private static bool SharesLabel(string ofValue, string ofSigma) => ofValue == ofSigma || (ofValue == "" && ofSigma != "%");

    /// <summary>What a 1 means in each of the two numbers; null if they agree, or are not the value and σ of one measurement.</summary>
    private static Sizes? SizesOf(MemberAnalysis member, IOperation value, IOperation sigma)
    {
        var (valueRead, valueFactor, valueHasVariable) = Unscaled(member, value);
        var (sigmaRead, sigmaFactor, sigmaHasVariable) = Unscaled(member, sigma);
        if (member.Facts[valueRead] is not { ValueOf: { } measurement, KnownUnit: var valueUnit }
            || member.Facts[sigmaRead] is not { SigmaOf: { } owner, KnownUnit: var sigmaUnit }
            || !member.Symbols.IsNumber(valueRead.Type)
            || !member.Symbols.IsNumber(sigmaRead.Type))
        {
            return null;
        }

        bool areKnown = valueUnit is not null && sigmaUnit is not null;
        bool isSame = areKnown
            ? AccessPaths.Of(measurement, member.Body) == AccessPaths.Of(owner, member.Body)
            : measurement.IsWrittenLike(owner);
        var sizes = areKnown
            ? new Sizes(valueUnit!.Factor / valueFactor, sigmaUnit!.Factor / sigmaFactor, valueUnit.Dimension)
            : new Sizes(1 / valueFactor, 1 / sigmaFactor, Dimension: null);
        double ratio = Math.Max(sizes.Value / sizes.Sigma, sizes.Sigma / sizes.Value);
        bool differ = sigmaFactor == 1
            ? valueHasVariable || !Factors.AreClose(ratio, 1)
            : !valueHasVariable && ratio >= LargestCoverageFactor;
        return isSame && differ && !sigmaHasVariable ? sizes : null;
    }

    /// <summary>The number that a printed one is made from, through factors, locals, rounding and formatting.</summary>
    private static (IOperation Read, double Factor, bool HasVariableFactor) Unscaled(MemberAnalysis member, IOperation number)
    {
        double product = 1;
        bool hasVariableFactor = false;
        for (int step = 0; step < MaxSteps; step++)
        {
            (number, double factor) = member.Facts.ScalingOf(number);
            product *= Math.Abs(factor);
            var scaled = ScaledByVariable(member, number);
            hasVariableFactor |= scaled is not null;
            var formatted = number.Callee()?.Name is "ToString" or "Round" ? number.Receiver() ?? number.Argument(0) : null;
            if ((scaled ?? formatted ?? member.Body.OnlyValueOf(number)) is not { } source)
            {
                break;
            }

            number = source;
        }

        return (number, product, hasVariableFactor);
    }

    /// <summary>The <c>p.Value</c> of <c>p.Value / scale</c>. An integer, or a factor called a sign, may only flip it.</summary>
    private static IOperation? ScaledByVariable(MemberAnalysis member, IOperation number) =>
        number is IBinaryOperation { OperatorKind: BinaryOperatorKind.Multiply or BinaryOperatorKind.Divide } product
        && product.RightOperand.WithoutConversions() is var factor
        && factor.Type.IsFractional()
        && Expressions.NameOf(factor) is { } name
        && !name.HasWordOf(Words.Signs)
        && !member.BareValues.Reach(factor)
            ? product.LeftOperand
            : null;

    private static bool NamesBoth(string text, Sizes sizes)
    {
        var named = DocumentedUnits.UnitsIn(text).Where(unit => sizes.Dimension is null || unit.Dimension == sizes.Dimension).ToList();
        return named.Exists(ofValue => named.Exists(ofSigma =>
            ofValue.Dimension == ofSigma.Dimension && Factors.AreClose(ofValue.Factor / ofSigma.Factor, sizes.Value / sizes.Sigma)));
    }

    private static void Report(MemberAnalysis member, IOperation value, IOperation sigma)
    {
        string message = $"{sigma.Quote()} is not scaled as its value {value.Quote()} is. "
            + "Convert or scale the measurement, and take both from the result.";
        member.Report(Descriptors.LikelyUnit, sigma, message);
    }

    /// <summary>The units of the two numbers, as multiples of one unit. The dimension is null if it is not known.</summary>
    private sealed record Sizes(double Value, double Sigma, Dimension? Dimension);
}
