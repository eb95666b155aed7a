using System.Diagnostics.CodeAnalysis;
using UncGen.Units;

namespace UncGen;

public readonly partial struct SignificantNumber : ILatexFormattable
{
    /// <summary>A number whose first digit is below 10 to this power is written with a power of ten.</summary>
    private const int SmallestPlainPlace = -6;

    /// <summary>
    /// Reads a number such as <c>0.000368</c>, <c>52710</c>, <c>5.271e4</c> or <c>5.271 × 10⁴</c>, and counts its figures.
    /// </summary>
    /// <param name="text">One number, with no unit and no uncertainty.</param>
    /// <param name="provider">
    /// The culture of the number. With none, a decimal point is taken on every machine, and so is the current culture's separator.
    /// </param>
    /// <exception cref="FormatException">The text is not one finite number. The message says why.</exception>
    public static SignificantNumber Parse(string text, IFormatProvider? provider = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Read(text, provider, out string error) ?? throw new FormatException(error);
    }

    /// <summary>Reads text as <see cref="Parse"/> does, and says whether that worked.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, out SignificantNumber result) => TryParse(text, null, out result);

    /// <inheritdoc cref="TryParse(string?, out SignificantNumber)"/>
    public static bool TryParse([NotNullWhen(true)] string? text, IFormatProvider? provider, out SignificantNumber result)
    {
        var read = text is null ? null : Read(text, provider, out _);
        result = read.GetValueOrDefault();
        return read.HasValue;
    }

    /// <summary>
    /// The significant figures and no others, with a power of ten where trailing zeros would hide their count: <c>2.0 × 10²</c>.
    /// </summary>
    public override string ToString() => ToString(null, null);

    /// <summary>The significant figures and no others.</summary>
    /// <param name="format">
    /// G; A for ASCII: <c>2.0e2</c>; R for a round trip, which adds in square brackets what the figures do not show;
    /// F and a number, for that many decimals whatever is significant; or L, alone or before F, for LaTeX.
    /// </param>
    /// <param name="formatProvider">The culture of the number; null for the current one.</param>
    /// <exception cref="FormatException">The format is none of these.</exception>
    public string ToString(string? format, IFormatProvider? formatProvider = null)
    {
        bool isValid = MeasurementFormat.TryParse(format, out var parsed, out _)
            && parsed is { Letter: 'F' } or { Letter: 'G' or 'A', SetsDigits: false } or { Letter: 'R', SetsDigits: false, IsLatex: false };
        if (!isValid)
        {
            throw new FormatException(
                $"{TextScanner.Quote(format!)} is not a format for a significant number, which sets its own digits. " +
                "Write G, A (ASCII), L (LaTeX), R (round trip), or F and a number of decimals.");
        }

        if (parsed.Letter == 'R')
        {
            return ToRoundTripText(formatProvider);
        }

        var (rounded, power) = parsed.Letter == 'F' ? (Settled(Unrounded, _place).RoundToPlace(-parsed.Digits), 0) : (Rounded, Power());
        string digits = rounded.Shift(-power).ToString(NumberText.CultureFor(parsed, formatProvider));
        if (parsed.IsLatex)
        {
            return LatexWriter.Quantity(digits + NumberText.LetterPower(power), UnitSpec.One);
        }

        return digits + (parsed.Letter == 'A' ? NumberText.LetterPower(power) : NumberText.ProductPower(power));
    }

    /// <summary>The power of ten that the figures need to show their count; zero where they need none.</summary>
    private int Power()
    {
        var rounded = Rounded;
        int first = rounded.IsZero ? _place : rounded.FirstPlace;
        bool endsInZero = rounded.Digits.EndsWith('0');
        bool plain = _place switch
        {
            < 0 => first >= SmallestPlainPlace,
            0 => !endsInZero,
            _ => IsAmbiguous && !endsInZero && !rounded.IsZero && _place <= -SmallestPlainPlace,
        };
        return plain ? 0 : first;
    }

    private static SignificantNumber? Read(TextScanner scanner)
    {
        if (!scanner.ReadWholeNumber(out var written))
        {
            return null;
        }

        if (!written.IsFinite)
        {
            scanner.Refuse("only a finite number has significant figures.");
            return null;
        }

        string digits = written.SignificantDigits();
        int ambiguousZeros = written.HasSeparator ? 0 : digits.Length - digits.TrimEnd('0').Length;
        var unrounded = new DecimalNumber(written.IsNegative, digits, written.LastPlace);
        var number = new SignificantNumber(unrounded, written.LastPlace + ambiguousZeros, isAmbiguous: ambiguousZeros > 0);
        if (!number.IsInRange)
        {
            scanner.Refuse(NumberReader.OutOfRange);
            return null;
        }

        return number;
    }
}
