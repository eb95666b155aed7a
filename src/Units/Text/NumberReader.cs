using System.Globalization;

namespace UncGen.Units;

/// <summary>Reads one number: a sign, digits that spaces may group in threes, a decimal separator, and a power of ten.</summary>
internal static class NumberReader
{
    public const string OutOfRange = "a number in it is outside the range of a double, about 5e-324 to 1.8e308.";

    /// <summary>Far past the range of a double, and far from overflowing an int.</summary>
    private const int PowerCeiling = 100_000;

    /// <summary>Reads a text that is one number and nothing else. <paramref name="provided"/> is as for <see cref="MeasurementText.Parse"/>.</summary>
    public static bool TryParse(string text, NumberFormatInfo? provided, out double value, out string error)
    {
        var scanner = TextScanner.For(text, provided);
        value = 0;
        bool read = scanner.ReadWholeNumber(out var number) && scanner.Evaluate(number, 0, out value);
        error = read ? "" : scanner.Message("a number");
        return read;
    }

    /// <summary>Reads a number that must be all of the text.</summary>
    public static bool ReadWholeNumber(this TextScanner scanner, out WrittenNumber number)
    {
        bool read = scanner.ReadNumber(out number);
        scanner.SkipSpaces();
        return read && (scanner.AtEnd || scanner.RefuseHere("nothing after the number"));
    }

    public static bool ReadNumber(this TextScanner scanner, out WrittenNumber number)
    {
        number = default;
        if (scanner.Reason is not null)
        {
            return false;
        }

        scanner.SkipSpaces();
        bool negative = scanner.TakeSign();
        int start = scanner.Position;
        int digits = TakeWholePart(scanner);
        bool hasSeparator = TakeSeparator(scanner);
        int decimals = hasSeparator ? TakeFraction(scanner) : 0;
        if (scanner.Current is '.' or ',' or '٫' or '٬' && TextScanner.IsDigit(scanner.Peek(1)))
        {
            return RefuseSeparator(scanner);
        }

        if (digits + decimals == 0)
        {
            scanner.Position = start;
            number = new(scanner.Text, start, start, negative, false, 0) { NonFinite = TakeNonFinite(scanner) };
            return !number.IsFinite || scanner.RefuseHere("a number");
        }

        int end = scanner.Position;
        var (power, notation) = scanner.ReadPower();
        number = new(scanner.Text, start, end, negative, hasSeparator, decimals) { Power = power, Notation = notation };
        return scanner.Reason is null;
    }

    /// <summary>Reads <c>e10</c>, <c>× 10¹⁰</c> or <c>x 10^10</c> if one comes next.</summary>
    public static (int Power, PowerNotation Notation) ReadPower(this TextScanner scanner)
    {
        int start = scanner.Position;
        scanner.SkipSpaces();
        bool letter = scanner.Take('e') || scanner.Take('E');
        if ((letter ? TakeInteger(scanner) : TakeProduct(scanner)) is { } power)
        {
            if (scanner.Current is '.' or ',' && TextScanner.IsDigit(scanner.Peek(1)))
            {
                scanner.Refuse("a power of ten must be a whole number.");
            }

            return (power, letter ? PowerNotation.Letter : PowerNotation.Product);
        }

        scanner.Position = start;
        return default;
    }

    /// <summary>The double for a number times 10 to the <paramref name="shift"/>, or a refusal where there is none.</summary>
    public static bool Evaluate(this TextScanner scanner, in WrittenNumber number, int shift, out double value)
    {
        double? result = number.ToDouble(shift);
        value = result.GetValueOrDefault();
        return result.HasValue || scanner.Refuse(OutOfRange);
    }

    private static int TakeWholePart(TextScanner scanner)
    {
        int count = TakeDigits(scanner);
        bool grouped = count is >= 1 and <= 3;
        while (grouped && NextGroup(scanner) == 3)
        {
            scanner.Position++;
            count += TakeDigits(scanner);
        }

        return count;
    }

