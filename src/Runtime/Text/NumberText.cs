using System.Globalization;
using UncGen.Units;

namespace UncGen;

/// <summary>Single numbers as text, rounded as measurements are, for tables and sentences.</summary>
internal static class NumberText
{
    /// <summary>A number to a count of significant figures: <c>0.0057</c>, <c>5.7e-9</c>.</summary>
    public static string ToFigures(double number, int figures, IFormatProvider? provider) =>
        Alone(number, digits => digits.RoundToFigures(figures), NumberFormatInfo.GetInstance(provider));

    /// <summary>
    /// A number to the place of the last of σ's <paramref name="figures"/>; with every digit where σ is zero or not finite.
    /// </summary>
    public static string ToPlaceOf(double number, double sigma, int figures, IFormatProvider? provider)
    {
        var culture = NumberFormatInfo.GetInstance(provider);
        if (!(sigma > 0 && double.IsFinite(sigma)))
        {
            return Alone(number, digits => digits, culture);
        }

        int place = DecimalNumber.From(sigma).RoundToFigures(figures).LastPlace;
        return Alone(number, digits => digits.RoundToPlace(place), culture);
    }

    /// <summary>Degrees of freedom, to one decimal where they have any.</summary>
    public static string Degrees(double degrees, IFormatProvider? provider) => degrees switch
    {
        double.PositiveInfinity => "∞",
        >= 1 and < 1e6 => degrees.ToString("0.#", provider),
        _ => ToFigures(degrees, 2, provider),
    };

    /// <summary>A number that shares no power of ten with another, and so has its own where it needs one.</summary>
    public static string Alone(double number, Func<DecimalNumber, DecimalNumber> round, NumberFormatInfo culture)
    {
        if (!double.IsFinite(number))
        {
            return number.ToString(culture);
        }

        var rounded = round(DecimalNumber.From(number));
        int power = PowerFor(rounded);
        return rounded.Shift(-power).ToString(culture) + LetterPower(power);
    }

    /// <summary>The power of ten that a rounded number is written with: none from 10⁻³ up to 10⁶.</summary>
    public static int PowerFor(DecimalNumber rounded) => rounded.IsZero || rounded.FirstPlace is >= -3 and < 6 ? 0 : rounded.FirstPlace;

    /// <summary><c>e10</c>, or nothing for a power of zero.</summary>
    public static string LetterPower(int power) => power == 0 ? "" : "e" + power.ToString(CultureInfo.InvariantCulture);

    /// <summary><c> × 10¹⁰</c>, or nothing for a power of zero.</summary>
    public static string ProductPower(int power) => power == 0 ? "" : " × 10" + UnitSymbol.Superscript(power);

    /// <summary>A scanner for a public <c>Parse</c>, where a null provider is not the same as the current culture.</summary>
    public static TextScanner ScannerFor(string text, IFormatProvider? provider) =>
        TextScanner.For(text, provider is null ? null : NumberFormatInfo.GetInstance(provider));

    /// <summary>The separator and signs that a format is written with. L has those of TeX source, and A only those in ASCII.</summary>
    public static NumberFormatInfo CultureFor(MeasurementFormat format, IFormatProvider? provider)
    {
        var culture = NumberFormatInfo.GetInstance(provider);
        string separator = culture.NumberDecimalSeparator;
        if (format is { Letter: 'A', IsLatex: false } && separator != "." && separator.All(char.IsAscii))
        {
            return new() { NumberDecimalSeparator = separator };
        }

        return format.Letter == 'A' || format.IsLatex ? NumberFormatInfo.InvariantInfo : culture;
    }
}
