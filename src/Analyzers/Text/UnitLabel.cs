using System.Text.RegularExpressions;
using UncGen.Analyzers.Vocabulary;
using UncGen.Units;

namespace UncGen.Analyzers.Text;

/// <summary>The word after a number, which may name its unit.</summary>
/// <param name="Text">The word; empty if there is none.</param>
/// <param name="End">The index just after the word, in the text that was read.</param>
/// <param name="StandsAlone">No other word follows. Only then can "in" or "as" be taken for a unit and not for English.</param>
internal readonly record struct UnitLabel(string Text, int End, bool StandsAlone)
{
    // A word ends at white space or punctuation, but may hold a group in brackets, as J/(mol·K) does.
    private const string Word = @"([^\s,;:.()\[\]""|]|\([^\s()]+\))+";

    // The first word on the line, perhaps after the bracket that closes "(1.8 ± 0.1)".
    private static readonly Regex FirstWord = new($@"^[^\S\n]*[)\]]?[^\S\n]*(?<label>{Word})?", RegexOptions.CultureInvariant);
    private static readonly Regex AnyWord = new($@"(?!\(){Word}", RegexOptions.CultureInvariant);
    private static readonly Regex MoreWords = new(@"^[^\S\n]+[\p{L}/*·]", RegexOptions.CultureInvariant);

    /// <summary>The unit that the word is the symbol of, or else spells out.</summary>
    public UnitSpec? Unit => UnitNamedBy(Text) ?? (UnitSuffixes.OfWord(Text) is { } symbol ? UnitNamedBy(symbol) : null);

    /// <summary>Whether the word names a unit, and is not English for something else.</summary>
    public bool IsPlainlyUnit => Unit is not null && (StandsAlone || !IsEnglish);

    private bool IsEnglish => Text is "in" or "as" or "at" or "a" or "am" or "us" or "min" or "second";

    /// <summary>Each hole of a text that fixed text follows, with the first word of that.</summary>
    public static IEnumerable<(Hole Hole, int Index, UnitLabel Label)> AfterHolesOf(List<TextPiece> text)
    {
        for (int i = 0; i + 1 < text.Count; i++)
        {
            if (text[i] is Hole hole && text[i + 1] is Literal after)
            {
                // In "{a} in {b}", the sentence goes on in the next hole.
                var label = AtStartOf(after.Text);
                bool continuesInHole = label.IsEnglish && label.End == after.Text.TrimEnd().Length && i + 2 < text.Count;
                yield return (hole, i, continuesInHole ? label with { StandsAlone = false } : label);
            }
        }
    }

    public static UnitLabel AtStartOf(string text)
    {
        var match = FirstWord.Match(text);
        return new(match.Groups["label"].Value, match.Length, StandsAlone: !MoreWords.IsMatch(text[match.Length..]));
    }

    /// <summary>Every unit that some word of a text names.</summary>
    public static IEnumerable<UnitSpec> AllIn(string text) =>
        AnyWord.Matches(text).Cast<Match>().Select(match => UnitNamedBy(match.Value)).OfType<UnitSpec>();

    /// <summary>The label's unit, if it has the dimension of <paramref name="unit"/>. Any other word is taken for prose.</summary>
    public UnitSpec? UnitWithDimensionOf(UnitSpec? unit) =>
        unit is not null && Unit is { } named && named.Dimension == unit.Dimension ? named : null;

    private static UnitSpec? UnitNamedBy(string word) => word is "" or "1" ? null : UnitParser.Parse(word).Unit;
}
