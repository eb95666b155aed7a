using UncGen.Generator.Declarations.Models;
using static UncGen.Generator.Declarations.Models.Lane;

namespace UncGen.Generator.Emit.Models;

/// <summary>How the change of a step follows from those of its operands. These are the run time's formulas, in its order of operations. Null is no change.</summary>
/// <param name="isCareful">
/// No change stays none where a derivative is infinite, as at run time. Otherwise such a row comes out NaN, and so gets a
/// second look, and divisions by one number share its reciprocal.
/// </param>
internal sealed class ChainRules(bool isCareful)
{
    /// <param name="step">What is done.</param>
    /// <param name="x">Its operands.</param>
    /// <param name="y">Its result.</param>
    /// <param name="d">The change of each operand.</param>
    public Lane? Through(Step step, Lane[] x, Lane y, Lane?[] d) => (step.Kind, step.Text) switch
    {
        (StepKind.Conversion, _) => Call(step.Text + ".OfChange", d[0]!),
        (StepKind.Operator, "+") => Net(d[0], d[1]),
        (StepKind.Operator, "-") => x.Length == 1 ? Minus(d[0]) : Net(d[0], Minus(d[1])),
        (StepKind.Operator, "*") => Net(Times(d[0], x[1]), Times(d[1], x[0])),
        (StepKind.Operator, _) => Net(Over(d[0], x[1]), Minus(Times(Over(d[1], x[1]), y))),
        (_, "Less" or "LessOrEqual" or "Equal") => null,
        (_, nameof(Choose)) => Either(x[0], d[1], d[2]),
        (_, "Pow") => Net(FromBase(d[0], x[0], x[1], y), Either(Compare(y, "==", y.Graph.Constant(0)), null, Times(Times(d[1], Function("Log", x[0])), y))),
        (_, "Hypot") => Net(Times(d[0], x[0] / y), Times(d[1], x[1] / y)),
        (_, "Atan2") => OfAngle(d[0], d[1], x[0], x[1], Function("Hypot", x[1], x[0])),
        (_, var function) => OfOne(function, d[0], x[0], y),
    };

    private static Lane Function(string name, params Lane[] x) => VectorFunctions.Call(name, x);

    private static Lane Reciprocal(Lane x) => x.Constant is { } number ? x.Graph.Constant(1 / number) : Call(nameof(Reciprocal), x);

    private static Lane? Minus(Lane? d) => d is null ? null : -d;

    private static Lane? Net(Lane? a, Lane? b) => a is null ? b : b is null ? a : a == b ? a + b : Call(nameof(Net), a, b);

    private static Lane? Either(Lane condition, Lane? a, Lane? b) => (a ?? b) is null ? null : Choose(condition, a ?? condition.Graph.Constant(0), b ?? condition.Graph.Constant(0));

    private static bool IsOrdinary(Lane number) => number.Constant is { } known && Math.Abs(known) is > 1e-300 and < 1e300;

    private Lane? OfOne(string function, Lane? d, Lane x, Lane y) => function switch
    {
        "Sqrt" => Over(d, 2 * y),
        "Cbrt" => Over(d, 3 * y * y),
        "Exp" => Times(d, y),
        "Log" => Over(d, x),
        "Log10" => Over(Over(d, x), x.Graph.Constant(Math.Log(10))),
        "Log2" => Over(Over(d, x), x.Graph.Constant(Math.Log(2))),
        "Sin" => Times(d, Function("Cos", x)),
        "Cos" => Times(d, -Function("Sin", x)),
        "Tan" => Times(d, y * y + 1),
        "Asin" => Over(d, Function("Sqrt", (1 - x) * (x + 1))),
        "Acos" => Minus(OfOne("Asin", d, x, y)),
        "Atan" => OfOne("Asinh", OfOne("Asinh", d, x, y), x, y),
        "Sinh" => Times(d, Function("Cosh", x)),
        "Cosh" => Times(d, Function("Sinh", x)),
        "Tanh" => Over(Over(d, Function("Cosh", x)), Function("Cosh", x)),
        "Asinh" => Over(d, Function("Hypot", x.Graph.Constant(1), x)),
        "Acosh" => Over(d, Function("Sqrt", x - 1) * Function("Sqrt", x + 1)),
        "Atanh" => Over(d, (1 - x) * (x + 1)),
        "Abs" => Either(Compare(x, "<", x.Graph.Constant(0)), Minus(d), d),
        _ => throw new ArgumentException($"Math.{function} has no derivative here.", nameof(function)),
    };

    private Lane? OfAngle(Lane? dy, Lane? dx, Lane y, Lane x, Lane radius) => Net(Times(Over(dy, radius), x / radius), Minus(Times(Over(dx, radius), y / radius)));

    private Lane? FromBase(Lane? d, Lane x, Lane exponent, Lane power)
    {
        if (exponent.Constant is 1 or 2 or 3 or 4)
        {
            return Times(d, exponent * VectorFunctions.WholePower(x, (int)exponent.Constant - 1));
        }

        if (!isCareful)
        {
            // This spares a second Pow, but holds only where the power has all its digits.
            return Times(Over(d, x), exponent * Choose(Call("IsNormal", power), power, x.Graph.Constant(double.NaN)));
        }

        var zero = x.Graph.Constant(0);
        var slope = Choose(Compare(exponent, "==", zero), zero, exponent * Function("Pow", x, exponent - 1));
        return Either(Call("IsNormal", slope).Operator("|", ~Call("IsNormal", power)), Times(d, slope), Times(Over(d, x), exponent * power));
    }

    private Lane? Times(Lane? d, Lane factor) => d is null ? null : isCareful && !IsOrdinary(factor) ? Call(nameof(Times), d, factor) : d * factor;

    private Lane? Over(Lane? d, Lane divisor) =>
        d is null ? null : !isCareful ? d * Reciprocal(divisor) : IsOrdinary(divisor) ? d / divisor : Call(nameof(Over), d, divisor);
}
