using Microsoft.CodeAnalysis;

namespace UncGen.Analyzers.Symbols;

/// <summary>Recognises library symbols by name, which needs no look-up in the compilation.</summary>
internal static class SymbolNames
{
    public static bool IsUncGen(this IAssemblySymbol? assembly) => assembly?.Name is "UncGen" or "UncGen.Lab";

    public static bool IsFromUncGen(this ISymbol? symbol) => symbol is not null && symbol.ContainingAssembly.IsUncGen();

    public static bool IsUncGenType(this ITypeSymbol? type, string name) => type?.Name == name && type.IsFromUncGen();

    public static bool IsFromUnitsNet(this ISymbol? symbol) => symbol?.ContainingAssembly?.Name == "UnitsNet";

    /// <summary>Whether the symbol is in the namespace System or one below it.</summary>
    public static bool IsFromSystem(this ISymbol? symbol)
    {
        var space = symbol?.ContainingNamespace;
        while (space is { ContainingNamespace.IsGlobalNamespace: false })
        {
            space = space.ContainingNamespace;
        }

        return space?.Name == "System";
    }

    public static bool IsSystemType(this ITypeSymbol? type, string name) => type?.Name == name && type.IsFromSystem();

    /// <summary>Whether this is a function of plain numbers, on <c>Math</c>, <c>MathF</c> or a number type.</summary>
    public static bool IsSystemMath(this IMethodSymbol method) =>
        method.IsStatic && (method.ContainingType.IsSystemType("Math") || method.ContainingType.IsSystemType("MathF") || method.ContainingType.IsFractional());

    public static bool IsLinq(this IMethodSymbol method) => method.ContainingType.IsSystemType("Enumerable");

    public static bool IsString(this ITypeSymbol? type) => type?.SpecialType == SpecialType.System_String;

    public static bool IsFractional(this ITypeSymbol? type) =>
        type.WithoutNullable()?.SpecialType is SpecialType.System_Double or SpecialType.System_Single or SpecialType.System_Decimal;

    public static ITypeSymbol? WithoutNullable(this ITypeSymbol? type) =>
        type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable ? nullable.TypeArguments[0] : type;

    /// <summary>The type, its base classes and its interfaces.</summary>
    public static IEnumerable<ITypeSymbol> Lineage(this ITypeSymbol? type)
    {
        for (var current = type; current is not null; current = current.BaseType)
        {
            yield return current;
        }

        foreach (var contract in type?.AllInterfaces ?? [])
        {
            yield return contract;
        }
    }

    /// <summary>The element type of an array, or the one type argument of a list, a span, a column, a task and their like.</summary>
    public static ITypeSymbol? Element(this ITypeSymbol? type) => type switch
    {
        IArrayTypeSymbol array => array.ElementType,
        INamedTypeSymbol { Arity: 1 } generic when generic.IsFromSystem() || generic.IsUncGenType("Column") => generic.TypeArguments[0],
        _ => null,
    };
}
