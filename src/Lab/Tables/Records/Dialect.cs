using System.Text.RegularExpressions;

namespace UncGen.Lab;

/// <summary>How a file's lines divide into cells.</summary>
/// <param name="Separator">A space stands for runs of white space.</param>
/// <param name="WideGaps">With spaces: it takes two, or a tab, to end a cell.</param>
/// <param name="HashLabels">Rows begin with labels such as #1, which are then no comments.</param>
internal readonly partial record struct Dialect(char Separator, bool WideGaps = false, bool HashLabels = false)
{
    public bool IsSpaces => Separator == ' ';

    public string Name => Separator switch { ' ' => "spaces", '\t' => "tabs", _ => $"'{Separator}'" };

    /// <summary>The length of the mark that opens a comment, or zero where the line is none.</summary>
    public int CommentMark(ReadOnlySpan<char> line)
    {
        var text = line is [' ', ..] ? line.TrimStart(' ') : line;
        if (text is not ['#' or '%' or '/' or '!', ..] || ErrorCell().IsMatch(text) || (HashLabels && text is ['#', >= '0' and <= '9', ..]))
        {
            return 0;
        }

        // A row of units may begin with a percent sign.
        return text is ['/', not '/', ..] || (text is ['%', var next, ..] && (next == Separator || next is ',' or ';') && !IsSpaces)
            ? 0
            : line.Length - text.TrimStart(text[0]).Length;
    }

    [GeneratedRegex("^(?:" + CellText.SpreadsheetError + @")(?:[,;\t]|(?<!#)$|(?<!#) )")]
    private static partial Regex ErrorCell();
}
