namespace UncGen.Units;

/// <summary>Spellings that do not mean what their letters say, or that mean different things to different people.</summary>
internal static class UnitIdioms
{
    private static readonly Dictionary<string, string> Ambiguous = new (string Words, string Choices)[]
    {
        ("pt", "pt_US pt_imp pt_DTP pt_printer"),
        ("pint|pints", "pt_US pt_imp"),
        ("p", "pt_imp P"),
        ("pica", "pica_DTP pica_printer"),
        ("qt|quart|quarts", "qt_US qt_imp"),
        ("gal", "gal_US gal_imp Gal"),
        ("gallon|gallons", "gal_US gal_imp"),
        ("floz|fl oz|fl. oz|fl.oz", "floz_US floz_imp"),
        ("a.u.", "counts au"),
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
    }.SelectMany(row => row.Words.Split('|'), (row, word) => (word, row.Choices)).ToDictionary(pair => pair.word, pair => pair.Choices);

    private static readonly string[] AfterNewtons = ["m", "mm", "cm", "s"];

    private static readonly string[] PoundsOfForce = ["ft·lb", "lb/ft²", "lb/in²", "lb/thou²", "lb/(in²·s)", "lb/(in²·min)", "Mlb/(in²·s)", "Mlb/(in²·min)"];

    /// <summary>The ambiguous texts of more than one word, whose words would read as something else: <c>fl oz</c> is no femtolitre ounce.</summary>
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

    /// <summary>The symbols that a customary abbreviation stands for: <c>kNm</c> is kN·m. None for any other word.</summary>
    public static string[] Expand(string word) => word switch
    {
        "cc" => ["cm", "cm", "cm"],
        "mcg" => ["µg"],
        "micron" or "microns" => ["µm"],
        "kilohm" or "kilohms" => ["kΩ"],
        "megohm" or "megohms" => ["MΩ"],
        _ when word.IndexOf('N') is >= 0 and var n && AfterNewtons.Contains(word[(n + 1)..]) && UnitWords.WithSymbol(word[..(n + 1)])?.Unit.Symbol == "N" =>
            [word[..(n + 1)], word[(n + 1)..]],
        _ => [],
    };

    /// <summary>
    /// What the trades and UnitsNet mean by a product: a pound in lb/in² or ft·lb is a force, and kft³ is a thousand cubic feet.
    /// It goes by the terms and not the text, so that lb/in^2 and lb/in² agree.
    /// </summary>
    public static List<UnitTerm> AsMeant(List<UnitTerm> terms)
    {
        bool force = terms.Exists(term => term.Unit.Symbol == "lb") && PoundsOfForce.Contains(UnitSymbol.Write(terms.ConvertAll(term => term.Part)));
        return terms.ConvertAll(term => (term.Prefix.Symbol, term.Unit.Symbol) switch
        {
            (_, "lb") when force => term with { Unit = NamedUnits.WithSymbol("lbf")! },
            ("k", "ft") when Math.Abs(term.Twelfths) == 3 * Dimension.Whole => new(NamedUnits.WithSymbol("kcf")!, UnitPrefix.None, term.Twelfths / 3),
            _ => term,
        });
    }
}
