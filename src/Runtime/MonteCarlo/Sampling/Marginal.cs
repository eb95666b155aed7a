using MathNet.Numerics;

namespace UncGen;

/// <summary>The distribution of one source, in units of its σ (JCGM 101 6.4).</summary>
/// <param name="Shape">What the source states.</param>
/// <param name="Degrees">Finite for Student's t, whose scale is then σ. A source that states a bounded shape keeps it, whatever its degrees of freedom.</param>
internal readonly record struct Marginal(Distribution Shape, double Degrees)
{
    public static readonly Marginal Normal = new(Distribution.Normal, double.PositiveInfinity);

    public bool IsStudent => double.IsFinite(Degrees);

    /// <summary>One, but for Student's t. NaN or infinite where there is none.</summary>
    public double StandardDeviation => IsStudent ? Math.Sqrt(Degrees / (Degrees - 2)) : 1;

    public static Marginal Of(SourceTraits traits) => new(traits.Distribution, traits.Distribution == Distribution.Normal ? traits.DegreesOfFreedom : double.PositiveInfinity);

    public void Fill(ref RandomStream random, Span<double> target)
    {
        if (Shape == Distribution.Normal)
        {
            Ziggurat.Fill(ref random, target);
            for (int i = 0; IsStudent && i < target.Length; i++)
            {
                target[i] *= NextStretch(ref random);
            }

            return;
        }

        foreach (ref double x in target)
        {
            x = Quantile(2 * random.NextUniform() - 1);
        }
    }

    /// <summary>The value that has the same rank as the standard normal <paramref name="z"/>; for Student's t, before its stretch.</summary>
    public double FromNormal(double z) => Shape == Distribution.Normal ? z : Quantile(SpecialFunctions.Erf(z / Constants.Sqrt2));

    /// <summary>√(ν/χ²), which turns a normal number into Student's t. χ²/2 is drawn by Marsaglia and Tsang's method for the gamma distribution.</summary>
    public double NextStretch(ref RandomStream random)
    {
        double shape = Degrees / 2, d = (shape < 1 ? shape + 1 : shape) - 1.0 / 3, c = 1 / Math.Sqrt(9 * d);
        while (true)
        {
            double x = Ziggurat.Next(ref random), root = 1 + c * x, v = root * root * root, u = random.NextUniform();
            if (root > 0 && (u < 1 - 0.0331 * (x * x) * (x * x) || Math.Log(u) < x * x / 2 + d * (1 - v + Math.Log(v))))
            {
                return Math.Sqrt(shape / (d * v)) * (shape < 1 ? Math.Pow(random.NextUniform(), -1 / Degrees) : 1);
            }
        }
    }

    /// <summary>The value of a bounded shape at a rank that runs from −1 to 1.</summary>
    private double Quantile(double rank) => Shape switch
    {
        Distribution.Uniform => Constants.Sqrt3 * rank,
        Distribution.Triangular => Math.CopySign(Math.Sqrt(6) * (1 - Math.Sqrt(1 - Math.Abs(rank))), rank),
        _ => Constants.Sqrt2 * double.SinPi(rank / 2),
    };
}
