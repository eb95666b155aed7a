using System.ComponentModel;
using UncGen.Formulas;

namespace UncGen.CompilerServices;

/// <summary>Builds the <see cref="ModelFormula"/> of one model. For generated code only.</summary>
/// <remarks>The parameters are added in order. No two symbols have the same name.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class FormulaRecorder
{
    private readonly List<Symbol> _symbols = [];

    /// <summary>Adds a measured parameter.</summary>
    public FormulaTerm Input(string name) => Add(new(name, SymbolKind.Input));

    /// <summary>Adds a parameter that is a plain number.</summary>
    public FormulaTerm Plain(string name, bool isWhole) => Add(new(name, isWhole ? SymbolKind.WholeNumber : SymbolKind.PlainNumber));

    /// <summary>Adds a named constant or a static measurement.</summary>
    public FormulaTerm Constant(string name, Func<Measurement> read) => Add(new(name, SymbolKind.Constant, read));

    /// <summary>The number π.</summary>
    public FormulaTerm Pi() => new(Symbol.Pi);

    /// <summary>A number without a name.</summary>
    public FormulaTerm Number(double value) => new(value);

    /// <summary>A call of the <c>Math</c> function of this name.</summary>
    public FormulaTerm Call(string function, params FormulaTerm[] arguments) =>
        new(FormulaFunction.Apply(function, Array.ConvertAll(arguments, argument => argument.Expression)));

    /// <summary>A plain number in a unit, as <c>Exact</c> makes it.</summary>
    public FormulaTerm Exact(FormulaTerm number, PhysicalUnit unit)
    {
        if (unit.Spec.IsOne)
        {
            return number;
        }

        if (number.Expression is Formulas.Number { Coefficient.Value: var value })
        {
            return new(Symbol.Literal(value, unit));
        }

        // On a scale such as °C, the number counts degrees from the scale's zero.
        var multiple = number.Expression * Symbol.Literal(1, PhysicalUnit.Of(unit.Spec.OfDifferences));
        return new(unit.Spec.IsPoint ? Symbol.Literal(0, unit) + multiple : multiple);
    }

    /// <summary>The finished formula.</summary>
    /// <param name="name">The name of the result.</param>
    /// <param name="result">What the model returns.</param>
    /// <param name="method">Calls the model with an argument for each parameter.</param>
    public ModelFormula Finish(string name, FormulaTerm result, Func<Measurement[], Measurement> method) =>
        new(result.Expression, [.. _symbols], new(name, DifferentiatedBy: [], Chosen: new Dictionary<string, string>()), method);

    private FormulaTerm Add(Symbol symbol)
    {
        _symbols.Add(symbol);
        return new(symbol);
    }
}
