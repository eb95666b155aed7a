using System.Globalization;
using System.Text.RegularExpressions;

namespace UncGen.Lab;

/// <summary>A name between apostrophes, which is never taken for a formula, a comment, a unit or another column's σ.</summary>
internal static partial class QuotedName
{
    /// <summary>Semicolons and tabs are escaped too: a spreadsheet set to another language ends a cell there, and what follows could be a formula.</summary>
    public static string Write(string name) => $"'{string.Concat(name.Select((c, i) =>
        c is '\'' or '\\' ? $"\\{c}"
        : c is ';' or '\u2028' or '\u2029' || char.IsControl(c) || (char.IsSurrogate(c) && !char.IsSurrogatePair(name, i) && !(i > 0 && char.IsSurrogatePair(name, i - 1)))
            ? FormattableString.Invariant($"\\u{(int)c:X4}")
            : c.ToString()))}'";

    /// <summary>The name that opens <paramref name="text"/> and the text after it, or null where it opens with none.</summary>
    public static (string Name, string After)? Read(string text) => Quoted().Match(text) is { Success: true } match
        ? (Escape().Replace(match.Groups[1].Value, Unescape), text[match.Length..])
        : null;

    private static string Unescape(Match escape) =>
        escape.Length == 2 ? escape.Value[1..] : ((char)int.Parse(escape.ValueSpan[2..], NumberStyles.HexNumber, CultureInfo.InvariantCulture)).ToString();

    [GeneratedRegex(@"^'((?>[^'\\]+|\\.)*)'(?= |$)")]
    private static partial Regex Quoted();

    [GeneratedRegex(@"\\(?:u[0-9A-F]{4}|['\\])")]
    private static partial Regex Escape();
}
