using Microsoft.CodeAnalysis;
using UncGen.Units;

namespace UncGen.Analyzers.Symbols;

/// <summary>Reads <c>[Unit]</c>, in source or in a referenced assembly.</summary>
internal static class UnitAnnotations
{
    /// <summary>The unit of a symbol's own annotation, or else of the declaration that it stands for. Null where the text cannot be read.</summary>
    public static UnitSpec? Read(ISymbol symbol) =>
        (TextOn(symbol) ?? Relatives(symbol).Select(TextOn).FirstOrDefault(text => text is not null)) is { } found ? UnitParser.Parse(found).Unit : null;

    private static string? TextOn(ISymbol? symbol)
    {
        foreach (var attribute in (symbol is IMethodSymbol method ? method.GetReturnTypeAttributes() : symbol?.GetAttributes()) ?? [])
        {
            if (attribute.AttributeClass.IsUncGenType("UnitAttribute") && attribute.ConstructorArguments is [{ Kind: TypedConstantKind.Primitive, Value: string text }])
            {
                return text;
            }
        }

        return null;
    }

    private static ISymbol?[] Relatives(ISymbol symbol) => symbol switch
    {
        IMethodSymbol { AssociatedSymbol: IPropertySymbol property } => [property, .. Relatives(property)],
        IMethodSymbol method => [.. Inherited(method)],
        IParameterSymbol { ContainingSymbol: IMethodSymbol { AssociatedSymbol: IPropertySymbol property }, IsImplicitlyDeclared: true } => [property],

        // In record Gap([Unit("mm")] double Width), the parameter and the property are one declaration.
        IParameterSymbol { ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.Constructor } } parameter =>
            [.. parameter.ContainingType.GetMembers(parameter.Name).Where(member => member is IPropertySymbol property && AreOne(property, parameter))],
        IParameterSymbol { ContainingSymbol: IMethodSymbol method } parameter =>
            [.. Inherited(method).OfType<IMethodSymbol>().Select(inherited => inherited.Parameters[parameter.Ordinal])],
        IPropertySymbol property =>
        [
            property.GetMethod,
            .. property.ContainingType.InstanceConstructors.SelectMany(constructor => constructor.Parameters).Where(parameter => AreOne(property, parameter)),
            .. Inherited(property),
        ],
        _ => [],
    };

    /// <summary>Metadata does not say which properties are positional, so there the exact name must do.</summary>
    private static bool AreOne(IPropertySymbol property, IParameterSymbol parameter) =>
        property.Name == parameter.Name && property.Locations is [var place, ..] && parameter.Locations is [var other, ..] && (place.IsInMetadata || place.Equals(other));

    /// <summary>The members that this one overrides or implements.</summary>
    private static IEnumerable<ISymbol> Inherited(ISymbol member)
    {
        for (var current = Overridden(member); current is not null; current = Overridden(current))
        {
            yield return current;
        }

        var contracts = (member.ContainingType?.AllInterfaces ?? []).Where(contract => !contract.IsFromUncGen() && !contract.IsFromSystem());
        foreach (var promised in contracts.SelectMany(contract => contract.GetMembers(member.Name)))
        {
            if (SymbolEqualityComparer.Default.Equals(member.ContainingType!.FindImplementationForInterfaceMember(promised), member))
            {
                yield return promised;
            }
        }
    }

    private static ISymbol? Overridden(ISymbol member) => member is IMethodSymbol method ? method.OverriddenMethod : ((IPropertySymbol)member).OverriddenProperty;
}
