using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Symbols;
using UncGen.Analyzers.Taint;

namespace UncGen.Analyzers.Rules.Reporting;

/// <summary>Finds where a type uses its own members, by their names, so that only those places need be bound. Thread-safe.</summary>
internal sealed class TypeIndex(Compilation compilation, MemberBodies bodies)
{
    private readonly ConcurrentDictionary<INamedTypeSymbol, ILookup<string, IdentifierNameSyntax>> _names =
        new(SymbolEqualityComparer.Default);

    private readonly Lazy<ILookup<ISymbol, INamedTypeSymbol>> _subtypes = new(() => SubtypesIn(compilation.Assembly.GlobalNamespace));

    public bool IsUsedInItsType(ISymbol member, CancellationToken cancellation) => UsesOf(member, cancellation).Any();

    /// <summary>The members of its type that name a field or property.</summary>
    public IEnumerable<ISymbol> Readers(ISymbol store, CancellationToken cancellation) =>
        MembersAround(UsesOf(store, cancellation).Where(use => !IsWritten(use)), cancellation);

    /// <summary>The members of its type that assign a field or property, or put an item into it.</summary>
    public IEnumerable<ISymbol> Writers(ISymbol store, CancellationToken cancellation) =>
        MembersAround(UsesOf(store, cancellation).Where(IsWritten), cancellation);

    /// <summary>The code of an abstract or interface method, if just one class of the project has any.</summary>
    public IMethodSymbol? OnlyImplementationOf(IMethodSymbol method)
    {
        var implementations = _subtypes.Value[method.ContainingType]
            .Select(type => type.FindImplementationForInterfaceMember(method) as IMethodSymbol ?? OverrideIn(type))
            .Where(implementation => implementation is { IsAbstract: false })
            .Distinct(SymbolEqualityComparer.Default);
        return implementations.ToList() is [IMethodSymbol only] ? only.OriginalDefinition : null;

        IMethodSymbol? OverrideIn(INamedTypeSymbol type) =>
            type.GetMembers(method.Name).OfType<IMethodSymbol>().FirstOrDefault(own => method.IsSameAs(own.OverriddenMethod));
    }

    private static ILookup<ISymbol, INamedTypeSymbol> SubtypesIn(INamespaceSymbol root) => TypesIn(root)
        .Where(type => type.TypeKind != TypeKind.Interface)
        .SelectMany(type => type.SelfAndSupertypes().Skip(1), (type, supertype) => (Type: type, Supertype: (ISymbol)supertype))
        .ToLookup(pair => pair.Supertype, pair => pair.Type, (IEqualityComparer<ISymbol>)SymbolEqualityComparer.Default);

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol scope)
    {
        var types = scope.GetTypeMembers();
        var namespaces = (scope as INamespaceSymbol)?.GetNamespaceMembers() ?? [];
        return types.Concat(namespaces.SelectMany(TypesIn)).Concat(types.SelectMany(TypesIn));
    }

    private static bool IsWritten(IdentifierNameSyntax name)
    {
        SyntaxNode place = name.Parent is MemberAccessExpressionSyntax { Expression: ThisExpressionSyntax } qualified ? qualified : name;
        if (place.Parent is ElementAccessExpressionSyntax item)
        {
            place = item;
        }

        return place.Parent switch
        {
            // An object initializer fills another instance.
            AssignmentExpressionSyntax assignment => assignment.Left == place && assignment.Parent is not InitializerExpressionSyntax,
            MemberAccessExpressionSyntax call => call.Expression == place && Stores.AddsToCollection(call.Name.Identifier.ValueText),
            ArgumentSyntax argument => argument.RefKindKeyword.Text == "ref",
            _ => false,
        };
    }

    private IEnumerable<IdentifierNameSyntax> UsesOf(ISymbol member, CancellationToken cancellation)
    {
        var type = member.ContainingType.OriginalDefinition;
        if (!_names.TryGetValue(type, out var names))
        {
            var all = type.DeclaringSyntaxReferences.SelectMany(part => part.GetSyntax(cancellation).DescendantNodes());
            names = _names.GetOrAdd(type, all.OfType<IdentifierNameSyntax>().ToLookup(name => name.Identifier.ValueText));
        }

        return names[member.Name];
    }

    private IEnumerable<ISymbol> MembersAround(IEnumerable<IdentifierNameSyntax> uses, CancellationToken cancellation) => uses
        .Select(use => use.FirstAncestorOrSelf<SyntaxNode>(node => node is AccessorDeclarationSyntax or MemberDeclarationSyntax))
        .Distinct()
        .Select(declaration => CodeDeclaredBy(declaration!, cancellation))
        .OfType<ISymbol>();

    private ISymbol? CodeDeclaredBy(SyntaxNode declaration, CancellationToken cancellation)
    {
        var symbol = bodies.ModelOf(declaration.SyntaxTree).GetDeclaredSymbol(declaration, cancellation);
        return declaration is PropertyDeclarationSyntax { ExpressionBody: not null } ? (symbol as IPropertySymbol)?.GetMethod : symbol;
    }
}
