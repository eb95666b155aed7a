using UncGen.Units;

namespace UncGen.Analyzers.Vocabulary;

/// <summary>Reads a unit, and the role of value or σ, from the name of a number.</summary>
internal static class NameReader
{
    /// <param name="name">The identifier.</param>
    /// <param name="isMethod">A method may name two units, as <c>InchesToMm</c> does, and gives the second.</param>
    public static NameMeaning Read(string name, bool isMethod)
    {
        var words = NameWords.Split(name);
        int end = words.Count;
        while (end > 1 && (NameWords.IsSigma(words[end - 1]) || Words.Trailing.Contains(words[end - 1])))
        {
            end--;
        }

        var (text, start) = UnitEndingAt(words, end);
        if (text is not null && !BelongsToNumber(words, start, isMethod))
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
            MayBeLabel = text is "A" or "degC" or "degF" && end - start == 1 && words[start].Length == 1,
        };
    }

    /// <summary>Whether a name is that of a temperature difference, such as <c>drop</c> or <c>probeOffset</c>.</summary>
    public static bool IsDifference(string? name) => name is "dT" or "ΔT" || name.HasWordOf(Words.Differences);

    /// <summary>The unit text of the words just before <paramref name="end"/>, and the index of the first of them.</summary>
    private static (string? Text, int Start) UnitEndingAt(List<string> words, int end)
    {
        if (end == 0)
        {
            return (null, 0);
        }

        string last = words[end - 1];
        if (end >= 3 && words[end - 2].Is("per"))
        {
            var (numerator, start) = JoinedUnit(words, end - 2) is { } joined
                ? (joined, end - 4)
                : (UnitSuffixes.BesidePer(words[end - 3]), end - 3);
            string? denominator = UnitSuffixes.BesidePer(last);
            return (numerator is null || denominator is null ? null : $"{numerator}/{denominator}", start);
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
            return previous is "0" or "1" or "2" && start >= 2 && !Words.Detaching.Contains(words[start - 2]);
        }

        if (isMethod && previous.Is("to"))
        {
            return true;
        }

        // With two units, the name is that of a factor or of a compound: MmToInches, SecondsInHours, rateDegS.
        bool namesAnotherUnit = words.Take(start).Any(word => (UnitSuffixes.OfSymbol(word) ?? UnitSuffixes.OfWord(word)) is not null);
        bool isCompound = start >= 2 && previous.Length == 1 && UnitSuffixes.OfLetter(previous) is not null && words[start].Length == 1;
        return !Words.Detaching.Contains(previous) && !namesAnotherUnit && !isCompound && !words.Take(start).Any(word => word.Is("per"));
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

        bool isPoint = (namesTemperature || otherWords.Count == 0) && !isSigma && !otherWords.Exists(Words.Differences.Contains);
        return isPoint ? unit : unit.AsDifference();
    }
}
