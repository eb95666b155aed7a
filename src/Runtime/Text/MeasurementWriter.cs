using System.Globalization;
using UncGen.Units;

namespace UncGen;

/// <summary>Arranges a measurement's rounded numbers and its unit in each format.</summary>
internal static class MeasurementWriter
{
    /// <summary>A relative σ below 10 to this power, in percent, is written with a power of ten.</summary>
    private const int SmallestPlainPercent = -6;

    private const string Degree = "°";

    /// <summary>A measurement as text. Only format S reads <paramref name="random"/> and <paramref name="systematic"/>.</summary>
    public static string Write(
        double value,
        double uncertainty,
        double random,
        double systematic,
        UnitSpec unit,
        MeasurementFormat format,
        IFormatProvider? provider)
    {
        var culture = NumberText.CultureFor(format, provider);
        if (format.Letter == 'E' && WithFittingPrefix(value, uncertainty, unit, format, culture) is { } prefixed)
        {
            return prefixed;
        }

        var numbers = RoundedNumbers.Of(value, format.Letter == 'S' ? [random, systematic] : [uncertainty], format, culture);
        if (format.Letter == 'L')
        {
            return LatexWriter.Symmetric(numbers, unit);
        }

        if (format.Letter == 'C' && numbers.IsAligned)
        {
            return Compact(numbers, unit);
        }

        // A value that rounds to zero has no percentage that could be read back.
        if (format.Letter == 'P' && numbers.Value.Any(IsNonZeroDigit) && Percentage(value, uncertainty, format, culture) is { } percentage)
        {
            return Relative(numbers, percentage, unit);
        }

        // Formats C, E and P end here too where they cannot show these numbers.
        string plusMinus = format.Letter == 'A' ? " +/- " : " ± ";
        return WithPowerAndUnit(string.Join(plusMinus, numbers.Sigmas.Prepend(numbers.Value)), numbers.Power, unit, format);
    }

    /// <summary>
    /// Puts the shared power and the unit after several numbers, with brackets where either would seem to belong to the last alone.
    /// </summary>
    public static string WithPowerAndUnit(string numbers, int power, UnitSpec unit, MeasurementFormat format)
    {
        bool ascii = format.Letter == 'A';
        string symbol = ascii ? UnitSymbol.Write(unit.Parts, ascii: true) : unit.Symbol;
        bool bracketed = power != 0 || symbol is MeasurementUnits.Percent or Degree;
        string powerText = ascii ? NumberText.LetterPower(power) : NumberText.ProductPower(power);
        return (bracketed ? $"({numbers})" : numbers) + powerText + Spaced(symbol);
    }

    /// <summary>Null where the unit takes no prefix that fits. The digits are moved as decimals, so they are those of format G.</summary>
    private static string? WithFittingPrefix(
        double value, double uncertainty, UnitSpec unit, MeasurementFormat format, NumberFormatInfo culture)
    {
        if (!double.IsFinite(value) || !double.IsFinite(uncertainty))
        {
            return null;
        }

        var sigma = RoundedNumbers.RoundSigma(DecimalNumber.From(uncertainty), format);
        var estimate = sigma.IsZero ? DecimalNumber.From(value) : DecimalNumber.From(value).RoundToPlace(sigma.LastPlace);
        var larger = estimate.Digits.Length >= sigma.Digits.Length ? estimate : sigma;
        if (larger.IsZero
            || larger.Digits.Length > RoundedNumbers.MaxAlignedDigits
            || FittingPrefix.For(unit, larger.FirstPlace) is not var (prefixed, power))
        {
            return null;
        }

        string sigmaText = sigma.IsZero ? "0" : sigma.Shift(-power).ToString(culture);
        return WithPowerAndUnit($"{estimate.Shift(-power).ToString(culture)} ± {sigmaText}", 0, prefixed, format);
    }

    private static string Compact(RoundedNumbers numbers, UnitSpec unit)
    {
        string digits = string.Concat(numbers.Sigmas[0].Where(char.IsAsciiDigit)).TrimStart('0').PadLeft(1, '0');
        return $"{numbers.Value}({digits}){NumberText.ProductPower(numbers.Power)}{Spaced(unit.Symbol)}";
    }

    private static string Relative(RoundedNumbers numbers, string percentage, UnitSpec unit)
    {
        string value = numbers.Value + NumberText.ProductPower(numbers.Power) + Spaced(unit.Symbol);

        // 12 ± 5 % and 12 % ± 5 % could be read as percentage points.
        return unit.IsOne || MeasurementUnits.IsPercentage(unit) ? $"{value} × (1 ± {percentage} %)" : $"{value} ± {percentage} %";
    }

    /// <summary>σ in percent of the value; null where there is no such number.</summary>
    private static string? Percentage(double value, double uncertainty, MeasurementFormat format, NumberFormatInfo culture)
    {
        double ratio = uncertainty / Math.Abs(value);
        bool hasRatio = double.IsFinite(value) && (double.IsNormal(ratio) || (ratio == 0 && uncertainty == 0));

        // Near the largest double, the rounded value times the rounded percentage could overflow when read back.
        if (!hasRatio || uncertainty > double.MaxValue / 4)
        {
            return null;
        }

        // 0.3 of 12 is a tie at 2.5 %, although the quotient of the doubles falls just short of it.
        var percent = RoundedNumbers.RoundSigma(DecimalNumber.From(UnitConversion.ShortDecimal(ratio) ?? ratio).Shift(2), format);
        int power = percent.FirstPlace < SmallestPlainPercent ? percent.FirstPlace : 0;
        return percent.Shift(-power).ToString(culture) + NumberText.LetterPower(power);
    }

    private static bool IsNonZeroDigit(char c) => c is >= '1' and <= '9';

    /// <summary>A unit as it follows a number. The degree takes no space, and the 100 of 100km must not pass for more digits.</summary>
    private static string Spaced(string symbol) => symbol switch
    {
        "" or Degree => symbol,
        [>= '0' and <= '9', not '/', ..] => $" ({symbol})",
        _ => " " + symbol,
    };
}
