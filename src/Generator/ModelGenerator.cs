using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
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

        context.RegisterSourceOutput(models, static (output, model) => output.AddSource(model!.Scope.HintName($"{model.Name}.Model{model.Overload}"), new ModelEmitter(model).Emit()));
    }

    private static ModelMethod? Describe(GeneratorAttributeSyntaxContext context, CancellationToken cancellation) =>
        // While both parts of a partial method carry the attribute, only the first may give a file.
        context.TargetSymbol is IMethodSymbol method && ModelDeclaration.AttributeOf(method.PartialDefinitionPart ?? method)?.ApplicationSyntaxReference is { } attribute
        && attribute.SyntaxTree == context.TargetNode.SyntaxTree && context.TargetNode.Span.Contains(attribute.Span)
            ? new ModelDeclaration(method, context.SemanticModel, cancellation).ToMethod()
            : null;
}
