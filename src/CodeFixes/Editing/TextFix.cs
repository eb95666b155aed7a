using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;

namespace UncGen.CodeFixes;

/// <summary>A fix that edits the text of one file. It is offered only if the edited member still compiles.</summary>
public abstract class TextFix : CodeFixProvider
{
    private protected TextFix(params DiagnosticDescriptor[] rules) => FixableDiagnosticIds = [.. rules.Select(rule => rule.Id)];

    /// <inheritdoc/>
    public sealed override ImmutableArray<string> FixableDiagnosticIds { get; }

    /// <inheritdoc/>
    public sealed override FixAllProvider GetFixAllProvider() => FixAllProvider.Create(FixAll);

    /// <inheritdoc/>
    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var file = await SourceFile.Open(context.Document, context.CancellationToken).ConfigureAwait(false);
        foreach (var diagnostic in context.Diagnostics)
        {
            foreach (var repair in Repairs(file, diagnostic).Where(file.CompilesWith))
            {
                var action = CodeAction.Create(repair.Title, _ => Task.FromResult(context.Document.WithText(file.With(repair.Changes))), KeyOf(repair.Kind));
                context.RegisterCodeFix(action, diagnostic);
            }
        }
    }

    private protected abstract IEnumerable<Repair> Repairs(SourceFile file, Diagnostic diagnostic);

    private static bool Collide(TextChange a, TextChange b) => a != b && (a.Span.OverlapsWith(b.Span) || a.Span == b.Span || Inside(a, b) || Inside(b, a));

    private static bool Inside(TextChange a, TextChange b) => b.Span.Start < a.Span.Start && a.Span.End < b.Span.End;

    private string KeyOf(string kind) => $"{GetType().Name}.{kind}";

    private async Task<Document?> FixAll(FixAllContext context, Document document, ImmutableArray<Diagnostic> diagnostics)
    {
        var file = await SourceFile.Open(document, context.CancellationToken).ConfigureAwait(false);
        var changes = new List<TextChange>();
        foreach (var diagnostic in diagnostics.OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start))
        {
            var repair = Repairs(file, diagnostic).FirstOrDefault(offered => KeyOf(offered.Kind) == (context.CodeActionEquivalenceKey ?? KeyOf("")) && file.CompilesWith(offered));

            // Of two repairs that touch the same text, the second waits for another run.
            if (repair is not null && !repair.Changes.Any(change => changes.Exists(earlier => Collide(earlier, change))))
            {
                changes.AddRange(repair.Changes);
            }
        }

        return document.WithText(file.With(changes));
    }
}
