using Microsoft.CodeAnalysis;

namespace UncGen.Analyzers.Rules;

/// <summary>A mistake in a member.</summary>
/// <param name="Rule">The rule that it breaks.</param>
/// <param name="At">The code to underline.</param>
/// <param name="Message">What was found, what was expected and what to do.</param>
/// <param name="Evidence">What the rule's fix needs to know. A fix analyses the member again to get it.</param>
internal sealed record Finding(DiagnosticDescriptor Rule, SyntaxNode At, string Message, object? Evidence = null)
{
    /// <summary>A message of one sentence has no full stop, as with the compiler's own.</summary>
    public Diagnostic ToDiagnostic() =>
        Diagnostic.Create(Rule, At.GetLocation(), Message.Contains(". ") ? Message : Message.TrimEnd('.'));
}
