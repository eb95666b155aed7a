using System.Diagnostics.CodeAnalysis;
using System.Text.RegularExpressions;

namespace UncGen.Lab;

/// <summary>Makes regular expressions that match the same in every culture. .NET Standard has no generator for them.</summary>
internal static class Patterns
{
    /// <summary>For a pattern that runs on a file's few headings.</summary>
    public static Regex Interpreted([StringSyntax(StringSyntaxAttribute.Regex)] string pattern, RegexOptions options = default) =>
        new(pattern, options | RegexOptions.CultureInvariant);

    /// <summary>For a pattern that may run on every cell.</summary>
    public static Regex Compiled([StringSyntax(StringSyntaxAttribute.Regex)] string pattern, RegexOptions options = default) =>
        Interpreted(pattern, options | RegexOptions.Compiled);
}
