using Microsoft.CodeAnalysis.Text;

namespace UncGen.CodeFixes.Editing;

/// <summary>One way to correct a mistake, as edits of the text. What the edits do not touch keeps its comments and layout.</summary>
/// <param name="Title">What the menu shows.</param>
/// <param name="Changes">The edits, in any order.</param>
internal sealed record Repair(string Title, IReadOnlyList<TextChange> Changes)
{
    /// <summary>
    /// The code can mean nothing else, and the edits lose no part of σ and keep the shape of any text that a machine may read.
    /// Fix All applies only such repairs. The user picks any other, case by case.
    /// </summary>
    public bool IsOnlyReading { get; init; }
}
