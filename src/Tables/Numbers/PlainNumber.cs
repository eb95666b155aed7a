using System.Globalization;
using System.Text;
using UncGen.Units;

namespace UncGen.Lab;

/// <summary>The fast path for cells that hold a finite number and nothing else, as nearly all do.</summary>
internal static class PlainNumber
{
    /// <summary>A double holds every whole number of this many digits exactly, powers of ten included.</summary>
    private const int ExactDigits = 15;

    private const NumberStyles Styles = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    private static readonly NumberFormatInfo DecimalComma =
        NumberFormatInfo.ReadOnly(new() { NumberDecimalSeparator = ",", NumberGroupSeparator = "." });

    /// <summary>Reads a cell's UTF-8 bytes. Returns false if the cell needs <see cref="CellParser"/>.</summary>
    public static bool TryRead(ReadOnlySpan<byte> cell, char decimalMark, out double number)
    {
        bool isNegative = cell[0] == '-';
        var unsigned = isNegative ? cell[1..] : cell;
        if (unsigned.Length <= ExactDigits && TryReadShortDecimal(unsigned, decimalMark, out double magnitude))
        {
            number = isNegative ? -magnitude : magnitude;
            return true;
        }

        var format = decimalMark == '.' ? NumberFormatInfo.InvariantInfo : DecimalComma;
        bool isNumber = DoubleText.RuntimeIsExact
            ? double.TryParse(cell, Styles, format, out number)
            : DoubleText.TryParse(Encoding.UTF8.GetString(cell), Styles, format, out number);
        if (!isNumber)
        {
            return false;
        }

        // Overflow and underflow are left to CellParser, which reports them. A zero with a negative exponent may be an underflow.
        bool mayHaveUnderflowed = number == 0 && unsigned.Contains((byte)'-');
        return double.IsFinite(number) && !mayHaveUnderflowed;
    }

    /// <summary>
    /// Reads 41.25 as 4125 / 100. One division of two exact doubles is correctly rounded (Clinger 1990),
    /// and several times as quick as the general parser.
    /// </summary>
    private static bool TryReadShortDecimal(ReadOnlySpan<byte> text, char decimalMark, out double number)
    {
        number = 0;
        long significand = 0;

        // Zero until the decimal mark is met, and then ten to the count of digits after it.
        long divisor = 0;
        foreach (byte b in text)
        {
            if (char.IsAsciiDigit((char)b))
            {
                significand = 10 * significand + (b - '0');
                divisor *= 10;
            }
            else if (b == decimalMark && divisor == 0)
            {
                divisor = 1;
            }
            else
            {
                return false;
            }
        }

        number = (double)significand / Math.Max(divisor, 1);
        int digitCount = divisor == 0 ? text.Length : text.Length - 1;
        return digitCount > 0;
    }
}
