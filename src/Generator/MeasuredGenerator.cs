using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UncGen.Generator.Declarations;
using UncGen.Generator.Emit;

namespace UncGen.Generator;

/// <summary>Fills in each <c>[Measured]</c> struct. It reports nothing: the analyzers say what is wrong with a declaration.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class MeasuredGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var types = context.SyntaxProvider
            .ForAttributeWithMetadataName(MeasuredDeclaration.AttributeName, static (node, _) => node is TypeDeclarationSyntax, Describe)
            .Where(static type => type is not null)
            .WithTrackingName(nameof(MeasuredType));

        var target = context.CompilationProvider.Select(static (compilation, _) => TargetFeatures.Of(compilation));
        context.RegisterSourceOutput(types.Combine(target), static (output, input) =>
        {
            var (type, target) = input;
            output.AddSource(type!.Scope.HintName("Measured"), new MeasuredTypeEmitter(type, target).Emit());
        });
    }

    private static MeasuredType? Describe(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        if (context.TargetSymbol is not INamedTypeSymbol symbol || MeasuredDeclaration.Read(symbol) is not { } declaration)
        {
            return null;
        }

        // If two parts of one type both carry the attribute, only the first may give a file.
        return context.Attributes.Contains(declaration.Attribute) ? MeasuredType.From(declaration, cancellation) : null;
    }
}
