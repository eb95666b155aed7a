using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace UncGen.Generator.Declarations.Models;

/// <summary>The static fields and properties that a model may read.</summary>
internal static class StaticMembers
{
    public static ITypeSymbol? TypeOf(ISymbol member) => (member as IFieldSymbol)?.Type ?? (member as IPropertySymbol)?.Type;

    public static string CodeOf(ISymbol member) => $"{CodeLiteral.Of(member.ContainingType)}.{TypeScope.Escape(member.Name)}";

    /// <summary>Whether it gives the same value, with the same sources, at each reading, also from a generated file.</summary>
    public static bool IsFixed(ISymbol member) => !IsFileLocal(member.ContainingType) && member switch
    {
        IFieldSymbol field => field.IsReadOnly,
        IPropertySymbol { SetMethod: null, GetMethod: { } getter } property => IsAutomatic(property, getter),
        _ => false,
    };

    private static bool IsFileLocal(INamedTypeSymbol? type) => type is not null && (type.IsFileLocal || IsFileLocal(type.ContainingType));

    // Another assembly does not show a private setter. Its getter is taken on trust only in UncGen itself.
    private static bool IsAutomatic(IPropertySymbol property, IMethodSymbol getter) => getter.DeclaringSyntaxReferences is [var declaration]
        ? declaration.GetSyntax() is AccessorDeclarationSyntax { Body: null, ExpressionBody: null } && property is { IsPartialDefinition: false, IsExtern: false }
        : property.ContainingType.ToDisplayString() == "UncGen.Codata";
}
