using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;
using UncGen.Units;

namespace UncGen.Analyzers.Inference;

/// <summary>Reads units and quantities from code that uses UnitsNet.</summary>
internal static class UnitsNetApi
{
    /// <summary>The unit that a UnitsNet constructor or factory takes its number in.</summary>
    public static UnitSpec? InputUnitOf(IOperation call)
    {
        switch (call.Callee())
        {
            // new Length(2, LengthUnit.Meter) and Length.From(2, LengthUnit.Meter)
            case { MethodKind: MethodKind.Constructor, Parameters.Length: 2 } or { Name: "From", Parameters.Length: 2 }:
                return UnitOfEnumMember(call.Argument(1));

            // Length.FromMeters(2)
            case { IsStatic: true, Parameters.Length: 1 } factory when factory.NameStartsWith("From"):
                return UnitsNetCatalog.Property(factory.ContainingType.Name, factory.Name["From".Length..]).Unit;

            default:
                return null;
        }
    }

    /// <summary>Whether an operation reads the <c>Value</c> of a quantity such as <c>Length</c>.</summary>
    public static bool ReadsValue(IOperation operation) =>
        operation is IPropertyReferenceOperation { Property: { Name: "Value", ContainingType.IsValueType: true } property }
        && property.IsFromUnitsNet();

    /// <summary>The UnitsNet quantity that is a value's type.</summary>
    public static UnitsNetQuantity? QuantityOf(IOperation value)
    {
        var type = value.WithoutConversions().Type.WithoutNullable();
        return type.IsFromUnitsNet() ? UnitsNetTable.Quantity(type!.Name) : null;
    }

    /// <summary>The unit that an argument such as <c>LengthUnit.Meter</c> names.</summary>
    public static UnitSpec? UnitOfEnumMember(IOperation? argument)
    {
        if (argument?.WithoutConversions() is not IFieldReferenceOperation { Field: var member } || !member.IsFromUnitsNet())
        {
            return null;
        }

        string? quantity = UnitsNetCatalog.QuantityOfEnum(member.ContainingType.Name);
        return quantity is null ? null : UnitsNetCatalog.Unit(quantity, member.Name).Unit;
    }
}
