using System.Collections.Concurrent;

namespace UncGen.Units;

/// <summary>Reads unit text. Safe to call from any thread, and throws on no text.</summary>
internal static class UnitParser
{
    public const int CacheCapacity = 4096;

    /// <summary>How many faults in one text a suggestion may mend.</summary>
    private const int MaxRepairs = 3;

    private static readonly ConcurrentDictionary<(string Text, string? Quantity), UnitParseResult> Cache = new();
    private static int cached;

    public static int CachedCount => Cache.Count;

    /// <summary>Reads <paramref name="text"/>. Empty text and "1" are <see cref="UnitSpec.One"/>.</summary>
    /// <param name="text">What the user typed.</param>
    /// <param name="quantity">The name of a UnitsNet quantity, which settles ambiguous abbreviations. Its dimension is not checked.</param>
    public static UnitParseResult Parse(string text, string? quantity = null)
    {
        if (text.Length > UnitReader.MaxLength)
        {
            return UnitParseResult.Refused(new UnitProblem(UnitProblemKind.PastLimit, $"it has {text.Length} characters, and unit text has at most {UnitReader.MaxLength}").Describe(text, []));
        }

        if (Cache.TryGetValue((text, quantity), out var result))
        {
            return result;
        }

        // A program uses few units, so only a stream of bad text fills the cache. Starting afresh then costs little.
        if (Interlocked.Increment(ref cached) % CacheCapacity == 0)
        {
            Cache.Clear();
        }

        return Cache.GetOrAdd((text, quantity), Explain(text.Trim(), quantity is null ? null : UnitsNetTable.Quantity(quantity)));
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

    private static UnitParseResult Explain(string text, UnitsNetQuantity? quantity)
    {
        var (unit, problem) = Read(text, quantity);
        if (unit is not null)
        {
            return UnitParseResult.Of(unit);
        }

        var suggestions = Repairs(text, problem!, quantity, MaxRepairs)
            .OrderBy(repair => quantity is not null && repair.Unit.Dimension != quantity.Dimension)
            .Select(repair => repair.Text)
            .ToList();
        return new(null, problem!.Describe(text, suggestions), [.. suggestions]);
    }

    private static (UnitSpec? Unit, UnitProblem? Problem) Read(string typed, UnitsNetQuantity? quantity)
    {
        string text = UnitCharacters.Normalize(typed);
        var plain = UnitReader.Read(text, withUnitsNet: true);
        var other = quantity is null ? default : UnitsNetSpellings.Read(text, quantity, plain.Unit);

        // An ambiguous word stays so although UnitsNet knows one meaning of it.
        if (other == default && plain.Problem is { } problem && !(problem.Kind == UnitProblemKind.Ambiguous && problem.Length == text.Length))
        {
            other = UnitsNetSpellings.Read(text);
        }

        return other == default ? plain : (other.Unit, other.Problem is null ? null : other.Problem with { Length = text.Length });
    }

    private static IEnumerable<(string Text, UnitSpec Unit)> Repairs(string text, UnitProblem problem, UnitsNetQuantity? quantity, int repairs)
    {
        var choices = problem.Kind == UnitProblemKind.Unknown ? NearestWords.To(UnitCharacters.Normalize(text.Substring(problem.Start, problem.Length))) : problem.Choices ?? [];
        foreach (string choice in choices)
        {
            string repaired = (text[..problem.Start] + choice + text[(problem.Start + problem.Length)..]).Trim();
            if (repaired.Length is 0 or > UnitReader.MaxLength)
            {
                continue;
            }

            var (unit, next) = Read(repaired, quantity);
            var mended = unit is not null ? [(repaired, unit)] : repairs > 1 ? Repairs(repaired, next!, quantity, repairs - 1).Take(1) : [];
            foreach (var repair in mended)
            {
                yield return repair;
            }
        }
    }
}
