using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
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
        context.RegisterSyntaxNodeAction(Analyze, SyntaxKind.MethodDeclaration, SyntaxKind.LocalFunctionStatement);
    }

    private static void Analyze(SyntaxNodeAnalysisContext context)
    {
        // A partial method is read once, where its body is. Code that does not parse is the compiler's to speak of.
        if (context.SemanticModel.GetDeclaredSymbol(context.Node, context.CancellationToken) is not IMethodSymbol { PartialImplementationPart: null } method
            || ModelDeclaration.AttributeOf(method) is null
            || context.Node.GetDiagnostics().Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error))
        {
            return;
        }

        var declaration = new ModelDeclaration(method, context.SemanticModel, context.CancellationToken);
        foreach (var obstacle in declaration.Obstacles)
        {
            context.ReportDiagnostic(Diagnostic.Create(Descriptors.Declaration, obstacle.Location, method.Name, obstacle.Reason));
        }

        foreach (var problem in declaration.Problems)
        {
            context.ReportDiagnostic(Diagnostic.Create(Uncompilable, problem.Location, method.Name, problem.Reason));
        }
    }
}
