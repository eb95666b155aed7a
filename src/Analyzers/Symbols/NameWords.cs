namespace UncGen.Analyzers.Symbols;

/// <summary>Splits an identifier into its words, and knows the words that people use for values and uncertainties.</summary>
internal static class NameWords
{
    // What a value's uncertainty is called.
    private static readonly HashSet<string> Sigmas = Set(
        "sigma sigmas σ uncertainty uncertainties uncert unc error errors err stddev stdev stderr std sd sem deviation tolerance tol "
        + "plusminus accuracy precision noise jitter scatter spread repeatability");

    // What an uncertainty is made from.
    private static readonly HashSet<string> Contributions = Set("resolution expanded lsb mpe hysteresis");

    // Words that say which kind of value or σ this is, and not what it measures.
    private static readonly HashSet<string> Qualifiers = Set(
        "value values val mean average avg nominal estimate result reading readings measured measurement "
        + "standard combined total expanded absolute abs dev of in the");

    private static readonly HashSet<string> Readings = Set("reading readings measured nominal");

    /// <summary>
    /// The words of <c>lengthMm</c>, <c>jitter_ms</c> or <c>RMSNoise2</c>, as they are written. A run of digits is a word.
    /// </summary>
    public static List<string> Split(string name)
    {
        var words = new List<string>();
        int start = 0;
        for (int end = 1; end <= name.Length; end++)
        {
            if (end == name.Length || StartsWord(name, end))
            {
                if (name[start] != '_')
                {
                    words.Add(name[start..end]);
                }

                start = end;
            }
        }

        return words;
    }

    public static HashSet<string> Set(string words) => new(words.Split(' '), StringComparer.OrdinalIgnoreCase);

    public static bool IsSigma(string word) => Sigmas.Contains(word);

    public static bool IsContribution(string word) => Contributions.Contains(word);

    public static bool IsQualifier(string word) => Qualifiers.Contains(word);

    public static bool IsReading(string word) => Readings.Contains(word);

    public static bool Is(this string word, string other) => word.Equals(other, StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether a symbol's name has one of these words.</summary>
    public static bool HasWordOf(this string? name, HashSet<string> words) => name is not null && Split(name).Exists(words.Contains);

    private static bool StartsWord(string name, int index)
    {
        char previous = name[index - 1];
        char current = name[index];
        if (previous == '_' || current == '_' || char.IsDigit(previous) != char.IsDigit(current))
        {
            return true;
        }

        // In a run of capitals, the last one starts the next word, as the N of RMSNoise does.
        bool isBeforeSmallLetter = index + 1 < name.Length && char.IsLower(name[index + 1]);
        return char.IsUpper(current) && (!char.IsUpper(previous) || isBeforeSmallLetter);
    }
}
