using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using UncGen.Analyzers.Flow;
using UncGen.Analyzers.Rules;
using UncGen.Analyzers.Symbols;

namespace UncGen.CodeFixes;

/// <summary>A file that is being fixed, with the analysis of each member that a fix asks about.</summary>
internal sealed class SourceFile(SourceText text, SemanticModel model, AnalyzerOptions options, CancellationToken cancellation)
{
    private readonly Dictionary<SyntaxNode, MemberAnalysis?> _members = [];
    private readonly Dictionary<TextSpan, int> _errors = [];

    public SourceText Text => text;

    public SemanticModel Model => model;

    public CancellationToken Cancellation => cancellation;

    public Vocabulary Vocabulary { get; } = new();

    public static async Task<SourceFile> Open(Document document, CancellationToken cancellation) => new(
        await document.GetTextAsync(cancellation).ConfigureAwait(false),
        (await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false))!,
        document.Project.AnalyzerOptions,
        cancellation);

    public SyntaxNode NodeAt(TextSpan span) => model.SyntaxTree.GetRoot(cancellation).FindNode(span, getInnermostNodeForTie: true);

    /// <summary>What the rule found at a diagnostic's place, if that is of the kind that the fix can mend.</summary>
    public (MemberAnalysis Member, T Evidence)? Find<T>(Diagnostic diagnostic)
    {
        var span = diagnostic.Location.SourceSpan;
        if (NodeAt(span).AncestorsAndSelf().Select(node => model.GetOperation(node, cancellation)).FirstOrDefault(found => found is not null) is not { } operation)
        {
            return null;
        }

        var root = operation.Ancestors().LastOrDefault() ?? operation;
        if (!_members.TryGetValue(root.Syntax, out var member))
        {
            var owner = model.GetEnclosingSymbol(span.Start, cancellation);
            while (owner is IMethodSymbol { MethodKind: MethodKind.AnonymousFunction or MethodKind.LocalFunction })
            {
                owner = owner.ContainingSymbol;
            }

            _members[root.Syntax] = member = owner is null ? null : MemberAnalysis.Run(owner, root, Vocabulary, options, cancellation);
        }

        return member?.Findings.Find(finding => finding.Rule.Id == diagnostic.Id && finding.At.Span == span)?.Evidence is T evidence ? (member, evidence) : null;
    }

    /// <summary>The shortest name of a type that is valid at a place.</summary>
    public string NameOf(ITypeSymbol type, SyntaxNode place) => type.ToMinimalDisplayString(model, place.SpanStart);

    public SourceText With(IEnumerable<TextChange> changes) => text.WithChanges(changes.Distinct().OrderBy(change => change.Span.Start).ThenBy(change => change.Span.End));

    /// <summary>Whether the member around a repair has no more compiler errors after it than before.</summary>
    public bool CompilesWith(Repair repair)
    {
        var touched = TextSpan.FromBounds(repair.Changes.Min(change => change.Span.Start), repair.Changes.Max(change => change.Span.End));
        var span = NodeAt(touched).AncestorsAndSelf().First(node => node is MemberDeclarationSyntax and not GlobalStatementSyntax or CompilationUnitSyntax).FullSpan;
        if (!_errors.TryGetValue(span, out int before))
        {
            _errors[span] = before = Errors(model, span);
        }

        var edited = With(repair.Changes);
        var tree = model.SyntaxTree.WithChangedText(edited);
        return Errors(model.Compilation.ReplaceSyntaxTree(model.SyntaxTree, tree).GetSemanticModel(tree), new(span.Start, span.Length + edited.Length - text.Length)) <= before;
    }

    private int Errors(SemanticModel within, TextSpan span) => within.GetDiagnostics(span, cancellation).Count(diagnostic => diagnostic.DefaultSeverity == DiagnosticSeverity.Error);
}
