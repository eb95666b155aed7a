using System.Globalization;
using UncGen.Units;

namespace UncGen.Lab;

/// <summary>Writes a double as the text of a cell, which reads back as that double whatever the other cells of its column hold.</summary>
internal static class StoredNumber
{
    private const int DigitsInGroup = 3;

    public static string ToText(double number, char decimalMark)
    {
        string text = DoubleText.Shortest(number);

        // 1.234 could be 1234 with its thousands grouped. 1.2340 cannot.
        int point = text.IndexOf('.');
        bool looksGrouped = point >= 0 && text.Length - point - 1 == DigitsInGroup;
        return (looksGrouped ? text + "0" : text).Replace('.', decimalMark);
    }

    /// <summary>Writes 0.07 as <c>7 %</c>. The point is moved in the text, since 100 × 0.07 is 7.000000000000001.</summary>
    public static string ToPercentText(double fraction, char decimalMark)
    {
        if (!double.IsFinite(fraction))
        {
            return ToText(fraction, decimalMark);
        }

        string[] parts = DoubleText.Shortest(fraction).Split('E');
        int exponent = parts.Length > 1 ? int.Parse(parts[1], NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture) : 0;
        double percent = DoubleText.Parse(FormattableString.Invariant($"{parts[0]}E{exponent + 2}"));
        return ToText(percent, decimalMark) + " %";
    }
}
