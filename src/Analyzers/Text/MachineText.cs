using System.Text.RegularExpressions;

namespace UncGen.Analyzers.Text;

/// <summary>Recognises, by its fixed text, a hole that has no place for σ: in a command, a file name, an address or a drawing.</summary>
internal sealed class MachineText
{
    // In the patterns below, • stands for a hole.
    private const string AnyHole = "•";

    /// <summary>How many pieces beside a hole are read. It keeps a text of thousands of pieces linear.</summary>
    private const int Reach = 24;

    // SOUR:VOLT 3.3, :FREQ 1e3, sour:volt 3.3, G1 X10, smua.source.levelv = 3.3, and the commonest commands that are one word.
    private static readonly Regex Command = Pattern(
        @"^\s*(:[A-Za-z]{3}|[A-Z]{3}[A-Za-z]*[\d•]*:[A-Z]{2}[\w:•]*\?? |(sour|sens|outp|conf|meas|trig)[a-z]*[\d•]*:[a-z]{3}|G\d+ [A-Z]"
        + @"|[a-z]\w*(\.[a-z]\w*){2,} ?[=(]"
        + @"|(VOLT(age|AGE)?|CURR(ent|ENT)?|FREQ(uency|UENCY)?|APPL[yY]?|SETP|[VI]SET\d*|MOV|MVR)[ :][\w ,-]*•)");

    // A few capitals and then numbers: POS 12.5, 1PA12.5, RAMP 1,0,12.5.
    private static readonly Regex Mnemonic = Pattern(
        @"^[#@$!*/]?[\d•]*(?!PASS|FAIL|OK|RESULT|MEAN|ERROR|WARN|INFO)[A-Z]{1,8}(\d* [A-Z]?[-\d•]|\d*[=:]?•)[^a-z]*$");

    private static readonly Regex Extension = Pattern(@"^[^\s,;""]*\.[A-Za-z][A-Za-z0-9]{1,4}(?![\w/^])");
    private static readonly Regex ShortFileName = Pattern(@"^\S+( \S+){0,2}\.[a-z][a-z0-9]{2,3}$");
    private static readonly Regex InAddress = Pattern(@"(://\S*|[?&]\w+=|\w_[A-Za-z]{0,3})$");
    private static readonly Regex InDrawing = Pattern(@"\b(c?[xy][12]?|r|width|height|points|d|transform|style)=[""'][^""']*$");
    private static readonly Regex Progress = Pattern(@"(?i)\b(progress|complete|done)\b");

    private readonly string _before;
    private readonly string _after;

    public MachineText(List<TextPiece> text, int index)
    {
        int start = Math.Max(0, index - Reach);
        _before = Template(text.GetRange(start, index - start));
        _after = Template(text.GetRange(index + 1, Math.Min(Reach, text.Count - index - 1)));
    }

    /// <summary>The line is a command wherever it goes, even if that is a log.</summary>
    public bool IsCommand => Command.IsMatch(Line) || (_after is [.., '\r'] && !HasUnitLabel);

    /// <summary>The line has the shape of a command, but on a screen it could be a terse report.</summary>
    public bool MayBeCommand => Mnemonic.IsMatch(Line) && !HasUnitLabel;

    /// <summary>The hole is part of a file name, an address or an identifier.</summary>
    public bool IsInName => Extension.IsMatch(_after) || ShortFileName.IsMatch(Line) || InAddress.IsMatch(_before) || _after is ['_', ..];

    /// <summary>The hole is a coordinate of SVG or CSS, or says how far a task has got.</summary>
    public bool IsLayout =>
        InDrawing.IsMatch(_before)
        || _after.StartsWith("px", StringComparison.Ordinal)
        || (Progress.IsMatch(Line) && _after.TrimStart() is ['%', ..]);

    private string Line => _before[(_before.LastIndexOf('\n') + 1)..] + AnyHole + _after.Split('\n')[0];

    private bool HasUnitLabel => _after is [' ', ..] && UnitLabel.AtStartOf(_after).Unit is not null;

    /// <summary>Whether a text is the start of a command, to which a helper adds the number.</summary>
    public static bool IsCommandHeader(string text) => Command.IsMatch($"{text} {AnyHole}");

    private static Regex Pattern(string pattern) => new(pattern, RegexOptions.CultureInvariant);

    private static string Template(List<TextPiece> pieces) =>
        string.Concat(pieces.Select(piece => piece is Literal literal ? literal.Text : AnyHole));
}
