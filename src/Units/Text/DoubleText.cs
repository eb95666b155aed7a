using System.Globalization;

namespace UncGen.Units;

/// <summary>Doubles to and from text, the same to the last bit on every runtime.</summary>
/// <remarks>
/// .NET Framework and Mono print 17 digits where 16 would do, and read some numbers as a neighbouring double.
/// Rounding works on the shortest digits, and stored numbers must read back, so there the work is done by <see cref="ExactDecimal"/>.
/// </remarks>
internal static class DoubleText
{
    /// <summary>Up to this many digits before the point, a number is written without an exponent.</summary>
    private const int PlainDigits = 17;

    /// <summary>The core library of .NET Framework and Mono has version 4. An analyzer may not ask <c>Environment</c>.</summary>
    public static readonly bool RuntimeIsExact = typeof(double).Assembly.GetName().Version?.Major >= 5;

    /// <summary>The shortest text that reads back as this number, as format R gives it on .NET.</summary>
    public static string Shortest(double number, NumberFormatInfo? culture = null)
    {
        culture ??= NumberFormatInfo.InvariantInfo;
        return RuntimeIsExact ? number.ToString("R", culture) : FormatExactly(number, culture);
    }

    /// <summary>Reads a number in the invariant culture.</summary>
    /// <exception cref="FormatException">The text is no number.</exception>
    public static double Parse(string text) => TryParse(text, NumberStyles.Float, NumberFormatInfo.InvariantInfo, out double number)
        ? number
        : throw new FormatException($"'{text}' is not a number.");

    /// <summary>Reads the nearest double, which is infinite for a number that is too large.</summary>
    /// <param name="text">The number.</param>
    /// <param name="styles">At most those of <see cref="NumberStyles.Float"/>.</param>
    /// <param name="culture">Its signs must be + and -.</param>
    /// <param name="number">The result.</param>
    public static bool TryParse(string text, NumberStyles styles, NumberFormatInfo culture, out double number) => RuntimeIsExact
        ? double.TryParse(text, styles, culture, out number)
        : TryParseExactly(text, styles, culture, out number);

    public static string FormatExactly(double number, NumberFormatInfo culture)
    {
        if (double.IsNaN(number) || double.IsInfinity(number))
        {
            return number.ToString(culture);
        }

        string sign = BitConverter.DoubleToInt64Bits(number) < 0 ? culture.NegativeSign : "";
        if (number == 0)
        {
            return sign + "0";
        }

        var (digits, lastPlace) = ExactDecimal.ShortestDigits(Math.Abs(number));
        int beforePoint = digits.Length + lastPlace;
        if (beforePoint > PlainDigits || beforePoint < -3)
        {
            int exponent = beforePoint - 1;
            string exponentSign = exponent < 0 ? culture.NegativeSign : culture.PositiveSign;
            string exponentDigits = Math.Abs(exponent).ToString("00", CultureInfo.InvariantCulture);
            return sign + WithPoint(digits, 1, culture) + "E" + exponentSign + exponentDigits;
        }

        if (beforePoint <= 0)
        {
            return sign + WithPoint(new string('0', 1 - beforePoint) + digits, 1, culture);
        }

        return sign + WithPoint(digits.PadRight(beforePoint, '0'), beforePoint, culture);
    }

    public static bool TryParseExactly(string text, NumberStyles styles, NumberFormatInfo culture, out double number)
    {
        // The runtime judges the form. With zeros for digits, no number is too large for it, and a word such as NaN is left as it is.
        string form = string.Concat(text.Select(c => IsDigit(c) ? '0' : c));
        if (!double.TryParse(form, styles, culture, out number) || number != 0)
        {
            return number != 0;
        }

        string[] parts = text.Trim().Split('e', 'E');
        string mantissa = parts[0];
        int pointAt = mantissa.IndexOf(culture.NumberDecimalSeparator, StringComparison.Ordinal);
        int decimals = pointAt < 0 ? 0 : mantissa.Skip(pointAt).Count(IsDigit);
        long exponent = parts.Length > 1 ? SaturatedInteger(parts[1]) : 0;
        double magnitude = ExactDecimal.NearestDouble(string.Concat(mantissa.Where(IsDigit)), exponent - decimals);
        number = mantissa[0] == '-' ? BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(magnitude) | long.MinValue) : magnitude;
        return true;
    }

    private static bool IsDigit(char c) => c is >= '0' and <= '9';

    private static long SaturatedInteger(string text)
    {
        long magnitude = 0;
        foreach (char digit in text.Where(IsDigit))
        {
            magnitude = Math.Min(10 * magnitude + (digit - '0'), int.MaxValue);
        }

        return text[0] == '-' ? -magnitude : magnitude;
    }

    private static string WithPoint(string digits, int beforePoint, NumberFormatInfo culture) =>
        digits.Length > beforePoint ? digits.Insert(beforePoint, culture.NumberDecimalSeparator) : digits;
}
