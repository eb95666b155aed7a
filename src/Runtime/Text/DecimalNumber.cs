using System.Globalization;
using UncGen.Units;

namespace UncGen;

/// <summary>
/// A finite number as decimal digits, and the one rounding rule: ties go away from zero, on the shortest decimal form of the double.
/// So 2.675 rounds to 2.68, as its writer expects, although the double lies just below 2.675.
/// </summary>
/// <param name="IsNegative">Never set for zero.</param>
/// <param name="Digits">From the first digit that is not zero; empty for zero.</param>
/// <param name="LastPlace">The power of ten that the last digit counts.</param>
internal readonly record struct DecimalNumber(bool IsNegative, string Digits, int LastPlace)
{
    public bool IsZero => Digits.Length == 0;

    /// <summary>The power of ten that the first digit counts.</summary>
    public int FirstPlace => LastPlace + Digits.Length - 1;

    /// <summary>The shortest decimal that reads back as <paramref name="finite"/>.</summary>
    public static DecimalNumber From(double finite)
    {
        string text = DoubleText.Shortest(Math.Abs(finite));
        int exponentAt = text.IndexOf('E');
        int power = exponentAt < 0 ? 0 : int.Parse(text[(exponentAt + 1)..], CultureInfo.InvariantCulture);
        string mantissa = exponentAt < 0 ? text : text[..exponentAt];
        int pointAt = mantissa.IndexOf('.');
        int decimals = pointAt < 0 ? 0 : mantissa.Length - pointAt - 1;

        string digits = mantissa.Replace(".", "").TrimStart('0');
        string significant = digits.TrimEnd('0');
        int trailingZeros = digits.Length - significant.Length;
        return new(finite < 0, significant, power - decimals + trailingZeros);
    }

    /// <summary>Rounded, or padded with zeros, so that the last digit counts 10 to the <paramref name="place"/>.</summary>
    public DecimalNumber RoundToPlace(int place)
    {
        string digits = RoundDigits(count: Digits.Length - (place - LastPlace));
        return new(IsNegative && digits.Length > 0, digits, place);
    }

    /// <summary>As <see cref="RoundToPlace"/>, but away from zero wherever a digit other than zero is dropped.</summary>
    public DecimalNumber RoundUpToPlace(int place)
    {
        int kept = Math.Max(Digits.Length - (place - LastPlace), 0);
        return Digits.TrimEnd('0').Length <= kept ? RoundToPlace(place) : new(IsNegative, Increment(Digits[..kept]), place);
    }

    /// <summary>Rounded to a count of significant figures, also after a carry: 0.0996 to two is 0.10.</summary>
    public DecimalNumber RoundToFigures(int figures) =>
        IsZero ? this : RoundToPlace(RoundToPlace(FirstPlace - figures + 1).FirstPlace - figures + 1);

    /// <summary>This number times 10 to the <paramref name="power"/>.</summary>
    public DecimalNumber Shift(int power) => this with { LastPlace = LastPlace + power };

    /// <summary>Every digit in its place, with no power of ten.</summary>
    public string ToString(NumberFormatInfo culture)
    {
        string sign = IsNegative ? culture.NegativeSign : "";
        if (LastPlace >= 0)
        {
            return IsZero ? "0" : sign + Digits + new string('0', LastPlace);
        }

        string padded = Digits.PadLeft(1 - LastPlace, '0');
        return sign + padded.Insert(padded.Length + LastPlace, culture.NumberDecimalSeparator);
    }

    /// <summary>The first <paramref name="count"/> digits, rounded on the next one. A carry can add a digit.</summary>
    private string RoundDigits(int count)
    {
        if (IsZero || count < 0)
        {
            return "";
        }

        if (count >= Digits.Length)
        {
            return Digits.PadRight(count, '0');
        }

        return Digits[count] < '5' ? Digits[..count] : Increment(Digits[..count]);
    }

    private static string Increment(string digits)
    {
        string head = digits.TrimEnd('9');
        string zeros = new('0', digits.Length - head.Length);
        return head.Length == 0 ? "1" + zeros : head[..^1] + (char)(head[^1] + 1) + zeros;
    }
}
