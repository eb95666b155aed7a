using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Rules;
using UncGen.Analyzers.Symbols;
using UncGen.Analyzers.Taint;

namespace UncGen.Analyzers;

/// <summary>
/// Checks UNC201 in the members that hold no measurement themselves, and so can get a bare value only from another member.
/// <see cref="MemberAnalyzer"/> checks it in all others.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class HelperValueAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [Descriptors.UnreportedSigma];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(static start =>
        {
            if (LibraryUsage.IsPossible(start.Compilation, start.CancellationToken))
            {
                var project = new ProjectAnalysis(start.Compilation, start.Options);
                start.RegisterOperationBlockAction(block => Analyze(block, project));
            }
        });
    }

    private static void Analyze(OperationBlockAnalysisContext context, ProjectAnalysis project)
    {
        // A constructor's initializer and its body are two blocks under one root.
        var roots = context.OperationBlocks.Where(block => block.Kind != OperationKind.Attribute).Select(block => block.Root()).Distinct();
        foreach (var root in roots.Where(root => MayReportValueOfHelper(root, context.OwningSymbol, project)))
        {
            var body = new MemberBody(context.OwningSymbol, root.InEvaluationOrder(), context.CancellationToken);
            var member = new MemberAnalysis(body, project, context.CancellationToken);
            UnreportedSigmaRule.CheckAllValues(member);
            foreach (var finding in member.Findings)
            {
                context.ReportDiagnostic(finding.ToDiagnostic());
            }
        }
    }

    /// <summary>Whether code without a measurement uses a member that may hold one, and does more than arithmetic.</summary>
    private static bool MayReportValueOfHelper(IOperation root, ISymbol owner, ProjectAnalysis project)
    {
        bool usesHelper = false;
        bool hasOutlet = WebApis.IsAction(owner);
        foreach (var operation in root.DescendantsAndSelf())
        {
            if (project.Symbols.IsMeasured(operation.Type))
            {
                return false;
            }

            var used = (operation as IMemberReferenceOperation)?.Member ?? operation.Callee();
            usesHelper |= used is not null && project.Bodies.Declares(used);
            hasOutlet |= operation.Type is { } type && !project.Symbols.IsNumber(type) && operation is not IInstanceReferenceOperation;
        }

        return usesHelper && hasOutlet;
    }
}
