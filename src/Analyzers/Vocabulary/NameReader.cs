using UncGen.Units;

namespace UncGen.Analyzers.Vocabulary;

/// <summary>What a name is the name of.</summary>
internal enum NameKind
{
    Value,

    /// <summary>An integer, whose name often ends in the letters of an index.</summary>
    WholeNumber,

    /// <summary>A method may name two units, as <c>InchesToMm</c> does, and gives the second.</summary>
    Method,
}

/// <summary>Reads a unit, and the role of value or σ, from the name of a number.</summary>
internal static class NameReader
{
    public static NameMeaning Read(string name, NameKind kind)
    {
        var words = NameWords.Split(name);
        if (kind == NameKind.Method && ReadConverter(words) is var (_, result))
        {
            return new() { Unit = result };
        }

        int end = words.Count;
        while (end > 1 && (NameWords.IsSigma(words[end - 1]) || Words.Trailing.Contains(words[end - 1])))
        {
            end--;
        }

        var (text, start) = UnitEndingAt(words, end);
        bool isOneLetter = end - start == 1 && words[start].Length == 1;
        bool isIndex = kind == NameKind.WholeNumber && MayBeIndex(words, isOneLetter);
        if (text is not null && (isIndex || !BelongsToNumber(words, start, kind == NameKind.Method)))
        {
            text = null;
        }

        List<string> rest = text is null ? words : [.. words.Take(start), .. words.Skip(end)];
        bool isSigma = rest.Exists(NameWords.IsSigma) && !rest.Exists(Words.NotAbsolute.Contains);
        bool isSigmaOrContribution = isSigma || rest.Exists(Words.Contributions.Contains);
        var subject = rest.Where(word => !NameWords.IsSigma(word) && !Words.Qualifiers.Contains(word));
        return new()
        {
            Unit = text is null ? null : UnitInContext(text, rest, isSigmaOrContribution),
            IsSigma = isSigma,
            IsSigmaOrContribution = isSigmaOrContribution,
            IsReading = !isSigmaOrContribution && rest.Exists(Words.Readings.Contains),
            Subject = string.Concat(subject).ToLowerInvariant(),
            IsOneLetter = text is not null && isOneLetter,
            MayBeLabel = text is "A" or "degC" or "degF" && isOneLetter,
        };
    }

    /// <summary>The units that a method such as <c>DegreesToRadians</c> or <c>ConvertDeg2Rad</c> takes and gives.</summary>
    public static (UnitSpec From, UnitSpec To)? ReadConverter(List<string> words)
    {
        int link = words.FindIndex(word => word.Is("to") || word == "2");
        if (link < 1)
        {
            return null;
        }

        int first = link > 1 && words[0].Is("convert") ? 1 : 0;
        var from = UnitSpelledBy(words.GetRange(first, link - first), []);
        var to = UnitSpelledBy(words.GetRange(link + 1, words.Count - link - 1), []);
        return from is not null && to is not null && from.Dimension == to.Dimension ? (from, to) : null;
    }

    /// <summary>The units that a factor such as <c>MetresPerFoot</c> or <c>InchesToMm</c> converts between, when it multiplies.</summary>
    public static (UnitSpec From, UnitSpec To)? ReadFactor(string name)
    {
        var words = NameWords.Split(name);
        int per = words.FindIndex(word => word.Is("per"));
        return per < 0 ? ReadConverter(words) : ReadConverter([.. words.Skip(per + 1), "to", .. words.Take(per)]);
    }

    /// <summary>The unit that some words spell, where they are sure to be meant as one: a singular or a letter counts too.</summary>
    /// <param name="words">The words of the unit, and no others.</param>
    /// <param name="context">The words around them, which tell a temperature from a difference or an angle.</param>
    public static UnitSpec? UnitSpelledBy(List<string> words, List<string> context)
    {
        var (text, start) = words is [var only] ? (UnitSuffixes.BesidePer(only), 0) : UnitEndingAt(words, words.Count);
        return text is null || start != 0 ? null : UnitInContext(text, context, context.Exists(NameWords.IsSigma));
    }

    /// <summary>Whether a name is that of a temperature difference, such as <c>drop</c> or <c>probeOffset</c>.</summary>
    public static bool IsDifference(string? name) => name is "dT" or "ΔT" || name.HasWordOf(Words.Differences);

    /// <summary>Recognises <c>id_j</c>, <c>key_kj</c>, <c>A_M</c> and <c>NM</c>.</summary>
    private static bool MayBeIndex(List<string> words, bool endsInLetter)
    {
        if (words is [var only])
        {
            return only.Length == 2 && !only.Is("ms") && !only.Is("hz") && !only.Is("mv");
        }

        return words.Exists(Words.Indices.Contains) || (endsInLetter && !words.Exists(Words.Quantities.Contains));
    }

