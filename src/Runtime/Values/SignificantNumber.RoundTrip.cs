using System.Globalization;
using UncGen.Units;

namespace UncGen;

// Format R. A computed number holds more than its figures show, and the rest follows them in square brackets:
// 0.33 [0.3333], or 5.2 [5.2; ambiguous].
public readonly partial struct SignificantNumber
{
    private const string AmbiguousMark = "; ambiguous";

    private string ToRoundTripText(IFormatProvider? provider)
    {
        var culture = NumberFormatInfo.GetInstance(provider);
        string figures = ToString("G", culture);
        if (TryParse(figures, culture, out var shown) && shown == this)
        {
            return figures;
        }

        string digits = Unrounded.Digits.TrimEnd('0');
        int lastPlace = digits.Length == 0 ? 0 : Unrounded.FirstPlace - digits.Length + 1;
        var trimmed = new DecimalNumber(Unrounded.IsNegative, digits, lastPlace);
        int power = NumberText.PowerFor(trimmed);
        string unrounded = trimmed.Shift(-power).ToString(culture) + NumberText.LetterPower(power);
        return $"{figures} [{unrounded}{(IsAmbiguous ? AmbiguousMark : "")}]";
    }

    /// <summary>Reads a text in any format. Null where it cannot be read, and <paramref name="error"/> then says why.</summary>
    private static SignificantNumber? Read(string text, IFormatProvider? provider, out string error)
    {
        string trimmed = text.TrimEnd();
        int bracketAt = trimmed.EndsWith(']') ? trimmed.IndexOf('[') : -1;
        var scanner = NumberText.ScannerFor(bracketAt < 0 ? text : text[..bracketAt], provider);
        if (Read(scanner) is not { } shown)
        {
            error = scanner.Message("a number");
            return null;
        }

        if (bracketAt < 0)
        {
            error = "";
            return shown;
        }

        var whole = WithUnrounded(shown, trimmed[(bracketAt + 1)..^1], provider);
        error = whole is null
            ? $"Cannot read {TextScanner.Quote(text)} as a number: the brackets must hold a number that rounds to the one before them."
            : "";
        return whole;
    }

    private static SignificantNumber? WithUnrounded(SignificantNumber shown, string inBrackets, IFormatProvider? provider)
    {
        bool isAmbiguous = inBrackets.EndsWith(AmbiguousMark, StringComparison.Ordinal);
        var scanner = NumberText.ScannerFor(isAmbiguous ? inBrackets[..^AmbiguousMark.Length] : inBrackets, provider);
        if (!scanner.ReadWholeNumber(out var written) || !written.IsFinite)
        {
            return null;
        }

        // A huge exponent would be padded with as many zeros.
        var unrounded = new DecimalNumber(written.IsNegative, written.SignificantDigits(), written.LastPlace);
        if (unrounded.FirstPlace > LargestPlace)
        {
            return null;
        }

        var whole = new SignificantNumber(unrounded, shown._place, isAmbiguous);
        return whole.IsInRange && whole.Rounded == shown.Rounded ? whole : null;
    }
}
