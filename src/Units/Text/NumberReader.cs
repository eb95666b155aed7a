using System.Globalization;

namespace UncGen.Units;

/// <summary>Reads one number: a sign, digits that spaces may group in threes, a decimal separator, and a power of ten.</summary>
internal static class NumberReader
{
    public const string OutOfRange = "a number in it is outside the range of a double, about 5e-324 to 1.8e308.";

    /// <summary>A larger power of ten is read as this one: it is far outside a double's range, and cannot overflow an int.</summary>
    private const int PowerCeiling = 100_000;

    /// <summary>Reads a text that is one number and nothing else. The culture is as for <see cref="MeasurementText.Parse"/>.</summary>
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
            number = new(scanner.Text, start, start, negative, HasSeparator: false, Decimals: 0)
            {
                NonFinite = TakeNonFinite(scanner),
            };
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
        bool hasLetter = scanner.Take('e') || scanner.Take('E');
        int? power = hasLetter ? TakeInteger(scanner) : TakeTimesPowerOfTen(scanner);
        if (power is null)
        {
            scanner.Position = start;
            return (0, PowerNotation.None);
        }

        if (scanner.Current is '.' or ',' && TextScanner.IsDigit(scanner.Peek(1)))
        {
            scanner.Refuse("a power of ten must be a whole number.");
        }

        return (power.Value, hasLetter ? PowerNotation.Letter : PowerNotation.Product);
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
        while (grouped && NextGroupLength(scanner) == 3)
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
        while (group == 3 && NextGroupLength(scanner) is >= 1 and <= 4)
        {
            scanner.Position++;
            group = TakeDigits(scanner);
            count += group;
        }

        return count;
    }

    /// <summary>The length of the run of digits after one space. The 1 of a unit such as 1/s is no digit.</summary>
    private static int NextGroupLength(TextScanner scanner)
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

        return length == 1 && AtReciprocalUnit(scanner) ? 0 : length;
    }

    /// <summary>Whether a space and a unit such as <c>1/s</c> come next. The <c>1/-</c> of an asymmetric uncertainty is none.</summary>
    private static bool AtReciprocalUnit(TextScanner scanner)
    {
        int slash = scanner.Peek(2) == ' ' ? 3 : 2;
        return scanner.Peek(1) == '1' && scanner.Peek(slash) == '/' && scanner.Peek(slash + 1) is not ('-' or '−' or '+');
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

    /// <summary>Takes a decimal separator, which must be the same one throughout the text.</summary>
    private static bool TakeSeparator(TextScanner scanner)
    {
        string found = scanner.Culture.NumberDecimalSeparator;
        if (!scanner.Take(found))
        {
            if (!scanner.AcceptsPoint || !scanner.Take('.'))
            {
                return false;
            }

            found = ".";
        }

        scanner.SeparatorSeen ??= found;
        if (scanner.SeparatorSeen != found)
        {
            scanner.Refuse($"it has both '{scanner.SeparatorSeen}' and '{found}' as its decimal separator. "
                + "Use one, and group thousands by spaces or not at all.");
        }

        return true;
    }

    private static bool RefuseSeparator(TextScanner scanner)
    {
        string own = scanner.Culture.NumberDecimalSeparator;
        string accepted = own != "." && scanner.AcceptsPoint ? $"'.' or '{own}'" : $"'{own}'";
        return scanner.Refuse($"the '{scanner.Current}' cannot be its decimal separator: "
            + $"a number has at most one, and here it is {accepted}. "
            + "Group thousands by spaces or not at all, or pass the culture that the text was written in.");
    }

    /// <summary>Takes a word for NaN or infinity and gives that number; zero where there is none.</summary>
    private static double TakeNonFinite(TextScanner scanner)
    {
        if (scanner.Take("NaN") || scanner.Take(scanner.Culture.NaNSymbol))
        {
            return double.NaN;
        }

        bool isInfinite = scanner.Take('∞') || scanner.Take("Infinity") || scanner.Take(scanner.Culture.PositiveInfinitySymbol);
        return isInfinite ? double.PositiveInfinity : 0;
    }

    /// <summary>The exponent of <c>× 10¹⁰</c>, <c>x 10^10</c> or <c>* 10**(10)</c>; null where the text is none of these.</summary>
    private static int? TakeTimesPowerOfTen(TextScanner scanner)
    {
        if (!scanner.TakeTimes() || !scanner.TakeAfterSpaces('1') || !scanner.Take('0'))
        {
            return null;
        }

        if (!scanner.Take('^') && !scanner.Take("**"))
        {
            bool negative = !scanner.Take('⁺') && scanner.Take('⁻');
            return TakeInteger(scanner, negative, UnitSymbol.SuperscriptDigits);
        }

        if (scanner.Take('('))
        {
            return TakeIntegerBefore(scanner, ')');
        }

        return scanner.Take('{') ? TakeIntegerBefore(scanner, '}') : TakeInteger(scanner);
    }

    private static int? TakeIntegerBefore(TextScanner scanner, char closingBracket)
    {
        int? integer = TakeInteger(scanner);
        return scanner.Take(closingBracket) ? integer : null;
    }

    private static int? TakeInteger(TextScanner scanner) => TakeInteger(scanner, scanner.TakeSign(), "0123456789");

    /// <summary>Takes an integer written in these ten <paramref name="digits"/>; null where there is none.</summary>
    private static int? TakeInteger(TextScanner scanner, bool negative, string digits)
    {
        int? size = null;
        while (digits.IndexOf(scanner.Current) is >= 0 and var digit)
        {
            size = Math.Min(size.GetValueOrDefault() * 10 + digit, PowerCeiling);
            scanner.Position++;
        }

        return negative ? -size : size;
    }
}
