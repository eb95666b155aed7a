using System.Text.RegularExpressions;
using UncGen.Analyzers.Inference;
using UncGen.Units;

namespace UncGen.CodeFixes.Editing;

/// <summary>Tells a slip in the spelling of a unit from a text that could stand for several.</summary>
internal static class UnitSpelling
{
    /// <summary>A shorter word is as near to units that the parser does not suggest: "mtr" is one letter from "msr".</summary>
    private const int ShortestName = 6;

    private static readonly Regex Word = new(@"[\p{L}_]+", RegexOptions.CultureInvariant);

    /// <summary>The one suggestion that <paramref name="typed"/> must mean; null if the user has to pick.</summary>
    public static string? OnlyCorrection(string typed, IReadOnlyList<string> suggestions)
    {
        if (suggestions is not [var best, ..] || Word.Replace(typed.Trim(), "x") != Word.Replace(best, "x"))
        {
            return null;
        }

        var changes = WordsOf(typed).Zip(WordsOf(best), (from, to) => (From: from, To: to)).Where(word => word.From != word.To).ToList();
        if (changes.TrueForAll(word => IsCapitalKilo(word.From, word.To)))
        {
            return best;
        }

        bool areLongNames = changes.TrueForAll(word => word.From.Length >= ShortestName);
        return areLongNames && suggestions.All(other => MeanTheSame(best, other)) ? best : null;
    }

    private static IEnumerable<string> WordsOf(string text) => Word.Matches(text).Cast<Match>().Select(match => match.Value);

    /// <summary>
    /// No prefix is written K, so "Kg" and "KHz" are safe to correct. Other letters differ by case: mHz and MHz, pA and Pa.
    /// </summary>
    private static bool IsCapitalKilo(string typed, string corrected) => typed[0] == 'K' && corrected == "k" + typed[1..];

    private static bool MeanTheSame(string first, string second) =>
        UnitParser.Parse(first).Unit is { } a && UnitParser.Parse(second).Unit is { } b && !a.IsWrongIn(b) && a.Role == b.Role;
}
