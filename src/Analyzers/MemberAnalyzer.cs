using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Rules;
using UncGen.Analyzers.Symbols;
using static UncGen.Analyzers.Descriptors;

namespace UncGen.Analyzers;

/// <summary>Checks the units and uncertainties in code. It is one analyzer, so that its rules share one inference of each member.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class MemberAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        [UnitText, SigmaUnit, NumberUnit, Dimensions, TemperaturePoint, ThrowingConstant, Unreported, Dropped, HandPropagation, HandFormatting, ValueEquality];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(static start =>
        {
            if (Usage.IsPossible(start.Compilation, start.CancellationToken))
            {
                var vocabulary = new Vocabulary();
                start.RegisterOperationBlockAction(block => Analyze(block, vocabulary));
            }
        });
    }

    private static void Analyze(OperationBlockAnalysisContext context, Vocabulary vocabulary)
    {
        // A constructor's initializer and its body are two blocks under one root.
        var roots = context.OperationBlocks.Where(block => block.Kind != OperationKind.Attribute).Select(block => block.Ancestors().LastOrDefault() ?? block).Distinct();
        foreach (var root in roots)
        {
            foreach (var finding in MemberAnalysis.Run(context.OwningSymbol, root, vocabulary, context.Options, context.CancellationToken)?.Findings ?? [])
            {
                context.ReportDiagnostic(finding.ToDiagnostic());
            }
        }
    }
}
