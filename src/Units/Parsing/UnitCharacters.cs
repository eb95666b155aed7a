namespace UncGen.Units;

/// <summary>The characters of unit text.</summary>
internal static class UnitCharacters
{
    /// <summary>The characters other than letters that a unit's symbol may hold.</summary>
    private const string SignsInWords = "_°%‰℃℉℧☉⊕′″'\"₀₂";

    /// <summary>Replaces each look-alike by the character that UncGen prints, so every position stays as it was.</summary>
    public static string Normalize(string text) => string.Concat(text.Select(c => c switch
    {
        '\u03BC' => 'µ',
        '\u03F5' => 'ε',
        '\u2126' => 'Ω',
        '\u212A' => 'K',
        '\u212B' => 'Å',
        '\u2206' => 'Δ',
        'º' or '˚' => '°',
        '⊙' => '☉',
        '⋅' or '∙' or '•' or '×' or '\u0387' => '·',
        '−' or '–' or '‐' or '‑' => '-',
        '∕' or '⁄' => '/',
        _ when char.IsWhiteSpace(c) => ' ',
        _ => c,
    }));

    public static bool IsOfWord(char c) => char.IsLetter(c) || SignsInWords.IndexOf(c) >= 0;

    public static bool IsDigit(char c) => c is >= '0' and <= '9';

    public static bool IsSuperscript(char c) => c is '⁻' or '⁺' || UnitSymbol.SuperscriptDigits.Contains(c);
}
