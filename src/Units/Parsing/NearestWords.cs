namespace UncGen.Units;

/// <summary>What an unknown word may have been meant to be.</summary>
internal static class NearestWords
{
    private const int Shown = 3;

    /// <summary>The prefixes that suggestions use, commonest first. A rare one is not worth guessing at.</summary>
    private static readonly UnitPrefix[] Prefixes = [UnitPrefix.None, .. UnitPrefix.All.Where(prefix => prefix.IsCommon)];

    private static readonly UnitPrefix Deca = UnitPrefix.All.First(prefix => prefix.Symbol == "da");

    private static readonly Lazy<string[]> Vocabulary = new(() => [.. Words().Distinct()]);

    /// <summary>Best first: a common misspelling, the word in another case, symbols run together, and a word a typo or two away.</summary>
    public static IEnumerable<string> To(string word)
    {
        if (CommonMisspelling(word) is { } meant)
        {
            return [meant];
        }

        var near = WithinReach(word);
        var inOtherCase = near
            .Where(match => match.Edits == 0)
            .Select(match => match.Word)
            .OrderBy(known => EditDistance(word, known, limit: 2))
            .ToList();
        var mistyped = inOtherCase.Count > 0 ? [] : near.Select(match => match.Word);
        return inOtherCase.Concat(Splits(word)).Concat(mistyped).Take(Shown);
    }

    /// <summary>The known words that are few edits from <paramref name="word"/> when case is ignored, nearest first.</summary>
    private static List<(string Word, int Edits)> WithinReach(string word)
    {
        int limit = word.Length switch
        {
            <= 2 => 0,
            <= 5 => 1,
            _ => 2,
        };
        string lower = word.ToLowerInvariant();
        return
        [
            .. Vocabulary.Value
                .Where(known => Math.Abs(known.Length - word.Length) <= limit && known != word)
                .Select(known => (Word: known, Edits: EditDistance(lower, known.ToLowerInvariant(), limit)))
                .Where(match => match.Edits <= limit)
                .OrderBy(match => match.Edits)
                .ThenBy(match => match.Word.Length < word.Length),
        ];
    }

    private static string? CommonMisspelling(string word) => word switch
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

    /// <summary>The hour, the minute, or a metric unit with a common prefix. Taking even deca marks a unit as metric.</summary>
    private static bool IsCommonSymbol(string word) =>
        UnitWords.WithSymbol(word) is { Prefix.IsCommon: true } term && (term.Unit.Takes(Deca) || word is "h" or "min");

    private static IEnumerable<string> Words()
    {
        foreach (var prefix in Prefixes)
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

    /// <summary>
    /// The Damerau–Levenshtein distance: insertions, deletions, changes and swaps of neighbours.
    /// The search stops at <paramref name="limit"/>, so any larger result means only "more than that".
    /// </summary>
    private static int EditDistance(string a, string b, int limit)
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

        int deleted = AfterSkipping(1, 0);
        int inserted = AfterSkipping(0, 1);
        int changed = AfterSkipping(1, 1);
        int rest = Math.Min(Math.Min(deleted, inserted), changed);
        bool isSwap = same + 1 < a.Length && same + 1 < b.Length && a[same] == b[same + 1] && a[same + 1] == b[same];
        return 1 + (isSwap ? Math.Min(rest, AfterSkipping(2, 2)) : rest);

        int AfterSkipping(int inA, int inB) => EditDistance(a[(same + inA)..], b[(same + inB)..], limit - 1);
    }
}
