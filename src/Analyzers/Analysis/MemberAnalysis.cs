using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Inference;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Project;
using UncGen.Analyzers.Symbols;
using UncGen.Analyzers.Taint;
using UncGen.Analyzers.Text;
using UncGen.Analyzers.Vocabulary;

namespace UncGen.Analyzers.Analysis;

/// <summary>What the rules work on: one member, what is inferred about it, and the findings so far.</summary>
/// <param name="body">The member's code.</param>
/// <param name="project">What all members share.</param>
/// <param name="cancellation">Cancels the analysis.</param>
/// <param name="depth">How far calls may be followed, if this member is analysed on behalf of a caller.</param>
/// <param name="context">What that caller tells it.</param>
internal sealed class MemberAnalysis(
    MemberBody body, ProjectAnalysis project, CancellationToken cancellation, CallDepth? depth = null, CallContext? context = null)
{
    private const string InferFromNames = "dotnet_code_quality.UNC106.infer_from_names";

    public MemberBody Body { get; } = body;

    public ProjectAnalysis Project { get; } = project;

    public SymbolCatalog Symbols => Project.Symbols;

    public CancellationToken Cancellation { get; } = cancellation;

    public CallDepth Depth { get; } = depth ?? new();

    public CallContext? Context => context;

    public UnitInference Facts => field ??= new(Body, Project, Depth, Context, Cancellation);

    public List<List<TextPiece>> Texts => field ??= TextTemplates.In(Body);

    /// <summary>Where the values go that this member itself takes from measurements. It reads no other member's code.</summary>
    public Lineage BareValues => field ??= new(
        new(Body, TaintKind.Value, effects: null), Body.Operations.Select(BareValueAt).OfType<Source>(), _ => false, Cancellation);

    public List<Finding> Findings { get; } = [];

    /// <summary>The .editorconfig settings of the member's file.</summary>
    public AnalyzerConfigOptions Settings => Project.Options.AnalyzerConfigOptionsProvider.GetOptions(Body.Root.Syntax.SyntaxTree);

    /// <summary>Whether a name such as <c>lengthMm</c> may be taken at its word in this file.</summary>
    public bool InfersFromNames => !(Settings.TryGetValue(InferFromNames, out string? setting) && setting.Trim().Is("false"));

    /// <summary>Each two neighbouring numbers of the member's texts.</summary>
    public IEnumerable<NumberPair> NumberPairs => Texts.SelectMany(NumberPair.In);

    /// <summary>The value of an uncertain measurement, or the values of a column, that an operation reads, if any.</summary>
    public Source? BareValueAt(IOperation operation)
    {
        if (operation is not IPropertyReferenceOperation { Property: var property, Instance: { } owner })
        {
            return null;
        }

        if (property.Name == "Values" && owner.Type.IsUncGenType("Column") && Facts[owner].Exactness != Exactness.Exact)
        {
            return new(new(operation), TaintKind.Value, AccessPaths.Join(AccessPaths.Of(owner, Body), AccessPaths.AnyItem));
        }

        bool readsValue = property.Name is "Value" or "Quantity" && Symbols.IsMeasured(property.ContainingType);
        return readsValue && Facts[operation].ValueOf is { } measurement
            ? new(new(operation), TaintKind.Value, AccessPaths.Of(measurement, Body), measurement)
            : null;
    }

    public TaintFlow NewFlow(TaintKind kind, Func<FlowNode, bool> isSink) => new(Body, kind, isSink, Cancellation);

    public bool Trusts(LikelyTerm term) => term.Name is null || InfersFromNames;

    /// <summary>Whether a mistake has been reported in an operation's code, so that what follows from it need not be.</summary>
    public bool HasFindingWithin(IOperation operation) =>
        Findings.Count > 0
        && (Findings.Exists(finding => operation.Syntax.Span.Contains(finding.At.Span))
            || operation.DescendantsAndSelf().Any(ReadsMisnamedLocal));

    public void Report(DiagnosticDescriptor rule, IOperation at, string message, object? evidence = null) =>
        Findings.Add(new(rule, at.AsWritten().Syntax, message, evidence));

    private bool ReadsMisnamedLocal(IOperation read) =>
        Body.OnlyValueOf(read)?.AsWritten() is { } value
        && Findings.Exists(finding => finding.Rule == Descriptors.LikelyUnit && value.Syntax.Span.Contains(finding.At.Span));
}