    /// <summary>The unit text of the words just before <paramref name="end"/>, and the index of the first of them.</summary>
    private static (string? Text, int Start) UnitEndingAt(List<string> words, int end)
    {
        if (end == 0)
        {
            return (null, 0);
        }

        // In KgPerM3 and Mps2, the power is that of the divisor.
        string last = words[end - 1];
        if (last is "2" or "3" && UnitEndingAt(words, end - 1) is ({ } quotient, var first) && quotient.Contains("/"))
        {
            return ($"{quotient}^{last}", first);
        }

        if (end >= 3 && words[end - 2].Is("per"))
        {
            var (numerator, start) = JoinedUnit(words, end - 2) is { } joined
                ? (joined, end - 4)
                : (UnitSuffixes.BesidePer(words[end - 3]), end - 3);
            string? denominator = UnitSuffixes.BesidePer(last);
            return (numerator is null || denominator is null ? null : $"{numerator}/{denominator}", start);
        }

        if (end >= 2 && UnitSuffixes.OfPower(words[end - 2], last) is { } power)
        {
            return (power, end - 2);
        }

        if (JoinedUnit(words, end) is { } unit)
        {
            return (unit, end - 2);
        }

        if (UnitSuffixes.OfWord(last) is { } spelt)
        {
            bool followsDegrees = end >= 2 && words[end - 2].Is("degrees") && spelt is "degC" or "degF" or "K";
            return (spelt, followsDegrees ? end - 2 : end - 1);
        }

        if (end == 1)
        {
            return (Words.StandingAlone.Contains(last) ? UnitSuffixes.OfSymbol(last) : null, 0);
        }

        return (UnitSuffixes.OfSymbol(last) ?? UnitOfLetter(words, last), end - 1);
    }

    /// <summary>A unit that capitals split in two, such as <c>kHz</c>, <c>DegC</c> or <c>MilliVolts</c>.</summary>
    private static string? JoinedUnit(List<string> words, int end)
    {
        // Two small letters were parted by an underscore, as in speed_m_s.
        if (end < 2 || !char.IsUpper(words[end - 1][0]))
        {
            return null;
        }

        if (UnitSuffixes.OfPrefix(words[end - 2]) is { } prefix && UnitSuffixes.OfLetter(words[end - 1]) is { } letter)
        {
            return prefix + letter;
        }

        string joined = words[end - 2].Is("degrees") ? "deg" + words[end - 1] : words[end - 2] + words[end - 1];
        return UnitSuffixes.OfSymbol(joined) ?? UnitSuffixes.OfWord(joined);
    }

    /// <summary>A, C and F label things more often than they are units, so the rest of the name must suit them.</summary>
    private static string? UnitOfLetter(List<string> words, string letter)
    {
        string? unit = UnitSuffixes.OfLetter(letter);
        bool isSpeltOutSigma = words.Exists(word => NameWords.IsSigma(word) && !word.Is("err"));
        return unit switch
        {
            "A" when !isSpeltOutSigma && !words.Exists(Words.Currents.Contains) => null,
            "degC" or "degF" when !isSpeltOutSigma && !words.Exists(Words.Temperatures.Contains) => null,
            _ => unit,
        };
    }

    /// <summary>Whether the unit that starts at a word is that of the number itself.</summary>
    private static bool BelongsToNumber(List<string> words, int start, bool isMethod)
    {
        if (start == 0)
        {
            return true;
        }

        // X1Mm is in millimetres, but Absorbance260Nm is not in nanometres.
        string previous = words[start - 1];
        if (char.IsDigit(previous[0]))
        {
            return previous is "0" or "1" or "2" && start >= 2 && !Words.Detaching.Contains(words[start - 2]) && !IsUnit(words[start - 2]);
        }

        if (EndsInShortPer(words, start))
        {
            return false;
        }

        if (isMethod && previous.Is("to"))
        {
            return true;
        }

        // With two units, the name is that of a factor or of a compound: MmToInches, SecondsInHours, rateDegS.
        // In voltsSigmaMv, the first unit only says whose σ it is.
        bool namesAnotherUnit = !NameWords.IsSigma(previous) && words.Take(start).Any(IsUnit);
        bool isCompound = start >= 2 && previous.Length == 1 && UnitSuffixes.OfLetter(previous) is not null && words[start].Length == 1;
        return !Words.Detaching.Contains(previous) && !namesAnotherUnit && !isCompound && !words.Take(start).Any(word => word.Is("per"));
    }

    private static bool IsUnit(string word) => (UnitSuffixes.OfSymbol(word) ?? UnitSuffixes.OfWord(word)) is not null;

    /// <summary>Whether a small p before a unit stands for "per", as in <c>speedMpS</c>, <c>BTUpLb</c> and <c>FrompM</c>.</summary>
    private static bool EndsInShortPer(List<string> words, int start)
    {
        if (words[start - 1] is not [_, .., 'p'] previous)
        {
            return false;
        }

        string stem = previous[..^1];
        bool endsCapitals = stem.Length == 1 && start >= 2 && char.IsUpper(words[start - 2][^1]);
        return endsCapitals || stem.Is("to") || stem.Is("from") || IsUnit(stem) || UnitSuffixes.OfLetter(stem) is not null;
    }

    private static UnitSpec? UnitInContext(string text, List<string> otherWords, bool isSigma)
    {
        bool namesTemperature = otherWords.Exists(Words.Temperatures.Contains);
        if ((text == "deg" && namesTemperature) || (text == "nm" && otherWords.Exists(Words.Torques.Contains)))
        {
            return null;
        }

        var unit = UnitParser.Parse(text).Unit;
        if (unit?.Dimension != Dimension.OfTemperature)
        {
            return unit;
        }

        bool isPoint = !isSigma && !otherWords.Exists(Words.Differences.Contains);
        return isPoint ? unit : unit.AsDifference();
    }
}
