using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using UncGen.Generator.Declarations;
using UncGen.Units;

namespace UncGen.Analyzers.Symbols;

/// <summary>What the types and <c>[Unit]</c> annotations of one compilation mean. Safe to share between threads.</summary>
internal sealed class Vocabulary
{
    private readonly ConcurrentDictionary<ITypeSymbol, Meaning> _types = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ISymbol, UnitSpec?> _annotations = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<IAssemblySymbol, bool> _users = new(SymbolEqualityComparer.Default);

    public Shape ShapeOf(ITypeSymbol? type) => type?.SpecialType switch
    {
        null => Shape.Other,
        >= SpecialType.System_SByte and <= SpecialType.System_Double => Shape.Number,
        SpecialType.None => MeaningOf(type).Shape,
        _ => Shape.Other,
    };

    public bool IsMeasured(ITypeSymbol? type) => ShapeOf(type) >= Shape.AnyMeasured;

    /// <summary>The declaration of a <c>[Measured]</c> type.</summary>
    public MeasuredDeclaration? DeclarationOf(ITypeSymbol? type) => type is { SpecialType: SpecialType.None } ? MeaningOf(type).Declaration : null;

    /// <summary>The unit that <c>[Unit]</c> gives a field, property or parameter, or the result of a method.</summary>
    public UnitSpec? AnnotationOf(ISymbol? symbol)
    {
        var type = symbol switch
        {
            IFieldSymbol field => field.Type,
            IPropertySymbol property => property.Type,
            IParameterSymbol parameter => parameter.Type,
            IMethodSymbol method => method.ReturnType,
            _ => null,
        };
        if (ShapeOf(type.Element() ?? type) is not (Shape.Number or Shape.Sigma or Shape.Measurement or Shape.AnyMeasured) || !IsFromUser(symbol!))
        {
            return null;
        }

        return _annotations.GetOrAdd(symbol!.OriginalDefinition, UnitAnnotations.Read);
    }

    private bool IsFromUser(ISymbol symbol) => symbol.ContainingAssembly is { } assembly && _users.GetOrAdd(assembly, Usage.ReferencesUncGen);

    private Meaning MeaningOf(ITypeSymbol type) => _types.TryGetValue(type, out var known) ? known : _types.GetOrAdd(type, Classify(type.WithoutNullable()!));

    private Meaning Classify(ITypeSymbol type) => type switch
    {
        { SpecialType: not SpecialType.None } => new(ShapeOf(type)),
        ITypeParameterSymbol parameter => new(parameter.ConstraintTypes.Any(bound => bound.IsUncGenType("IMeasured")) ? Shape.AnyMeasured : Shape.Other),
        _ when type.IsFromUncGen() => new(type.Name switch
        {
            "Measurement" => Shape.Measurement,
            "IMeasured" => Shape.AnyMeasured,
            "Sigma" => Shape.Sigma,
            "PhysicalUnit" => Shape.PhysicalUnit,
            _ => Shape.Other,
        }),
        _ when type.IsFromUnitsNet() => new(
            type.Name == "QuantityValue" ? Shape.Number : type.Name == "IQuantity" || UnitsNetCatalog.HasQuantity(type.Name) ? Shape.Quantity : Shape.Other),
        INamedTypeSymbol { TypeKind: TypeKind.Struct } named when IsFromUser(named) && MeasuredDeclaration.Read(named) is { } declaration => new(Shape.Declared, declaration),
        _ => new(Shape.Other),
    };

    private readonly record struct Meaning(Shape Shape, MeasuredDeclaration? Declaration = null);
}
