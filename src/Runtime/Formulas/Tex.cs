using System.Globalization;
using UncGen.Units;

namespace UncGen.Formulas;

/// <summary>What a symbol or number looks like, which decides the brackets and the multiplication signs around it.</summary>
internal enum TexKind
{
    /// <summary>A letter, or anything else that can stand next to one.</summary>
    Letter,

    /// <summary>A name of several letters.</summary>
    Word,

    Digits,

    /// <summary>A number with a unit or a power of ten.</summary>
    Quantity,

    Negative,
}

/// <summary>A piece of LaTeX for math mode, with an estimate of its width in em. Lines are broken by that estimate.</summary>
internal readonly record struct Tex(string Code, double Width, TexKind Kind = TexKind.Letter)
{
    public const double LetterWidth = 0.6;

    /// <summary>The size of a subscript or an exponent, against that of the text.</summary>
    public const double ScriptScale = 0.8;

    public static readonly Tex Empty = new("", 0);
    public static readonly Tex Plus = new("{} + ", 1.25);
    public static readonly Tex Minus = new("{} - ", 1.25);
    public static readonly Tex Sign = new("-", 0.8);
    public static readonly Tex Dot = new(@" \cdot ", 0.75);
    public static readonly Tex Space = new(" ", 0.1);
    public static readonly Tex Comma = new(", ", 0.5);

    private const double DigitWidth = 0.5;

    /// <summary>The part of the width that is in fractions. TeX sets those smaller when they stand inside another.</summary>
    private double InFractions { get; init; }

    private double WidthInsideFraction => Width - (1 - ScriptScale) * InFractions;

    public static Tex operator +(Tex a, Tex b)
    {
        // The empty group before an operator spaces it at the start of a line, and is not needed elsewhere.
        bool dropsGroup = a.Code.Length > 0 && b.Code.StartsWith("{} ", StringComparison.Ordinal);
        return new(a.Code + (dropsGroup ? b.Code.Substring(2) : b.Code), a.Width + b.Width) { InFractions = a.InFractions + b.InFractions };
    }

    public static Tex Join(Tex separator, IEnumerable<Tex> parts) => parts.Aggregate((a, b) => a + separator + b);

    public static Tex Fraction(Tex above, Tex below)
    {
        double width = Math.Max(above.WidthInsideFraction, below.WidthInsideFraction) + 0.25;
        return new($@"\frac{{{above.Code}}}{{{below.Code}}}", width) { InFractions = width };
    }

    /// <summary>A number as <see cref="NumberText"/> writes it in the invariant culture, with its unit.</summary>
    public static Tex Quantity(string number, UnitSpec unit)
    {
        bool hasPower = number.Contains('e');
        double width = DigitWidth * number.Length + (hasPower ? 1.7 : 0) + WidthOf(unit);
        var kind = number[0] == '-' ? TexKind.Negative : unit.IsOne && !hasPower ? TexKind.Digits : TexKind.Quantity;

        // siunitx sets the decimal mark and the power of ten.
        bool isWholeNumber = unit.IsOne && number.All(char.IsAsciiDigit);
        return new(isWholeNumber ? number : LatexWriter.Quantity(number, unit), width, kind);
    }

    /// <summary>A measurement in a format that starts with L.</summary>
    public static Tex Of(Measurement measurement, string format)
    {
        string latex = measurement.ToString(format, CultureInfo.InvariantCulture);
        const double SignsAndBrackets = 4;
        return new(latex, DigitWidth * latex.Count(char.IsAsciiDigit) + SignsAndBrackets + WidthOf(measurement.Unit.Spec));
    }

    public Tex Inside(string before, string after, double addedWidth) =>
        new(before + Code + after, Width + addedWidth) { InFractions = InFractions };

    public Tex Bracketed() => Inside(@"\left(", @"\right)", InFractions > 0 ? 1.6 : 1);

    public Tex Root() => Inside(@"\sqrt{", "}", 1.1);

    public Tex Raised(Tex exponent) => Inside("", $"^{{{exponent.Code}}}", ScriptScale * exponent.Width);

    public Tex Lowered(Tex subscript) => new($"{Code}_{{{subscript.Code}}}", Width + ScriptScale * subscript.Width, Kind);

    /// <summary>The width of upright text.</summary>
    public static double WidthOf(string text) => text.Sum(c => c switch
    {
        'i' or 'j' or 'l' or 'f' or 't' or 'r' or 's' or 'I' => 0.35,
        'm' or 'w' or 'M' or 'W' => 0.9,
        _ => char.IsUpper(c) ? 0.75 : 0.52,
    });

    private static double WidthOf(UnitSpec unit) => unit.Parts.Sum(part => 0.17 + WidthOf(part.Symbol) + part.Twelfths switch
    {
        Dimension.Whole => 0,
        > 0 => 0.45,
        _ => 1.05,
    });
}
