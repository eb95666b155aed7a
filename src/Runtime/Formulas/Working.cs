using System.Globalization;
using System.Text;
using UncGen.Units;

namespace UncGen.Formulas;

/// <summary>Writes the working for one set of arguments: the equation, the inputs, each derivative, σ and the result.</summary>
internal sealed class Working
{
    /// <summary>The figures of σ before it is rounded for the result. The value is given to the same place.</summary>
    private const int FiguresOfSigma = 3;

    /// <summary>The working may run over several pages, and its fractions need room between the lines.</summary>
    private const string Settings = @"\allowdisplaybreaks\addtolength{\jot}{0.5ex}";

    private static readonly Tex EqualsSign = new(" = ", 1.4);

    private readonly Expression _formula;
    private readonly Notation _notation;
    private readonly WorkedValues _values;
    private readonly List<Symbol> _listed;
    private readonly LatexFormula _inSymbols;
    private readonly LatexFormula _inNumbers;
    private readonly int _figures;
    private readonly double _width;
    private readonly StringBuilder _rows = new();

    public Working(Expression formula, IEnumerable<Symbol> symbols, Notation notation, WorkedValues values)
    {
        _formula = formula;
        _notation = notation;
        _values = values;
        _listed = [.. symbols.Intersect(formula.Symbols)];
        _inSymbols = new(notation.Of);
        _inNumbers = new(symbol => symbol.Kind == SymbolKind.Pi ? notation.Of(symbol) : values.PutIn(symbol));
        _figures = values.FiguresOfTerms();

        Tex[] leftSides =
        [
            Notation.Sigma(notation.Left),
            notation.Left,
            .. _listed.Select(notation.Of),
            .. values.Terms.Inputs.Select(input => notation.After(input).Left),
            .. values.Terms.Pairs.Select(pair => notation.Covariance(pair.First, pair.Second)),
        ];
        _width = LatexLines.RoomAfter(leftSides.Max(left => left.Width));
    }

    /// <param name="result">The result in its own unit.</param>
    public string Write(Measurement result)
    {
        AddEquation(_notation.Left, InSymbols(_formula));
        foreach (var symbol in _listed)
        {
            AddEquation(_notation.Of(symbol), [Stated(_values.AsGiven(symbol))], [Stated(_values[symbol])]);
        }

        foreach (var (first, second) in _values.Terms.Pairs)
        {
            AddEquation(_notation.Covariance(first, second), [Covariance(first, second)]);
        }

        AddEquation(_notation.Left, InNumbers(_formula), [ValueBeforeRounding()]);
        foreach (var input in _values.Terms.Inputs)
        {
            var derivative = _values.Terms.Derivatives[input];
            AddEquation(_notation.After(input).Left, InSymbols(derivative), InNumbers(derivative), [Sensitivity(input)]);
        }

        AddSigma();
        AddEquation(_notation.Left, [Stated(result)]);
        return $"\\begingroup{Settings}\n\\begin{{align*}}\n{_rows}\n\\end{{align*}}\n\\endgroup\n";
    }

    private Tex Stated(Measurement value) =>
        value.Uncertainty == 0 ? WorkedValues.Exact(value) : Tex.Of(value, _notation.Format);

    private void AddSigma()
    {
        var inSymbols = _values.Terms.Root(
            input => _notation.After(input).Left, input => Notation.Sigma(_notation.Of(input)), _notation.Covariance, _width);
        var inNumbers = _values.Terms.Root(
            Sensitivity,
            input => WorkedValues.Rounded(_values[input].Uncertainty, _figures, _values[input].Unit.Spec),
            Covariance,
            _width);
        string sigma = NumberText.ToFigures(_values.Result.Uncertainty, FiguresOfSigma, CultureInfo.InvariantCulture);
        AddEquation(Notation.Sigma(_notation.Left), inSymbols, inNumbers, [Tex.Quantity(sigma, _values.Result.Unit.Spec)]);
    }

    private Tex ValueBeforeRounding()
    {
        var result = _values.Result;
        if (result.Uncertainty == 0)
        {
            return WorkedValues.Exact(result);
        }

        return Tex.Quantity(
            NumberText.ToPlaceOf(result.Value, result.Uncertainty, FiguresOfSigma, CultureInfo.InvariantCulture), result.Unit.Spec);
    }

    private Tex Sensitivity(Symbol input)
    {
        var unit = CoherentUnits.Of(_values.Result.Unit.Spec.Dimension / _values[input].Unit.Spec.Dimension);
        return WorkedValues.Rounded(_values.Sensitivity(input), _figures, unit);
    }

    private Tex Covariance(Symbol first, Symbol second)
    {
        var unit = CoherentUnits.Of(_values[first].Unit.Spec.Dimension * _values[second].Unit.Spec.Dimension);
        return WorkedValues.Rounded(_values[first].CovarianceWith(_values[second]), _figures, unit);
    }

    private List<Tex> InSymbols(Expression expression) => LatexLines.Fill(_inSymbols.Pieces(expression, _width), _width);

    private List<Tex> InNumbers(Expression expression) => LatexLines.Fill(_inNumbers.Pieces(expression, _width), _width);

    /// <summary>A chain of equal sides, each in lines. A side follows on the line before if it fits there. None is written twice.</summary>
    private void AddEquation(Tex left, params List<Tex>[] sides)
    {
        _rows.Append(_rows.Length == 0 ? "" : " \\\\[1ex]\n").Append(left.Code).Append(" &= ").Append(CodeOf(sides[0]));
        double used = WidthOf(sides[0]);
        for (int i = 1; i < sides.Length; i++)
        {
            // −1 as a formula and \num{-1} as a value look the same.
            string code = CodeOf(sides[i]);
            if (code == CodeOf(sides[i - 1]) || code == $@"\num{{{CodeOf(sides[i - 1])}}}")
            {
                continue;
            }

            double extended = used + EqualsSign.Width + WidthOf(sides[i]);
            _rows.Append(extended <= _width ? EqualsSign.Code : " \\\\\n&= ").Append(code);
            used = extended <= _width ? extended : WidthOf(sides[i]);
        }

        static string CodeOf(List<Tex> lines) => string.Join(" \\\\\n&\\quad ", lines.Select(line => line.Code));

        // A side of several lines leaves no room beside it.
        double WidthOf(List<Tex> lines) => lines is [var only] && !only.Code.Contains('\n') ? only.Width : _width;
    }
}
