namespace UncGen.Formulas;

internal enum SymbolKind
{
    /// <summary>A measured parameter of the model.</summary>
    Input,

    /// <summary>A parameter that is a <c>double</c> or a <c>float</c>.</summary>
    PlainNumber,

    /// <summary>A parameter that is an integer.</summary>
    WholeNumber,

    /// <summary>A named constant or a static measurement.</summary>
    Constant,

    /// <summary>A number with a unit, such as 273.15 K.</summary>
    Literal,

    Pi,
}

/// <param name="name">No other symbol of the formula has it.</param>
/// <param name="kind">What it stands for.</param>
/// <param name="read">
/// Gives its value; null for a parameter. A static field is read late, since it may not be set yet when the formula is made.
/// </param>
internal sealed class Symbol(string name, SymbolKind kind, Func<Measurement>? read = null) : Expression($"[{name}]", 1)
{
    public static readonly Symbol Pi = new("pi", SymbolKind.Pi, () => Math.PI);

    public string Name => name;

    public SymbolKind Kind => kind;

    /// <summary>Null for a parameter.</summary>
    public Measurement? FixedValue => read?.Invoke();

    public override IEnumerable<Symbol> Symbols => [this];

    /// <summary>An exact number in a unit.</summary>
    public static Symbol Literal(double number, PhysicalUnit unit) =>
        new($"{PlainFormula.Of(number)} {unit}", SymbolKind.Literal, () => new(number, default(Deviation), unit));

    public override double Evaluate(Func<Symbol, double> valueOf) => valueOf(this);
}
