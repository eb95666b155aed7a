using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Symbols;
using UncGen.Units;

namespace UncGen.Analyzers.Inference;

// Calls, properties and fields: where facts come from.
internal sealed partial class UnitInference
{
    private Fact Call(IOperation call)
    {
        if (call.Callee() is not { } method)
        {
            return Fact.Unknown;
        }

        var receiver = (call as IInvocationOperation)?.Receiver();
        return _vocabulary.ShapeOf(method.ContainingType) switch
        {
            >= Shape.AnyMeasured when MeasuredCall(call, method, receiver) is { } fact => fact,
            Shape.Sigma => SigmaCall(call, method, receiver),
            Shape.PhysicalUnit when method.Name == "Parse" => Fact.In(UnitArgument(call.Argument(0), null)),
            _ when method is { Name: "ToString", IsStatic: false } && _vocabulary.ShapeOf(receiver?.Type) == Shape.Number => this[receiver],
            Shape.Quantity => UnitsNetCall(call, method),
            _ when method.IsFromUncGen() && method is { IsStatic: true, ContainingType.ContainingType.Name: "MeasurementMath" } or { ContainingType.Name: "MeasurementMath" }
                && MathFunctions.Arity(method.Name) == method.Parameters.Length => MathFunction(call, method.Name),
            _ when _vocabulary.AnnotationOf(method) is { } annotated => Fact.In(annotated),
            _ when method.IsFromUncGen() => CollectionCall(call, method, receiver),
            _ when method.MethodKind == MethodKind.DelegateInvoke => this[receiver],
            _ when method.IsSystemMath() => NumberFunction(call, method.Name),
            _ when method.IsLinq() => Query(call, method.Name),
            _ when method.Name == "GetValueOrDefault" && method.Parameters.IsEmpty && _vocabulary.ShapeOf(call.Type) == Shape.Number => this[receiver] with { Constant = null },
            _ => Fact.Unknown,
        };
    }

    /// <summary>A member that every measured type has; null for one that the user added.</summary>
    private Fact? MeasuredCall(IOperation call, IMethodSymbol method, IOperation? receiver)
    {
        var (self, declaration) = (this[receiver], _vocabulary.DeclarationOf(method.ContainingType));
        switch (method.Name)
        {
            case "In" or "ToMeasurement" or "AddUncertainty" or "CompareTo" or "CompareWith" when self.IsNever:
                return self;

            case "In" when method.Parameters.Length == 1:
                var target = UnitArgument(call.Argument(0), declaration?.Quantity);
                var converted = target is null ? self.Unit is { Dimension.Temperature: 0 } kind ? Loosely(kind) : Fact.Unknown
                    : Apply(call, UnitAlgebra.Convert(self.Unit ?? target, target), loose: false);
                return converted.IsNever ? converted : converted with { Spread = self.Spread };

            case "ToMeasurement":
                return self;

            case "AddUncertainty":
                return self with { Spread = Spread.Unknown, Constant = null };

            case "CompareTo" or "CompareWith" when _vocabulary.IsMeasured(call.Argument(0)?.Type):
                return Compare(call, self, this[call.Argument(0)]);

            case "Parse" when declaration is null && call.Argument(0).ConstantText() is { } text:
                var read = MeasurementText.Parse(text, CultureInfo.InvariantCulture.NumberFormat);
                return read.Error is null ? new() { Unit = read.Unit, Spread = SpreadOf(read.Uncertainty + read.SystematicUncertainty) } : Fact.Unknown;

            case WellKnownMemberNames.InstanceConstructorName when method.Parameters.IsEmpty:
                return declaration is null ? PureNumber(0) : new() { Spread = Spread.Exact };

            case WellKnownMemberNames.InstanceConstructorName or "Exact" or "From" when call.Argument("value") is { } value:
                return Create(call, value, declaration?.Quantity, declaration?.Unit ?? UnitSpec.One);

            default:
                return null;
        }
    }

    private Fact Create(IOperation call, IOperation value, string? quantity, UnitSpec implied)
    {
        var fact = _vocabulary.ShapeOf(value.Type) == Shape.Quantity ? OfQuantity(value)
            : Fact.In(call.Argument("unit") is var unit && unit.IsNull() ? implied : UnitArgument(unit, quantity));
        var spread = call.Callee()!.Name == "Exact" ? Spread.Exact : SpreadOf(this[call.Argument("uncertainty")].Constant);
        return Declare(call, fact with { Spread = spread, Constant = spread == Spread.Exact ? this[value].Constant : null }, call.Type);
    }

