namespace UncGen.Units;

/// <summary>A named unit with its prefix and its exponent.</summary>
/// <param name="Unit">The named unit.</param>
/// <param name="Prefix">Its prefix, which may be <see cref="UnitPrefix.None"/>.</param>
/// <param name="Twelfths">The exponent, in twelfths.</param>
/// <param name="Delta">Whether it is marked as a temperature difference.</param>
internal sealed record UnitTerm(NamedUnit Unit, UnitPrefix Prefix, int Twelfths = Dimension.Whole, bool Delta = false)
{
    /// <summary>The term as it is usually printed.</summary>
    public UnitPart Part => Marked(Prefix.Symbol + Unit.Symbol, Prefix.Ascii + Unit.Ascii);

    /// <summary>The term by its English name, for a symbol that is one of the <see cref="FalseFriends"/>.</summary>
    public UnitPart SpelledOut => Marked(Name!, Name!);

    /// <summary>The English name with its prefix; null where the unit has none.</summary>
    public string? Name => Unit.Names.Count == 0 ? null : Prefix.Name + Unit.Names[0];

    public ExactFactor Factor => Prefix.Factor * Unit.Meaning.Factor;

    public UnitTerm Invert() => this with { Twelfths = -Twelfths };

    private UnitPart Marked(string symbol, string ascii) =>
        Delta ? new("Δ" + symbol, "delta_" + ascii, Twelfths) : new(symbol, ascii, Twelfths);
}
