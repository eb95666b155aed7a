using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace UncGen.Analyzers.Symbols;

/// <summary>Says, without binding anything, whether a project can hold a measurement or a UnitsNet quantity at all.</summary>
internal static class Usage
{
    private static readonly string[] Namespaces = ["UncGen", "UnitsNet"];

    // An edit replaces one tree, so the others are searched once for all compilations.
    private static readonly ConditionalWeakTable<SyntaxTree, object> Searched = new();

    /// <summary>To use a type, some file must name its namespace, or else a referenced library must hand it over.</summary>
    public static bool IsPossible(Compilation compilation, CancellationToken cancellation) =>
        compilation.SyntaxTrees.Any(tree => (bool)Searched.GetValue(tree, key => NamesLibrary(key.GetText(cancellation))))
        || compilation.SourceModule.ReferencedAssemblySymbols.Any(assembly => !assembly.IsUncGen() && References(assembly, Namespaces));

    /// <summary>Whether an assembly can declare measured types and <c>[Unit]</c> members.</summary>
    public static bool ReferencesUncGen(IAssemblySymbol assembly) => assembly.IsUncGen() || References(assembly, ["UncGen"]);

    private static bool References(IAssemblySymbol assembly, string[] names) =>
        assembly.Modules.Any(module => module.ReferencedAssemblies.Any(reference => Array.IndexOf(names, reference.Name) >= 0));

    private static bool NamesLibrary(SourceText source)
    {
        string text = source.ToString();
        return Namespaces.Any(name => text.IndexOf(name, StringComparison.Ordinal) >= 0);
    }
}
