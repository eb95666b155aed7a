namespace UncGen;

/// <summary>One cell or heading of a table, as plain text and as LaTeX.</summary>
/// <param name="Text">On one line, and not escaped.</param>
/// <param name="Latex">For a number, what an S column of siunitx reads: <c>1.804 \pm 0.006</c>, with no power of ten.</param>
/// <param name="IsNumber">Whether the cell is aligned on the decimal mark of its first number.</param>
/// <param name="LatexTail">What follows a number and is not for the S column, such as its unit.</param>
internal sealed record PrintedCell(string Text, string Latex, bool IsNumber = false, string LatexTail = "")
{
    public static readonly PrintedCell Empty = new("", "");

    /// <summary>How many characters of a number stand before its decimal mark, or before where that would be.</summary>
    public int MarkAt => DigitsAt + Text.Skip(DigitsAt).TakeWhile(char.IsAsciiDigit).Count();

    /// <summary>How many characters stand before a number's first digit: its sign, and any bracket.</summary>
    public int DigitsAt => Text.TakeWhile(c => !char.IsAsciiDigit(c)).Count();

    /// <summary>Text that stays text in every form of the table.</summary>
    public static PrintedCell Of(string text) => new(OnOneLine(text), LatexText.Escape(OnOneLine(text)));

    /// <summary>This cell with more text after it, and a space between them.</summary>
    public PrintedCell Then(PrintedCell next)
    {
        if (next.Text.Length == 0 || Text.Length + Latex.Length == 0)
        {
            return next.Text.Length == 0 ? this : next;
        }

        string text = $"{Text} {next.Text}";
        return IsNumber
            ? this with { Text = text, LatexTail = $@"{LatexTail}\,{next.Latex}" }
            : new(text, $"{Latex} {next.Latex}");
    }

    public PrintedCell InBrackets() => Text.Length == 0 ? this : new($"({Text})", $"({Latex})");

    private static string OnOneLine(string text) =>
        string.Concat(text.Select(c => char.IsControl(c) || char.IsWhiteSpace(c) ? ' ' : c)).Trim();
}
