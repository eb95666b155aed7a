using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using UncGen.Analyzers.Analysis;
using UncGen.Analyzers.Diagnostics;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Project;
using UncGen.Analyzers.Rules;
using UncGen.Analyzers.Symbols;

namespace UncGen.CodeFixes.Editing;

/// <summary>A file that is being fixed, with the analysis of each member that a fix asks about.</summary>
internal sealed class SourceFile(SourceText text, SemanticModel model, AnalyzerOptions options, CancellationToken cancellation)
{
    private readonly Dictionary<SyntaxNode, MemberAnalysis?> _analyses = [];
    private readonly Dictionary<TextSpan, int> _errorCounts = [];
    private readonly ProjectAnalysis _project = new(model.Compilation, options, cancellation);

    public SourceText Text => text;

    public SemanticModel Model => model;

    public CancellationToken Cancellation => cancellation;

    public SymbolCatalog Symbols => _project.Symbols;

    public static async Task<SourceFile> Open(Document document, CancellationToken cancellation)
    {
        var text = await document.GetTextAsync(cancellation).ConfigureAwait(false);
        var model = await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false);
        return new(text, model!, document.Project.AnalyzerOptions, cancellation);
    }

    public SyntaxNode NodeAt(TextSpan span) => model.SyntaxTree.GetRoot(cancellation).FindNode(span, getInnermostNodeForTie: true);

    /// <summary>Analyses a diagnostic's member again, and gives the same finding's evidence if it is of the type asked for.</summary>
    public (MemberAnalysis Member, T Evidence)? FindEvidence<T>(Diagnostic diagnostic)
    {
        var span = diagnostic.Location.SourceSpan;
        if (AnalysisAt(span) is not { } member)
        {
            return null;
        }

        var finding = member.Findings.Find(candidate => candidate.Rule.Id == diagnostic.Id && candidate.At.Span == span);
        return finding?.Evidence is T evidence ? (member, evidence) : null;
    }

    /// <summary>The shortest name of a type that is valid at a place.</summary>
    public string NameOf(ITypeSymbol type, SyntaxNode place) => type.ToMinimalDisplayString(model, place.SpanStart);

    public SourceText With(IEnumerable<TextChange> changes) =>
        text.WithChanges(changes.Distinct().OrderBy(change => change.Span.Start).ThenBy(change => change.Span.End));

    /// <summary>Whether the member around a repair has no more compiler errors after it than before.</summary>
    public bool AddsNoErrors(Repair repair)
    {
        var touched = TextSpan.FromBounds(repair.Changes.Min(change => change.Span.Start), repair.Changes.Max(change => change.Span.End));
        var span = NodeAt(touched).AncestorsAndSelf().First(IsMemberOrFile).FullSpan;
        if (!_errorCounts.TryGetValue(span, out int errorsBefore))
        {
            errorsBefore = CountErrors(model, span);
            _errorCounts[span] = errorsBefore;
        }

        var edited = After(repair);
        return CountErrors(edited.Model, Stretched(span, edited)) <= errorsBefore;
    }

    /// <summary>What the rules would find after a repair, in a span of code that holds all its edits.</summary>
    public List<Finding> FindingsAfter(Repair repair, TextSpan span)
    {
        var edited = After(repair);
        var editedSpan = Stretched(span, edited);
        return edited.AnalysisAt(editedSpan)?.Findings.FindAll(finding => finding.At.Span.OverlapsWith(editedSpan)) ?? [];
    }

    /// <summary>The type that an expression would be converted to after a repair of its parts.</summary>
    public ITypeSymbol? ConvertedTypeAfter(Repair repair, SyntaxNode expression)
    {
        var edited = After(repair);
        return edited.Model.GetTypeInfo(edited.NodeAt(Stretched(expression.Span, edited)), cancellation).ConvertedType;
    }

    /// <summary>Top-level statements share their variables, so for them the whole file counts as the member.</summary>
    private static bool IsMemberOrFile(SyntaxNode node) =>
        node is (MemberDeclarationSyntax and not GlobalStatementSyntax) or CompilationUnitSyntax;

    private SourceFile After(Repair repair)
    {
        var editedText = With(repair.Changes);
        var editedTree = model.SyntaxTree.WithChangedText(editedText);
        var editedModel = model.Compilation.ReplaceSyntaxTree(model.SyntaxTree, editedTree).GetSemanticModel(editedTree);
        return new(editedText, editedModel, options, cancellation);
    }

    private TextSpan Stretched(TextSpan span, SourceFile edited) => new(span.Start, span.Length + edited.Text.Length - text.Length);

    private int CountErrors(SemanticModel within, TextSpan span) =>
        within.GetDiagnostics(span, cancellation).Count(diagnostic => diagnostic.DefaultSeverity == DiagnosticSeverity.Error);

    private MemberAnalysis? AnalysisAt(TextSpan span)
    {
        var operations = NodeAt(span).AncestorsAndSelf().Select(node => model.GetOperation(node, cancellation));
        if (operations.FirstOrDefault(operation => operation is not null)?.Root() is not { } root)
        {
            return null;
        }

        if (!_analyses.TryGetValue(root.Syntax, out var member))
        {
            member = MemberAt(span.Start) is { } owner ? MemberRules.Run(owner, root, _project, cancellation) : null;
            _analyses[root.Syntax] = member;
        }

        return member;
    }

    private ISymbol? MemberAt(int position)
    {
        var symbol = model.GetEnclosingSymbol(position, cancellation);
        while (symbol is IMethodSymbol { MethodKind: MethodKind.AnonymousFunction or MethodKind.LocalFunction })
        {
            symbol = symbol.ContainingSymbol;
        }

        return symbol;
    }
}
