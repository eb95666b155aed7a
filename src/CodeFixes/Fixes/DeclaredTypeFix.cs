using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UncGen.Analyzers;
using UncGen.Analyzers.Inference;
using UncGen.Analyzers.Symbols;
using UncGen.Units;

namespace UncGen.CodeFixes;

/// <summary>UNC103 and UNC104: changes a variable, a result or a cast to the declared type that fits its value.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class DeclaredTypeFix() : TextFix(Descriptors.Dimensions, Descriptors.TemperaturePoint)
{
    private const int MaxOffered = 3;

    private protected override IEnumerable<Repair> Repairs(SourceFile file, Diagnostic diagnostic)
    {
        if (file.Find<Refusal>(diagnostic)?.Evidence is not { Found: { } found, At: var value } || DeclaredAs(value.Syntax)?.DescendantNodesAndSelf().OfType<NameSyntax>()
            .FirstOrDefault(name => file.Model.GetSymbolInfo(name, file.Cancellation).Symbol is ITypeSymbol type && SymbolEqualityComparer.Default.Equals(type, value.Parent?.Type.WithoutNullable())) is not { } written)
        {
            return [];
        }

        var compilation = file.Model.Compilation;
        return from type in compilation.SourceModule.ReferencedAssemblySymbols.Where(Usage.ReferencesUncGen).Prepend(compilation.Assembly).SelectMany(assembly => TypesIn(assembly.GlobalNamespace))
                   .Where(type => file.Vocabulary.DeclarationOf(type)?.Unit is { } unit && Fits(found, unit) && file.Model.IsAccessible(written.SpanStart, type))
                   .OrderByDescending(type => file.Vocabulary.DeclarationOf(type)!.Unit!.Role == found.Role)
                   .ThenByDescending(type => file.Vocabulary.DeclarationOf(type)!.Unit!.HasSizeOf(found))
                   .Take(MaxOffered)
               select new Repair($"Change the type to '{type.Name}'", [new(written.Span, file.NameOf(type, written))]);
    }

    /// <summary>Any pure number converts to degrees or percent, but is seldom meant as one.</summary>
    private static bool Fits(UnitSpec found, UnitSpec declared) => UnitAlgebra.Convert(found, declared).Unit is not null && (!found.IsOne || declared.IsOne);

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol scope) =>
        scope.GetTypeMembers().Concat(((scope as INamespaceSymbol)?.GetNamespaceMembers() ?? []).Concat<INamespaceOrTypeSymbol>(scope.GetTypeMembers()).SelectMany(TypesIn));

    /// <summary>The type that is written for the place where a value goes.</summary>
    private static TypeSyntax? DeclaredAs(SyntaxNode value) => value.Ancestors().FirstOrDefault(node => node is not ParenthesizedExpressionSyntax) switch
    {
        CastExpressionSyntax cast => cast.Type,
        EqualsValueClauseSyntax { Parent.Parent: VariableDeclarationSyntax { Variables.Count: 1 } declaration } => declaration.Type,
        EqualsValueClauseSyntax { Parent: PropertyDeclarationSyntax property } => property.Type,
        ArrowExpressionClauseSyntax or ReturnStatementSyntax => value.Ancestors().FirstOrDefault(node => node is AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax or MemberDeclarationSyntax) switch
        {
            LocalFunctionStatementSyntax function => function.ReturnType,
            MethodDeclarationSyntax method => method.ReturnType,
            BasePropertyDeclarationSyntax property => property.Type,
            _ => null,
        },
        _ => null,
    };
}
