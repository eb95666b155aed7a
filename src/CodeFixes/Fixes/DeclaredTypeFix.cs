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
        if (file.Find<Refusal>(diagnostic)?.Evidence is not { Found: { } found, At: var value })
        {
            return [];
        }

        // The name may stand within another, as in Task<Gravity>.
        var written = DeclaredAs(value.Syntax)?.DescendantNodesAndSelf().OfType<NameSyntax>()
            .FirstOrDefault(name => SymbolEqualityComparer.Default.Equals(file.Model.GetSymbolInfo(name, file.Cancellation).Symbol, value.Parent?.Type.WithoutNullable()));
        var compilation = file.Model.Compilation;
        var repairs =
            from assembly in written is null ? [] : compilation.SourceModule.ReferencedAssemblySymbols.Where(Usage.ReferencesUncGen).Prepend(compilation.Assembly)
            from type in TypesIn(assembly.GlobalNamespace)
            let unit = file.Vocabulary.DeclarationOf(type)?.Unit
            where unit is not null && Fits(found, unit) && file.Model.IsAccessible(written!.SpanStart, type)
            orderby unit.Role == found.Role descending, unit.HasSizeOf(found) descending
            select new Repair($"Change the type to '{type.Name}'", [new(written!.Span, file.NameOf(type, written))]);
        return repairs.Take(MaxOffered);
    }

    /// <summary>Any pure number converts to degrees or percent, but is seldom meant as one.</summary>
    private static bool Fits(UnitSpec found, UnitSpec declared) => UnitAlgebra.Convert(found, declared).Unit is not null && (!found.IsOne || declared.IsOne);

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol scope) =>
        scope.GetTypeMembers().Concat(((scope as INamespaceSymbol)?.GetNamespaceMembers() ?? []).Concat<INamespaceOrTypeSymbol>(scope.GetTypeMembers()).SelectMany(TypesIn));

    private static SyntaxNode? FunctionAround(SyntaxNode value) =>
        value.Ancestors().FirstOrDefault(node => node is AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax or MemberDeclarationSyntax);

    /// <summary>The type that is written for the place where a value goes.</summary>
    private static TypeSyntax? DeclaredAs(SyntaxNode value) => value.Ancestors().FirstOrDefault(node => node is not ParenthesizedExpressionSyntax) switch
    {
        CastExpressionSyntax cast => cast.Type,
        EqualsValueClauseSyntax { Parent.Parent: VariableDeclarationSyntax { Variables.Count: 1 } declaration } => declaration.Type,
        EqualsValueClauseSyntax { Parent: PropertyDeclarationSyntax property } => property.Type,
        ArrowExpressionClauseSyntax or ReturnStatementSyntax => FunctionAround(value) switch
        {
            LocalFunctionStatementSyntax function => function.ReturnType,
            MethodDeclarationSyntax method => method.ReturnType,
            BasePropertyDeclarationSyntax property => property.Type,
            _ => null,
        },
        _ => null,
    };
}
