namespace UncGen.Units;

/// <summary>Spellings that do not mean what their letters say, or that mean different things to different people.</summary>
internal static class UnitIdioms
{
    /// <summary>Spellings split by <c>|</c>, and the units that they may stand for, split by spaces.</summary>
    private static readonly (string Words, string Choices)[] AmbiguousRows =
    [
        ("pt", "pt_US pt_imp pt_DTP pt_printer"),
        ("pint|pints", "pt_US pt_imp"),
        ("p", "pt_imp P"),
        ("pica", "pica_DTP pica_printer"),
        ("qt|quart|quarts", "qt_US qt_imp"),
        ("gal", "gal_US gal_imp Gal"),
        ("gallon|gallons", "gal_US gal_imp"),
        ("floz|fl oz|fl. oz|fl.oz", "floz_US floz_imp"),
        ("a.u.|a.u", "counts au"),
        ("cup|cups", "cup_US cup_metric cup_legal"),
        ("tbsp|tablespoon|tablespoons", "tbsp_US tbsp_UK tbsp_AU"),
        ("cwt|hundredweight", "cwt_short cwt_long"),
        ("ton|tons|Ton|Tons", "t ton_short ton_long tf"),
        ("therm|therms", "thm_US thm_EC thm_imp"),
        ("mil|mils", "thou mil_NATO"),
        ("'", "arcmin ft"),
        ("\"", "arcsec in"),
        ("k", "K kΩ kipf"),
        ("mb", "mbar mbarn"),
        ("bpm", "BPM bbl/min"),
        ("millirad|millirads", "mrad mrad_dose"),
        ("a|y", "jyr yr"),
        ("ka", "kjyr kyr kA"),
        ("Ma", "Mjyr Myr Mach"),
        ("Ga", "Gjyr Gyr"),
        ("Cal", "kcal cal"),
        ("grad|grads|GRAD", "° gon"),
        ("NM", "nm N·m nmi"),
        ("Ha", "Eh ha"),
        ("ua", "µA au"),
        ("ST", "St st ton_short"),
        ("em", "pica_DTP M⊕"),
    ];

    private static readonly Dictionary<string, string> Ambiguous = AmbiguousRows
        .SelectMany(row => row.Words.Split('|'), (row, word) => (Word: word, row.Choices))
        .ToDictionary(pair => pair.Word, pair => pair.Choices);

    /// <summary>For a unit with any prefix, the symbols that are customarily run together with it: kNm, mPas, Ωcm, kgK.</summary>
    private static readonly Dictionary<string, string[]> Followers = new()
    {
        ["N"] = ["m", "mm", "cm", "s"],
        ["Pa"] = ["s"],
        ["J"] = ["s"],
        ["W"] = ["s"],
        ["V"] = ["s"],
        ["A"] = ["s"],
        ["Ω"] = ["m", "mm", "cm"],
        ["eV"] = ["s", "nm", "Å"],
        ["g"] = ["K", "°C"],
        ["mol"] = ["K", "°C"],
        ["m"] = ["K", "°C"],
        ["lb"] = ["°F"],
    };

    /// <summary>The products in which a pound or an ounce is a force.</summary>
    private static readonly string[] ProductsOfForce =
    [
        "ft·lb", "lb·ft", "in·lb", "lb·in", "in·oz", "oz·in",
        "lb/ft²", "lb/in²", "lb/thou²", "lb/(in²·s)", "lb/(in²·min)", "Mlb/(in²·s)", "Mlb/(in²·min)",
    ];

    /// <summary>Those of <see cref="ProductsOfForce"/> that release 0.1.0 printed for a mass times a length.</summary>
    private static readonly string[] StoredProductsOfMass = ["lb·ft", "in·lb", "lb·in", "in·oz", "oz·in"];

    /// <summary>The ambiguous texts of several words, which would read as a product: <c>fl oz</c> is no femtolitre ounce.</summary>
    public static IReadOnlyList<string> Phrases { get; } = [.. Ambiguous.Keys.Where(text => !text.All(UnitCharacters.IsOfWord))];

    /// <summary>Why a word that is no named unit must not be guessed at, or null.</summary>
    public static UnitProblem? Objection(string word) => word switch
    {
        _ when Ambiguous.TryGetValue(word, out string? choices) => new(UnitProblemKind.Ambiguous, Choices: choices.Split(' ')),
        "Np" or ['d', 'B', ..] => UnitProblem.NotLinear(Nonlinearity.Logarithm),
        "mpg" => UnitProblem.NotLinear(Nonlinearity.FuelEconomy),
        "psig" or "barg" => UnitProblem.NotLinear(Nonlinearity.Gauge),
        _ => null,
    };

    /// <summary>The text that a whole customary spelling stands for; any other text as it is.</summary>
    public static string Rewrite(string text) => text switch
    {
        "W/mK" or "W/(mK)" => "W/(m·K)",
        "% w/v" or "%w/v" or "% (w/v)" or "%(w/v)" => "g/100mL",
        "U/min" => "rpm",
        _ => text,
    };

    /// <summary>The symbols that a customary abbreviation stands for: <c>kNm</c> is kN·m. None for any other word.</summary>
    public static string[] Expand(string word) => word switch
    {
        "cc" or "ccm" => ["cm", "cm", "cm"],
        "mcg" => ["µg"],
        "micron" or "microns" => ["µm"],
        "kilohm" or "kilohms" => ["kΩ"],
        "megohm" or "megohms" => ["MΩ"],
        _ when RussianSymbols.Translate(word) is { } symbol => [symbol],
        _ => SplitCustomaryProduct(word),
    };

    /// <summary>Whether a <c>b</c> among these terms is the barn, as in b/sr or MeV·b, and not the bit.</summary>
    public static bool IsCrossSection(IReadOnlyList<UnitTerm> terms) => terms.Any(term => term.Unit.Symbol is "sr" or "eV");

    /// <summary>
    /// What the trades and UnitsNet mean by a product: a pound in lb/in² or ft·lb is a force, and kft³ is a thousand cubic feet.
    /// It goes by the terms and not the text, so that lb/in^2 and lb/in² agree.
    /// </summary>
    public static List<UnitTerm> AsMeant(List<UnitTerm> terms, bool isStored)
    {
        bool hasWeight = terms.Exists(term => term.Unit.Symbol is "lb" or "oz");
        string product = hasWeight ? UnitSymbol.Write(terms.ConvertAll(term => term.Part)) : "";
        bool isForce = ProductsOfForce.Contains(product);
        string suffix = isStored && StoredProductsOfMass.Contains(product) ? "m" : "f";
        return terms.ConvertAll(term => term switch
        {
            { Unit.Symbol: "lb" or "oz" } when isForce => term with { Unit = NamedUnits.WithSymbol(term.Unit.Symbol + suffix)! },
            { Prefix.Symbol: "k", Unit.Symbol: "ft" } when Math.Abs(term.Twelfths) == 3 * Dimension.Whole =>
                new(NamedUnits.WithSymbol("kcf")!, UnitPrefix.None, term.Twelfths / 3),
            _ => term,
        });
    }

    private static string[] SplitCustomaryProduct(string word)
    {
        // No follower is longer than two characters.
        for (int cut = Math.Max(word.Length - 2, 1); cut < word.Length; cut++)
        {
            string first = word[..cut];
            string second = word[cut..];
            if (UnitWords.WithSymbol(first) is { Prefix.IsCommon: true } term
                && Followers.TryGetValue(term.Unit.Symbol, out string[]? followers)
                && followers.Contains(second)
                && !FalseFriends.Contains(first, [term]))
            {
                return [first, second];
            }
        }

        return [];
    }
}
