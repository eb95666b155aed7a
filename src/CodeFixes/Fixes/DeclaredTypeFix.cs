using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Inference;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;
using UncGen.CodeFixes.Editing;
using UncGen.Units;

namespace UncGen.CodeFixes;

/// <summary>UNC103 and UNC104: changes a variable, a result or a cast to the declared type that fits its value.</summary>
/// <remarks>The formula is as likely to be wrong as the type, so this is never the only reading.</remarks>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class DeclaredTypeFix() : TextFix(Descriptors.Dimensions, Descriptors.TemperaturePoint)
{
    private const int MaxOffered = 3;

    private protected override IEnumerable<Repair> Repairs(SourceFile file, Diagnostic diagnostic)
    {
        if (file.FindEvidence<UnitError>(diagnostic)?.Evidence is not { Found: { } found, At: var value }
            || NameOfWrongType(file, value) is not { } name)
        {
            return [];
        }

        return DeclaredTypes(file)
            .Where(candidate => Fits(found, candidate.Unit) && file.Model.IsAccessible(name.SpanStart, candidate.Type))
            .OrderByDescending(candidate => candidate.Unit.Role == found.Role)
            .ThenByDescending(candidate => candidate.Unit.HasSizeOf(found))
            .Take(MaxOffered)
            .Select(candidate => ChangeTo(candidate.Type));

        Repair ChangeTo(INamedTypeSymbol type) => new($"Change the type to '{type.Name}'", [Edits.Replace(name, file.NameOf(type, name))]);
    }

    private static bool Fits(UnitSpec found, UnitSpec declared)
    {
        // Any pure number converts to degrees or percent, but is seldom meant as one.
        bool givesPureNumberAUnit = found.IsOne && !declared.IsOne;
        return !givesPureNumberAUnit && UnitAlgebra.Convert(found, declared).Unit is not null;
    }

    /// <summary>The <c>[Measured]</c> types of the project, and then those of its references.</summary>
    private static IEnumerable<(INamedTypeSymbol Type, UnitSpec Unit)> DeclaredTypes(SourceFile file)
    {
        var compilation = file.Model.Compilation;
        var references = compilation.SourceModule.ReferencedAssemblySymbols.Where(LibraryUsage.ReferencesUncGen);
        foreach (var type in references.Prepend(compilation.Assembly).SelectMany(assembly => TypesIn(assembly.GlobalNamespace)))
        {
            if (file.Symbols.DeclarationOf(type)?.Unit is { } unit)
            {
                yield return (type, unit);
            }
        }
    }

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol scope)
    {
        var types = scope.GetTypeMembers();
        var namespaces = (scope as INamespaceSymbol)?.GetNamespaceMembers() ?? [];
        return types.Concat(namespaces.SelectMany(TypesIn)).Concat(types.SelectMany(TypesIn));
    }

    /// <summary>Where the code names the type that a value fails to convert to, perhaps within Task&lt;Gravity&gt;.</summary>
    private static NameSyntax? NameOfWrongType(SourceFile file, IOperation value)
    {
        var wrongType = value.Parent?.Type.WithoutNullable();
        return DestinationTypeOf(value.Syntax)?.DescendantNodesAndSelf()
            .OfType<NameSyntax>()
            .FirstOrDefault(name => wrongType.IsSameAs(file.Model.GetSymbolInfo(name, file.Cancellation).Symbol));
    }

    /// <summary>The type that is written for the place where a value goes.</summary>
    private static TypeSyntax? DestinationTypeOf(SyntaxNode value)
    {
        var parent = value.Ancestors().FirstOrDefault(node => node is not ParenthesizedExpressionSyntax);
        return parent switch
        {
            CastExpressionSyntax cast => cast.Type,
            EqualsValueClauseSyntax { Parent.Parent: VariableDeclarationSyntax { Variables.Count: 1 } declaration } => declaration.Type,
            EqualsValueClauseSyntax { Parent: PropertyDeclarationSyntax property } => property.Type,
            ArrowExpressionClauseSyntax or ReturnStatementSyntax => ReturnTypeAround(value),
            _ => null,
        };
    }

    private static TypeSyntax? ReturnTypeAround(SyntaxNode value)
    {
        var function = value.Ancestors()
            .FirstOrDefault(node => node is AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax or MemberDeclarationSyntax);
        return function switch
        {
            LocalFunctionStatementSyntax local => local.ReturnType,
            MethodDeclarationSyntax method => method.ReturnType,
            BasePropertyDeclarationSyntax property => property.Type,
            _ => null,
        };
    }
}