    /// <summary>A UnitsNet quantity's unit where that is known, and else the dimension of its type. Whether degrees are differences, a type seldom says.</summary>
    private Fact OfQuantity(IOperation value) => this[value].Unit is { } unit ? new() { Unit = unit, IsLoose = this[value].IsLoose }
        : QuantityOf(value) is { } quantity && quantity is { Dimension.Temperature: 0 } or { Name: "TemperatureDelta" } ? Loosely(CoherentUnits.Of(quantity.Dimension, difference: true))
        : Fact.Unknown;

    private static Spread SpreadOf(double? sigma) => sigma == 0 ? Spread.Exact : sigma > 0 ? Spread.Uncertain : Spread.Unknown;

    /// <summary>The unit that constant text or a <c>PhysicalUnit</c> names.</summary>
    public UnitSpec? UnitArgument(IOperation? argument, string? quantity) => argument.ConstantText() is { } text ? UnitParser.Parse(text, quantity).Unit
        : _vocabulary.ShapeOf(argument?.Type) == Shape.PhysicalUnit ? this[argument].SizedUnit
        : null;

    private Fact SigmaCall(IOperation call, IMethodSymbol method, IOperation? receiver) =>
        _vocabulary.ShapeOf(call.Type) != Shape.Sigma || method.Name == "Relative" ? Fact.Unknown : this[receiver ?? call.Argument(0)];

    private Fact Property(IPropertyReferenceOperation reference)
    {
        var (property, self) = (reference.Property, this[reference.Instance]);
        if (property.ContainingType.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T)
        {
            return property.Name == "Value" ? self : Fact.Unknown;
        }

        return _vocabulary.ShapeOf(property.ContainingType) switch
        {
            >= Shape.AnyMeasured when reference.Instance is not null && MeasuredProperty(reference, self) is { } fact => fact,
            Shape.Quantity => UnitsNetProperty(reference),
            Shape.PhysicalUnit when property.Name == "One" => Fact.In(UnitSpec.One),
            _ when property.IsFromUncGen() && CollectionProperty(reference) is { } fact => fact,
            _ when property.IsIndexer && SymbolEqualityComparer.Default.Equals(property.Type, property.ContainingType.Element()) => self,
            _ when property.ContainingType.IsSystemType("TimeSpan") && property.Name.StartsWith("Total", StringComparison.Ordinal) =>
                Fact.In(UnitsNetCatalog.Property("Duration", property.Name["Total".Length..]).Unit),
            _ => Member(property),
        };
    }

    private Fact? MeasuredProperty(IPropertyReferenceOperation reference, Fact self)
    {
        var subject = reference.Instance!.ResolveReceiver();
        var (unit, uncertain) = (self.SizedUnit, self.Spread == Spread.Exact ? null : subject);
        return reference.Property.Name switch
        {
            _ when self.IsNever => self,
            "Value" => new() { Unit = unit, IsScaleReading = unit is { IsPoint: true }, ValueOf = uncertain, HoldsValue = uncertain is not null },
            "Quantity" => new() { ValueOf = uncertain, HoldsValue = uncertain is not null },
            "Uncertainty" or "RandomUncertainty" or "SystematicUncertainty" =>
                new() { Unit = unit?.OfSigma(), SigmaOf = reference.Property.Name == "Uncertainty" ? subject : null, GrowsWith = subject },
            "UncertaintyQuantity" => new() { SigmaOf = subject, GrowsWith = subject },
            "RelativeUncertainty" => new() { GrowsWith = subject },
            "Unit" => Fact.In(unit),
            _ => null,
        };
    }

    private Fact Member(ISymbol member)
    {
        if (member.ContainingType.IsUncGenType("Codata"))
        {
            return PhysicalConstants.Find(member.Name);
        }

        var fact = Fact.In(_vocabulary.AnnotationOf(member));
        return member is IFieldSymbol { IsReadOnly: true } or IPropertySymbol { IsReadOnly: true } && IsDefinedAsExact(member) ? fact with { Spread = Spread.Exact } : fact;
    }

    /// <summary>Whether a constant such as <c>static readonly Speed C = Speed.Exact(…)</c> has no σ. Its syntax tells, with no need to bind another member.</summary>
    private bool IsDefinedAsExact(ISymbol member)
    {
        if (!_vocabulary.IsMeasured((member as IFieldSymbol)?.Type ?? ((IPropertySymbol)member).Type))
        {
            return false;
        }

        var definition = member.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(_cancellation) switch
        {
            VariableDeclaratorSyntax field => field.Initializer?.Value,
            PropertyDeclarationSyntax property => property.Initializer?.Value ?? property.ExpressionBody?.Expression,
            _ => null,
        };
        return definition is InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax { Name.Identifier.ValueText: "Exact" } };
    }
}
