using Microsoft.CodeAnalysis.CSharp;

namespace UncGen.Generator.ModelCompiler.IntermediateForm;

/// <summary>Hands out the names of one generated method's variables, as near to the user's as is safe.</summary>
internal sealed class NameTable(params string[] reserved)
{
    private readonly HashSet<string> _taken = [.. reserved];

    /// <summary>Such as <c>dLength</c> for <c>length</c>.</summary>
    public static string Prefixed(string prefix, string name) => prefix + char.ToUpperInvariant(name[0]) + name.Substring(1);

    /// <summary>The name starts with no capital and no underscore, so it hides none of a kernel's methods and fields.</summary>
    public string Take(string wanted)
    {
        string name = wanted.FirstOrDefault() switch
        {
            '_' or '\0' => "v" + wanted,
            >= 'A' and <= 'Z' => char.ToLowerInvariant(wanted[0]) + wanted.Substring(1),
            _ => wanted,
        };
        string unique = name;
        for (int number = 2; IsKeyword(unique) || _taken.Contains(unique); number++)
        {
            unique = $"{name}_{number}";
        }

        _taken.Add(unique);
        return unique;
    }

    private static bool IsKeyword(string name) =>
        SyntaxFacts.GetKeywordKind(name) != SyntaxKind.None || SyntaxFacts.GetContextualKeywordKind(name) != SyntaxKind.None;
}
