using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Symbols;
using UncGen.Units;

namespace UncGen.Analyzers.Inference;

// Casts and implicit conversions.
internal sealed partial class UnitInference
{
    private Fact EvaluateConversion(IConversionOperation conversion)
    {
        var fact = this[conversion.Operand];
        if (fact.IsUnreachable)
        {
            return fact;
        }

        var from = _symbols.CategoryOf(conversion.Operand.Type);
        var to = _symbols.CategoryOf(conversion.Type);
        return (from, to) switch
        {
            (_, TypeCategory.Complex) => EvaluateConversionToComplex(conversion, fact),
            (TypeCategory.Number, TypeCategory.Measurement) => Fact.PureNumber(fact.Constant),
            (TypeCategory.Measurement, TypeCategory.Declared) => ConvertToDeclaredType(conversion.Operand, fact, conversion.Type),

            // An operator that the user wrote may do anything.
            (TypeCategory.Declared, TypeCategory.Declared) when conversion.OperatorMethod is not null => Fact.Unknown,
            (TypeCategory.Number, TypeCategory.Number) when conversion.Type.IsWholeNumber() => fact with { Constant = null },
            (TypeCategory.Number, TypeCategory.Sigma) => fact,
            (TypeCategory.Other, TypeCategory.Other) => KeepsElementType(conversion) || KeepsParts(conversion) ? fact : Fact.Unknown,
            _ when from == to || (from.IsMeasured() && to.IsMeasured()) => fact,
            _ => Fact.Unknown,
        };
    }

    private static bool KeepsElementType(IConversionOperation conversion) =>
        conversion.Type.ElementType() is { } element && element.IsSameAs(conversion.Operand.Type.ElementType());

    /// <summary>Tuple types that differ only in their elements' names convert by identity.</summary>
    private static bool KeepsParts(IConversionOperation conversion) =>
        conversion.Conversion.IsIdentity || conversion.Type.WithoutNullable().IsSameAs(conversion.Operand.Type.WithoutNullable());

    /// <summary>Records an error if <paramref name="type"/> is a declared type and the value does not convert to its unit.</summary>
    private Fact ConvertToDeclaredType(IOperation value, Fact fact, ITypeSymbol? type)
    {
        if (fact.Unit is not { } found || _symbols.DeclarationOf(type) is not { Unit: { } declared } declaration)
        {
            return fact;
        }

        var outcome = UnitAlgebra.Convert(found, declared);
        if (outcome.Unit is not null)
        {
            return fact;
        }

        Errors.Add(UnitError.OfConversion(value, outcome, found, declaration.Type.Name, declared) with { Found = found });
        return Fact.Unreachable;
    }
}
