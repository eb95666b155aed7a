namespace UncGen.Units;

/// <summary>A named unit with its prefix and its exponent, in twelfths. <paramref name="Delta"/> marks a temperature difference.</summary>
internal sealed record UnitTerm(NamedUnit Unit, UnitPrefix Prefix, int Twelfths = Dimension.Whole, bool Delta = false)
{
    public UnitPart Part => new((Delta ? "Δ" : "") + Prefix.Symbol + Unit.Symbol, (Delta ? "delta_" : "") + Prefix.Ascii + Unit.Ascii, Twelfths);

    public ExactFactor Factor => Prefix.Factor * Unit.Meaning.Factor;

    public UnitTerm Invert() => this with { Twelfths = -Twelfths };
}
