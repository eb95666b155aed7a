using System.Collections.Concurrent;

namespace UncGen.Units;

/// <summary>Reads unit text. Safe to call from any thread, and no text makes it throw.</summary>
internal static class UnitParser
{
    public const int CacheCapacity = 4096;

    /// <summary>How many faults in one text a suggestion may mend.</summary>
    private const int MaxRepairs = 3;

    private static readonly ConcurrentDictionary<(string Text, string? Quantity), UnitParseResult> Cache = new();
    private static int s_cacheMisses;

    public static int CachedCount => Cache.Count;

    /// <summary>Reads <paramref name="text"/>. Empty text and "1" are <see cref="UnitSpec.One"/>.</summary>
    /// <param name="text">What the user typed.</param>
    /// <param name="quantity">The name of a UnitsNet quantity, which settles ambiguous abbreviations. Its dimension is not checked.</param>
    public static UnitParseResult Parse(string text, string? quantity = null)
    {
        if (text.Length > UnitReader.MaxLength)
        {
            string detail = $"it has {text.Length} characters, and unit text has at most {UnitReader.MaxLength}";
            return UnitParseResult.Refused(new UnitProblem(UnitProblemKind.PastLimit, detail).Describe(text, []));
        }

        if (Cache.TryGetValue((text, quantity), out var result))
        {
            return result;
        }

        // A program uses few units, so only a stream of bad text fills the cache. Starting afresh then costs little.
        if (Interlocked.Increment(ref s_cacheMisses) % CacheCapacity == 0)
        {
            Cache.Clear();
        }

        return Cache.GetOrAdd((text, quantity), ParseUncached(text.Trim(), quantity is null ? null : UnitsNetTable.Quantity(quantity)));
    }

    /// <summary>
    /// Reads the unit of a value that goes into a declared type. An ambiguous abbreviation means what it spells if that is the declared
    /// unit, or the only reading of its dimension: <c>gr</c> is the grain for a type in grains, and <c>ch</c> the chain for any length.
    /// </summary>
    public static UnitParseResult ParseFor(UnitSpec? declared, string text, string? quantity = null)
    {
        var typed = Parse(text, quantity);
        if (typed.Unit is not null || declared is null || text.Length > UnitReader.MaxLength)
        {
            return typed;
        }

        string normalized = UnitCharacters.Normalize(text.Trim());
        var spelt = UnitReader.ReadAsSpelt(normalized);
        if ((spelt ?? UnitsNetSpellings.Read(normalized).Unit)?.Symbol == declared.Symbol)
        {
            return UnitParseResult.Of(declared);
        }

        if (spelt is null || spelt.Dimension != declared.Dimension)
        {
            return typed;
        }

        bool hasOtherReading = typed.Suggestions
            .Select(suggestion => Parse(suggestion).Unit)
            .Any(other => other?.Dimension == spelt.Dimension && other.Factor != spelt.Factor);
        return hasOtherReading ? typed : UnitParseResult.Of(spelt);
    }

    /// <summary>
    /// Reads the unit of an archive, of JSON or of a compiled type. A symbol that a release printed keeps the meaning that it had:
    /// <c>Grad</c> is a gigaradian here, and the pound of <c>in·lb</c> a mass. Other text is read as by <see cref="Parse"/>.
    /// </summary>
    public static UnitParseResult ParseStored(string text)
    {
        var typed = Parse(text);
        if (typed.Unit?.Symbol == text || text.Length > UnitReader.MaxLength)
        {
            return typed;
        }

        return UnitReader.ReadStored(text) is { } stored ? UnitParseResult.Of(stored) : typed;
    }

    private static UnitParseResult ParseUncached(string text, UnitsNetQuantity? quantity)
    {
        var (unit, problem) = Read(text, quantity);
        if (unit is not null)
        {
            return UnitParseResult.Of(unit);
        }

        // Suggestions of the quantity's own dimension come first.
        var suggestions = Repairs(text, problem!, quantity, MaxRepairs)
            .OrderBy(repair => quantity is not null && repair.Unit.Dimension != quantity.Dimension)
            .Select(repair => repair.Text)
            .ToList();
        return new(null, problem!.Describe(text, suggestions), [.. suggestions]);
    }

    /// <summary>Tries the quantity's own spellings, then the grammar, and last the whole text as a spelling of UnitsNet.</summary>
    private static (UnitSpec? Unit, UnitProblem? Problem) Read(string typed, UnitsNetQuantity? quantity)
    {
        string text = UnitCharacters.Normalize(typed);
        var byGrammar = UnitReader.Read(text, withUnitsNet: true);
        var byUnitsNet = quantity is null ? default : UnitsNetSpellings.Read(text, quantity, byGrammar.Unit);

        // An ambiguous word stays so although UnitsNet knows one meaning of it.
        bool isAmbiguousWord = byGrammar.Problem is { Kind: UnitProblemKind.Ambiguous } problem && problem.Length == text.Length;
        if (byUnitsNet == default && byGrammar.Unit is null && !isAmbiguousWord)
        {
            byUnitsNet = UnitsNetSpellings.Read(text);
        }

        return byUnitsNet switch
        {
            { Unit: { } unit } => (unit, null),
            { Problem: { } refusal } => (null, refusal with { Length = text.Length }),
            _ => byGrammar,
        };
    }

    /// <summary>The texts that parse once the fault is replaced, with up to <paramref name="repairsLeft"/> faults mended in all.</summary>
    private static IEnumerable<(string Text, UnitSpec Unit)> Repairs(
        string text, UnitProblem problem, UnitsNetQuantity? quantity, int repairsLeft)
    {
        foreach (string replacement in Replacements(text, problem))
        {
            string repaired = (text[..problem.Start] + replacement + text[(problem.Start + problem.Length)..]).Trim();
            if (repaired.Length is 0 or > UnitReader.MaxLength)
            {
                continue;
            }

            var (unit, nextProblem) = Read(repaired, quantity);
            if (unit is not null)
            {
                yield return (repaired, unit);
            }
            else if (repairsLeft > 1)
            {
                foreach (var best in Repairs(repaired, nextProblem!, quantity, repairsLeft - 1).Take(1))
                {
                    yield return best;
                }
            }
        }
    }

    private static IEnumerable<string> Replacements(string text, UnitProblem problem)
    {
        if (problem.Kind != UnitProblemKind.Unknown)
        {
            return problem.Choices ?? [];
        }

        return NearestWords.To(UnitCharacters.Normalize(text.Substring(problem.Start, problem.Length)));
    }
}
