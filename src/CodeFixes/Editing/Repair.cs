using Microsoft.CodeAnalysis.Text;

namespace UncGen.CodeFixes.Editing;

/// <summary>One way to correct a mistake, as edits of the text. What the edits do not touch keeps its comments and layout.</summary>
/// <param name="Title">What the menu shows.</param>
/// <param name="Changes">The edits, in any order.</param>
/// <param name="Kind">Groups repairs for Fix All, which applies to each diagnostic its first repair of the chosen kind.</param>
internal sealed record Repair(string Title, IReadOnlyList<TextChange> Changes, string Kind = Repair.DefaultKind)
{
    public const string DefaultKind = "";
}
