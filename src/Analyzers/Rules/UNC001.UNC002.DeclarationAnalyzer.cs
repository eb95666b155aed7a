using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using UncGen.Analyzers.Diagnostics;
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
            if (LibraryUsage.IsPossible(start.Compilation, start.CancellationToken))
            {
                start.RegisterSyntaxNodeAction(AnalyzeUnit, SyntaxKind.Attribute);
                start.RegisterSyntaxNodeAction(
                    AnalyzeType,
                    SyntaxKind.ClassDeclaration,
                    SyntaxKind.StructDeclaration,
                    SyntaxKind.RecordDeclaration,
                    SyntaxKind.RecordStructDeclaration,
                    SyntaxKind.InterfaceDeclaration);
            }
        });
    }

    /// <summary>What is wrong with the unit text of a <c>[Measured]</c> or <c>[Unit]</c> attribute; null if nothing is.</summary>
    internal static Finding? CheckUnit(AttributeSyntax attribute, SemanticModel model, CancellationToken cancellation)
    {
        var declaration = DeclarationMadeBy(attribute, model, cancellation);
        var argument = declaration is null ? ArgumentOfUnitAttribute(attribute, model, cancellation) : NamedArgument(attribute, "Unit");
        if (argument is null || model.GetConstantValue(argument.Expression, cancellation).Value is not string text)
        {
            return null;
        }

        var parsed = UnitParser.Parse(text, declaration?.Quantity);
        return parsed.Unit is null ? new(Descriptors.UnitText, argument.Expression, parsed.Message, parsed) : null;
    }

    private static void AnalyzeUnit(SyntaxNodeAnalysisContext context)
    {
        var attribute = (AttributeSyntax)context.Node;
        if (attribute.ArgumentList is null || IsRepeatedVisit(attribute, context.ContainingSymbol))
        {
            return;
        }

        if (CheckUnit(attribute, context.SemanticModel, context.CancellationToken) is { } finding)
        {
            context.ReportDiagnostic(finding.ToDiagnostic());
        }
    }

    private static void AnalyzeType(SyntaxNodeAnalysisContext context)
    {
        // The compiler visits a type with a primary constructor again for that constructor.
        var part = (TypeDeclarationSyntax)context.Node;
        if (context.ContainingSymbol is not INamedTypeSymbol type || MeasuredDeclaration.Read(type) is not { } declaration)
        {
            return;
        }

        var parts = type.DeclaringSyntaxReferences.Select(reference => reference.GetSyntax(context.CancellationToken)).ToList();
        foreach (var problem in declaration.Problems(context.CancellationToken))
        {
            if (ProblemPlaces.In(part, part.Identifier, parts, problem.Location) is { } place)
            {
                context.ReportDiagnostic(Diagnostic.Create(Descriptors.Declaration, place, type.Name, problem.Reason));
            }
        }
    }

    /// <summary>The compiler visits the attribute of a record's parameter once for the constructor and again for the property.</summary>
    private static bool IsRepeatedVisit(AttributeSyntax attribute, ISymbol? visitedFor) =>
        attribute.Parent?.Parent is ParameterSyntax { Parent.Parent: TypeDeclarationSyntax } && visitedFor is not IMethodSymbol;

    private static AttributeArgumentSyntax? NamedArgument(AttributeSyntax attribute, string name) =>
        attribute.ArgumentList?.Arguments.FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.ValueText == name);

    private static AttributeArgumentSyntax? ArgumentOfUnitAttribute(
        AttributeSyntax attribute, SemanticModel model, CancellationToken cancellation)
    {
        if (attribute.ArgumentList?.Arguments is not [{ NameEquals: null } argument])
        {
            return null;
        }

        return model.GetTypeInfo(attribute, cancellation).Type.IsUncGenType("UnitAttribute") ? argument : null;
    }

    /// <summary>The declaration of the type that this is the <c>[Measured]</c> attribute of; null for any other attribute.</summary>
    private static MeasuredDeclaration? DeclarationMadeBy(AttributeSyntax attribute, SemanticModel model, CancellationToken cancellation)
    {
        if (attribute.Parent?.Parent is not TypeDeclarationSyntax syntax || model.GetDeclaredSymbol(syntax, cancellation) is not { } type)
        {
            return null;
        }

        var declaration = MeasuredDeclaration.Read(type);
        return declaration?.Attribute.ApplicationSyntaxReference?.GetSyntax(cancellation) == attribute ? declaration : null;
    }
}
