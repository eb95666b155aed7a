namespace UncGen.Tests.Models;

/// <summary>
/// Finds how far rounding can move the result of a random formula in one row, by stochastic arithmetic: the method is run again
/// with a random error of a few last bits at each place where a kernel may round otherwise. No kernel has a part in it.
/// </summary>
internal sealed class Conditioning(string body)
{
    private const int Trials = 24;

    // The random errors can fall short of the worst that rounding does.
    private const double Margin = 4;

    private const string Perturbations = """
        static readonly Random Noise = new(1);
        static double Error() => Noise.Next(-4, 5) * Math.ScaleB(1, -52);
        static Measurement InValue(Measurement x) => InDerivative(x * (1 + Error()));
        static Measurement InDerivative(Measurement x) => !double.IsFinite(x.Value) || !double.IsFinite(x.Uncertainty)
            ? x
            : x + (x - Measurement.Exact(x.Value, x.Unit.ToString())) * Error();
        """;

    // Few formulas need it, so it is compiled on demand.
    private readonly Lazy<CompiledModels> _perturbed = new(() => new($$"""
        {{RandomFormulas.SharedMembers}}
        {{Perturbations}}
        public static Distance Perturbed{{RandomFormulas.Parameters}} { {{RandomFormulas.WithCalls(body, "InDerivative", "InValue")}} }
        public static Distance Plain{{RandomFormulas.Parameters}} { {{RandomFormulas.Plain(body)}} }
        """));

    /// <summary>How far the value, and σ or a sensitivity, may be off. Infinite where rounding decides whether it is finite.</summary>
    public (double Value, double Sigma) Tolerance(int row, object[] arguments)
    {
        var plain = _perturbed.Value.Row("Plain", row, arguments);
        double value = 0, sigma = 0;
        for (int trial = 0; trial < Trials; trial++)
        {
            var perturbed = _perturbed.Value.Row("Perturbed", row, arguments);
            value = Math.Max(value, Distance(plain.Value, perturbed.Value));
            sigma = Math.Max(sigma, Distance(plain.Uncertainty, perturbed.Uncertainty));
            if (double.IsFinite(plain.Uncertainty))
            {
                sigma = Math.Max(sigma, Distance(0, (perturbed - plain).Uncertainty));
            }
        }

        return (Margin * value, Margin * sigma);
    }

    /// <summary>Zero between two NaN or equal infinities, and infinite between one of those and anything else.</summary>
    public static double Distance(double a, double b)
    {
        if (a.Equals(b))
        {
            return 0;
        }

        return double.IsFinite(a) && double.IsFinite(b) ? Math.Abs(a - b) : double.PositiveInfinity;
    }
}
