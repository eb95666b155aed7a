using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using UncGen.Analyzers.Symbols;
using UncGen.Generator.Declarations;
using UncGen.Generator.Declarations.Models;

namespace UncGen.Analyzers;

/// <summary>UNC003: says what the generator could not compile in a <c>[MeasurementModel]</c> method, by reading it with the same code.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ModelAnalyzer : DiagnosticAnalyzer
{
    private static readonly DiagnosticDescriptor Uncompilable = Rule.Create("UNC003", "A model cannot be compiled", DiagnosticSeverity.Error, "The model '{0}' cannot be compiled: {1}");

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [Uncompilable, Descriptors.Declaration];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterCompilationStartAction(static start =>
        {
            if (Usage.IsPossible(start.Compilation, start.CancellationToken))
            {
                start.RegisterSyntaxNodeAction(AnalyzeMethod, SyntaxKind.MethodDeclaration, SyntaxKind.LocalFunctionStatement);
                start.RegisterSyntaxNodeAction(
                    AnalyzeType, SyntaxKind.ClassDeclaration, SyntaxKind.StructDeclaration, SyntaxKind.RecordDeclaration, SyntaxKind.RecordStructDeclaration, SyntaxKind.InterfaceDeclaration);
            }
        });
    }

    private static void AnalyzeMethod(SyntaxNodeAnalysisContext context)
    {
        // Code that does not parse is the compiler's to speak of.
        if (ModelAt(context.Node, context) is { } method && !context.Node.GetDiagnostics().Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error))
        {
            foreach (var problem in new ModelDeclaration(method, context.SemanticModel, context.CancellationToken).Problems)
            {
                context.ReportDiagnostic(Diagnostic.Create(Uncompilable, problem.Location, method.Name, problem.Reason));
            }
        }
    }

    private static void AnalyzeType(SyntaxNodeAnalysisContext context)
    {
        var method = ((TypeDeclarationSyntax)context.Node).Members.Select(member => ModelAt(member, context)).FirstOrDefault(model => model is not null);
        foreach (var obstacle in method is null ? [] : TypeScope.Obstacles(method.ContainingType, context.CancellationToken))
        {
            context.ReportDiagnostic(Diagnostic.Create(Descriptors.Declaration, obstacle.Location, method!.ContainingType.Name, obstacle.Reason));
        }
    }

    /// <summary>A partial method is read once, where its body is, whichever part has the attribute.</summary>
    private static IMethodSymbol? ModelAt(SyntaxNode node, SyntaxNodeAnalysisContext context) =>
        (node is LocalFunctionStatementSyntax { AttributeLists: not [] } || (node is MethodDeclarationSyntax syntax && (syntax.AttributeLists.Any() || syntax.Modifiers.Any(SyntaxKind.PartialKeyword))))
        && context.SemanticModel.GetDeclaredSymbol(node, context.CancellationToken) is IMethodSymbol { PartialImplementationPart: null } method
        && ModelDeclaration.AttributeOf(method) is not null
            ? method
            : null;
}
