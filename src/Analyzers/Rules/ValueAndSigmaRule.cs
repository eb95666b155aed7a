using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Inference;
using UncGen.Analyzers.Symbols;
using UncGen.Units;

namespace UncGen.Analyzers.Rules;

/// <summary>A temperature that is given as σ.</summary>
internal sealed record PointAsSigma(IOperation Sigma);

/// <summary>UNC101, UNC102 and UNC104 where UncGen is handed a value, a σ or both. Its parameters are known by their names.</summary>
internal static class ValueAndSigmaRule
{
    public static void Check(MemberAnalysis member, IOperation call, IMethodSymbol method)
    {
        var value = call.Argument("value") ?? call.Argument("values");
        var sigma = call.Argument("uncertainty") ?? call.Argument("uncertainties")
            ?? call.Arguments().FirstOrDefault(argument => member.Vocabulary.ShapeOf(argument.Parameter?.Type) == Shape.Sigma)?.Value;
        if (member.Vocabulary.ShapeOf(method.ContainingType) == Shape.Sigma)
        {
            CheckFraction(member, call.Argument("fraction"));
        }
        else if (member.Vocabulary.ShapeOf(value?.Type) != Shape.Quantity)
        {
            CheckNumbers(member, call, method, member.Vocabulary.IsMeasured(value?.Type.Element() ?? value?.Type) ? null : value, sigma);
        }
        else if (sigma is not null)
        {
            CheckQuantities(member, value!, sigma);
        }
    }

    private static void CheckNumbers(MemberAnalysis member, IOperation call, IMethodSymbol method, IOperation? value, IOperation? sigma)
    {
        var unit = call.Argument("unit");
        if ((value ?? sigma ?? unit) is null)
        {
            return;
        }

        var declaration = member.DeclarationFor(method);
        var given = member.Facts.UnitArgument(unit, declaration?.Quantity);
        if (given is not null && declaration?.Unit is { } own && !member.Vocabulary.IsMeasured(call.Type) && UnitAlgebra.Convert(given, own) is { Fault: UnitFault.Dimension } refusal)
        {
            AlgebraRule.Report(member, new(unit!, refusal.Fault, UnitInference.Describe(refusal, given, declaration.Type.Name, own)));
            return;
        }

        var receiver = method.Name == "AddUncertainty" ? (call as IInvocationOperation)?.Receiver() : null;
        var declared = member.Facts[receiver].SizedUnit ?? (unit.IsNull() ? declaration?.Unit : value is null ? null : given);
        var valueUnit = member.Facts[value].SizedUnit;
        var wrong = WrongNumber.In(member, value, declared).ToList();
        if (member.Facts[sigma] is { IsScaleReading: true })
        {
            ReportPoint(member, sigma!);
        }
        else if (WrongNumber.In(member, sigma, (valueUnit ?? declared)?.OfSigma()).FirstOrDefault() is { } stray)
        {
            string whose = valueUnit is null ? $"it is the uncertainty of a value {declared!.In()}" : $"its value {value!.Quote()} is {valueUnit.In()}";
            wrong.AddRange(WrongNumber.In(member, sigma, (declared ?? valueUnit)!.OfSigma()));
            member.Report(Descriptors.SigmaUnit, stray.Number, $"{stray.Number.Quote()} is {stray.Unit.In()}, but {whose}", wrong);
            return;
        }
        else if (wrong.Count > 0)
        {
            wrong.AddRange(WrongNumber.In(member, sigma, declared!.OfSigma()));
        }

        WrongNumber.Report(member, wrong, given is null ? declaration?.Type.Name ?? "" : "the measurement");
    }

    private static void CheckQuantities(MemberAnalysis member, IOperation value, IOperation sigma)
    {
        var (valueKind, sigmaKind) = (UnitInference.QuantityOf(value), UnitInference.QuantityOf(sigma));
        var (valueUnit, sigmaUnit) = (member.Facts[value].SizedUnit, member.Facts[sigma].SizedUnit);
        if (valueKind is not null && sigmaKind is not null && valueKind.Dimension != sigmaKind.Dimension)
        {
            member.Report(Descriptors.SigmaUnit, sigma, $"{sigma.Quote()} is of type {sigmaKind.Name}, so it cannot be the uncertainty of the {valueKind.Name} {value.Quote()}");
        }
        else if (sigmaKind?.Name == "Temperature" && sigmaUnit is null or { IsPoint: true })
        {
            ReportPoint(member, sigma);
        }
        else if (valueUnit is not null && sigmaUnit is not null && UnitAlgebra.Uncertainty(sigmaUnit, valueUnit) is { Unit: null } refusal)
        {
            member.Report(Descriptors.SigmaUnit, sigma, refusal.Message);
        }
    }

    private static void CheckFraction(MemberAnalysis member, IOperation? fraction)
    {
        if (WrongNumber.In(member, fraction, UnitSpec.One).FirstOrDefault() is { } wrong)
        {
            string message = $"{wrong.Number.Quote()} is {wrong.Unit.In()}, but Sigma.Relative takes a fraction of the value, such as 0.02 for 2 %";
            member.Report(wrong.CanConvert ? Descriptors.NumberUnit : Descriptors.SigmaUnit, wrong.Number, message, new List<WrongNumber> { wrong });
        }
    }

    private static void ReportPoint(MemberAnalysis member, IOperation sigma) => member.Report(
        Descriptors.TemperaturePoint, sigma, $"{sigma.Quote()} is a point on a temperature scale, but an uncertainty is a difference. Use a TemperatureDelta.", new PointAsSigma(sigma));
}
