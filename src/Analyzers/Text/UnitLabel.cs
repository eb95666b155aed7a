using System.Text.RegularExpressions;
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

    public UnitSpec? Unit => UnitNamedBy(Text);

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
