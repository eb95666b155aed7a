using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace UncGen.Lab;

/// <summary>A name between apostrophes, which is never taken for a formula, a comment, a unit or another column's σ.</summary>
internal static class QuotedName
{
    public static string Write(string name)
    {
        var quoted = new StringBuilder("'");
        for (int i = 0; i < name.Length; i++)
        {
            char c = name[i];
            if (c is '\'' or '\\')
            {
                quoted.Append('\\').Append(c);
            }
            else if (MayEndCell(c) || IsUnpairedSurrogate(name, i))
            {
                quoted.Append(FormattableString.Invariant($"\\u{(int)c:X4}"));
            }
            else
            {
                quoted.Append(c);
            }
        }

        return quoted.Append('\'').ToString();
    }

    /// <summary>The quoted name at the start of <paramref name="text"/>, and the text after it. Null if there is none.</summary>
    public static (string Name, string After)? Read(string text)
    {
        var quoted = Quoted.Match(text);
        if (!quoted.Success)
        {
            return null;
        }

        string name = Escape.Replace(quoted.Groups["name"].Value, Unescape);
        return (name, text[quoted.Length..]);
    }

    /// <summary>A spreadsheet set to another language ends a cell at a semicolon or a tab, and what follows could be a formula.</summary>
    private static bool MayEndCell(char c) => c is ';' or '\u2028' or '\u2029' || char.IsControl(c);

    private static bool IsUnpairedSurrogate(string name, int index)
    {
        bool startsPair = char.IsSurrogatePair(name, index);
        bool endsPair = index > 0 && char.IsSurrogatePair(name, index - 1);
        return char.IsSurrogate(name[index]) && !startsPair && !endsPair;
    }

    private static string Unescape(Match escape)
    {
        if (escape.Value[1] != 'u')
        {
            return escape.Value[1..];
        }

        int code = int.Parse(escape.Value[2..], NumberStyles.HexNumber, CultureInfo.InvariantCulture);
        return ((char)code).ToString();
    }

    private static Regex Quoted => field ??= Patterns.Interpreted(@"^'(?<name>(?>[^'\\]+|\\.)*)'(?= |$)");

    private static Regex Escape => field ??= Patterns.Interpreted(@"\\(?:u[0-9A-F]{4}|['\\])");
}
