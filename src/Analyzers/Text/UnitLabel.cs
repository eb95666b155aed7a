using System.Text.RegularExpressions;
using UncGen.Units;

namespace UncGen.Analyzers.Text;

/// <summary>The word after a number, which may name its unit.</summary>
/// <param name="Text">The word; empty where there is none.</param>
/// <param name="Length">How far the text that was read goes, to the word's end.</param>
/// <param name="StandsAlone">No other word follows, so "in" is the inch and "as" the attosecond.</param>
internal readonly record struct UnitLabel(string Text, int Length, bool StandsAlone)
{
    private const string Word = @"([^\s,;:.()\[\]""|]|\([^\s()]+\))+";

    private static readonly Regex Leading = new($@"^[^\S\n]*[)\]]?[^\S\n]*(?<label>{Word})?", RegexOptions.CultureInvariant);
    private static readonly Regex AnyWord = new($@"(?!\(){Word}", RegexOptions.CultureInvariant);
    private static readonly Regex MoreWords = new(@"^[^\S\n]+[\p{L}/*·]", RegexOptions.CultureInvariant);

    public UnitSpec? Unit => Text is "" or "1" ? null : UnitParser.Parse(Text).Unit;

    public static UnitLabel AtStartOf(string words)
    {
        var match = Leading.Match(words);
        return new(match.Groups["label"].Value, match.Length, !MoreWords.IsMatch(words[match.Length..]));
    }

    /// <summary>Every unit that some word of a text names.</summary>
    public static IEnumerable<UnitSpec> AllIn(string words) => AnyWord.Matches(words).Cast<Match>().Select(match => new UnitLabel(match.Value, 0, false).Unit).OfType<UnitSpec>();

    /// <summary>The unit, where it is one that a number in <paramref name="unit"/> could have been meant to be in.</summary>
    public UnitSpec? UnitLike(UnitSpec? unit) => unit is not null && Unit is { } named && named.Dimension == unit.Dimension ? named : null;
}
