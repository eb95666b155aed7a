using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Analysis;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Inference;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;
using UncGen.Units;

namespace UncGen.Analyzers.Rules;

/// <summary>A temperature point that is given as σ.</summary>
internal sealed record PointAsSigma(IOperation Sigma);

/// <summary>
/// UNC101 to UNC104 and UNC106 where UncGen is handed a value, a σ or both. Its parameters are recognised by their names.
/// </summary>
internal static class ValueAndSigmaRule
{
    public static void Check(MemberAnalysis member, IOperation call, IMethodSymbol method)
    {
        if (member.Symbols.IsSigma(method.ContainingType))
        {
            CheckRelativeSigma(member, call.Argument("fraction"));
            return;
        }

        var value = call.Argument("value") ?? call.Argument("values");
        var sigma = SigmaArgumentOf(member, call);
        if (value is not null && member.Symbols.IsQuantity(value.Type))
        {
            if (sigma is not null)
            {
                CheckQuantities(member, value, sigma);
            }

            return;
        }

        // A value that is a measurement already converts itself.
        var number = member.Symbols.IsMeasured(value?.Type.ElementTypeOrSelf()) ? null : value;
        CheckCallWithNumbers(member, call, method, number, sigma);
    }

    /// <summary>Whether nothing says what unit a value is in. A constant is written for its place, and a formula may convert.</summary>
    public static bool MayShareUnitOfSigma(MemberAnalysis member, IOperation? value) =>
        value is not null
        && value.WithoutConversions() is not IBinaryOperation
        && value.Items() is null
        && member.Facts[value] is { SaysAnythingOfUnits: false, Constant: null };

    private static IOperation? SigmaArgumentOf(MemberAnalysis member, IOperation call) =>
        call.Argument("uncertainty")
        ?? call.Argument("uncertainties")
        ?? call.Arguments().FirstOrDefault(argument => member.Symbols.IsSigma(argument.Parameter?.Type))?.Value;

    /// <summary>Works out which unit the call takes its numbers in, and checks them against it.</summary>
    private static void CheckCallWithNumbers(
        MemberAnalysis member, IOperation call, IMethodSymbol method, IOperation? value, IOperation? sigma)
    {
        var unitArgument = call.Argument("unit");
        if (value is null && sigma is null && unitArgument is null)
        {
            return;
        }

        var declaration = member.Symbols.DeclarationUsedBy(method);
        var namedUnit = member.Facts.UnitNamedBy(unitArgument, declaration?.Quantity);

        // The inference checks the unit argument of a new measurement and of NominalIn. That of a column or of readings is checked here.
        if (namedUnit is not null
            && declaration?.Unit is { } typeUnit
            && !member.Symbols.IsMeasured(call.Type)
            && method.Name != "NominalIn"
            && UnitAlgebra.Convert(namedUnit, typeUnit) is { Fault: UnitFault.Dimension } refusal)
        {
            AlgebraRule.Report(member, UnitError.OfConversion(unitArgument!, refusal, namedUnit, declaration.Type.Name, typeUnit));
            return;
        }

        UnitSpec? declared = null;
        if (method.Name == "AddUncertainty" && member.Facts[call.Receiver()].KnownUnit is { } receiverUnit)
        {
            declared = receiverUnit;
        }
        else if (unitArgument.IsMissingOrNull())
        {
            declared = declaration?.Unit;
        }
        else if (value is not null)
        {
            declared = namedUnit;
        }

        string declaredBy = namedUnit is not null ? "the measurement" : declaration?.Type.Name ?? "";
        CheckNumbers(member, value, sigma, declared, declaredBy);
    }

    /// <summary>Checks σ against its value, and both against the declared unit. A finding lists every number to convert.</summary>
    private static void CheckNumbers(MemberAnalysis member, IOperation? value, IOperation? sigma, UnitSpec? declared, string declaredBy)
    {
        var mismatches = UnitMismatch.FindIn(member, value, declared);
        if (member.Facts[sigma].IsTemperaturePoint)
        {
            ReportPointAsSigma(member, sigma!);
            UnitMismatch.Report(member, mismatches, declaredBy);
            return;
        }

        var valueUnit = member.Facts[value].KnownUnit;
        if (UnitMismatch.FindIn(member, sigma, (valueUnit ?? declared)?.SigmaUnit()) is [var wrongSigma, ..])
        {
            string expectation = valueUnit is null
                ? $"it is the uncertainty of a value {declared!.InWords()}{DoubtAbout(member, value, wrongSigma.Unit)}"
                : $"its value {value!.Quote()} is {valueUnit.InWords()}";
            mismatches.AddRange(UnitMismatch.FindIn(member, sigma, (declared ?? valueUnit)!.SigmaUnit()));
            member.Report(Descriptors.SigmaUnit, wrongSigma.Number, $"{wrongSigma.WhatWasFound}, but {expectation}", mismatches);
        }
        else if (mismatches.Count > 0)
        {
            // σ agrees with its value, so it needs the same conversion.
            mismatches.AddRange(UnitMismatch.FindIn(member, sigma, declared!.SigmaUnit()));
            UnitMismatch.Report(member, mismatches, declaredBy);
        }
        else
        {
            CheckLikelyUnits(member, value, sigma, declared, declaredBy);
        }
    }

