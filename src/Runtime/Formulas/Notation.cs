namespace UncGen.Formulas;

/// <summary>The symbols of one formula in LaTeX: those of its inputs, of its result, and of their σ and derivatives.</summary>
/// <param name="Result">The name of the model's result.</param>
/// <param name="DifferentiatedBy">What the result has been differentiated by, in order; empty for the model itself.</param>
/// <param name="Chosen">The user's own LaTeX, by name.</param>
internal sealed record Notation(string Result, IReadOnlyList<Symbol> DifferentiatedBy, IReadOnlyDictionary<string, string> Chosen)
{
    private static readonly Tex Partial = new(@"\partial ", Tex.LetterWidth);
    private static readonly Tex SigmaLetter = new(@"\sigma", Tex.LetterWidth);

    /// <summary>The format of the inputs and the result in the working.</summary>
    public string Format { get; init; } = "L";

    /// <summary>The left side of the equation.</summary>
    public Tex Left
    {
        get
        {
            if (DifferentiatedBy.Count == 0)
            {
                return Of(Result);
            }

            var order = DifferentiatedBy.Count == 1 ? Partial : Power(new(@"\partial", Partial.Width), DifferentiatedBy.Count) + Tex.Space;
            var variables = DifferentiatedBy.GroupBy(symbol => symbol).Select(same => Partial + Power(Of(same.Key), same.Count()));
            return Tex.Fraction(order + Of(Result), Tex.Join(new(@" \, ", 0.2), variables));
        }
    }

    public static Tex Sigma(Tex quantity) => SigmaLetter.Lowered(quantity);

    public Notation After(Symbol differentiatedBy) => this with { DifferentiatedBy = [.. DifferentiatedBy, differentiatedBy] };

    public Tex Of(Symbol symbol) => symbol is { Kind: SymbolKind.Literal, FixedValue: { } literal }
        ? Tex.Quantity(PlainFormula.Of(literal.Value), literal.Unit.Spec)
        : Of(symbol.Name);

    public Tex Covariance(Symbol first, Symbol second) => (Of(first) + Tex.Comma + Of(second)).Inside(@"\operatorname{cov}(", ")", 2.4);

    private static Tex Power(Tex tex, int exponent) =>
        exponent == 1 ? tex : tex.Raised(Tex.Quantity(PlainFormula.Of(exponent), Units.UnitSpec.One));

    private Tex Of(string name) => Chosen.TryGetValue(name, out string? latex) ? LatexNames.AsGiven(latex) : LatexNames.Of(name);
}
