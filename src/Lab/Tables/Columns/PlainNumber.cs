using System.Globalization;

namespace UncGen.Lab;

/// <summary>Reads the cells that are a finite number and nothing else, which is nearly all of them.</summary>
internal static class PlainNumber
{
    /// <summary>Every whole number of this many digits is a double, and so is every power of ten up to it.</summary>
    private const int ExactDigits = 15;

    private const NumberStyles Styles = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    private static readonly NumberFormatInfo DecimalComma = NumberFormatInfo.ReadOnly(new() { NumberDecimalSeparator = ",", NumberGroupSeparator = "." });

    public static bool TryRead(ReadOnlySpan<byte> cell, char mark, out double number)
    {
        bool negative = cell[0] == '-';
        var digits = negative ? cell[1..] : cell;
        if (digits.Length <= ExactDigits && TryDivide(digits, mark, out number))
        {
            number = negative ? -number : number;
            return true;
        }

        // What overflows, or may have underflowed, is left to the parser that says so.
        return double.TryParse(cell, Styles, mark == '.' ? NumberFormatInfo.InvariantInfo : DecimalComma, out number)
            && double.IsFinite(number) && (number != 0 || !digits.Contains((byte)'-'));
    }

    /// <summary>One division of two exact doubles is correctly rounded (Clinger 1990), and several times as quick as the general way.</summary>
    private static bool TryDivide(ReadOnlySpan<byte> digits, char mark, out double number)
    {
        number = 0;
        long whole = 0, divisor = 0;
        foreach (byte b in digits)
        {
            if (char.IsAsciiDigit((char)b))
            {
                (whole, divisor) = (10 * whole + (b - '0'), 10 * divisor);
            }
            else if (b == mark && divisor == 0)
            {
                divisor = 1;
            }
            else
            {
                return false;
            }
        }

        number = (double)whole / Math.Max(divisor, 1);
        return digits.Length > (divisor == 0 ? 0 : 1);
    }
}
