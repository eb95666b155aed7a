using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;
using UncGen.Units;

namespace UncGen.Analyzers.Inference;

// The members of ComplexMeasurement. Its operators and functions follow the unit rules of real measurements, and are evaluated with those.
internal sealed partial class UnitInference
{
    private Fact EvaluateConversionToComplex(IConversionOperation conversion, Fact fact)
    {
        var from = _symbols.CategoryOf(conversion.Operand.Type);
        if (from.IsMeasured() || from == TypeCategory.Complex)
        {
            return fact;
        }

        // The only other conversions that UncGen has are from plain numbers, real or complex.
        return conversion.OperatorMethod.IsFromUncGen() ? Fact.PureNumber(fact.Constant) : Fact.Unknown;
    }

    private Fact EvaluateComplexCall(IOperation call, IMethodSymbol method, IOperation? receiver)
    {
        var self = this[receiver];
        if (self.IsUnreachable || call.Arguments().Any(argument => this[argument.Value].IsUnreachable))
        {
            return Fact.Unreachable;
        }

        return method.Name switch
        {
            WellKnownMemberNames.InstanceConstructorName when method.Parameters.Length == 2 => EvaluateComplexParts(call),
            "FromPolar" => EvaluatePolar(call),
            "UnknownPhase" => this[call.Argument("magnitude")].UnitOnly(),
            "In" => EvaluateChangeOfUnit(call, self, UnitNamedBy(call.Argument("unit"), quantity: null)),
            "Sqrt" or "Exp" or "Log" or "Pow" => EvaluateMeasuredFunction(call, method.Name),
            _ => Fact.Unknown,
        };
    }

    private Fact EvaluateComplexParts(IOperation creation)
    {
        var real = this[creation.Argument("real")];
        var imaginary = this[creation.Argument("imaginary")];
        if (real.Unit is null || imaginary.Unit is null)
        {
            return Fact.Unknown;
        }

        // A plain 0 is zero in any unit, so it takes that of the other part.
        if (MayBePlainZero(real) || MayBePlainZero(imaginary))
        {
            var other = MayBePlainZero(real) ? imaginary : real;
            return other.Unit!.IsPoint ? Fact.Unknown : Fact.InDimensionOf(other.Unit);
        }

        var outcome = MathFunctions.Apply("Hypot", real.Unit, imaginary.Unit);
        return ResultOf(creation, outcome, real.IsDimensionOnly);
    }

    private static bool MayBePlainZero(Fact part) =>
        part is { Unit.Dimension.IsPureNumber: true, Constant: null or 0, Exactness: not Exactness.Uncertain };

    private Fact EvaluatePolar(IOperation call)
    {
        if (this[call.Argument("phase")].Unit is { } angle && CheckOnly(call, MathFunctions.Apply("Cos", angle)).IsUnreachable)
        {
            return Fact.Unreachable;
        }

        return this[call.Argument("magnitude")].UnitOnly();
    }

    private static Fact EvaluateComplexProperty(string name, Fact self) => name switch
    {
        _ when self.IsUnreachable => self,
        "Real" or "Imaginary" or "Magnitude" or "Conjugate" => self.UnitOnly(),
        "Phase" => Fact.InUnit(UnitSpec.Radian),
        "Unit" => Fact.InUnit(self.KnownUnit),
        "ImaginaryOne" => Fact.PureNumber(constant: null),
        _ => Fact.Unknown,
    };
}
