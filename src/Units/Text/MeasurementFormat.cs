namespace UncGen.Units;

/// <summary>A format string, taken apart: a letter, then optionally σ's digits or <c>pdg</c>. The default value is <c>G</c>.</summary>
internal readonly record struct MeasurementFormat
{
    public const int MaxDigits = 15;

    private const string Letters = "GCASPLRE";

    // Both are stored so that zero means format G with one digit.
    private readonly int _letterIndex;
    private readonly int _extraDigits;

    private MeasurementFormat(int letterIndex, int digits, bool isPdg)
    {
        _letterIndex = letterIndex;
        _extraDigits = digits - 1;
        IsPdg = isPdg;
    }

    public char Letter => Letters[_letterIndex];

    /// <summary>The significant figures of σ, unless <see cref="IsPdg"/>.</summary>
    public int Digits => _extraDigits + 1;

    /// <summary>Whether σ gets one or two figures by the Particle Data Group's rule.</summary>
    public bool IsPdg { get; }

    public static bool TryParse(string? text, out MeasurementFormat format, out string error)
    {
        format = default;
        error = "";
        if (text is null or "")
        {
            return true;
        }

        int letterIndex = Letters.IndexOf(text[0]);
        int? digits = text.Substring(1) switch
        {
            "" or "pdg" => 1,
            [>= '1' and <= '9' and var only] => only - '0',
            ['1', >= '0' and <= '9' and var second] => 10 + second - '0',
            _ => null,
        };
        if (letterIndex < 0 || digits is null or > MaxDigits)
        {
            error = $"{TextScanner.Quote(text)} is not a measurement format. "
                + "Write one of G (default), C (compact), A (ASCII), E (SI prefix), S (random and systematic), P (relative), "
                + "L (LaTeX) or R (round trip), "
                + $"then optionally the digits of the uncertainty (1 to {MaxDigits}) or pdg, as in G2 or Cpdg.";
            return false;
        }

        format = new(letterIndex, digits.Value, text.EndsWith("pdg", StringComparison.Ordinal));
        return true;
    }
}
