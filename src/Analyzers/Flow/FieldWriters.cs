using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace UncGen.Analyzers.Flow;

/// <summary>Finds the members that write a field or an auto-property which only its own type can write. Thread-safe.</summary>
internal sealed class FieldWriters(MemberBodies bodies)
{
    private readonly ConcurrentDictionary<INamedTypeSymbol, ILookup<string, SyntaxNode>> _targets = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ISymbol, List<ISymbol>?> _writers = new(SymbolEqualityComparer.Default);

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

    /// <summary>
    /// The members whose code may write it, with the field or property itself standing for its initializer.
    /// Null if code outside the type can write it too.
    /// </summary>
    public List<ISymbol>? Of(ISymbol member, CancellationToken cancellation) =>
        _writers.TryGetValue(member, out var writers) ? writers : _writers.GetOrAdd(member, Find(member, cancellation));

    private static SyntaxNode? DeclarationOf(ISymbol member) => member.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();

    /// <summary>An attribute may let a serializer or a generator write a private member.</summary>
    private static bool IsWrittenOnlyByItsType(ISymbol member)
    {
        var writer = member is IPropertySymbol property ? property.SetMethod : member;
        return IsReadOnly(member) || (writer?.DeclaredAccessibility == Accessibility.Private && member.GetAttributes().IsEmpty);
    }

    /// <summary>The names that a type's code assigns, steps or passes by reference. This reads the syntax, and binds nothing.</summary>
    private static ILookup<string, SyntaxNode> TargetsIn(INamedTypeSymbol type) => type.DeclaringSyntaxReferences
        .SelectMany(reference => reference.GetSyntax().DescendantNodes())
        .OfType<IdentifierNameSyntax>()
        .Where(MayBeWritten)
        .ToLookup(name => name.Identifier.ValueText, SyntaxNode (name) => name);

    private static bool MayBeWritten(IdentifierNameSyntax name)
    {
        SyntaxNode target = name;
        while (target.Parent is ParenthesizedExpressionSyntax or MemberBindingExpressionSyntax
            || (target.Parent is MemberAccessExpressionSyntax access && access.Name == target))
        {
            target = target.Parent;
        }

        return target.Parent switch
        {
            AssignmentExpressionSyntax assignment => assignment.Left == target,
            ArgumentSyntax argument => !argument.RefKindKeyword.IsKind(SyntaxKind.None) || argument.Parent is TupleExpressionSyntax,
            PrefixUnaryExpressionSyntax prefix => !prefix.IsKind(SyntaxKind.UnaryMinusExpression),
            PostfixUnaryExpressionSyntax or RefExpressionSyntax => true,
            _ => false,
        };
    }

    private List<ISymbol>? Find(ISymbol member, CancellationToken cancellation)
    {
        if (!IsWrittenOnlyByItsType(member))
        {
            return null;
        }

        List<ISymbol> writers = HasInitializer(member) ? [member] : [];
        foreach (var target in _targets.GetOrAdd(member.ContainingType, TargetsIn)[member.Name])
        {
            var writer = bodies.ModelOf(target.SyntaxTree).GetEnclosingSymbol(target.SpanStart, cancellation);
            while (writer is IMethodSymbol { MethodKind: MethodKind.AnonymousFunction or MethodKind.LocalFunction })
            {
                writer = writer.ContainingSymbol;
            }

            if (writer is null)
            {
                return null;
            }

            writers.Add(writer is IFieldSymbol { AssociatedSymbol: { } property } ? property : writer);
        }

        return [.. writers.Distinct(SymbolEqualityComparer.Default)];
    }
}
