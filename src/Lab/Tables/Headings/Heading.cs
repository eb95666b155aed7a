using System.Text;

namespace UncGen.Lab;

/// <summary>What a column's header says.</summary>
/// <param name="Text">As it is written: <c>Position (m) Run #1</c>.</param>
/// <param name="Name">Without its unit: <c>Position Run #1</c>.</param>
/// <param name="Stem">The quantity alone: <c>Position</c>.</param>
/// <param name="Run">What tells columns of one stem apart: <c>Run #1</c>.</param>
/// <param name="Unit">What stands where a unit would, which need not be one.</param>
internal sealed record Heading(string Text, string Name, string Stem, string Run = "", string? Unit = null)
{
    private const string PositionWord = "Column ";

    /// <summary>Composing accents takes quadratic time on a long run of them, so text far longer than any name is left uncomposed.</summary>
    private const int LongestComposed = 4096;

    /// <summary>The unit is the end of a name such as <c>length_cm</c>, and might be a subscript.</summary>
    public bool UnitIsSuffix { get; init; }

    /// <summary>The unit in a row of units, where the name has one as well.</summary>
    public string? SecondUnit { get; init; }

    /// <summary>The σ of all rows, from a heading such as <c>L (cm) ±0.1</c>.</summary>
    public string? Uncertainty { get; init; }

    /// <summary>Other names: the one in the row above, or the L of <c>L ± dL</c>.</summary>
    public string[] Aliases { get; init; } = [];

    /// <summary>The name is in apostrophes, and means nothing but itself.</summary>
    public bool IsQuoted { get; init; }

    /// <summary>The whole header is in capitals, so the case of its units says nothing.</summary>
    public bool IsInCapitals { get; init; }

    /// <summary>The name by which any column can be asked for, whatever its heading.</summary>
    public static string ByPosition(int column) => FormattableString.Invariant($"{PositionWord}{column + 1}");

    /// <summary>The column that such a name stands for.</summary>
    public static int? PositionIn(string name) =>
        name.StartsWith(PositionWord, StringComparison.OrdinalIgnoreCase) && int.TryParse(name.AsSpan(PositionWord.Length), out int number) && number > 0 ? number - 1 : null;

    /// <summary>A name with one spelling for the characters and spaces that look alike.</summary>
    public static string Normalize(string name)
    {
        string valid = Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(CellText.Narrow(name))).Replace('\uFFFE', '\uFFFD');
        string composed = valid.Length <= LongestComposed ? valid.Normalize() : valid;
        return string.Join(' ', composed.Replace('∆', 'Δ').Replace('μ', 'µ').Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
    }
}
