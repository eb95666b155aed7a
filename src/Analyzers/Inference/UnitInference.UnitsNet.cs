using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Operations;
using UncGen.Units;

namespace UncGen.Analyzers.Inference;

// UnitsNet quantities, and the numbers that are read from them.
internal sealed partial class UnitInference
{
    private bool? _readsValueOfQuantity;

    private bool ReadsValueOfQuantity => _readsValueOfQuantity ??= _body.Operations.Exists(UnitsNetApi.ReadsValue);

    private Fact EvaluateUnitsNetCall(IOperation call, IMethodSymbol method)
    {
        if (call is IInvocationOperation { Instance: { } quantity })
        {
            if (method.Name is not ("As" or "ToUnit"))
            {
                return Fact.Unknown;
            }

            return ExpressedIn(this[quantity], quantity.Type, UnitsNetApi.UnitOfEnumMember(call.Argument(0)));
        }

        if (UnitsNetApi.InputUnitOf(call) is { } unit)
        {
            return new() { Unit = unit, Constant = this[call.Argument(0)].Constant };
        }

        return Fact.Unknown;
    }

    private Fact EvaluateUnitsNetProperty(IPropertyReferenceOperation reference)
    {
        if (!_symbols.IsNumber(reference.Type))
        {
            return Fact.Unknown;
        }

        var quantity = this[reference.Instance];
        var type = reference.Property.ContainingType;
        string name = reference.Property.Name;
        var unit = name == "Value" ? quantity.KnownUnit : UnitsNetCatalog.Property(type.Name, name).Unit;
        return ExpressedIn(quantity, type, unit);
    }

    /// <summary>The fact of a quantity once it is converted to <paramref name="unit"/>.</summary>
    private static Fact ExpressedIn(Fact quantity, ITypeSymbol? type, UnitSpec? unit)
    {
        if (quantity.IsUnreachable)
        {
            return quantity;
        }

        return quantity with
        {
            Unit = unit,
            IsDimensionOnly = false,
            Constant = Equals(unit, quantity.KnownUnit) ? quantity.Constant : null,
            IsTemperaturePoint = type?.Name == "Temperature" && (unit is { IsPoint: true } || quantity.Unit is { IsPoint: true }),
        };
    }

    /// <summary>A quantity's unit if that is known, and otherwise the dimension of its type.</summary>
    private Fact UnitOfQuantity(IOperation value)
    {
        var fact = this[value];
        if (fact.Unit is not null)
        {
            return fact.UnitOnly();
        }

        // Of the types that involve temperature, only TemperatureDelta says whether its degrees are points or differences.
        if (UnitsNetApi.QuantityOf(value) is { } quantity && (quantity.Dimension.Temperature == 0 || quantity.Name == "TemperatureDelta"))
        {
            return Fact.InDimensionOf(CoherentUnits.Of(quantity.Dimension, difference: true));
        }

        return Fact.Unknown;
    }
}
