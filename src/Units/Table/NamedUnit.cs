using System.Globalization;

namespace UncGen.Units;

/// <summary>What a named unit is in coherent SI, and the powers of an angle, of hertz and of measured constants that it holds.</summary>
internal sealed record UnitMeaning(
    ExactFactor Factor, Dimension Dimension, int Angles = 0, int Cycles = 0, ConstantPowers Constants = default);

/// <summary>A unit with a symbol of its own: one row of <see cref="NamedUnits"/>.</summary>
/// <param name="symbols">
/// Case-sensitive spellings, split by <c>|</c>. The first is printed. Format A prints the first that is all ASCII.
/// </param>
/// <param name="names">English names in lower case, split by <c>|</c>. A plural in -s is implied.</param>
/// <param name="definition">
/// Factors split by spaces: numbers, <c>π</c>, symbols of other rows, or a base in brackets.
/// Each may have a <c>/</c> before it and a <c>^n</c> after it.
/// </param>
/// <param name="prefixes">The prefixes it takes, split by spaces, or <see cref="AnyPrefix"/>.</param>
/// <param name="zero">For a temperature scale, its zero in kelvins, written like <paramref name="definition"/>.</param>
internal sealed class NamedUnit(string symbols, string names, string definition, string prefixes = "", string? zero = null)
{
    /// <summary>Every SI prefix.</summary>
    public const string AnyPrefix = "*";

    private UnitMeaning? _meaning;

    public IReadOnlyList<string> Symbols { get; } = symbols.Split('|');

    public IReadOnlyList<string> Names { get; } = names.Split(['|'], StringSplitOptions.RemoveEmptyEntries);

    public string Symbol => Symbols[0];

    public string Ascii => Symbols.First(symbol => symbol.All(c => c < 128));

    // Two threads may both evaluate it, to the same result.
    public UnitMeaning Meaning => _meaning ??= Evaluate(definition);

    public bool HasOffset => zero is not null;

    public double Offset => zero is null ? 0 : Evaluate(zero).Factor.ToDouble();

    public bool TakesAnyPrefix => prefixes == AnyPrefix;

    public bool Takes(UnitPrefix prefix) => TakesAnyPrefix ? prefix.Radix == 10 : prefixes.Split(' ').Contains(prefix.Symbol);

    private static UnitMeaning Evaluate(string product)
    {
        var total = new UnitMeaning(ExactFactor.One, default);
        foreach (string factor in product.Split(' '))
        {
            string[] baseAndPower = factor.TrimStart('/').Split('^');
            int power = baseAndPower.Length == 1 ? 1 : int.Parse(baseAndPower[1], CultureInfo.InvariantCulture);
            int exponent = factor[0] == '/' ? -power : power;
            var next = MeaningOf(baseAndPower[0]);
            total = new(
                total.Factor * next.Factor.Pow(exponent),
                total.Dimension * next.Dimension.Pow(exponent)!.Value,
                total.Angles + next.Angles * exponent,
                total.Cycles + next.Cycles * exponent,
                total.Constants * next.Constants.Pow(exponent * Dimension.Whole));
        }

        return total;
    }

    private static UnitMeaning MeaningOf(string factor) => factor switch
    {
        "π" => new(ExactFactor.Pi, default),
        "[angle]" => new(ExactFactor.One, default, Angles: 1),
        "[cycle]" => new(ExactFactor.One, default, Cycles: 1),
        "[dalton]" => new(ExactFactor.One, default, Constants: new(AtomicMass: Dimension.Whole)),
        "[hartree]" => new(ExactFactor.One, default, Constants: new(Hartree: Dimension.Whole)),
        "[bohr]" => new(ExactFactor.One, default, Constants: new(BohrRadius: Dimension.Whole)),
        "kg" => new(ExactFactor.One, Dimension.FromExponents(mass: 1)),
        "[length]" => new(ExactFactor.One, Dimension.FromExponents(length: 1)),
        "[time]" => new(ExactFactor.One, Dimension.FromExponents(time: 1)),
        "[current]" => new(ExactFactor.One, Dimension.FromExponents(current: 1)),
        "[temperature]" => new(ExactFactor.One, Dimension.OfTemperature),
        "[amount]" => new(ExactFactor.One, Dimension.FromExponents(amount: 1)),
        "[luminosity]" => new(ExactFactor.One, Dimension.FromExponents(luminosity: 1)),
        _ => NamedUnits.WithSymbol(factor)?.Meaning ?? new(ExactFactor.Parse(factor), default),
    };
}
