using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;

namespace UncGen.Analyzers.Symbols;

/// <summary>Says, without binding any code, whether a project can hold a measurement or a UnitsNet quantity at all.</summary>
internal static class LibraryUsage
{
    // Each is the name of an assembly and of its root namespace.
    private static readonly string[] Libraries = ["UncGen", "UnitsNet"];

    // An edit replaces one syntax tree, so the answers for the other trees carry over to the next compilation.
    private static readonly ConditionalWeakTable<SyntaxTree, object> MentionsByTree = new();

    /// <summary>To use a type, some file must name its namespace, or else a referenced library must expose the type.</summary>
    public static bool IsPossible(Compilation compilation, CancellationToken cancellation)
    {
        if (compilation.SyntaxTrees.Any(tree => MentionsLibrary(tree, cancellation)))
        {
            return true;
        }

        return compilation.SourceModule.ReferencedAssemblySymbols.Any(assembly => !assembly.IsUncGen() && References(assembly, Libraries));
    }

    /// <summary>Whether an assembly can declare measured types and <c>[Unit]</c> members.</summary>
    public static bool ReferencesUncGen(IAssemblySymbol assembly) => assembly.IsUncGen() || References(assembly, ["UncGen"]);

    private static bool References(IAssemblySymbol assembly, string[] names) =>
        assembly.Modules.Any(module => module.ReferencedAssemblies.Any(reference => Array.IndexOf(names, reference.Name) >= 0));

    private static bool MentionsLibrary(SyntaxTree tree, CancellationToken cancellation)
    {
        return (bool)MentionsByTree.GetValue(tree, Search);

        object Search(SyntaxTree key)
        {
            string text = key.GetText(cancellation).ToString();
            return Libraries.Any(name => text.IndexOf(name, StringComparison.Ordinal) >= 0);
        }
    }
}
