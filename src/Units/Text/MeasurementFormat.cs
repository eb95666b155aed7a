namespace UncGen.Units;

/// <summary>
/// A format string, taken apart: <c>L</c> for LaTeX, the letter of a style, a number or <c>pdg</c>, and <c>up</c>.
/// One of the first two must be there. The default value is <c>G</c>.
/// </summary>
internal readonly record struct MeasurementFormat
{
    public const int MaxDigits = 15;

    private const string Letters = "GCASPREF";

    /// <summary>The style. A format that has only <c>L</c> is in style G.</summary>
    public char Letter => Letters[LetterIndex];

    /// <summary>Whether the style is written for siunitx.</summary>
    public bool IsLatex { get; init; }

    /// <summary>The significant figures of σ, unless <see cref="IsPdg"/>. In style F, the decimals.</summary>
    public int Digits => Number ?? 1;

    /// <summary>Whether the format says how far to round, with a number or <c>pdg</c>.</summary>
    public bool SetsDigits => Number is not null || IsPdg;

    /// <summary>Whether σ gets one or two figures by the Particle Data Group's rule.</summary>
    public bool IsPdg { get; private init; }

    /// <summary>Whether σ is rounded up, and not to the nearest.</summary>
    public bool RoundsUp { get; private init; }

    /// <summary>Whether an exact value is written without its ± 0, as it is in style F and in documents.</summary>
    public bool OmitsZeroSigma { get; init; }

    private int LetterIndex { get; init; }

    private int? Number { get; init; }

    /// <exception cref="FormatException">The text is no format.</exception>
    public static MeasurementFormat Parse(string? text) =>
        TryParse(text, out var format, out string error) ? format : throw new FormatException(error);

    public static bool TryParse(string? text, out MeasurementFormat format, out string error)
    {
        format = default;
        error = "";
        if (text is null or "")
        {
            return true;
        }

        if (Read(text) is { } read)
        {
            format = read;
            return true;
        }

        error = $"{TextScanner.Quote(text)} is not a measurement format. "
            + "Write one of G (default), C (compact), A (ASCII), E (SI prefix), S (random and systematic), P (relative), "
            + "L (LaTeX) or R (round trip), "
            + $"then optionally the digits of the uncertainty (1 to {MaxDigits}) or pdg, as in G2 or Cpdg. "
            + $"Or write F and the number of decimals (0 to {MaxDigits}). "
            + "L may stand before another letter, and up at the end rounds the uncertainty up, as in LF1 or G2up.";
        return false;
    }

    /// <summary>The text if it is a format, and else null. Columns, readings and units ignore others in an interpolated string.</summary>
    public static string? IfValid(string? text) => text is { Length: > 0 } && Read(text) is not null ? text : null;

    /// <summary>This format, with these figures for σ unless it has its own.</summary>
    public MeasurementFormat OrDigits(int digits) => SetsDigits ? this : this with { Number = digits };

    private static MeasurementFormat? Read(string text)
    {
        bool isLatex = text[0] == 'L';
        bool roundsUp = text.EndsWith("up", StringComparison.Ordinal);
        string rest = text.Substring(0, text.Length - (roundsUp ? "up".Length : 0)).Substring(isLatex ? 1 : 0);
        int letterIndex = rest.Length == 0 ? -1 : Letters.IndexOf(rest[0]);
        if (letterIndex < 0 && !isLatex)
        {
            return null;
        }

        string digits = letterIndex < 0 ? rest : rest.Substring(1);
        int? number = digits switch
        {
            [>= '0' and <= '9' and var only] => only - '0',
            ['1', >= '0' and <= '9' and var second] => 10 + second - '0',
            _ => null,
        };
        var format = new MeasurementFormat
        {
            LetterIndex = Math.Max(letterIndex, 0),
            IsLatex = isLatex,
            Number = number,
            IsPdg = digits == "pdg",
            RoundsUp = roundsUp,
        };
        if (format.Letter == 'F')
        {
            return number <= MaxDigits ? format with { OmitsZeroSigma = true } : null;
        }

        return digits is "" or "pdg" || number is >= 1 and <= MaxDigits ? format : null;
    }
}
