using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;

namespace UncGen.Analyzers.Symbols;

/// <summary>Says, without binding any code, whether a project can hold a measurement at all.</summary>
internal static class LibraryUsage
{
    // The root namespace, and the name of the assembly that every other one of UncGen references.
    private const string Library = "UncGen";

    // An edit replaces one syntax tree, so the answers for the other trees carry over to the next compilation.
    private static readonly ConditionalWeakTable<SyntaxTree, object> MentionsByTree = new();

    /// <summary>To use a type, some file must name its namespace, or else a referenced library must expose the type.</summary>
    public static bool IsPossible(Compilation compilation, CancellationToken cancellation)
    {
        if (compilation.SyntaxTrees.Any(tree => MentionsLibrary(tree, cancellation)))
        {
            return true;
        }

        return compilation.SourceModule.ReferencedAssemblySymbols.Any(assembly => !assembly.IsUncGen() && ReferencesUncGen(assembly));
    }

    /// <summary>Whether an assembly can declare measured types and <c>[Unit]</c> members.</summary>
    public static bool ReferencesUncGen(IAssemblySymbol assembly) =>
        assembly.IsUncGen() || assembly.Modules.Any(module => module.ReferencedAssemblies.Any(reference => reference.Name == Library));

    private static bool MentionsLibrary(SyntaxTree tree, CancellationToken cancellation)
    {
        return (bool)MentionsByTree.GetValue(tree, Search);

        object Search(SyntaxTree key)
        {
            string text = key.GetText(cancellation).ToString();
            return text.IndexOf(Library, StringComparison.Ordinal) >= 0;
        }
    }
}
