using System.Globalization;

namespace UncGen.Units;

/// <summary>Writes the parts of a unit as text: <c>m³/(kg·s²)</c>, or in ASCII <c>m^3/(kg*s^2)</c>.</summary>
internal static class UnitSymbol
{
    public const string SuperscriptDigits = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    public static string Write(IReadOnlyList<UnitPart> parts, bool ascii = false)
    {
        string times = ascii ? "*" : "·";
        var above = parts.Where(part => part.Twelfths > 0).Select(part => Power(part, ascii)).ToList();
        var below = parts.Where(part => part.Twelfths < 0).Select(part => Power(part, ascii)).ToList();
        if (below.Count == 0)
        {
            return string.Join(times, above);
        }

        string numerator = above.Count == 0 ? "1" : string.Join(times, above);
        string denominator = below.Count == 1 ? below[0] : $"({string.Join(times, below)})";
        return $"{numerator}/{denominator}";
    }

    public static string Superscript(int number) =>
        string.Concat(number.ToString(CultureInfo.InvariantCulture).Select(c => c == '-' ? '⁻' : SuperscriptDigits[c - '0']));

    /// <summary>An exponent in lowest terms.</summary>
    public static (int Numerator, int Denominator) Fraction(int twelfths)
    {
        int denominator = Enumerable.Range(1, Dimension.Whole).First(d => twelfths * d % Dimension.Whole == 0);
        return (twelfths * denominator / Dimension.Whole, denominator);
    }

    /// <summary>A part with the size of its exponent. The sign shows in which side of the slash it stands on.</summary>
    private static string Power(UnitPart part, bool ascii)
    {
        string symbol = ascii ? part.Ascii : part.Symbol;
        return Fraction(Math.Abs(part.Twelfths)) switch
        {
            (1, 1) => symbol,
            (var whole, 1) when ascii => FormattableString.Invariant($"{symbol}^{whole}"),
            (var whole, 1) => symbol + Superscript(whole),
            var (numerator, denominator) => FormattableString.Invariant($"{symbol}^({numerator}/{denominator})"),
        };
    }
}
