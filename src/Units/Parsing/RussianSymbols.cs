namespace UncGen.Units;

/// <summary>The Cyrillic symbols that Russian instruments and tables use: <c>мВ</c> is mV.</summary>
internal static class RussianSymbols
{
    private static readonly Dictionary<string, string> Prefixes = Pairs("ф f п p н n мк µ м m с c д d к k М M Г G Т T");

    /// <summary>The symbols that take a prefix.</summary>
    private static readonly Dictionary<string, string> SiUnits = Pairs(
        "м m г g с s А A К K моль mol кд cd рад rad ср sr Гц Hz Н N Па Pa Дж J Вт W Кл C В V Ф F Ом Ω См S Вб Wb Тл T Гн H "
        + "лм lm лк lx Бк Bq Гр Gy Зв Sv л L эВ eV");

    /// <summary>Read before any prefix is tried, so that Гс is the gauss and no gigasecond.</summary>
    private static readonly Dictionary<string, string> OtherUnits = Pairs(
        "мин min ч h сут d т t об rev бар bar мбар mbar атм atm гПа hPa Гс G кгс kgf кал cal ккал kcal °С °C");

    /// <summary>The international symbol for a word; null where it is none of these.</summary>
    public static string? Translate(string word)
    {
        if (OtherUnits.TryGetValue(word, out string? symbol) || SiUnits.TryGetValue(word, out symbol))
        {
            return symbol;
        }

        foreach (var prefix in Prefixes)
        {
            if (word.StartsWith(prefix.Key, StringComparison.Ordinal) && SiUnits.TryGetValue(word[prefix.Key.Length..], out symbol))
            {
                return prefix.Value + symbol;
            }
        }

        return null;
    }

    private static Dictionary<string, string> Pairs(string text)
    {
        string[] words = text.Split(' ');
        return Enumerable.Range(0, words.Length / 2).ToDictionary(pair => words[2 * pair], pair => words[2 * pair + 1]);
    }
}
