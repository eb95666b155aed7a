using System.Text.RegularExpressions;

namespace UncGen.Analyzers.Text;

/// <summary>Two holes of a text with nothing but words between them: perhaps a value and its σ.</summary>
/// <param name="Pieces">The whole text.</param>
/// <param name="FirstIndex">Where the first hole is in it.</param>
/// <param name="SecondIndex">Where the second is.</param>
internal sealed record NumberPair(List<TextPiece> Pieces, int FirstIndex, int SecondIndex)
{
    private static readonly Regex PlusMinus = new(@"^\s*(?<label>[^\s].{0,24}?)??\s*(±|\+/?[-−]|\$?\\pm\$?|&plusmn;)\s*$", RegexOptions.CultureInvariant);

    public Hole First => (Hole)Pieces[FirstIndex];

    public Hole Second => (Hole)Pieces[SecondIndex];

    public string Before => WordsFrom(Pieces, FirstIndex, -1);

    public string Between => WordsFrom(Pieces, FirstIndex, 1);

    public string After => WordsFrom(Pieces, SecondIndex, 1);

    public bool EndsText => !Pieces.Skip(SecondIndex + 1).OfType<Hole>().Any();

    /// <summary>What stands between the first number and a ±, which is mostly nothing or a unit. Null where no ± joins the two.</summary>
    public string? FirstLabel => PlusMinus.Match(Between) is { Success: true } match ? match.Groups["label"].Value : null;

    public static IEnumerable<NumberPair> In(List<TextPiece> pieces)
    {
        var holes = Enumerable.Range(0, pieces.Count).Where(index => pieces[index] is Hole).ToList();
        return holes.Zip(holes.Skip(1), (first, second) => new NumberPair(pieces, first, second));
    }

    /// <summary>The words beside a piece, up to the next hole in one direction.</summary>
    public static string WordsFrom(List<TextPiece> pieces, int index, int step)
    {
        string text = "";
        for (int i = index + step; i >= 0 && i < pieces.Count && pieces[i] is Words words; i += step)
        {
            text = step > 0 ? text + words.Text : words.Text + text;
        }

        return text;
    }
}
