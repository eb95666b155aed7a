namespace UncGen.Formulas;

/// <summary>The terms of the law of propagation (GUM 5.2.2): a square for each input, and a product for each correlated pair.</summary>
internal sealed class VarianceTerms
{
    /// <summary>A correlation below this is left by rounding, as between the parameters of a line through centred points.</summary>
    private const double LeastCorrelation = 1e-12;

    private static readonly Tex Two = new("2", 0.5);
    private static readonly Tex ThinSpace = new(@" \, ", 0.2);

    /// <param name="formula">The formula.</param>
    /// <param name="symbols">Its parameters and constants.</param>
    /// <param name="valueOf">Null for a parameter that has no value yet. A measured one is then taken as uncertain and independent.</param>
    public VarianceTerms(Expression formula, IEnumerable<Symbol> symbols, Func<Symbol, Measurement?> valueOf)
    {
        foreach (var symbol in symbols)
        {
            bool isUncertain = valueOf(symbol) is { } value ? value.Uncertainty != 0 : symbol.Kind == SymbolKind.Input;
            if (isUncertain && Differentiation.Of(formula, symbol) is { IsZero: false } derivative)
            {
                Pairs.AddRange(Inputs.Where(earlier => AreCorrelated(earlier, symbol)).Select(earlier => (earlier, symbol)));
                Inputs.Add(symbol);
                Derivatives[symbol] = derivative;
            }
        }

        bool AreCorrelated(Symbol a, Symbol b) =>
            valueOf(a) is { } first && valueOf(b) is { } second && Math.Abs(first.CorrelationWith(second)) > LeastCorrelation;
    }

    /// <summary>The uncertain symbols that the result depends on.</summary>
    public List<Symbol> Inputs { get; } = [];

    public List<(Symbol First, Symbol Second)> Pairs { get; } = [];

    public Dictionary<Symbol, Expression> Derivatives { get; } = [];

    /// <summary>σ as the root of the sum of these terms, in lines.</summary>
    /// <param name="sensitivity">What stands for the derivative by an input. In a square, a factor of one may be empty.</param>
    /// <param name="sigma">What stands for an input's σ.</param>
    /// <param name="covariance">What stands for the covariance of a pair.</param>
    /// <param name="width">The room on a line.</param>
    public List<Tex> Root(Func<Symbol, Tex> sensitivity, Func<Symbol, Tex> sigma, Func<Symbol, Symbol, Tex> covariance, double width)
    {
        return LatexLines.RootOfSum(Inputs.Select(Square).Concat(Pairs.Select(Product)), width);

        List<Tex> Square(Symbol input)
        {
            var factor = sensitivity(input);
            var contribution = factor == Tex.Empty ? sigma(input) : (factor + Next(sigma(input))).Bracketed();
            return [contribution.Raised(Two)];
        }

        List<Tex> Product((Symbol First, Symbol Second) pair)
        {
            var (first, second) = pair;
            Tex[] factors = [Two + Next(sensitivity(first)), Next(sensitivity(second)), Next(covariance(first, second))];
            return LatexLines.Fill(factors, width - Tex.Plus.Root().Width);
        }
    }

    /// <summary>A factor that follows another.</summary>
    private static Tex Next(Tex factor) => factor.Kind switch
    {
        TexKind.Negative => Tex.Dot + factor.Bracketed(),
        TexKind.Letter => ThinSpace + factor,
        _ => Tex.Dot + factor,
    };
}
