using Microsoft.CodeAnalysis;

namespace UncGen.Analyzers.Diagnostics;

/// <summary>A mistake that a rule has found.</summary>
/// <param name="Rule">The rule that it breaks.</param>
/// <param name="At">The code to underline.</param>
/// <param name="Message">What was found, what was expected and what to do.</param>
/// <param name="Evidence">What the fix needs to know. It is not part of the diagnostic: a fix analyses the member again to get it.</param>
internal sealed record Finding(DiagnosticDescriptor Rule, SyntaxNode At, string Message, object? Evidence = null)
{
    public Diagnostic ToDiagnostic()
    {
        // A message of one sentence has no full stop, like the compiler's own.
        bool hasSeveralSentences = Message.Contains(". ");
        return Diagnostic.Create(Rule, At.GetLocation(), hasSeveralSentences ? Message : Message.TrimEnd('.'));
    }
}
