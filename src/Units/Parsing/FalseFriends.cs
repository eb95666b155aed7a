namespace UncGen.Units;

/// <summary>
/// Words that spell a unit by accident: <c>Grad</c> is G + rad, but nobody means a gigaradian. They are refused with their likelier
/// readings. The unit itself is still read by its English name, and is printed by it.
/// </summary>
/// <remarks>
/// The words come from holding every prefixed symbol against English and German word lists, and from reading through those that are
/// written in capitals. A prefixed unit that is in use stays readable: <c>MA</c>, <c>MS</c>, <c>Mg</c>, <c>ML</c>, <c>PW</c>, <c>pH</c>.
/// </remarks>
internal static class FalseFriends
{
    /// <summary>Words and abbreviations that stand for no other unit.</summary>
    private const string PlainWords = "das rs Rs Es Ts Em Rm rm Ag Eg Elm alm al El Pl Tl EL PL TL GA TA QA RA EN PN RN TN "
        + "EC GC QC RC TC EV PV RV EF RF TF ES RS ET GT PT QT RT EH PH TH EVA PVA TVA";

    /// <summary>Beside these, nobody writes gr for the gram or ch for a channel: gr/ft³ and gr/lb count grains.</summary>
    private static readonly string[] CustomaryUnits =
        ["in", "ft", "yd", "mi", "ac", "lb", "lbm", "oz", "ozm", "gal_US", "gal_imp", "bbl", "kcf", "scf", "scfm", "cfm", "Btu"];

    private static readonly Dictionary<string, Entry> ByWord = Index(
    [
        new(PlainWords, ""),
        new("Grad Grads", "° °C gon"),
        new("krad krads", "krad_dose", terms => !IsOver(terms, "s")),
        new("Mrad Mrads", "Mrad_dose", terms => !IsOver(terms, "s")),
        new("qm Qm", "m²"),
        new("Tm", "T·m"),
        new("Gs", "G g₀"),
        new("PS Ps", "hp_metric ps"),
        new("PA", "Pa pA"),
        new("PF", "pF"),
        new("MF", "µF mF"),
        new("PC", "pC pc counts"),
        new("EA", "counts"),
        new("MT", "t mT"),
        new("MG", "mg"),
        new("DM", "dm"),
        new("kT", "kt"),
        new("dT", "ΔK"),
        new("dH", ""),
        new("RH rH rF", "%RH"),
        new("gr", "g", terms => !HoldsCustomaryUnit(terms)),
        new("ch", "counts", terms => !HoldsCustomaryUnit(terms)),
        new("hg", "", terms => terms.Any(term => term is { Twelfths: > 0, Unit.Symbol: "m" or "in" })),
        new("ac", "", terms => Holds(terms, "V") || Holds(terms, "A")),
        new("pH", "1", terms => Holds(terms, "V")),
        new("c", "counts", terms => terms.Count == 2 && (IsOver(terms, "s") || IsOver(terms, "min"))),
        new("u", "rev µmol", terms => terms.Count == 2 && IsOver(terms, "min")),
        new("kS MS GS", "", terms => IsOver(terms, "s")),

        // A thermal conductivity. The nW/mK of a bolometer is per millikelvin.
        new("mK", "(m·K)", terms => terms is [{ Unit.Symbol: "W", Prefix.Exponent: >= -3 }, { Twelfths: -Dimension.Whole }]),
    ]);

    /// <summary>The objection to a word that reads as <paramref name="term"/>, among these terms; null where there is none.</summary>
    public static UnitProblem? Objection(string word, UnitTerm term, IReadOnlyList<UnitTerm> terms)
    {
        if (Find(word, terms) is not { } entry)
        {
            return null;
        }

        string[] likelier = entry.Readings.Split([' '], StringSplitOptions.RemoveEmptyEntries);
        return new(UnitProblemKind.Ambiguous, Choices: [.. likelier, term.Name!]);
    }

    /// <summary>Whether a symbol would be refused among these terms.</summary>
    public static bool Contains(string symbol, IReadOnlyList<UnitTerm> terms) => Find(symbol, terms) is not null;

    private static Entry? Find(string word, IReadOnlyList<UnitTerm> terms) =>
        ByWord.TryGetValue(word, out var entry) && (entry.Where is null || entry.Where(terms)) ? entry : null;

    private static bool Holds(IReadOnlyList<UnitTerm> terms, string symbol) => terms.Any(term => term.Unit.Symbol == symbol);

    private static bool HoldsCustomaryUnit(IReadOnlyList<UnitTerm> terms) => terms.Any(term => CustomaryUnits.Contains(term.Unit.Symbol));

    private static bool IsOver(IReadOnlyList<UnitTerm> terms, string symbol) =>
        terms.Any(term => term.Twelfths < 0 && term.Unit.Symbol == symbol);

    private static Dictionary<string, Entry> Index(Entry[] entries) => entries
        .SelectMany(entry => entry.Words.Split(' '), (entry, word) => (Word: word, Entry: entry))
        .ToDictionary(pair => pair.Word, pair => pair.Entry);

    /// <param name="Words">The words, split by spaces.</param>
    /// <param name="Readings">What they more likely mean, split by spaces.</param>
    /// <param name="Where">For a word that misleads only beside certain other units, the test of the whole unit's terms.</param>
    private sealed record Entry(string Words, string Readings, Func<IReadOnlyList<UnitTerm>, bool>? Where = null);
}
