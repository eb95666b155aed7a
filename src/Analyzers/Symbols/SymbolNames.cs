using Microsoft.CodeAnalysis;

namespace UncGen.Analyzers.Symbols;

/// <summary>Recognises library symbols by name, which needs no look-up in the compilation.</summary>
internal static class SymbolNames
{
    public static bool IsSameAs(this ISymbol? symbol, ISymbol? other) => SymbolEqualityComparer.Default.Equals(symbol, other);

    public static bool NameStartsWith(this ISymbol symbol, string prefix) => symbol.Name.StartsWith(prefix, StringComparison.Ordinal);

    public static bool IsUncGen(this IAssemblySymbol? assembly) =>
        assembly?.Name is "UncGen" or "UncGen.Lab" or "UncGen.Tables" or "UncGen.Plots";

    public static bool IsFromUncGen(this ISymbol? symbol) => symbol is not null && symbol.ContainingAssembly.IsUncGen();

    public static bool IsUncGenType(this ITypeSymbol? type, string name) => type?.Name == name && type.IsFromUncGen();

    public static bool IsFromUnitsNet(this ISymbol? symbol) => symbol?.ContainingAssembly?.Name == "UnitsNet";

    /// <summary>Whether the symbol is in the namespace System or one below it.</summary>
    public static bool IsFromSystem(this ISymbol? symbol)
    {
        var outermost = symbol?.ContainingNamespace;
        while (outermost is { ContainingNamespace.IsGlobalNamespace: false })
        {
            outermost = outermost.ContainingNamespace;
        }

        return outermost?.Name == "System";
    }

    public static bool IsSystemType(this ITypeSymbol? type, string name) => type?.Name == name && type.IsFromSystem();

    /// <summary>Whether this is a function of plain numbers, on <c>Math</c>, <c>MathF</c> or a number type.</summary>
    public static bool IsSystemMath(this IMethodSymbol method)
    {
        var type = method.ContainingType;
        return method.IsStatic && (type.IsSystemType("Math") || type.IsSystemType("MathF") || type.IsFractional());
    }

    /// <summary>Whether a symbol is a local function or a lambda, whose code is part of the member around it.</summary>
    public static bool IsNestedFunction(this ISymbol? symbol) =>
        symbol is IMethodSymbol { MethodKind: MethodKind.LocalFunction or MethodKind.AnonymousFunction };

    public static bool TakesRadians(this IMethodSymbol method) =>
        method.Name is "Sin" or "Cos" or "Tan" or "SinCos" && method.IsSystemMath();

    public static bool IsLinq(this IMethodSymbol method) => method.ContainingType.IsSystemType("Enumerable");

    public static bool IsString(this ITypeSymbol? type) => type?.SpecialType == SpecialType.System_String;

    public static bool IsBoolean(this ITypeSymbol? type) => type?.SpecialType == SpecialType.System_Boolean;

    /// <summary>Whether the type is <c>double</c>, <c>float</c> or <c>decimal</c>, nullable or not.</summary>
    public static bool IsFractional(this ITypeSymbol? type) =>
        type.WithoutNullable()?.SpecialType is SpecialType.System_Double or SpecialType.System_Single or SpecialType.System_Decimal;

    public static bool IsWholeNumber(this ITypeSymbol? type) =>
        type.WithoutNullable()?.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_UInt64;

    public static bool IsNullableValue(this ITypeSymbol? type) => type?.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T;

    public static ITypeSymbol? WithoutNullable(this ITypeSymbol? type) =>
        type is INamedTypeSymbol named && named.IsNullableValue() ? named.TypeArguments[0] : type;

    /// <summary>The type, its base classes and its interfaces.</summary>
    public static IEnumerable<ITypeSymbol> SelfAndSupertypes(this ITypeSymbol? type)
    {
        for (var current = type; current is not null; current = current.BaseType)
        {
            yield return current;
        }

        foreach (var implemented in type?.AllInterfaces ?? [])
        {
            yield return implemented;
        }
    }

    /// <summary>The element type of an array, or the one type argument of a list, a span, a column, a task and their like.</summary>
    public static ITypeSymbol? ElementType(this ITypeSymbol? type) => type switch
    {
        IArrayTypeSymbol array => array.ElementType,
        INamedTypeSymbol { Arity: 1 } generic when generic.IsFromSystem() || generic.IsUncGenType("Column") => generic.TypeArguments[0],
        _ => null,
    };

    public static ITypeSymbol? ElementTypeOrSelf(this ITypeSymbol? type) => type.ElementType() ?? type;

    /// <summary>The property of an accessor. Any other symbol stays as it is.</summary>
    public static ISymbol PropertyOrSelf(this ISymbol member) => (member as IMethodSymbol)?.AssociatedSymbol ?? member;

    /// <summary>The type of a field, property or parameter, or the return type of a method.</summary>
    public static ITypeSymbol? ValueType(this ISymbol? symbol) => symbol switch
    {
        IFieldSymbol field => field.Type,
        IPropertySymbol property => property.Type,
        IParameterSymbol parameter => parameter.Type,
        IMethodSymbol method => method.ReturnType,
        _ => null,
    };
}
