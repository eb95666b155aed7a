namespace UncGen.Analyzers.Vocabulary;

/// <summary>Reads what the words of an identifier say about its purpose.</summary>
internal static class Purposes
{
    /// <summary>Whether a number of this name is a spread of values. A plain "deviation" or "error" is often a difference of two.</summary>
    public static bool IsSpread(string identifier)
    {
        var words = NameWords.InSmallLetters(identifier);
        return words.Exists(word => Words.Spreads.Contains(word) || Words.Tolerances.Contains(word) || Words.Statistics.Contains(word))
            || (words.Contains("standard") && words.Exists(Words.Errors.Contains));
    }

    /// <summary>Whether a name is that of a standard deviation, and not of its square as <c>Sigma2</c> is.</summary>
    public static bool IsStandardDeviation(string identifier) =>
        IsSpread(identifier) && NameWords.Split(identifier).TrueForAll(word => !Words.Squares.Contains(word))
        && (identifier.HasWordOf(Words.Deviations) || identifier.HasWordOf(Words.Errors));

    /// <summary>Whether a number of this name, given beside a value, is likely to be its uncertainty.</summary>
    public static bool MayBeSigma(string identifier) =>
        IsSpread(identifier) || NameWords.InSmallLetters(identifier).Exists(word => word is "error" or "err" or "u");

    /// <summary>Whether a text of this name is for a machine, as <c>fileName</c> and <c>CommandFor</c> are.</summary>
    public static bool IsMachineText(string identifier) => EndsWithOneOf(identifier, Words.MachineTexts, ignored: Words.Fillers);

    /// <summary>Whether a writer of this name leads to an instrument, as <c>port</c> does and <c>deviceLog</c> does not.</summary>
    public static bool IsInstrument(string identifier) => EndsWithOneOf(identifier, Words.Instruments, ignored: Words.Writers);

    /// <summary>Whether a number of this name places or counts something, and is no result.</summary>
    public static bool IsLayout(string identifier) => identifier.HasWordOf(Words.Layouts);

    private static bool EndsWithOneOf(string identifier, HashSet<string> words, HashSet<string> ignored) =>
        NameWords.InSmallLetters(identifier).LastOrDefault(word => !ignored.Contains(word)) is { } last && words.Contains(last);
}
