using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using UncGen.Analyzers.Symbols;

namespace UncGen.Analyzers.Taint;

/// <summary>A list of types and members from .editorconfig, each written with as much of its namespace as the user likes.</summary>
internal sealed class MemberNameList(AnalyzerConfigOptions options, string key)
{
    private readonly string[] _names =
        options.TryGetValue(key, out string? list) ? list.Split([',', '|', ' '], StringSplitOptions.RemoveEmptyEntries) : [];

    /// <summary>Whether the list names the member or its type.</summary>
    public bool Contains(ISymbol member)
    {
        if (_names.Length == 0)
        {
            return false;
        }

        // Every part of a name starts with a dot, so that an entry matches only whole parts.
        string typeName = "";
        ISymbol? scope = member.ContainingType;
        while (scope is not (null or INamespaceSymbol { IsGlobalNamespace: true }))
        {
            typeName = $".{scope.Name}{typeName}";
            scope = scope.ContainingSymbol;
        }

        string memberName = $"{typeName}.{member.PropertyOrSelf().Name}";
        return _names.Any(name => EndsWithName(memberName, name) || EndsWithName(typeName, name));
    }

    private static bool EndsWithName(string fullName, string name) => fullName.EndsWith("." + name, StringComparison.Ordinal);
}
