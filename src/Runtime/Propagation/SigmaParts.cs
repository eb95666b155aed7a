namespace UncGen;

/// <summary>The σ that some sources give: all of them, the random ones alone and the systematic ones alone.</summary>
/// <remarks>The total is not the other two in quadrature where a random source is correlated with a systematic one.</remarks>
internal readonly record struct SigmaParts(double Total, double Random, double Systematic)
{
    /// <summary>A subtraction that leaves less than this fraction of a variance has lost too many digits.</summary>
    private const double LeastRemainder = 0.01;

    /// <param name="terms">In order of id.</param>
    public static SigmaParts Of(Term[] terms)
    {
        double total = Terms.StandardDeviation(terms);
        int systematic = 0;
        foreach (var term in terms)
        {
            systematic += term.Traits.IsSystematic ? 1 : 0;
        }

        if (systematic == 0)
        {
            return new(total, Random: total, Systematic: 0);
        }

        if (systematic == terms.Length)
        {
            return new(total, Random: 0, Systematic: total);
        }

        return new(
            total,
            Terms.StandardDeviation(Terms.OfKind(terms, systematic: false)),
            Terms.StandardDeviation(Terms.OfKind(terms, systematic: true)));
    }

    public double OfKind(bool systematic) => systematic ? Systematic : Random;

    /// <summary>A part that is zero stays zero, even if the factor is infinite or NaN.</summary>
    public SigmaParts Times(double factor)
    {
        return new(Scaled(Total), Scaled(Random), Scaled(Systematic));

        double Scaled(double sigma) => sigma == 0 ? 0 : sigma * Math.Abs(factor);
    }

    /// <summary>The σ of these sources together with others that are independent of them.</summary>
    public SigmaParts Plus(SigmaParts other)
    {
        return new(Sum(Total, other.Total), Sum(Random, other.Random), Sum(Systematic, other.Systematic));

        static double Sum(double a, double b) => a == 0 || b == 0 ? a + b : Quadrature.Of(a, b);
    }

    /// <summary>The σ of these sources less some of them. Null where the subtraction would cost digits.</summary>
    public SigmaParts? Without(SigmaParts some)
    {
        var rest = new SigmaParts(Rest(Total, some.Total), Rest(Random, some.Random), Rest(Systematic, some.Systematic));
        return double.IsNaN(rest.Total + rest.Random + rest.Systematic) ? null : rest;

        static double Rest(double whole, double part)
        {
            if (part == 0)
            {
                return whole;
            }

            double remainder = 1 - part / whole * (part / whole);
            return remainder > LeastRemainder ? whole * Math.Sqrt(remainder) : double.NaN;
        }
    }
}
