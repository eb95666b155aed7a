namespace UncGen.Analyzers.Vocabulary;

/// <summary>Splits an identifier into its words.</summary>
internal static class NameWords
{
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

    /// <summary>The words in small letters, and without digits: max, std and dev for <c>_maxStdDev2</c>.</summary>
    public static List<string> InSmallLetters(string name) =>
        [.. Split(name).Where(word => !char.IsDigit(word[0])).Select(word => word.ToLowerInvariant())];

    /// <summary>Whether a word is one that people call a value's uncertainty.</summary>
    public static bool IsSigma(string word) =>
        Words.Spreads.Contains(word) || Words.Tolerances.Contains(word) || Words.Errors.Contains(word);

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
