using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UncGen.Units;

namespace UncGen.Generator.Declarations;

/// <summary>
/// What a <c>[Measured]</c> attribute says, in source or in a referenced assembly. It holds symbols, so it is never cached between
/// compilations.
/// </summary>
internal sealed class MeasuredDeclaration
{
    public const string AttributeName = "UncGen.MeasuredAttribute";

    /// <summary>The generated members. C# lets no type share a name with one of its members.</summary>
    public static readonly IReadOnlyCollection<string> MemberNames =
    [
        "Value", "Uncertainty", "Unit", "RelativeUncertainty", "RandomUncertainty", "SystematicUncertainty", "DegreesOfFreedom",
        "Quantity", "UncertaintyQuantity", "Exact", "Parse", "TryParse", "In", "ToMeasurement", "AddUncertainty", "CovarianceWith",
        "CorrelationWith", "Budget", "Expanded", "CompareWith", "CompareTo", "Equals", "GetHashCode", "ToString", "TryFormat",
    ];

    private MeasuredDeclaration(INamedTypeSymbol type, AttributeData attribute)
    {
        Type = type;
        Attribute = attribute;
        UnitText = Argument("Unit") as string;
        Format = Argument("Format") as string;
        QuantityType = Argument("Quantity") as ITypeSymbol;
        Quantity = QuantityType is not null && IsUnitsNetQuantity(QuantityType) ? QuantityType.Name : null;
        Unit = UnitText is null ? null : UnitParser.Parse(UnitText, Quantity).Unit;
    }

    public INamedTypeSymbol Type { get; }

    public AttributeData Attribute { get; }

    public string? UnitText { get; }

    /// <summary>Null where the text is missing or cannot be read.</summary>
    public UnitSpec? Unit { get; }

    public string? Format { get; }

    public ITypeSymbol? QuantityType { get; }

    /// <summary>The name of <see cref="QuantityType"/>, where that is a UnitsNet quantity.</summary>
    public string? Quantity { get; }

    /// <summary>The UnitsNet quantity and unit of the type's <c>Quantity</c> property.</summary>
    public UnitsNetUnit? Counterpart => Unit is null ? null : UnitsNetCatalog.Counterpart(Unit, Quantity);

    /// <summary>Null where the type is not marked.</summary>
    public static MeasuredDeclaration? Read(INamedTypeSymbol type) =>
        type.GetAttributes().FirstOrDefault(IsMeasuredAttribute) is { } attribute ? new(type, attribute) : null;

    public static bool IsJsonConverter(AttributeData attribute) =>
        attribute.AttributeClass is { Name: "JsonConverterAttribute" } type
        && type.ContainingNamespace.ToDisplayString() == "System.Text.Json.Serialization";

    /// <summary>Everything that is wrong with a declaration in source, but for its unit text.</summary>
    public IEnumerable<DeclarationProblem> Problems(CancellationToken cancellation) =>
        TypeScope.Obstacles(Type, cancellation).Concat(ShapeProblems()).Concat(ArgumentProblems(cancellation));

    /// <summary>Where the value of a named argument stands, or else the type's name.</summary>
    public Location LocationOf(string argument, CancellationToken cancellation)
    {
        var syntax = Attribute.ApplicationSyntaxReference?.GetSyntax(cancellation) as AttributeSyntax;
        var named = syntax?.ArgumentList?.Arguments.FirstOrDefault(given => given.NameEquals?.Name.Identifier.ValueText == argument);
        return named?.Expression.GetLocation() ?? Type.Locations[0];
    }

    private static bool IsMeasuredAttribute(AttributeData attribute) => attribute.AttributeClass is
    {
        Name: "MeasuredAttribute",
        ContainingNamespace: { Name: "UncGen", ContainingNamespace.IsGlobalNamespace: true },
    };

    private static bool IsUnitsNetQuantity(ITypeSymbol type) =>
        type.ContainingNamespace is { Name: "UnitsNet", ContainingNamespace.IsGlobalNamespace: true }
        && UnitsNetCatalog.HasQuantity(type.Name);

    private static bool IsPrimaryConstructor(IMethodSymbol constructor) =>
        constructor.DeclaringSyntaxReferences.Any(reference => reference.GetSyntax() is TypeDeclarationSyntax);

    private IEnumerable<DeclarationProblem> ShapeProblems()
    {
        var name = Type.Locations[0];
        if (Type.TypeKind != TypeKind.Struct || Type.IsRefLikeType)
        {
            yield return new(ProblemKind.Shape, name, "it must be a struct or a record struct, and no ref struct");
            yield break;
        }

        if (MemberNames.Contains(Type.Name))
        {
            yield return new(ProblemKind.Shape, name, $"a generated member is named '{Type.Name}', so the type needs another name");
        }

        var field = Type.GetMembers()
            .FirstOrDefault(member => member is IFieldSymbol { IsStatic: false, Name: not MeasuredType.StorageField });
        if ((field ?? Type.InstanceConstructors.FirstOrDefault(IsPrimaryConstructor)) is { } ownState)
        {
            const string Reason = "it must have no instance field, auto-property or primary constructor, since arithmetic would lose them";
            yield return new(ProblemKind.Shape, ownState.Locations.FirstOrDefault() ?? name, Reason);
        }
    }

    private IEnumerable<DeclarationProblem> ArgumentProblems(CancellationToken cancellation)
    {
        bool hasNullUnit = Attribute.NamedArguments.Any(argument =>
            argument is { Key: "Unit", Value: { IsNull: true, Kind: not TypedConstantKind.Error } });
        if (UnitText is null && hasNullUnit)
        {
            yield return new(ProblemKind.Argument, LocationOf("Unit", cancellation), "Unit is null; write \"\" for a pure number");
        }

        if (QuantityProblem() is { } reason)
        {
            yield return new(ProblemKind.Argument, LocationOf("Quantity", cancellation), reason);
        }

        if (!MeasurementFormat.TryParse(Format, out _, out string error))
        {
            yield return new(ProblemKind.Argument, LocationOf("Format", cancellation), error.TrimEnd('.'));
        }
    }

    private string? QuantityProblem()
    {
        if (QuantityType is null or { TypeKind: TypeKind.Error })
        {
            return null;
        }

        if (Quantity is null)
        {
            return $"'{QuantityType.ToDisplayString()}' is not a UnitsNet quantity";
        }

        return Unit is not null && Counterpart is null ? $"UnitsNet.{Quantity} is not measured in {Unit.Name}" : null;
    }

    private object? Argument(string name)
    {
        var constant = Attribute.NamedArguments.FirstOrDefault(argument => argument.Key == name).Value;
        return constant.Kind is TypedConstantKind.Primitive or TypedConstantKind.Type ? constant.Value : null;
    }
}
