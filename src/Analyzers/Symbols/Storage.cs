using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace UncGen.Analyzers.Symbols;

/// <summary>Recognises fields and auto-properties, and says who can write them.</summary>
internal static class Storage
{
    /// <summary>Whether a member holds a value, as a field or an auto-property does, and does not compute it.</summary>
    public static bool IsStorage(ISymbol member) => member switch
    {
        IFieldSymbol field => !field.IsImplicitlyDeclared,
        IPropertySymbol { IsAbstract: false, IsExtern: false } =>
            DeclarationOf(member) is PropertyDeclarationSyntax { AccessorList: { } list }
            && list.Accessors.All(accessor => accessor.Body is null && accessor.ExpressionBody is null)
            && !list.Parent!.ChildTokens().Any(token => token.IsKind(SyntaxKind.PartialKeyword)),
        _ => false,
    };

    /// <summary>Whether only an initializer or a constructor can write a field or an auto-property.</summary>
    public static bool IsReadOnly(ISymbol member) =>
        member is IFieldSymbol { IsReadOnly: true } or IFieldSymbol { IsConst: true } or IPropertySymbol { SetMethod: null };

    public static bool HasInitializer(ISymbol member) =>
        DeclarationOf(member) is VariableDeclaratorSyntax { Initializer: not null } or PropertyDeclarationSyntax { Initializer: not null };

    /// <summary>An attribute may let a serializer or a generator write a private member.</summary>
    public static bool IsWrittenOnlyByItsType(ISymbol member)
    {
        var writer = member is IPropertySymbol property ? property.SetMethod : member;
        return IsReadOnly(member) || (writer?.DeclaredAccessibility == Accessibility.Private && member.GetAttributes().IsEmpty);
    }

    private static SyntaxNode? DeclarationOf(ISymbol member) => member.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();
}
