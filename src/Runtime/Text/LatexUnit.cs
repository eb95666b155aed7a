using UncGen.Units;

namespace UncGen;

/// <summary>
/// Writes a unit for siunitx: as macros where every part has one, else as literal text, since the package cannot mix the two.
/// </summary>
internal static class LatexUnit
{
    private static readonly Dictionary<string, string> Macros = AllMacros();

    public static string Write(UnitSpec unit)
    {
        var parts = unit.Parts.OrderBy(part => part.Twelfths < 0).ToList();
        return parts.All(part => Macros.ContainsKey(part.Symbol))
            ? string.Concat(parts.Select(Interpreted))
            : string.Join(".", parts.Select(LiteralWithExponent));
    }

    private static string Interpreted(UnitPart part)
    {
        string macro = Macros[part.Symbol];
        return Exponent(Math.Abs(part.Twelfths)) switch
        {
            var power when power.Contains('/') => Raised(macro, part.Twelfths),
            "1" => Per(part) + macro,
            "2" => Per(part) + @"\square" + macro,
            "3" => Per(part) + @"\cubic" + macro,
            _ => Per(part) + Raised(macro, Math.Abs(part.Twelfths)),
        };
    }

    private static string Per(UnitPart part) => part.Twelfths < 0 ? @"\per" : "";

    private static string Raised(string macro, int twelfths) => $@"{macro}\tothe{{{Exponent(twelfths)}}}";

    private static string Exponent(int twelfths) => UnitSymbol.Fraction(twelfths) switch
    {
        (var whole, 1) => FormattableString.Invariant($"{whole}"),
        var (numerator, denominator) => FormattableString.Invariant($"{numerator}/{denominator}"),
    };

    private static string LiteralWithExponent(UnitPart part) =>
        part.Twelfths == Dimension.Whole ? Literal(part) : $"{Literal(part)}^{{{Exponent(part.Twelfths)}}}";

    private static string Literal(UnitPart part)
    {
        // The macros for angles are superscripts, and TeX refuses a second one after them.
        if (Macros.TryGetValue(part.Symbol, out string? macro) && macro is not (@"\degree" or @"\arcminute" or @"\arcsecond"))
        {
            return macro;
        }

        bool hasAllGlyphs = part.Symbol.All(c => Escape(c) is not null);
        return string.Concat((hasAllGlyphs ? part.Symbol : part.Ascii).Select(Escape));
    }

    /// <summary>A character that TeX and siunitx take as text; null where plain LaTeX has no such glyph.</summary>
    private static string? Escape(char c) => c switch
    {
        'Δ' => @"\ensuremath{\Delta}",
        '°' => @"\text{\textdegree}",
        'µ' => @"\text{\textmu}",
        'Ω' => @"\ensuremath{\Omega}",
        'Å' => @"\text{\AA}",
        '‰' => @"\text{\textperthousand}",
        '\\' => @"\text{\textbackslash}",
        '^' => @"\text{\textasciicircum}",
        '~' => @"\text{\textasciitilde}",
        '_' => @"\text{\textunderscore}",
        '%' or '#' or '$' or '&' or '{' or '}' or ' ' => $@"\text{{\{c}}}",
        _ when char.IsAsciiLetterOrDigit(c) => c.ToString(),
        _ => char.IsAscii(c) ? $@"\text{{{c}}}" : null,
    };

    private static Dictionary<string, string> AllMacros()
    {
        // Quecto, ronto, ronna and quetta are left to literal text: siunitx 3.0 has no macros for them.
        var prefixes = UnitPrefix.All.Where(prefix => prefix is { Radix: 10, Exponent: >= -24 and <= 24 });
        var prefixable = Pairs(
            "m metre g gram s second A ampere K kelvin mol mole cd candela Bq becquerel C coulomb F farad Gy gray Hz hertz " +
            "H henry J joule lm lumen kat katal lx lux N newton Ω ohm Pa pascal rad radian S siemens Sv sievert sr steradian " +
            "T tesla V volt W watt Wb weber L litre eV electronvolt Da dalton");
        var plain = Pairs(
            "°C degreeCelsius % percent ° degree arcmin arcminute arcsec arcsecond min minute h hour d day ha hectare t tonne " +
            "au astronomicalunit");

        var macros = prefixable.Concat(plain).ToDictionary(unit => unit.Symbol, unit => unit.Macro);
        foreach (var prefix in prefixes)
        {
            foreach (var unit in prefixable)
            {
                macros.TryAdd(prefix.Symbol + unit.Symbol, @"\" + prefix.Name + unit.Macro);
            }
        }

        macros["kg"] = @"\kilogram";
        return macros;
    }

    /// <summary>Reads words that are a unit's symbol and its macro's name in turn.</summary>
    private static List<(string Symbol, string Macro)> Pairs(string words) =>
        [.. words.Split(' ').Chunk(2).Select(pair => (pair[0], @"\" + pair[1]))];
}