    private static void CheckLikelyUnits(MemberAnalysis member, IOperation? value, IOperation? sigma, UnitSpec? declared, string declaredBy)
    {
        var wrongSigma = LikelyMismatch.FindIn(member, sigma, declared?.SigmaUnit(), sigmaOf: value, isSigma: true);
        if (LikelyMismatch.FindIn(member, value, declared) is { } wrongValue)
        {
            (wrongValue with { Partner = wrongSigma }).Report(member, $"{declaredBy} is {declared!.InWords()}");
        }
        else if (wrongSigma is not null)
        {
            string doubt = DoubtAbout(member, value, wrongSigma.Term.Unit);
            wrongSigma.Report(member, $"it is the uncertainty of a value {declared!.InWords()}{doubt}");
        }
        else if (declared is null && value is not null && sigma is not null)
        {
            NamedPairRule.CheckAgainstValue(member, value, sigma);
        }
        else if (declared is { Dimension.IsPureNumber: false }
            && LikelyMismatch.SoleUnitOf(member, sigma) is { } term
            && term.Unit.IsProportion())
        {
            new LikelyMismatch(sigma!, term, declared)
                .Report(member, $"it is the uncertainty of a value {declared.InWords()}. Give a fraction to Sigma.Relative.");
        }
        else if (declared is { Dimension.IsPureNumber: false } && sigma is not null)
        {
            CheckKindOfSigma(member, sigma, declared);
        }
    }

    /// <summary>Reports a σ that is the square of another, the product of two, or a relative uncertainty.</summary>
    private static void CheckKindOfSigma(MemberAnalysis member, IOperation sigma, UnitSpec declared)
    {
        var number = sigma.WithoutConversions();
        var source = (member.Body.OnlyValueOf(number) ?? number).WithoutConversions();
        if (member.Facts[sigma].Likely is { IsSquare: true, Terms: [{ IsSigma: true } squared, ..] }
            && squared.Unit.Dimension == declared.Dimension
            && member.Trusts(squared))
        {
            member.Report(Descriptors.LikelyUnit, sigma, $"{sigma.Quote()} is a variance, but a σ is needed. Take its square root.");
        }
        else if (member.Facts.ScalingOf(source).Number is IBinaryOperation { OperatorKind: BinaryOperatorKind.Multiply } product
            && product.ChildOperations.All(factor => member.Facts[factor].SigmaOf is not null))
        {
            string message = $"{sigma.Quote()} is a product of two σs, so it is in the product of their units and no σ itself. "
                + "Compute on the measurements.";
            member.Report(Descriptors.LikelyUnit, sigma, message);
        }
        else if (source is IPropertyReferenceOperation { Property.Name: "RelativeUncertainty", Instance: { } owner }
            && member.Symbols.IsMeasured(owner.Type))
        {
            string message = $"{sigma.Quote()} is a fraction, but it is the uncertainty of a value {declared.InWords()}. "
                + "Give it to Sigma.Relative.";
            member.Report(Descriptors.LikelyUnit, sigma, message);
        }
    }

    /// <summary>A further sentence for a value that may be in the unit of its σ, and so be just as wrong; empty for any other.</summary>
    private static string DoubtAbout(MemberAnalysis member, IOperation? value, UnitSpec sigmaUnit) => MayShareUnitOfSigma(member, value)
        ? $". If {value!.Quote()} is {sigmaUnit.InWords().Replace("Δ", "")} too, pass that unit for both, and convert neither."
        : "";

    /// <summary>Quantities convert themselves, so σ need only be of a kind that suits the value.</summary>
    private static void CheckQuantities(MemberAnalysis member, IOperation value, IOperation sigma)
    {
        var valueQuantity = UnitsNetApi.QuantityOf(value);
        var sigmaQuantity = UnitsNetApi.QuantityOf(sigma);
        var valueUnit = member.Facts[value].KnownUnit;
        var sigmaUnit = member.Facts[sigma].KnownUnit;
        if (valueQuantity is not null && sigmaQuantity is not null && valueQuantity.Dimension != sigmaQuantity.Dimension)
        {
            string message = $"{sigma.Quote()} is of type {sigmaQuantity.Name}, "
                + $"so it cannot be the uncertainty of the {valueQuantity.Name} {value.Quote()}";
            member.Report(Descriptors.SigmaUnit, sigma, message);
        }
        else if (sigmaQuantity?.Name == "Temperature" && sigmaUnit is null or { IsPoint: true })
        {
            ReportPointAsSigma(member, sigma);
        }
        else if (valueUnit is not null && sigmaUnit is not null && UnitAlgebra.Uncertainty(sigmaUnit, valueUnit) is { Unit: null } refusal)
        {
            member.Report(Descriptors.SigmaUnit, sigma, refusal.Message);
        }
    }

    private static void CheckRelativeSigma(MemberAnalysis member, IOperation? fraction)
    {
        const string Expectation = "Sigma.Relative takes a fraction of the value, such as 0.02 for 2 %";
        if (UnitMismatch.FindIn(member, fraction, UnitSpec.One) is [var mismatch, ..] mismatches)
        {
            var rule = mismatch.CanConvert ? Descriptors.NumberUnit : Descriptors.SigmaUnit;
            string message = $"{mismatch.WhatWasFound}, but {Expectation}";
            member.Report(rule, mismatch.Number, message, mismatches);
        }
        else
        {
            LikelyMismatch.FindIn(member, fraction, UnitSpec.One)?.Report(member, Expectation);
        }
    }

    private static void ReportPointAsSigma(MemberAnalysis member, IOperation sigma)
    {
        string message = $"{sigma.Quote()} is a point on a temperature scale, but an uncertainty is a difference. Use a TemperatureDelta.";
        member.Report(Descriptors.TemperaturePoint, sigma, message, new PointAsSigma(sigma));
    }
}
