using System.Text.RegularExpressions;

namespace UncGen.Lab;

/// <summary>How a file's lines are split into cells, and which of them are comments.</summary>
/// <param name="Separator">A space stands for any run of white space.</param>
/// <param name="NeedsWideGaps">Where spaces separate cells, it takes two of them, or a tab, to end a cell.</param>
/// <param name="HasHashLabels">Rows begin with labels such as #1, so such lines are not comments.</param>
internal readonly record struct Dialect(char Separator, bool NeedsWideGaps = false, bool HasHashLabels = false)
{
    public bool IsSpaceSeparated => Separator == ' ';

    /// <summary>What a message calls the separator.</summary>
    public string SeparatorName => Separator switch
    {
        ' ' => "spaces",
        '\t' => "tabs",
        _ => $"'{Separator}'",
    };

    /// <summary>The count of characters before a comment's text, indentation included. Zero if the line is not a comment.</summary>
    public int CommentPrefixLength(ReadOnlySpan<char> line)
    {
        var text = line is [' ', ..] ? line.TrimStart(' ') : line;
        if (text is not ['#' or '%' or '/' or '!', ..] || OnlyLooksLikeComment(text))
        {
            return 0;
        }

        // A comment that has been commented out again starts with "# # ".
        char mark = text[0];
        var rest = text.TrimStart(mark);
        while (mark == '#' && rest is [' ', '#', ' ', ..])
        {
            rest = rest[2..];
        }

        return line.Length - rest.Length;
    }

    /// <summary>Puts cells back together, to show a row in a message.</summary>
    public string Join(string[] cells) => string.Join(Separator, cells);

    private static Regex LeadingSpreadsheetError => field ??= Patterns.Compiled(
        "^(?:" + CellText.SpreadsheetError + @")(?:[,;\t]|(?<!#)$|(?<!#) )");

    private bool OnlyLooksLikeComment(ReadOnlySpan<char> text)
    {
        bool isHashLabel = HasHashLabels && text is ['#', >= '0' and <= '9', ..];
        bool isSingleSlash = text is ['/', not '/', ..];

        // A row of units may begin with a cell that holds a percent sign.
        bool isPercentCell = !IsSpaceSeparated && text is ['%', var next, ..] && (next == Separator || next is ',' or ';');
        return isHashLabel || isSingleSlash || isPercentCell || LeadingSpreadsheetError.IsMatch(text);
    }
}
