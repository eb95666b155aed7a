using System.Globalization;
using CsCheck;

namespace UncGen.Tests.Models;

/// <summary>
/// Random bodies for a model. Marks show where a kernel may round otherwise than the method: ⟦ ⟧ in a derivative, and ⟪ ⟫ in a value too.
/// </summary>
internal static class RandomFormulas
{
    public const string Parameters = "(Distance a, Gap b, Measurement c, Percent p, double k)";

    public const string SharedMembers = """
        static readonly Gap Offset = new(300, 20);
        [MeasurementModel] public static Measurement Half(Gap g) => g / 2;
        """;

    private static readonly string[] VectorFunctions = ["Exp", "Log", "Sin", "Cos", "Hypot", "Pow"];

    private static readonly string[] Functions =
    [
        "Sqrt", "Cbrt", "Exp", "Log", "Log10", "Log2", "Sin", "Cos", "Tan", "Asin", "Acos", "Atan",
        "Sinh", "Cosh", "Tanh", "Asinh", "Acosh", "Atanh", "Abs",
    ];

    public static Gen<string> Bodies { get; } = Gen.Select(
        Gen.Int[0, 2], Length(2, "a"), Length(2, "x"), Condition(1, "x"), Length(1, "x"), Length(2, "x"),
        (form, start, step, test, early, last) => form switch
        {
            0 => $"Measurement x = {start}; return {test} ? {step} : {last} * {Call("Sin", "⟦x⟧ / ⟦Offset⟧")};",
            1 => $"Measurement x = {start}; if ({test}) {{ x += {step}; }} else if (k > 1) return {early}; return {last};",
            _ => $"Gap x = (Measurement){start}; if ({test}) return {early}; x -= {step}; return {last};",
        });

    /// <summary>The body as a user would write it.</summary>
    public static string Plain(string body) => WithCalls(body, "", "");

    /// <summary>The body with a call around each marked part.</summary>
    public static string WithCalls(string body, string ofDerivative, string ofValue) =>
        body.Replace("⟦", ofDerivative + "(").Replace("⟪", ofValue + "(").Replace('⟧', ')').Replace('⟫', ')');

    private static string Call(string function, params string[] arguments)
    {
        string call = $"Math.{function}({string.Join(", ", arguments)})";
        return VectorFunctions.Contains(function) ? $"⟪{call}⟫" : $"⟦{call}⟧";
    }

    private static Gen<string> Length(int depth, string local)
    {
        if (depth == 0)
        {
            return Gen.OneOfConst("a", "b", "c", "Offset", local, local).Select(name => $"⟦(Measurement){name}⟧");
        }

        var (length, number) = (Length(depth - 1, local), Number(depth - 1, local));
        var wrappers = Gen.OneOfConst("Half({0})", "(-{0})", "Math.Abs({0})", "({0}).In(\"in\")", $"({Call("Pow", "{0}", "3")} / ⟦b * b⟧)");
        return Gen.OneOf(
            Gen.Select(length, Gen.OneOfConst("+", "-"), length, (a, symbol, b) => $"⟦{a} {symbol} {b}⟧"),
            Gen.Select(length, Gen.OneOfConst("*", "/"), number, (a, symbol, b) => $"⟦{a} {symbol} {b}⟧"),
            Gen.Select(Gen.OneOfConst("Min", "Max", "Hypot"), length, length, (name, a, b) => Call(name, a, b)),
            Gen.Select(length, length, (a, b) => Call("Sqrt", $"{a} * {b}")),
            Gen.Select(Condition(depth - 1, local), length, length, (test, a, b) => $"(Measurement)(Distance)({test} ? {a} : {b})"),
            Gen.Select(wrappers, length, string.Format));
    }

    private static Gen<string> Number(int depth, string local)
    {
        var length = Length(depth, local);
        return Gen.OneOf(
            Gen.OneOfConst("p", "k", "(7 / 2)", "(k / 4)"),
            Gen.Double[0.1, 3].Select(number => number.ToString("F3", CultureInfo.InvariantCulture)),
            Gen.Select(Gen.OneOfConst(Functions), length, (name, a) => Call(name, $"{a} / ⟦Offset⟧")),
            Gen.Select(length, length, (a, b) => Call("Atan2", a, b)),
            Gen.Select(length, Gen.OneOfConst("p", "k", "0.5", "2", "-1"), (a, exponent) => Call("Pow", $"{a} / ⟦Offset⟧", exponent)));
    }

    private static Gen<string> Condition(int depth, string local) => Gen.Select(
        Length(depth, local),
        Gen.OneOfConst("<", "<=", ">", ">="),
        Length(depth, local),
        Gen.OneOfConst("{0}", "!({0})", "({0} && p.Value > 40)", "(k > 1 || {0})"),
        (a, relation, b, form) => string.Format(form, $"{a} {relation} {b}"));
}
