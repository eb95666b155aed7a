namespace UncGen.Units;

/// <summary>Looks one word up among the named units: a symbol or an English name, with or without a prefix or a Δ.</summary>
internal static class UnitWords
{
    private const int ShortestName = 3;

    private static readonly string[] DeltaMarks = ["Δ", "delta_"];

    private static readonly Lazy<Dictionary<string, NamedUnit>> ByName = new(IndexNames);

    /// <summary>A unit's own symbol wins over a prefix and another's: <c>Pa</c>, <c>cd</c>, <c>min</c>, <c>Gy</c>.</summary>
    public static UnitTerm? Find(string word)
    {
        if (DeltaMarks.FirstOrDefault(mark => word.StartsWith(mark, StringComparison.Ordinal)) is not { } delta)
        {
            return WithSymbol(word) ?? WithName(word);
        }

        var term = WithSymbol(word[delta.Length..]) ?? WithName(word[delta.Length..]);
        return term?.Unit.Meaning.Dimension == Dimension.OfTemperature ? term with { Delta = true } : null;
    }

    public static UnitTerm? WithSymbol(string word) =>
        Prefixed(word, prefix => word[0] == 'u' ? prefix.Ascii : prefix.Symbol, NamedUnits.WithSymbol);

    private static UnitTerm? WithName(string word)
    {
        if (word.Length < ShortestName)
        {
            return null;
        }

        string spelling = word.ToLowerInvariant().Replace('-', ' ').Replace('_', ' ');
        return Prefixed(spelling, prefix => prefix.Name, name => ByName.Value.TryGetValue(name, out var unit) ? unit : null);
    }

    /// <param name="word">A unit, with or without a prefix.</param>
    /// <param name="spelling">How a prefix is written in such a word.</param>
    /// <param name="find">Looks up what is left of the word.</param>
    private static UnitTerm? Prefixed(string word, Func<UnitPrefix, string> spelling, Func<string, NamedUnit?> find)
    {
        if (word.Length == 0)
        {
            return null;
        }

        if (find(word) is { } plain)
        {
            return new(plain, UnitPrefix.None);
        }

        foreach (var prefix in UnitPrefix.All)
        {
            string start = spelling(prefix);
            if (word.StartsWith(start, StringComparison.Ordinal) && find(word[start.Length..]) is { } unit && unit.Takes(prefix))
            {
                return new(unit, prefix);
            }
        }

        return null;
    }

    private static Dictionary<string, NamedUnit> IndexNames()
    {
        Dictionary<string, NamedUnit> index = [];
        foreach (var unit in NamedUnits.All)
        {
            foreach (string name in unit.Names)
            {
                string joined = name.Replace(" ", "");
                foreach (string spelling in new[] { name, name + "s", joined, joined + "s" })
                {
                    index[spelling] = unit;
                }
            }
        }

        return index;
    }
}
