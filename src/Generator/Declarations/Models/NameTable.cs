using Microsoft.CodeAnalysis.CSharp;

namespace UncGen.Generator.Declarations.Models;

/// <summary>Hands out the names of one generated method's variables, as near to the user's as is safe.</summary>
internal sealed class NameTable(params string[] reserved)
{
    private readonly HashSet<string> _taken = [.. reserved];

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
        for (int number = 2; SyntaxFacts.GetKeywordKind(unique) != SyntaxKind.None || SyntaxFacts.GetContextualKeywordKind(unique) != SyntaxKind.None || !_taken.Add(unique); number++)
        {
            unique = $"{name}_{number}";
        }

        return unique;
    }
}
