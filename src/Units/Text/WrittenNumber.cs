using System.Globalization;
using System.Text;

namespace UncGen.Units;

/// <summary>How a power of ten is written.</summary>
internal enum PowerNotation
{
    None,

    /// <summary><c>e10</c></summary>
    Letter,

    /// <summary><c>× 10¹⁰</c></summary>
    Product,
}

/// <summary>
/// A number as it stands in a text. It stays decimal until every power of ten that applies to it is known, so it is rounded once.
/// </summary>
/// <param name="Text">The whole text.</param>
/// <param name="Start">Where the digits begin, after any sign.</param>
/// <param name="End">Where they end, before any power of ten.</param>
/// <param name="IsNegative">Whether it has a minus sign.</param>
/// <param name="HasSeparator">Whether it has a decimal separator.</param>
/// <param name="Decimals">The count of digits after the separator.</param>
internal readonly record struct WrittenNumber(string Text, int Start, int End, bool IsNegative, bool HasSeparator, int Decimals)
{
    /// <summary>Every whole number of this many digits is a double.</summary>
    private const int ExactDigits = 15;

    private static readonly double[] ExactPowers =
        [1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22];

    public int Power { get; init; }

    public PowerNotation Notation { get; init; }

    /// <summary>NaN or +∞ where the text is a word for one of them, else zero.</summary>
    public double NonFinite { get; init; }

    public bool IsFinite => NonFinite == 0;

    /// <summary>The power of ten that the last written digit counts.</summary>
    public int LastPlace => Power - Decimals;

    /// <summary>The digits from the first one that is not zero. Empty for zero.</summary>
    public string SignificantDigits()
    {
        var digits = new StringBuilder(End - Start);
        for (int i = Start; i < End; i++)
        {
            if (TextScanner.IsDigit(Text[i]) && (digits.Length > 0 || Text[i] != '0'))
            {
                digits.Append(Text[i]);
            }
        }

        return digits.ToString();
    }

    /// <summary>
    /// The double nearest to this number times 10 to the <paramref name="shift"/>; null where it would overflow, or underflow to zero.
    /// </summary>
    public double? ToDouble(int shift = 0)
    {
        double? magnitude = IsFinite ? Magnitude(LastPlace + shift) : NonFinite;
        return IsNegative ? -magnitude : magnitude;
    }

    private double? Magnitude(int place)
    {
        long whole = 0;
        int significantDigits = 0;
        for (int i = Start; i < End && significantDigits <= ExactDigits; i++)
        {
            if (TextScanner.IsDigit(Text[i]))
            {
                whole = whole * 10 + (Text[i] - '0');
                significantDigits += whole == 0 ? 0 : 1;
            }
        }

        if (whole == 0)
        {
            return 0;
        }

        // One operation on two exact doubles is correctly rounded (Clinger 1990).
        if (significantDigits <= ExactDigits && Math.Abs(place) < ExactPowers.Length)
        {
            return place < 0 ? whole / ExactPowers[-place] : whole * ExactPowers[place];
        }

        string plain = SignificantDigits() + "e" + place.ToString(CultureInfo.InvariantCulture);
        bool isRead = DoubleText.TryParse(plain, NumberStyles.Float, NumberFormatInfo.InvariantInfo, out double parsed);
        return isRead && parsed is > 0 and <= double.MaxValue ? parsed : null;
    }
}
