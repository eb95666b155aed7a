using System.Text.RegularExpressions;

namespace UncGen.Analyzers.Text;

/// <summary>Two holes of a text with only literal text between them: perhaps a value and its σ.</summary>
/// <param name="Pieces">The whole text.</param>
/// <param name="FirstIndex">Where the first hole is in it.</param>
/// <param name="SecondIndex">Where the second is.</param>
internal sealed record NumberPair(List<TextPiece> Pieces, int FirstIndex, int SecondIndex)
{
    // An optional short label, and then ± as it is spelt in Unicode, ASCII, LaTeX or HTML.
    private static readonly Regex PlusMinus = new(
        @"^\s*(?<label>[^\s].{0,24}?)??\s*(±|\+/?[-−]|\$?\\pm\$?|&plusmn;)\s*$", RegexOptions.CultureInvariant);

    public Hole First => (Hole)Pieces[FirstIndex];

    public Hole Second => (Hole)Pieces[SecondIndex];

    /// <summary>The text before the first hole, back to any earlier hole.</summary>
    public string Before => LiteralsBeside(FirstIndex, direction: -1);

    public string Between => LiteralsBeside(FirstIndex, direction: 1);

    /// <summary>The text after the second hole, up to any later hole.</summary>
    public string After => LiteralsBeside(SecondIndex, direction: 1);

    public bool HasEarlierHole => Pieces.Take(FirstIndex).OfType<Hole>().Any();

    public bool HasLaterHole => Pieces.Skip(SecondIndex + 1).OfType<Hole>().Any();

    /// <summary>What stands between the first number and the ±, usually nothing or a unit. Null if no ± joins the numbers.</summary>
    public string? FirstLabel => PlusMinus.Match(Between) is { Success: true } match ? match.Groups["label"].Value : null;

    public bool IsJoinedByPlusMinus => FirstLabel is not null;

    /// <summary>Whether the second number follows in brackets, as in 1.804(6).</summary>
    public bool IsCompactNotation => Between.Trim() == "(";

    public static IEnumerable<NumberPair> In(List<TextPiece> pieces)
    {
        var holes = Enumerable.Range(0, pieces.Count).Where(index => pieces[index] is Hole).ToList();
        return holes.Zip(holes.Skip(1), (first, second) => new NumberPair(pieces, first, second));
    }

    private string LiteralsBeside(int index, int direction)
    {
        string text = "";
        for (int i = index + direction; i >= 0 && i < Pieces.Count && Pieces[i] is Literal literal; i += direction)
        {
            text = direction > 0 ? text + literal.Text : literal.Text + text;
        }

        return text;
    }
}
