using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UncGen.Generator.Declarations;
using UncGen.Generator.ModelCompiler.IntermediateForm;

namespace UncGen.Generator.ModelCompiler.FrontEnd;

/// <summary>The static fields and properties that a model may read.</summary>
internal static class StaticMembers
{
    public static ITypeSymbol? TypeOf(ISymbol member) => member switch
    {
        IFieldSymbol field => field.Type,
        IPropertySymbol property => property.Type,
        _ => null,
    };

    public static string CodeOf(ISymbol member) => $"{CodeLiteral.Of(member.ContainingType)}.{TypeScope.Escape(member.Name)}";

    /// <summary>Whether generated code can read it, and gets the same value with the same sources each time.</summary>
    public static bool IsFixed(ISymbol member) => !IsFileLocal(member.ContainingType) && member switch
    {
        IFieldSymbol field => field.IsReadOnly,
        IPropertySymbol { SetMethod: null, GetMethod: { } getter } property => IsAutoProperty(property, getter),
        _ => false,
    };

    private static bool IsFileLocal(INamedTypeSymbol? type) => type is not null && (type.IsFileLocal || IsFileLocal(type.ContainingType));

    private static bool IsAutoProperty(IPropertySymbol property, IMethodSymbol getter)
    {
        if (getter.DeclaringSyntaxReferences is not [var declaration])
        {
            // Another assembly shows neither a getter's body nor a private setter, so only UncGen's own constants are trusted.
            return property.ContainingType.ToDisplayString() == "UncGen.Codata";
        }

        return declaration.GetSyntax() is AccessorDeclarationSyntax { Body: null, ExpressionBody: null }
            && property is { IsPartialDefinition: false, IsExtern: false };
    }
}
