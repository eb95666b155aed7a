using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;
using UncGen.CodeFixes.Editing;

namespace UncGen.CodeFixes;

/// <summary>A fix that edits the text of one file. It is offered only if it adds no compiler error to the edited member.</summary>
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
            foreach (var repair in Repairs(file, diagnostic).Where(file.AddsNoErrors))
            {
                var action = CodeAction.Create(
                    repair.Title,
                    _ => Task.FromResult(context.Document.WithText(file.With(repair.Changes))),
                    EquivalenceKeyOf(repair));
                context.RegisterCodeFix(action, diagnostic);
            }
        }
    }

    /// <summary>The ways to correct a diagnostic, best first.</summary>
    private protected abstract IEnumerable<Repair> Repairs(SourceFile file, Diagnostic diagnostic);

    /// <summary>Whether two edits touch the same text. Identical edits do not conflict: they are applied once.</summary>
    private static bool Conflict(TextChange a, TextChange b)
    {
        if (a == b)
        {
            return false;
        }

        // An insertion has an empty span, which OverlapsWith never counts.
        return a.Span.OverlapsWith(b.Span) || a.Span == b.Span || IsStrictlyInside(a.Span, b.Span) || IsStrictlyInside(b.Span, a.Span);
    }

    private static bool IsStrictlyInside(TextSpan inner, TextSpan outer) => outer.Start < inner.Start && inner.End < outer.End;

    private string EquivalenceKeyOf(Repair repair) => repair.IsOnlyReading ? GetType().Name : $"{GetType().Name}.{repair.Title}";

    /// <summary>Applies each repair that is the only reading of its code.</summary>
    /// <remarks>
    /// The context's equivalence key is ignored. <c>dotnet format</c> passes that of the first action of whichever diagnostic
    /// it found first, so the key does not show that anybody chose a reading.
    /// </remarks>
    private async Task<Document?> FixAll(FixAllContext context, Document document, ImmutableArray<Diagnostic> diagnostics)
    {
        var file = await SourceFile.Open(document, context.CancellationToken).ConfigureAwait(false);
        var accepted = new List<TextChange>();
        foreach (var diagnostic in diagnostics.OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start))
        {
            var repair = Repairs(file, diagnostic).FirstOrDefault(offer => offer.IsOnlyReading && file.AddsNoErrors(offer));

            // Of two repairs that touch the same text, the second is left for another run.
            if (repair is not null && !repair.Changes.Any(change => accepted.Exists(earlier => Conflict(earlier, change))))
            {
                accepted.AddRange(repair.Changes);
            }
        }

        return document.WithText(file.With(accepted));
    }
}