    private static int TakeFraction(TextScanner scanner)
    {
        int group = TakeDigits(scanner);
        int count = group;

        // Tables of constants end on a group of four rather than leave one digit alone.
        while (group == 3 && NextGroup(scanner) is >= 1 and <= 4)
        {
            scanner.Position++;
            group = TakeDigits(scanner);
            count += group;
        }

        return count;
    }

    /// <summary>The length of the run of digits after one space. The 1 of a unit such as 1/s is no digit.</summary>
    private static int NextGroup(TextScanner scanner)
    {
        if (scanner.Current is not (' ' or '\u00a0' or '\u2009' or '\u202f'))
        {
            return 0;
        }

        int length = 0;
        while (TextScanner.IsDigit(scanner.Peek(length + 1)))
        {
            length++;
        }

        int slash = scanner.Peek(2) == ' ' ? 3 : 2;
        bool reciprocal = length == 1 && scanner.Peek(1) == '1' && scanner.Peek(slash) == '/' && scanner.Peek(slash + 1) is not ('-' or '−' or '+');
        return reciprocal ? 0 : length;
    }

    private static int TakeDigits(TextScanner scanner)
    {
        int start = scanner.Position;
        while (TextScanner.IsDigit(scanner.Current))
        {
            scanner.Position++;
        }

        return scanner.Position - start;
    }

    private static bool TakeSeparator(TextScanner scanner)
    {
        string own = scanner.Culture.NumberDecimalSeparator;
        string? found = scanner.Take(own) ? own : scanner.AcceptsPoint && scanner.Take('.') ? "." : null;
        if (found is not null && (scanner.SeparatorSeen ??= found) != found)
        {
            scanner.Refuse($"it has both '{scanner.SeparatorSeen}' and '{found}' as its decimal separator. Use one, and group thousands by spaces or not at all.");
        }

        return found is not null;
    }

    private static bool RefuseSeparator(TextScanner scanner)
    {
        string own = scanner.Culture.NumberDecimalSeparator;
        string accepted = own != "." && scanner.AcceptsPoint ? $"'.' or '{own}'" : $"'{own}'";
        return scanner.Refuse($"the '{scanner.Current}' cannot be its decimal separator: a number has at most one, and here it is {accepted}. "
            + "Group thousands by spaces or not at all, or pass the culture that the text was written in.");
    }

    private static double TakeNonFinite(TextScanner scanner) =>
        scanner.Take("NaN") || scanner.Take(scanner.Culture.NaNSymbol) ? double.NaN
        : scanner.Take('∞') || scanner.Take("Infinity") || scanner.Take(scanner.Culture.PositiveInfinitySymbol) ? double.PositiveInfinity
        : 0;

    private static int? TakeProduct(TextScanner scanner)
    {
        if (!scanner.TakeTimes() || !scanner.TakeAfterSpaces('1') || !scanner.Take('0'))
        {
            return null;
        }

        if (!scanner.Take('^') && !scanner.Take("**"))
        {
            return TakeInteger(scanner, !scanner.Take('⁺') && scanner.Take('⁻'), UnitSymbol.SuperscriptDigits);
        }

        char? closing = scanner.Take('(') ? ')' : scanner.Take('{') ? '}' : null;
        int? power = TakeInteger(scanner);
        return closing is null || scanner.Take(closing.Value) ? power : null;
    }

    private static int? TakeInteger(TextScanner scanner) => TakeInteger(scanner, scanner.TakeSign(), "0123456789");

    private static int? TakeInteger(TextScanner scanner, bool negative, string digits)
    {
        int? size = null;
        for (; digits.IndexOf(scanner.Current) is >= 0 and var digit; scanner.Position++)
        {
            size = Math.Min(size.GetValueOrDefault() * 10 + digit, PowerCeiling);
        }

        return negative ? -size : size;
    }
}
