using System.Globalization;
using UncGen.Units;

namespace UncGen;

/// <summary>Arranges a measurement's rounded numbers and its unit in each format.</summary>
internal static class MeasurementWriter
{
    /// <summary>A relative σ below 10 to this power, in percent, is written with a power of ten.</summary>
    private const int SmallestPlainPercent = -6;

    private const string Degree = "°";

    /// <summary>A measurement as text. Only format S reads the random and systematic parts of σ.</summary>
    public static string Write(double value, SigmaParts sigma, UnitSpec unit, MeasurementFormat format, IFormatProvider? provider)
    {
        var culture = NumberText.CultureFor(format, provider);
        var (numbers, shownUnit) = Round(value, SigmasFor(format, sigma), unit, format, culture);
        return Arrange(numbers, value, sigma.Total, shownUnit, format, culture);
    }

    /// <summary>A spread that stands alone with its unit, rounded as the format rounds σ.</summary>
    public static string Spread(double spread, UnitSpec unit, MeasurementFormat format, IFormatProvider? provider)
    {
        var culture = NumberText.CultureFor(format, provider);

        // As the value of a measurement whose σ it is too, it gets the right figures, power of ten and prefix.
        double rounded = double.IsFinite(spread) && format.Letter != 'R'
            ? DecimalArithmetic.ToDouble(SigmaRounding.Round(DecimalNumber.From(spread), format))
            : spread;
        var (numbers, shownUnit) = Round(rounded, [spread], unit, format, culture);
        return Arrange(numbers with { Sigmas = [] }, spread, 0, shownUnit, format, culture);
    }

    /// <summary>The σ that a format shows.</summary>
    public static double[] SigmasFor(MeasurementFormat format, SigmaParts sigma) =>
        format.Letter == 'S' ? [sigma.Random, sigma.Systematic] : [sigma.Total];

    /// <summary>Rounded numbers in a format's style. Format P needs the unrounded value and σ too.</summary>
    public static string Arrange(
        RoundedNumbers numbers, double value, double uncertainty, UnitSpec unit, MeasurementFormat format, NumberFormatInfo culture)
    {
        if (format.Letter == 'C' && numbers is { IsAligned: true, Sigmas.Length: > 0 })
        {
            return format.IsLatex
                ? LatexWriter.Compact(Compact(numbers), numbers.Power, unit)
                : Compact(numbers) + NumberText.ProductPower(numbers.Power) + Spaced(unit.Symbol);
        }

        if (Percentage(numbers, value, uncertainty, format, culture) is { } percentage)
        {
            return Relative(numbers, percentage, unit, format);
        }

        // Formats C, E and P end here too where they cannot show these numbers.
        if (format.IsLatex)
        {
            return LatexWriter.Symmetric(numbers, unit);
        }

        return numbers.Sigmas.Length == 0
            ? numbers.Value + PowerAndUnit(numbers.Power, unit, format)
            : WithPowerAndUnit(string.Join(format.Letter == 'A' ? " +/- " : " ± ", numbers.All), numbers.Power, unit, format);
    }

    /// <summary>
    /// Puts the shared power and the unit after several numbers, with brackets where either would seem to belong to the last alone.
    /// </summary>
    public static string WithPowerAndUnit(string numbers, int power, UnitSpec unit, MeasurementFormat format)
    {
        bool bracketed = power != 0 || Symbol(unit, format) is MeasurementUnits.Percent or Degree;
        return (bracketed ? $"({numbers})" : numbers) + PowerAndUnit(power, unit, format);
    }

    /// <summary>A unit as plain text, which in format A is ASCII.</summary>
    public static string Symbol(UnitSpec unit, MeasurementFormat format) =>
        format.Letter == 'A' ? UnitSymbol.Write(unit.Parts, ascii: true) : unit.Symbol;

    /// <summary>The value with σ's digits in brackets: <c>1.804(6)</c>.</summary>
    public static string Compact(RoundedNumbers numbers)
    {
        string digits = string.Concat(numbers.Sigmas[0].Where(char.IsAsciiDigit)).TrimStart('0').PadLeft(1, '0');
        return $"{numbers.Value}({digits})";
    }

    /// <summary>For format P, σ in percent of the value. Null for another format, and where there is no such number.</summary>
    public static string? Percentage(
        RoundedNumbers numbers, double value, double uncertainty, MeasurementFormat format, NumberFormatInfo culture)
    {
        // A value that rounds to zero has no percentage that could be read back.
        if (format.Letter != 'P' || numbers.Sigmas.Length == 0 || !numbers.Value.Any(IsNonZeroDigit))
        {
            return null;
        }

        double ratio = uncertainty / Math.Abs(value);
        bool hasRatio = double.IsFinite(value) && (double.IsNormal(ratio) || (ratio == 0 && uncertainty == 0));

        // Near the largest double, the rounded value times the rounded percentage could overflow when read back.
        if (!hasRatio || uncertainty > double.MaxValue / 4)
        {
            return null;
        }

        // 0.3 of 12 is a tie at 2.5 %, although the quotient of the doubles falls just short of it.
        var percent = SigmaRounding.Round(DecimalNumber.From(UnitConversion.ShortDecimal(ratio) ?? ratio).Shift(2), format);
        int power = percent.FirstPlace < SmallestPlainPercent ? percent.FirstPlace : 0;
        return percent.Shift(-power).ToString(culture) + NumberText.LetterPower(power);
    }

    /// <summary>Format E moves the digits as decimals into the prefix that fits, so they are those of format G.</summary>
    private static (RoundedNumbers Numbers, UnitSpec Unit) Round(
        double value, double[] sigmas, UnitSpec unit, MeasurementFormat format, NumberFormatInfo culture)
    {
        if (format.Letter == 'E'
            && RoundedNumbers.Largest(value, sigmas, format) is { IsZero: false } largest
            && FittingPrefix.For(unit, largest.FirstPlace) is var (prefixed, power))
        {
            return (RoundedNumbers.Over(power, value, sigmas, format, culture), prefixed);
        }

        return (RoundedNumbers.Of(value, sigmas, format, culture), unit);
    }

    private static string Relative(RoundedNumbers numbers, string percentage, UnitSpec unit, MeasurementFormat format)
    {
        // 12 ± 5 % and 12 % ± 5 % could be read as percentage points.
        bool asFactor = unit.IsOne || MeasurementUnits.IsPercentage(unit);
        if (format.IsLatex)
        {
            string quantity = LatexWriter.Symmetric(numbers with { Sigmas = [] }, unit);
            string relative = $@"\pm \qty{{{percentage}}}{{\percent}}";
            return LatexWriter.Formula(asFactor ? $@"{quantity} \times (1 {relative})" : $"{quantity} {relative}");
        }

        string value = numbers.Value + PowerAndUnit(numbers.Power, unit, format);
        return asFactor ? $"{value} × (1 ± {percentage} %)" : $"{value} ± {percentage} %";
    }

    private static string PowerAndUnit(int power, UnitSpec unit, MeasurementFormat format) =>
        (format.Letter == 'A' ? NumberText.LetterPower(power) : NumberText.ProductPower(power)) + Spaced(Symbol(unit, format));

    private static bool IsNonZeroDigit(char c) => c is >= '1' and <= '9';

    /// <summary>A unit as it follows a number. The degree takes no space, and the 100 of 100km must not pass for more digits.</summary>
    private static string Spaced(string symbol) => symbol switch
    {
        "" or Degree => symbol,
        [>= '0' and <= '9', not '/', ..] => $" ({symbol})",
        _ => " " + symbol,
    };
}
