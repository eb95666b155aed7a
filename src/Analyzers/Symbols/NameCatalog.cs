using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using UncGen.Analyzers.Vocabulary;
using UncGen.Units;

namespace UncGen.Analyzers.Symbols;

/// <summary>Reads the names of one compilation's numbers, each once. Thread-safe.</summary>
internal sealed class NameCatalog(SymbolCatalog symbols)
{
    private readonly ConcurrentDictionary<string, NameMeaning> _ofValues = new();
    private readonly ConcurrentDictionary<string, NameMeaning> _ofMethods = new();
    private readonly ConcurrentDictionary<string, UnitSpec?> _takenByMethods = new();
    private readonly ConcurrentDictionary<SyntaxTree, HashSet<string>> _labelledStems = new();

    /// <summary>The symbol whose name speaks for this one: the property for a getter, and for the <c>value</c> of a setter.</summary>
    public static ISymbol Namesake(ISymbol symbol) => symbol switch
    {
        IParameterSymbol { IsImplicitlyDeclared: true, ContainingSymbol: IMethodSymbol { AssociatedSymbol: { } property } } => property,
        IFieldSymbol { AssociatedSymbol: { } property } => property,
        _ => symbol.PropertyOrSelf(),
    };

    /// <summary>
    /// What the name of a variable, a member or a method's result says. Only numbers, σ and sequences of numbers have one.
    /// </summary>
    public NameMeaning Of(ISymbol? symbol)
    {
        var type = symbol is ILocalSymbol local ? local.Type : symbol.ValueType();
        var item = type is INamedTypeSymbol { Arity: 2 } map && map.Name.EndsWith("Dictionary", StringComparison.Ordinal)
            ? map.TypeArguments[1]
            : type.ElementTypeOrSelf();
        if (symbols.CategoryOf(item) is not (TypeCategory.Number or TypeCategory.Sigma))
        {
            return NameMeaning.None;
        }

        var named = Namesake(symbol!);
        var meaning = named is IMethodSymbol
            ? _ofMethods.GetOrAdd(named.Name, static name => NameReader.Read(name, isMethod: true))
            : OfAnyType(named);
        return meaning.MayBeLabel && IsOneOfSeries(named) ? meaning with { Unit = null } : meaning;
    }

    /// <summary>What a name says, whatever it is the name of: <c>resolution</c> is a part of σ even as a UnitsNet length.</summary>
    public NameMeaning OfAnyType(ISymbol symbol) =>
        _ofValues.GetOrAdd(Namesake(symbol).Name, static name => NameReader.Read(name, isMethod: false));

    /// <summary>The unit that a method such as <c>FromSeconds(value)</c> or <c>SetLevelMv(level)</c> takes its one number in.</summary>
    public UnitSpec? UnitTakenBy(IMethodSymbol method) =>
        method.Parameters is [var only] && symbols.IsNumber(only.Type) ? _takenByMethods.GetOrAdd(method.Name, ReadUnitTaken) : null;

    private static UnitSpec? ReadUnitTaken(string name)
    {
        if (NameWords.Split(name) is not [var verb, _, ..] || !Words.TakingVerbs.Contains(verb) || name[0] == '_')
        {
            return null;
        }

        var meaning = NameReader.Read(name[verb.Length..], isMethod: false);
        return meaning.MayBeLabel ? null : meaning.Unit;
    }

    private static string StemOf(string name) => name[..^1].Trim('_');

    private static HashSet<string> StemsBeforeB(SyntaxTree tree)
    {
        var names = tree.GetRoot().DescendantTokens().Select(token => token.ValueText);
        var labelled = names.Where(name => name.EndsWith("B", StringComparison.Ordinal) || name.EndsWith("_b", StringComparison.Ordinal));
        return new(labelled.Select(StemOf), StringComparer.OrdinalIgnoreCase);
    }

    /// <summary><c>currentA</c> is not in amperes if its file also has a <c>currentB</c>.</summary>
    private bool IsOneOfSeries(ISymbol symbol) =>
        symbol.Locations.FirstOrDefault()?.SourceTree is not { } tree
        || _labelledStems.GetOrAdd(tree, StemsBeforeB).Contains(StemOf(symbol.Name));
}
