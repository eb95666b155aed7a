using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using UncGen.Analyzers.Rules;
using UncGen.Analyzers.Symbols;
using UncGen.Generator.Declarations;
using UncGen.Units;

namespace UncGen.Analyzers;

/// <summary>Checks <c>[Measured]</c> and <c>[Unit]</c>: their unit text (UNC001), and that the type can be generated (UNC002).</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class DeclarationAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [Descriptors.UnitText, Descriptors.Declaration];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(static start =>
        {
            if (Usage.IsPossible(start.Compilation, start.CancellationToken))
            {
                start.RegisterSyntaxNodeAction(Analyze, SyntaxKind.Attribute);
            }
        });
    }

    /// <summary>What is wrong with the unit text of an attribute, if it is one of ours.</summary>
    internal static Finding? CheckUnit(AttributeSyntax attribute, SemanticModel model, CancellationToken cancellation)
    {
        var declaration = DeclarationOf(attribute, model, cancellation);
        var argument = declaration is not null ? attribute.ArgumentList?.Arguments.FirstOrDefault(given => given.NameEquals?.Name.Identifier.ValueText == "Unit")
            : attribute.ArgumentList?.Arguments is [{ NameEquals: null } only] && model.GetTypeInfo(attribute, cancellation).Type.IsUncGenType("UnitAttribute") ? only
            : null;
        return argument is not null && model.GetConstantValue(argument.Expression, cancellation).Value is string text
            && UnitParser.Parse(text, declaration?.Quantity) is { Unit: null } refused
            ? new(Descriptors.UnitText, argument.Expression, refused.Message, refused)
            : null;
    }

    private static MeasuredDeclaration? DeclarationOf(AttributeSyntax attribute, SemanticModel model, CancellationToken cancellation) =>
        attribute.Parent?.Parent is TypeDeclarationSyntax type && model.GetDeclaredSymbol(type, cancellation) is { } symbol && MeasuredDeclaration.Read(symbol) is { } declaration
        && declaration.Attribute.ApplicationSyntaxReference?.GetSyntax(cancellation) == attribute ? declaration : null;

    private static void Analyze(SyntaxNodeAnalysisContext context)
    {
        // The compiler visits the attribute of a record's parameter once for the constructor and once for the property.
        var attribute = (AttributeSyntax)context.Node;
        if (attribute.ArgumentList is null || (attribute.Parent?.Parent is ParameterSyntax { Parent.Parent: TypeDeclarationSyntax } && context.ContainingSymbol is not IMethodSymbol))
        {
            return;
        }

        if (CheckUnit(attribute, context.SemanticModel, context.CancellationToken) is { } finding)
        {
            context.ReportDiagnostic(finding.ToDiagnostic());
        }

        var declaration = DeclarationOf(attribute, context.SemanticModel, context.CancellationToken);
        foreach (var problem in declaration?.Problems(context.CancellationToken) ?? [])
        {
            context.ReportDiagnostic(Diagnostic.Create(Descriptors.Declaration, problem.Location, declaration!.Type.Name, problem.Reason));
        }
    }
}
