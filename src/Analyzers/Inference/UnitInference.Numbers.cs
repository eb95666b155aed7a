using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Symbols;
using UncGen.Units;

namespace UncGen.Analyzers.Inference;

// Plain numbers and UnitsNet quantities. A number that is scaled by hand loses its unit: the factor may be a conversion.
internal sealed partial class UnitInference
{
    /// <summary>The unit that a UnitsNet constructor or factory takes its number in.</summary>
    public static UnitSpec? UnitsNetUnitOf(IOperation call) => call.Callee() switch
    {
        { MethodKind: MethodKind.Constructor, Parameters.Length: 2 } or { Name: "From", Parameters.Length: 2 } => EnumUnit(call.Argument(1)),
        { IsStatic: true, Parameters.Length: 1 } factory when factory.Name.StartsWith("From", StringComparison.Ordinal) =>
            UnitsNetCatalog.Property(factory.ContainingType.Name, factory.Name["From".Length..]).Unit,
        _ => null,
    };

    /// <summary>The UnitsNet quantity that a value has the type of.</summary>
    public static UnitsNetQuantity? QuantityOf(IOperation value) =>
        value.WithoutConversions().Type.WithoutNullable() is { } type && type.IsFromUnitsNet() ? UnitsNetTable.Quantity(type.Name) : null;

    private static UnitSpec? EnumUnit(IOperation? argument) =>
        argument?.WithoutConversions() is IFieldReferenceOperation { Field: var member } && member.IsFromUnitsNet()
        && UnitsNetCatalog.QuantityOfEnum(member.ContainingType.Name) is { } quantity
            ? UnitsNetCatalog.Unit(quantity, member.Name).Unit
            : null;

    private static Fact Arithmetic(IOperation operation, BinaryOperatorKind kind, Fact x, Fact y)
    {
        if (x.IsNever || y.IsNever)
        {
            return Fact.Never;
        }

        // The sum or difference of two temperatures may be a point, a difference or neither.
        bool sum = kind is BinaryOperatorKind.Add or BinaryOperatorKind.Subtract;
        return Computed(x, y) with
        {
            Unit = sum && SharedUnit(x, y) is { } unit && unit == unit.OfSigma() ? unit : null,
            GrowsWith = kind == BinaryOperatorKind.Divide ? x.GrowsWith : x.GrowsWith ?? y.GrowsWith,
            Constant = operation.Type?.SpecialType != SpecialType.System_Double ? null : kind switch
            {
                BinaryOperatorKind.Add => x.Constant + y.Constant,
                BinaryOperatorKind.Subtract => x.Constant - y.Constant,
                BinaryOperatorKind.Multiply => x.Constant * y.Constant,
                BinaryOperatorKind.Divide => x.Constant / y.Constant,
                _ => null,
            },
        };
    }

    private static Fact Computed(Fact x, Fact y) => new() { HoldsValue = x.HoldsValue || y.HoldsValue, GrowsWith = x.GrowsWith ?? y.GrowsWith };

    private static UnitSpec? SharedUnit(Fact x, Fact y) => x.Unit is not null && y.Unit is not null ? Fact.In(x.Unit).Join(Fact.In(y.Unit)).SizedUnit : null;

    /// <summary>A quantity read as a number in some unit.</summary>
    private static Fact Reading(Fact quantity, ITypeSymbol? type, UnitSpec? unit) => quantity.IsNever ? quantity : quantity with
    {
        Unit = unit,
        IsLoose = false,
        Constant = Equals(unit, quantity.SizedUnit) ? quantity.Constant : null,
        IsScaleReading = type?.Name == "Temperature" && (unit is { IsPoint: true } || quantity.Unit is { IsPoint: true }),
    };

    private Fact NumberFunction(IOperation call, string name)
    {
        var (x, y) = (this[call.Argument(0)], this[call.Argument(1)]);
        return name switch
        {
            _ when x.IsNever || y.IsNever => Fact.Never,
            "Round" or "Floor" or "Ceiling" or "Truncate" => x with { Constant = null },
            "Abs" => x with { Constant = null, ValueOf = null },
            "Min" or "Max" or "Hypot" => Computed(x, y) with { Unit = SharedUnit(x, y) },
            "Pow" when y.Constant < 0 => Computed(x, y) with { GrowsWith = null },
            _ => Computed(x, y),
        };
    }

    private Fact UnitsNetCall(IOperation call, IMethodSymbol method)
    {
        if (call is IInvocationOperation { Instance: { } quantity })
        {
            return method.Name is "As" or "ToUnit" ? Reading(this[quantity], quantity.Type, EnumUnit(call.Argument(0))) : Fact.Unknown;
        }

        return UnitsNetUnitOf(call) is { } unit ? new() { Unit = unit, Constant = this[call.Argument(0)].Constant } : Fact.Unknown;
    }

    private Fact UnitsNetProperty(IPropertyReferenceOperation property)
    {
        var (quantity, type) = (this[property.Instance], property.Property.ContainingType);
        return _vocabulary.ShapeOf(property.Type) != Shape.Number ? Fact.Unknown
            : Reading(quantity, type, property.Property.Name == "Value" ? quantity.SizedUnit : UnitsNetCatalog.Property(type.Name, property.Property.Name).Unit);
    }
}
