using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UncGen.Generator.Declarations;
using UncGen.Generator.Declarations.Models;
using UncGen.Generator.Emit.Models;

namespace UncGen.Generator;

/// <summary>Compiles each <c>[MeasurementModel]</c> method. It reports nothing: an analyzer says what is wrong with one.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class ModelGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var models = context.SyntaxProvider
            .ForAttributeWithMetadataName(ModelDeclaration.AttributeName, static (node, _) => node is MethodDeclarationSyntax, Describe)
            .Where(static model => model is not null)
            .WithTrackingName(nameof(ModelMethod));

        var target = context.CompilationProvider.Select(static (compilation, _) => TargetFeatures.Of(compilation));
        context.RegisterSourceOutput(models.Combine(target), static (output, input) =>
        {
            var (model, target) = input;
            output.AddSource(model!.Scope.HintName($"{model.Name}.Model{model.Overload}"), new ModelEmitter(model, target).Emit());
        });
    }

    private static ModelMethod? Describe(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        if (context.TargetSymbol is not IMethodSymbol method
            || ModelDeclaration.AttributeOf(method.PartialDefinitionPart ?? method)?.ApplicationSyntaxReference is not { } attribute)
        {
            return null;
        }

        // If both parts of a partial method carry the attribute, only the first may give a file.
        bool isOnThisPart = attribute.SyntaxTree == context.TargetNode.SyntaxTree && context.TargetNode.Span.Contains(attribute.Span);
        return isOnThisPart ? new ModelDeclaration(method, context.SemanticModel, cancellation).ToMethod() : null;
    }
}
