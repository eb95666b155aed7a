using System.Globalization;

namespace UncGen.Tests.Text;

/// <summary>Number formats built by hand, so that the tests do not depend on the machine's culture data.</summary>
internal static class Cultures
{
    public static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;
    public static readonly CultureInfo German = With(",", ".");
    public static readonly CultureInfo Swedish = With(",", "\u00a0", minus: "−", nan: "¤¤¤");
    public static readonly CultureInfo Arabic = With("٫", "٬", minus: "\u061c-", plus: "\u061c+");
    public static readonly CultureInfo Pashto = With("٫", "٬", minus: "\u200e-\u200e", plus: "\u200e+\u200e");
    public static readonly CultureInfo[] All = [Invariant, German, Swedish, Arabic, Pashto];

    public static T Under<T>(CultureInfo current, Func<T> action)
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = current;
        try
        {
            return action();
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    private static CultureInfo With(string separator, string group, string minus = "-", string plus = "+", string nan = "NaN") => new("")
    {
        NumberFormat = new() { NumberDecimalSeparator = separator, NumberGroupSeparator = group, NegativeSign = minus, PositiveSign = plus, NaNSymbol = nan },
    };
}
