using System.Text.RegularExpressions;

namespace UncGen.Formulas;

/// <summary>Turns a C# name into a symbol: <c>tau</c> is τ, <c>t0</c> and <c>t_0</c> have a subscript, and a word is upright.</summary>
internal static class LatexNames
{
    private const string GreekLetters = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ";

    /// <summary>The names of <see cref="GreekLetters"/>, which are also their macros.</summary>
    private static readonly string[] GreekNames = (
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega " +
        "Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega").Split(' ');

    private static readonly Regex WithSubscript = new("^(?<stem>[^_]+)_(?<subscript>.+)$|^(?<stem>[^_]*[^_0-9])(?<subscript>[0-9]+)$");
    private static readonly Regex Macro = new(@"\\[A-Za-z]+");

    public static Tex Of(string name)
    {
        var parts = WithSubscript.Match(name);
        return parts.Success ? OfPart(parts.Groups["stem"].Value).Lowered(OfPart(parts.Groups["subscript"].Value)) : OfPart(name);
    }

    /// <summary>The user's own LaTeX, in braces where TeX would refuse an exponent after it.</summary>
    public static Tex AsGiven(string latex)
    {
        int glyphs = Macro.Replace(latex, "x").Count(char.IsLetterOrDigit);
        return new(latex.Contains('^') || latex.Contains('\'') ? $"{{{latex}}}" : latex, Tex.LetterWidth * glyphs + 0.2);
    }

    private static Tex OfPart(string part)
    {
        if (GreekNames.Contains(part))
        {
            return new(@"\" + part, Tex.LetterWidth);
        }

        string letters = string.Concat(part.Select(OfCharacter)).TrimEnd();
        if (part.Length == 1 || part.All(char.IsAsciiDigit))
        {
            return new(letters, (char.IsUpper(part[0]) ? 0.85 : Tex.LetterWidth) * part.Length);
        }

        return new($@"\mathrm{{{letters}}}", Tex.WidthOf(part), TexKind.Word);
    }

    /// <summary>A C# name has letters, digits and underscores, so the underscore is its only character that TeX takes as syntax.</summary>
    private static string OfCharacter(char c) => c switch
    {
        '_' => @"\_",
        '\u00B5' => @"\mu ",
        '\u2126' => @"\Omega ",
        _ when GreekLetters.IndexOf(c) is >= 0 and var index => $@"\{GreekNames[index]} ",
        _ => char.IsAscii(c) ? c.ToString() : $@"\text{{{c}}}",
    };
}
