using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UncGen.Units;

namespace UncGen.Generator.Declarations;

/// <summary>A UnitsNet quantity, one member of its unit enum, and that unit's symbol.</summary>
internal sealed record QuantityUnit(string Quantity, string Member, string Symbol)
{
    public static QuantityUnit? From(UnitsNetUnit? unit) => unit is null ? null : new(unit.Quantity, unit.Name, unit.Spec.Symbol);
}

/// <summary>
/// All that the code of a <c>[Measured]</c> type depends on. Compared by value, so that an unrelated edit regenerates nothing.
/// </summary>
internal sealed record MeasuredType(TypeScope Scope, string Symbol, UnitSpec? Unit, string? Quantity, string? Format)
{
    public const string StorageField = "__measurement";
    public const string GuardProperty = "BindingGuard";

    /// <summary>What the value is in UnitsNet; null where that has no such quantity.</summary>
    public QuantityUnit? ValueCounterpart { get; init; }

    /// <summary>What σ is in UnitsNet. For a temperature it is a difference.</summary>
    public QuantityUnit? UncertaintyCounterpart { get; init; }

    public bool IsRecord { get; init; }

    public bool IsDocumented { get; init; }

    public bool HasOwnToString { get; init; }

    public bool HasOwnJsonConverter { get; init; }

    public bool HasOwnTypeConverter { get; init; }

    public bool HasOwnXml { get; init; }

    public bool HasOwnComparable { get; init; }

    public bool UsesNameOfGuard { get; init; }

    public bool UsesNameOfSqrt { get; init; }

    public bool UsesNameOfPow { get; init; }

    public bool HasObsoleteQuantity { get; init; }

    /// <summary>
    /// Null where no code can be added to the type. A wrong unit, quantity or format still gives code, so that the
    /// analyzer's one error is not buried under an error at every use.
    /// </summary>
    public static MeasuredType? From(MeasuredDeclaration declaration, CancellationToken cancellation)
    {
        var type = declaration.Type;
        if (declaration.UnitText is null
            || type.Name == ""
            || declaration.Problems(cancellation).Any(problem => problem.Kind != ProblemKind.Argument))
        {
            return null;
        }

        var unit = declaration.Unit;
        var ofValue = declaration.Counterpart;
        var ofSigma = ofValue?.Quantity == "Temperature" ? UnitsNetCatalog.Counterpart(unit!.AsDifference(), "TemperatureDelta") : ofValue;
        return new(TypeScope.Of(type), unit?.Symbol ?? declaration.UnitText, unit, declaration.Quantity, declaration.Format)
        {
            ValueCounterpart = QuantityUnit.From(ofValue),
            UncertaintyCounterpart = QuantityUnit.From(ofSigma),
            IsRecord = type.IsRecord,
            IsDocumented = !string.IsNullOrEmpty(type.GetDocumentationCommentXml(cancellationToken: cancellation)),
            HasOwnToString = type.GetMembers("ToString").Any(IsWrittenWithoutParameters),
            HasOwnJsonConverter = type.GetAttributes().Any(MeasuredDeclaration.IsJsonConverter),
            HasOwnTypeConverter = type.GetAttributes().Any(IsTypeConverter),
            HasOwnXml = Implements(type, "System.Xml.Serialization.IXmlSerializable"),
            HasOwnComparable = Implements(type, "System.IComparable"),
            UsesNameOfGuard = UsesName(type, GuardProperty, cancellation),
            UsesNameOfSqrt = UsesName(type, "Sqrt", cancellation),
            UsesNameOfPow = UsesName(type, "Pow", cancellation),
            HasObsoleteQuantity = declaration.QuantityType is { } quantity && IsObsolete(quantity),
        };
    }

    private static bool IsTypeConverter(AttributeData attribute) =>
        attribute.AttributeClass?.ToDisplayString() == "System.ComponentModel.TypeConverterAttribute";

    private static bool Implements(INamedTypeSymbol type, string interfaceName) =>
        type.AllInterfaces.Any(implemented => implemented.ToDisplayString() == interfaceName);

    /// <summary>
    /// Whether a generated member of this name would clash with the user's part, or would capture a name in it, such as the
    /// <c>Sqrt</c> of <c>using static System.Math</c>.
    /// </summary>
    private static bool UsesName(INamedTypeSymbol type, string name, CancellationToken cancellation)
    {
        if (type.Name == name || !type.GetMembers(name).IsEmpty)
        {
            return true;
        }

        return type.DeclaringSyntaxReferences
            .SelectMany(part => part.GetSyntax(cancellation).DescendantNodes())
            .OfType<SimpleNameSyntax>()
            .Any(mention => mention.Identifier.ValueText == name && !FollowsDot(mention));
    }

    private static bool FollowsDot(SimpleNameSyntax name) => name.Parent is MemberAccessExpressionSyntax access && access.Name == name;

    private static bool IsWrittenWithoutParameters(ISymbol member) =>
        member is IMethodSymbol { Parameters: [], IsImplicitlyDeclared: false };

    private static bool IsObsolete(ITypeSymbol type) =>
        type.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == nameof(ObsoleteAttribute));
}
