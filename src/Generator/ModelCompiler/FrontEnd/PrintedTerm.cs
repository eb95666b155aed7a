using UncGen.Generator.ModelCompiler.IntermediateForm;

namespace UncGen.Generator.ModelCompiler.FrontEnd;

/// <summary>How tightly an expression holds together, weakest first.</summary>
internal enum Precedence
{
    Sum,
    Product,
    Negation,
    Primary,
}

/// <summary>A part of a <see cref="PrintedFormula"/>.</summary>
/// <param name="Code">C# of the type <c>FormulaTerm</c>.</param>
/// <param name="Size">How many symbols, numbers and operations it has.</param>
/// <param name="Precedence">That of its outermost operator.</param>
internal sealed record PrintedTerm(string Code, int Size = 1, Precedence Precedence = Precedence.Primary)
{
    /// <summary>Null for a constant that is not a finite number.</summary>
    public static PrintedTerm? OfNumber(object constant) =>
        LiteralOf(constant) is { } literal ? new($"{PrintedFormula.Recorder}.Number({literal})") : null;

    /// <summary>A constant as a double; null where it is not a finite number.</summary>
    public static string? LiteralOf(object? constant)
    {
        double number = constant switch
        {
            // The decimal has the digits that were typed: 0.1 for 0.1f, and not 0.10000000149.
            float single when Math.Abs(single) is > 1e-20f and < 1e20f && (float)(decimal)single == single => (double)(decimal)single,
            double or float or sbyte or byte or short or ushort or int or uint or long or ulong => Convert.ToDouble(constant, null),
            _ => double.NaN,
        };
        return double.IsNaN(number) || double.IsInfinity(number) ? null : CodeLiteral.Of(number);
    }

    /// <summary>The code, in brackets unless it holds together at least this tightly.</summary>
    public string AsOperand(Precedence least) => Precedence >= least ? Code : $"({Code})";
}
