using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UncGen.Analyzers.Analysis;
using UncGen.Analyzers.Operations;
using UncGen.Analyzers.Symbols;

namespace UncGen.CodeFixes.Editing;

/// <summary>Evaluates formulas in <c>Value</c>s and <c>Uncertainty</c>s at one point, where each input has an arbitrary number.</summary>
/// <remarks>Two formulas that agree at several such points are the same function, however each is written.</remarks>
internal sealed class SampledFormula(MemberAnalysis member, int sample)
{
    private const int MaxSteps = 2000;
    private const double Step = 1e-5;

    private readonly Dictionary<string, double> _inputs = [];
    private readonly HashSet<string> _valuesRead = [];
    private int _steps;

    /// <summary>The formula's number at this point; NaN if it holds anything but smooth arithmetic on unchanging inputs.</summary>
    public double Evaluate(IOperation formula)
    {
        _steps = 0;
        return ValueOf(formula);
    }

    /// <summary>|∂f/∂x|·σ for each measurement x whose <c>Value</c> the formula reads, by central differences.</summary>
    public List<double> Contributions(IOperation formula)
    {
        _valuesRead.Clear();
        Evaluate(formula);
        var contributions = new List<double>();
        foreach (string measurement in _valuesRead.ToList())
        {
            string name = $"{measurement}.Value";
            double center = Input(name);
            _inputs[name] = center + Step;
            double above = Evaluate(formula);
            _inputs[name] = center - Step;
            double below = Evaluate(formula);
            _inputs[name] = center;
            contributions.Add(Math.Abs(above - below) / (2 * Step) * Input($"{measurement}.Uncertainty"));
        }

        return contributions;
    }

    private static string NameOf(IOperation input) => string.Concat(input.Syntax.DescendantTokens().Select(token => token.Text));

    /// <summary>
    /// A number between 0.2 and 0.9, where all the functions below are defined. The golden ratio keeps the numbers apart.
    /// </summary>
    private double Input(string name)
    {
        if (!_inputs.TryGetValue(name, out double number))
        {
            double position = (_inputs.Count + 1) * 0.6180339887498949 * Math.Sqrt(sample + 2);
            number = 0.2 + 0.7 * (position - Math.Floor(position));
            _inputs[name] = number;
        }

        return number;
    }

    private double ValueOf(IOperation formula)
    {
        if (++_steps > MaxSteps)
        {
            return double.NaN;
        }

        return formula switch
        {
            _ when formula.ConstantNumber() is { } constant => constant,
            IConversionOperation cast when cast.Type.IsFractional() || member.Symbols.IsSigma(cast.Type) => ValueOf(cast.Operand),
            IUnaryOperation { OperatorKind: UnaryOperatorKind.Minus } negation => -ValueOf(negation.Operand),
            IBinaryOperation binary when binary.Type.IsFractional() => ValueOfOperator(binary),
            IInvocationOperation call => ValueOfFunction(call),
            IPropertyReferenceOperation { Instance: { } owner } property when member.Symbols.IsMeasured(owner.Type) =>
                owner.IsUnchanging(member.Body) ? ValueOfPart(NameOf(owner), property.Property.Name) : double.NaN,
            ILocalReferenceOperation when IsMadeFromMeasurements(formula) =>
                member.Body.OnlyValueOf(formula) is { } definition ? ValueOf(definition) : double.NaN,
            _ when member.Symbols.IsNumber(formula.Type) && formula.IsUnchanging(member.Body) => Input(NameOf(formula)),
            _ => double.NaN,
        };
    }

    private bool IsMadeFromMeasurements(IOperation number) =>
        member.BareValues.Reach(number) || member.Facts[number].GrowsWithSigmaOf is not null;

    private double ValueOfPart(string measurement, string part)
    {
        switch (part)
        {
            case "Value":
                _valuesRead.Add(measurement);
                return Input($"{measurement}.Value");
            case "Uncertainty":
                return Input($"{measurement}.Uncertainty");
            case "RelativeUncertainty":
                return Input($"{measurement}.Uncertainty") / Input($"{measurement}.Value");
            default:
                return double.NaN;
        }
    }

    private double ValueOfOperator(IBinaryOperation binary)
    {
        double left = ValueOf(binary.LeftOperand);
        double right = ValueOf(binary.RightOperand);
        return binary.OperatorKind switch
        {
            BinaryOperatorKind.Add => left + right,
            BinaryOperatorKind.Subtract => left - right,
            BinaryOperatorKind.Multiply => left * right,
            BinaryOperatorKind.Divide => left / right,
            _ => double.NaN,
        };
    }

    private double ValueOfFunction(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        bool isPlainSigma = method.Name == "Normal" && member.Symbols.IsSigma(method.ContainingType);
        if (!(method.IsSystemMath() || isPlainSigma) || call.Argument(0) is not { } first)
        {
            return double.NaN;
        }

        double x = ValueOf(first);
        double y = call.Argument(1) is { } second ? ValueOf(second) : double.NaN;
        return method.Name switch
        {
            "Normal" => x,
            "Abs" => Math.Abs(x),
            "Sqrt" => Math.Sqrt(x),
            "Pow" => Math.Pow(x, y),
            "Hypot" => Math.Sqrt(x * x + y * y),
            "Exp" => Math.Exp(x),
            "Log" when call.Arguments.Length == 1 => Math.Log(x),
            "Sin" => Math.Sin(x),
            "Cos" => Math.Cos(x),
            "Tan" => Math.Tan(x),
            _ => double.NaN,
        };
    }
}
