using Microsoft.CodeAnalysis.Text;

namespace UncGen.CodeFixes;

/// <summary>One way to mend a mistake, as edits of the text. What the edits do not touch keeps its comments and layout.</summary>
/// <param name="Title">What the menu shows.</param>
/// <param name="Changes">The edits, in any order.</param>
/// <param name="Kind">Fix All applies to each diagnostic its first repair of the chosen kind.</param>
internal sealed record Repair(string Title, IReadOnlyList<TextChange> Changes, string Kind = "")
{
    public static TextChange Insert(int position, string text) => new(new(position, 0), text);

    public static TextChange Replace(int start, int end, string text = "") => new(TextSpan.FromBounds(start, end), text);
}
