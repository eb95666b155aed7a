using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UncGen.Generator.Declarations;
using UncGen.Generator.Emit;

namespace UncGen.Generator;

/// <summary>
/// Fills in each <c>[Measured]</c> struct. It reports only the mistakes that would keep a build from reaching the analyzers.
/// </summary>
[Generator(LanguageNames.CSharp)]
public sealed class MeasuredGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var declarations = context.SyntaxProvider
            .ForAttributeWithMetadataName(MeasuredDeclaration.AttributeName, static (node, _) => node is TypeDeclarationSyntax, Describe);

        var errors = declarations.Select(static (declaration, _) => declaration.Error).Where(static error => error is not null);
        context.RegisterSourceOutput(errors, static (output, error) => output.ReportDiagnostic(error!.ToDiagnostic()));

        var target = context.CompilationProvider.Select(static (compilation, _) => TargetFeatures.Of(compilation));
        var languageErrors = declarations.Collect()
            .Select(static (all, _) => !all.IsEmpty)
            .Combine(target)
            .SelectMany(static (input, _) =>
                input is (true, { IsLanguageTooOld: true }) ? [FirstError.OldLanguage] : ImmutableArray<Diagnostic>.Empty);
        context.RegisterSourceOutput(languageErrors, static (output, error) => output.ReportDiagnostic(error));

        var types = declarations
            .Select(static (declaration, _) => declaration.Type)
            .Where(static type => type is not null)
            .WithTrackingName(nameof(MeasuredType));

        context.RegisterSourceOutput(types.Combine(target), static (output, input) =>
        {
            var (type, target) = input;
            if (!target.IsLanguageTooOld)
            {
                output.AddSource(type!.Scope.HintName("Measured"), new MeasuredTypeEmitter(type, target).Emit());
            }
        });
    }

    private static (MeasuredType? Type, FirstError? Error) Describe(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        if (context.TargetSymbol is not INamedTypeSymbol symbol || MeasuredDeclaration.Read(symbol) is not { } declaration)
        {
            return default;
        }

        // If two parts of one type both carry the attribute, only the first may give a file.
        if (!context.Attributes.Contains(declaration.Attribute))
        {
            return default;
        }

        return (MeasuredType.From(declaration, cancellation), FirstError.Of(declaration, context.SemanticModel.Compilation, cancellation));
    }
}
