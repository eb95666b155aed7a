using System.Globalization;
using CsCheck;

namespace UncGen.Tests.Models;

public class RandomModelTests
{
    private const int ModelCount = 36;

    private static readonly string[] Functions =
        ["Sqrt", "Cbrt", "Exp", "Log", "Log10", "Log2", "Sin", "Cos", "Tan", "Asin", "Acos", "Atan", "Sinh", "Cosh", "Tanh", "Asinh", "Acosh", "Atanh", "Abs"];

    /// <summary>Zeros meet infinite derivatives, and repeated values meet ties.</summary>
    private static readonly Gen<double> Values = Gen.Frequency((1, Gen.OneOfConst(0.0, 1, 0.5)), (4, Gen.Double[-1, 3]));

    private static readonly Gen<double> Sigmas = Gen.Frequency((1, Gen.Const(0.0)), (4, Gen.Double[0.001, 0.1]));

    [Fact]
    public void AColumnResultIsTheRowByRowResult()
    {
        var random = new PCG(1, 20261218);
        T Draw<T>(Gen<T> values) => values.Generate(random, null, out _);
        string[] bodies = [.. Enumerable.Range(0, ModelCount).Select(index => Draw(Body(index)))];
        var models = new CompiledModels(
            """static readonly Gap Offset = new(300, 20); [MeasurementModel] public static Measurement Half(Gap g) => g / 2;""" +
            string.Concat(bodies.Select((body, index) => $"\n[MeasurementModel] public static Distance M{index}(Distance a, Gap b, Measurement c, Percent p, double k) {{ {body} }}")));

        foreach (var (index, body) in bodies.Index())
        {
            int rows = Draw(Gen.Int[4, 19]);
            Column<Measurement> Fresh(string unit) => new Column<Measurement>(Draw(Values.Array[rows]), Draw(Sigmas.Array[rows]), unit == "%" ? "" : "m").In(unit);
            var (a, b, c, p) = (Fresh("m"), Fresh("mm"), Fresh("cm"), Fresh("%"));
            var (shared, single) = (a.AddUncertainty(Sigma.Normal(0.05).AsSystematic()), new Measurement(0.7, 0.03, "m"));
            var correlated = Measurement.Correlated([single, new(1.1, 0.02, "m")], new[,] { { 1, -0.8 }, { -0.8, 1 } });
            string name = $"M{index}";
            try
            {
                var result = models.Check(name, a, b, c, p, 1.5);
                Assert.True(CompiledModels.IsFromKernel(result) || !result.Uncertainties.ContainsAnyExcept(0));
                models.Check(name, a, a, a, p, 2.0);
                models.Check(name, result, b, a, p, 0.0);
                models.Check(name, shared, single, shared, p[0], -1.0);
                models.Check(name, shared, shared[3], shared.Mean(), p, 0.5);
                models.Check(name, correlated[0], b, correlated[1], p, 3.0);
                models.Check(name, a, new Column<Measurement>(a.Reverse()), c, p, 1.0);
            }
            catch (Xunit.Sdk.XunitException failure)
            {
                Assert.Fail($"{body}\n{failure.Message}");
            }
        }
    }

    private static Gen<string> Body(int index) => Gen.Select(Length(2, "a"), Length(2, "x"), Condition(1, "x"), Length(1, "x"), Length(2, "x"), (start, step, test, early, last) => (index % 3) switch
    {
        0 => $"Measurement x = {start}; return {test} ? {step} : {last} * Math.Sin(x / Offset);",
        1 => $"Measurement x = {start}; if ({test}) {{ x += {step}; }} else if (k > 1) return {early}; return {last};",
        _ => $"Gap x = (Measurement){start}; if ({test}) return {early}; x -= {step}; return {last};",
    });

    private static Gen<string> Length(int depth, string local) => depth == 0 ? Gen.OneOfConst("a", "b", "c", "Offset", local, local).Select(name => $"(Measurement){name}") : Gen.OneOf(
        Gen.Select(Length(depth - 1, local), Gen.OneOfConst("+", "-"), Length(depth - 1, local), (a, symbol, b) => $"({a} {symbol} {b})"),
        Gen.Select(Length(depth - 1, local), Gen.OneOfConst("*", "/"), Number(depth - 1, local), (a, symbol, b) => $"({a} {symbol} {b})"),
        Gen.Select(Gen.OneOfConst("Min", "Max", "Hypot"), Length(depth - 1, local), Length(depth - 1, local), (name, a, b) => $"Math.{name}({a}, {b})"),
        Gen.Select(Length(depth - 1, local), Length(depth - 1, local), (a, b) => $"Math.Sqrt({a} * {b})"),
        Gen.Select(Condition(depth - 1, local), Length(depth - 1, local), Length(depth - 1, local), (test, a, b) => $"(Measurement)(Distance)({test} ? {a} : {b})"),
        Gen.Select(Gen.OneOfConst("Half({0})", "(-{0})", "Math.Abs({0})", "({0}).In(\"in\")", "(Math.Pow({0}, 3) / (b * b))"), Length(depth - 1, local), string.Format));

    private static Gen<string> Number(int depth, string local) => Gen.OneOf(
        Gen.OneOfConst("p", "k", "(7 / 2)", "(k / 4)"),
        Gen.Double[0.1, 3].Select(number => number.ToString("F3", CultureInfo.InvariantCulture)),
        Gen.Select(Gen.OneOfConst(Functions), Length(depth, local), (name, a) => $"Math.{name}({a} / Offset)"),
        Gen.Select(Length(depth, local), Length(depth, local), (a, b) => $"Math.Atan2({a}, {b})"),
        Gen.Select(Length(depth, local), Gen.OneOfConst("p", "k", "0.5", "2", "-1"), (a, exponent) => $"Math.Pow({a} / Offset, {exponent})"));

    private static Gen<string> Condition(int depth, string local) =>
        Gen.Select(Length(depth, local), Gen.OneOfConst("<", "<=", ">", ">="), Length(depth, local), Gen.OneOfConst("{0}", "!({0})", "({0} && p.Value > 40)", "(k > 1 || {0})"), (a, relation, b, form) =>
            string.Format(form, $"{a} {relation} {b}"));
}
