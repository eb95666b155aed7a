namespace UncGen.Units;

/// <summary>Phrases that stand for one unit although they look like a product: <c>mol %</c>, <c>at.%</c>, <c>deg. C</c>.</summary>
/// <remarks>No phrase holds '·' or '*', so those always multiply.</remarks>
internal static class UnitPhrases
{
    private static readonly char[] Separators = [' ', '.', '-', '_'];

    private static readonly string[] Fractions = ["%", "‰", "ppm", "ppb", "ppt"];

    /// <summary>Words that say what a fraction is of, and leave its size alone. Gew and Masse are German.</summary>
    private static readonly HashSet<string> Bases = new(StringComparer.OrdinalIgnoreCase)
    {
        "at", "atom", "atomic", "mol", "mole", "wt", "weight", "mass", "vol", "volume", "area", "gew", "masse",
        "w/w", "v/v", "m/m",
    };

    private static readonly HashSet<string> Humidity = new(StringComparer.OrdinalIgnoreCase) { "RH", "r.H", "rF", "r.F", "r. F" };

    /// <summary>Longer words stand before their own beginnings.</summary>
    private static readonly string[] DegreeWords = ["degrees", "degree", "degs", "deg", "grad", "°"];

    /// <summary>The unit that the whole of <paramref name="text"/> stands for; null where it is no such phrase.</summary>
    public static UnitTerm? Find(string text)
    {
        string? symbol = Fraction(text) ?? TemperatureScale(text) ?? FixedPhrase(text);
        return symbol is null ? null : UnitWords.WithSymbol(symbol);
    }

    private static string? Fraction(string text)
    {
        foreach (string fraction in Fractions)
        {
            if (QualifierOf(fraction, text) is not { } qualifier)
            {
                continue;
            }

            if (Bases.Contains(qualifier))
            {
                return fraction;
            }

            if (fraction == "%" && Humidity.Contains(qualifier))
            {
                return "%RH";
            }
        }

        return null;
    }

    /// <summary>The <c>wt</c> of <c>wt.%</c> or <c>% (wt)</c>; null where the text neither starts nor ends with the fraction.</summary>
    private static string? QualifierOf(string fraction, string text)
    {
        if (text.EndsWith(fraction, StringComparison.Ordinal))
        {
            return text[..^fraction.Length].TrimEnd(Separators);
        }

        if (!text.StartsWith(fraction, StringComparison.Ordinal))
        {
            return null;
        }

        string rest = text[fraction.Length..].TrimStart(Separators);
        return rest is ['(', .., ')'] ? rest[1..^1] : rest.TrimEnd('.');
    }

    private static string? TemperatureScale(string text)
    {
        if (Array.Find(DegreeWords, word => text.StartsWith(word, StringComparison.OrdinalIgnoreCase)) is not { } degree)
        {
            return null;
        }

        string scale = text[degree.Length..].TrimStart(Separators);
        return scale.ToLowerInvariant() switch
        {
            "c" or "°c" or "celsius" or "centigrade" => "°C",
            "f" or "°f" or "fahrenheit" => "°F",
            "k" or "kelvin" => "K",
            "rankine" => "°R",

            // "degr" is short for a degree.
            "r" when scale == "R" => "°R",
            _ => null,
        };
    }

    private static string? FixedPhrase(string text) => text switch
    {
        "ppmv" or "ppmV" or "ppmw" or "ppma" => "ppm",
        "ppbv" or "ppbV" or "ppbw" or "ppba" => "ppb",
        "pptv" or "pptV" or "pptw" => "ppt",
        "mm hg" => "mmHg",
        "cm hg" => "cmHg",
        "in hg" => "inHg",
        "V ac" or "V AC" => "Vac",
        "V dc" or "V DC" => "Vdc",
        _ => null,
    };
}
