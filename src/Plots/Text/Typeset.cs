using System.Globalization;
using System.Text.RegularExpressions;
using ScottPlot;
using UncGen.Units;

namespace UncGen.Lab;

/// <summary>Sets numbers as they are printed: −6×10¹⁴ for -6e14. A font that lacks those signs gets the plain form.</summary>
internal static class Typeset
{
    private static readonly Regex Power = new(@"(?<=[0-9)])e(-?[0-9]{1,3})\b");
    private static readonly Regex LeadingHyphen = new(@"(?<=^|[ (])-(?=[0-9])");

    /// <summary>Sets each number in a tick label or a printed measurement.</summary>
    public static string Numbers(string plain, LabelStyle style)
    {
        string withPowers = Power.Replace(plain, power => "×" + TenTo(int.Parse(power.Groups[1].Value, CultureInfo.InvariantCulture)));
        return IfDrawable(LeadingHyphen.Replace(withPowers, "−"), plain, style);
    }

    public static string PowerOfTen(int exponent, LabelStyle style) =>
        IfDrawable(TenTo(exponent), FormattableString.Invariant($"1e{exponent}"), style);

    private static string TenTo(int exponent) => "10" + UnitSymbol.Superscript(exponent);

    private static string IfDrawable(string typeset, string plain, LabelStyle style) => PlotFonts.CanDraw(style, typeset) ? typeset : plain;
}
