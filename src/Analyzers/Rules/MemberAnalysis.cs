using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Inference;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;
using UncGen.Analyzers.Taint;
using UncGen.Analyzers.Text;

namespace UncGen.Analyzers.Rules;

/// <summary>What the rules work on: one member, what is inferred about it, and the findings so far.</summary>
internal sealed class MemberAnalysis(MemberBody body, ProjectAnalysis project, CancellationToken cancellation)
{
    public MemberBody Body { get; } = body;

    public ProjectAnalysis Project { get; } = project;

    public SymbolCatalog Symbols => Project.Symbols;

    public CancellationToken Cancellation { get; } = cancellation;

    public UnitInference Facts { get; } = new(body, project.Symbols, cancellation);

    public List<List<TextPiece>> Texts { get; } = TextTemplates.In(body);

    public List<Finding> Findings { get; } = [];

    /// <summary>The .editorconfig settings of the member's file.</summary>
    public AnalyzerConfigOptions Settings => Project.Options.AnalyzerConfigOptionsProvider.GetOptions(Body.Root.Syntax.SyntaxTree);

    /// <summary>Each two neighbouring numbers of the member's texts.</summary>
    public IEnumerable<NumberPair> NumberPairs => Texts.SelectMany(NumberPair.In);

    public TaintFlow NewFlow(TaintKind kind, Func<FlowNode, bool> isSink) => new(Body, kind, isSink, Cancellation);

    public void Report(DiagnosticDescriptor rule, IOperation at, string message, object? evidence = null) =>
        Findings.Add(new(rule, at.AsWritten().Syntax, message, evidence));
}
