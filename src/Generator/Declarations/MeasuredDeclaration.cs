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
        if (UnitText is null)
        {
            // Code for the unit that is meant spares the user an error at every use.
            MisplacedUnit = MisplacedUnit.In(attribute.ApplicationSyntaxReference?.GetSyntax() as AttributeSyntax);
            UnitText = MisplacedUnit?.Text;
        }

        Format = Argument("Format") as string;
        QuantityType = Argument("Quantity") as ITypeSymbol;
        Quantity = QuantityType is not null && IsUnitsNetQuantity(QuantityType) ? QuantityType.Name : null;
        Unit = UnitText is null ? null : UnitParser.Parse(UnitText, Quantity).Unit;
    }

    public INamedTypeSymbol Type { get; }

    public AttributeData Attribute { get; }

    public string? UnitText { get; }

    public MisplacedUnit? MisplacedUnit { get; }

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
    public IEnumerable<DeclarationProblem> Problems(CancellationToken cancellation)
    {
        // Whatever else is wrong with a class follows from its being one.
        if (Type.TypeKind != TypeKind.Struct || Type.IsRefLikeType)
        {
            return [new(ProblemKind.Shape, Type.Locations[0], "it must be a partial struct or record struct, and no class or ref struct")];
        }

        return TypeScope.Obstacles(Type, cancellation).Concat(ShapeProblems()).Concat(ArgumentProblems(cancellation));
    }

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
        if (MemberNames.Contains(Type.Name))
        {
            yield return new(ProblemKind.Shape, name, $"a generated member is named '{Type.Name}', so the type needs another name");
        }

        // An analyzer sees the generated members too. If there are any, the generator found no clash.
        bool isGenerated = !Type.GetMembers(MeasuredType.StorageField).IsEmpty;
        if (!isGenerated && Type.GetMembers().FirstOrDefault(ClashesWithGeneratedMember) is { } own)
        {
            yield return new(ProblemKind.Shape, own.Locations[0], $"its member '{own.Name}' is generated, so remove your own");
            yield break;
        }

        var field = Type.GetMembers()
            .FirstOrDefault(member => member is IFieldSymbol { IsStatic: false, Name: not MeasuredType.StorageField });
        if ((field ?? Type.InstanceConstructors.FirstOrDefault(IsPrimaryConstructor)) is { } ownState)
        {
            const string Reason = "it must have no instance field, auto-property or primary constructor, since arithmetic would lose them";
            yield return new(ProblemKind.Shape, ownState.Locations.FirstOrDefault() ?? name, Reason);
        }
    }

    /// <summary>A method may overload a generated one. Any other member needs a name of its own.</summary>
    private bool ClashesWithGeneratedMember(ISymbol member) => member.Name switch
    {
        _ when member.IsImplicitlyDeclared => false,
        "Value" or "Uncertainty" or "Unit" or "RelativeUncertainty" or "RandomUncertainty" or "SystematicUncertainty" => true,
        "DegreesOfFreedom" => true,
        "Quantity" or "UncertaintyQuantity" => Counterpart is not null,
        "ToMeasurement" or "Budget" or "GetHashCode" when member is IMethodSymbol { Parameters: [], Arity: 0 } => true,
        _ => member is not IMethodSymbol && MemberNames.Contains(member.Name),
    };

    private IEnumerable<DeclarationProblem> ArgumentProblems(CancellationToken cancellation)
    {
        if (MisplacedUnit is { } misplaced)
        {
            yield return new(ProblemKind.Argument, misplaced.Argument.GetLocation(), $"{misplaced.Cause}; write {misplaced.Correction}");
        }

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

        if (Quantity is null && UnitsNetCatalog.HasQuantity(QuantityType.Name))
        {
            return $"'{QuantityType.Name}' here is your own type; write typeof(UnitsNet.{QuantityType.Name})";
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
