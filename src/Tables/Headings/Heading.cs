using System.Text;

namespace UncGen.Lab;

/// <summary>What the header says about one column.</summary>
/// <param name="Text">The heading as it is written: <c>Position (m) Run #1</c>.</param>
/// <param name="Name">The heading without its unit: <c>Position Run #1</c>.</param>
/// <param name="Quantity">The name of the quantity alone: <c>Position</c>.</param>
/// <param name="Run">What tells columns of the same quantity apart: <c>Run #1</c>.</param>
/// <param name="Unit">The text in the place of a unit. It need not be a valid unit.</param>
internal sealed record Heading(string Text, string Name, string Quantity, string Run = "", string? Unit = null)
{
    private const string PositionPrefix = "Column ";

    /// <summary>Composing accents takes quadratic time on a long run of them, so text far longer than any name is left as it is.</summary>
    private const int LongestComposed = 4096;

    /// <summary>The unit is the end of a name such as <c>length_cm</c>, so it might be a subscript instead.</summary>
    public bool UnitIsSuffix { get; init; }

    /// <summary>Why the header leaves the unit open, in words for a message. Null if it does not.</summary>
    public string? UnitDoubt { get; init; }

    /// <summary>The unit is the caller's, from <see cref="LabTableOptions"/>, and overrules the file.</summary>
    public bool IsUnitGiven { get; init; }

    /// <summary>The header is one that <c>LabTable.Write</c> makes, so its units and its σ mean what they say.</summary>
    public bool IsFromWriter { get; init; }

    /// <summary>The name is a number, so it may be the column's first value and no name at all.</summary>
    public bool MayBeValue { get; init; }

    /// <summary>For a column that counts an instrument's samples, the column with their times.</summary>
    public int? TimeColumn { get; init; }

    /// <summary>The unit from a row of units, where the heading has one in <see cref="Unit"/> as well.</summary>
    public string? SecondUnit { get; init; }

    /// <summary>The σ of all rows, from a heading such as <c>L (cm) ±0.1</c>.</summary>
    public string? Uncertainty { get; init; }

    /// <summary>Other names for the column: the one in the row above, or the L of <c>L ± dL</c>.</summary>
    public string[] Aliases { get; init; } = [];

    /// <summary>The name is between apostrophes, so it is taken literally. See <see cref="QuotedName"/>.</summary>
    public bool IsQuoted { get; init; }

    /// <summary>The whole header is in capitals, so <c>MV</c> may stand for mV.</summary>
    public bool IsInCapitals { get; init; }

    /// <summary>A heading that is only a name, with no unit and no run.</summary>
    public static Heading NameOnly(string text) => new(text, text, text);

    /// <summary>The name, such as <c>Column 3</c>, by which any column can be asked for.</summary>
    public static string NameOfPosition(int column) => FormattableString.Invariant($"{PositionPrefix}{column + 1}");

    /// <summary>The index that a name such as <c>Column 3</c> stands for. Null for any other name.</summary>
    public static int? PositionOfName(string name)
    {
        if (name.StartsWith(PositionPrefix, StringComparison.OrdinalIgnoreCase)
            && int.TryParse(name.AsSpan(PositionPrefix.Length), out int number)
            && number > 0)
        {
            return number - 1;
        }

        return null;
    }

    /// <summary>Gives characters that look alike one spelling, and reduces white space to single spaces between words.</summary>
    public static string Normalize(string name)
    {
        // string.Normalize throws on half a surrogate pair, which the trip through UTF-8 replaces, and on U+FFFE.
        byte[] utf8 = Encoding.UTF8.GetBytes(CellText.ToHalfWidth(name));
        string valid = Encoding.UTF8.GetString(utf8).Replace('\uFFFE', '\uFFFD');
        string composed = valid.Length <= LongestComposed ? valid.Normalize() : valid;

        // The increment sign becomes a Greek delta, and the Greek mu becomes the micro sign.
        string unified = composed.Replace('∆', 'Δ').Replace('μ', 'µ');
        string[] words = unified.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return string.Join(' ', words);
    }
}
