namespace UncGen.Units;

/// <summary>What an unknown word may have been meant to be.</summary>
internal static class NearestWords
{
    private const int Shown = 3;

    /// <summary>A prefix past femto or tera is not worth guessing at.</summary>
    private const int CommonPrefixes = 12;

    private static readonly Lazy<string[]> Vocabulary = new(() => [.. Words().Distinct()]);

    /// <summary>Best first: a habit, the word in another case, symbols run together, and last a word a slip or two away.</summary>
    public static IEnumerable<string> To(string word)
    {
        if (Habit(word) is { } meant)
        {
            return [meant];
        }

        int slips = word.Length <= 2 ? 0 : word.Length <= 5 ? 1 : 2;
        string lower = word.ToLowerInvariant();
        var near = Vocabulary.Value
            .Where(known => Math.Abs(known.Length - word.Length) <= slips && known != word)
            .Select(known => (Word: known, Slips: Distance(lower, known.ToLowerInvariant(), slips)))
            .Where(match => match.Slips <= slips)
            .OrderBy(match => match.Slips)
            .ThenBy(match => match.Word.Length < word.Length)
            .ToLookup(match => match.Slips == 0, match => match.Word);
        return near[true].OrderBy(known => Distance(word, known, 2)).Concat(Splits(word)).Concat(near[true].Any() ? [] : near[false]).Take(Shown);
    }

    private static string? Habit(string word) => word switch
    {
        "oC" or "C°" => "°C",
        "oF" or "F°" => "°F",
        "gm" or "gms" => "g",
        "kgs" => "kg",
        "kph" or "kmh" or "kmph" => "km/h",
        "mps" => "m/s",
        _ => UnitIdioms.Expand(word) is [var first, var second] ? $"{first}·{second}" : null,
    };

    /// <summary>The word as two symbols: <c>kgm</c> as kg·m.</summary>
    private static IEnumerable<string> Splits(string word) =>
        from cut in Enumerable.Range(1, word.Length - 1).Reverse()
        let first = word[..cut]
        let second = word[cut..]
        where IsCommonSymbol(first) && IsCommonSymbol(second)
        select $"{first}·{second}";

    private static bool IsCommonSymbol(string word) =>
        UnitWords.WithSymbol(word) is { } term && (term.Unit.Takes(UnitPrefix.All[CommonPrefixes]) || word is "h" or "min") && term.Prefix.IsCommon;

    private static IEnumerable<string> Words()
    {
        foreach (var prefix in UnitPrefix.All.Take(CommonPrefixes).Prepend(UnitPrefix.None))
        {
            foreach (var unit in NamedUnits.All.Where(unit => prefix == UnitPrefix.None || unit.Takes(prefix)))
            {
                string[] symbols = [.. unit.Symbols.Select(symbol => prefix.Symbol + symbol), prefix.Ascii + unit.Ascii];
                foreach (string word in symbols.Concat(unit.Names.Select(name => prefix.Name + name)))
                {
                    yield return word;
                }
            }
        }

        foreach (var row in UnitsNetTable.Rows.Where(row => row.Refusal == Nonlinearity.None && UnitWords.Find(row.Name) is null))
        {
            yield return row.Name;
        }
    }

    /// <summary>Insertions, deletions, changes and swaps of neighbours; any number past <paramref name="limit"/> once it is passed.</summary>
    private static int Distance(string a, string b, int limit)
    {
        int same = 0;
        while (same < a.Length && same < b.Length && a[same] == b[same])
        {
            same++;
        }

        if (same == a.Length || same == b.Length)
        {
            return Math.Abs(a.Length - b.Length);
        }

        if (limit == 0)
        {
            return 1;
        }

        bool swapped = same + 1 < a.Length && same + 1 < b.Length && a[same] == b[same + 1] && a[same + 1] == b[same];
        return 1 + Math.Min(Math.Min(After(1, 0), After(0, 1)), swapped ? Math.Min(After(2, 2), After(1, 1)) : After(1, 1));

        int After(int inA, int inB) => Distance(a[(same + inA)..], b[(same + inB)..], limit - 1);
    }
}
