using MathNet.Numerics;

namespace UncGen;

/// <summary>The distribution of one source, in units of its σ (JCGM 101 6.4).</summary>
/// <param name="Shape">The shape that the source states.</param>
/// <param name="Degrees">The degrees of freedom of Student's t, whose scale is then σ. Infinite for every other distribution.</param>
internal readonly record struct Marginal(Distribution Shape, double Degrees)
{
    public static readonly Marginal Normal = new(Distribution.Normal, double.PositiveInfinity);

    public bool IsStudent => double.IsFinite(Degrees);

    /// <summary>Whether the shape is uniform, triangular or arcsine.</summary>
    public bool IsBounded => Shape != Distribution.Normal;

    /// <summary>One for all but Student's t. NaN or infinite where that has no standard deviation.</summary>
    public double StandardDeviation => IsStudent ? Math.Sqrt(Degrees / (Degrees - 2)) : 1;

    /// <summary>A normal source with finite degrees of freedom is Student's t. One with a bounded shape always keeps that shape.</summary>
    public static Marginal Of(SourceTraits traits)
    {
        double degrees = traits.Distribution == Distribution.Normal ? traits.DegreesOfFreedom : double.PositiveInfinity;
        return new Marginal(traits.Distribution, degrees);
    }

    public void Fill(ref RandomStream random, Span<double> target)
    {
        if (IsBounded)
        {
            foreach (ref double x in target)
            {
                x = BoundedQuantile(2 * random.NextUniform() - 1);
            }

            return;
        }

        Ziggurat.Fill(ref random, target);
        if (IsStudent)
        {
            foreach (ref double x in target)
            {
                x *= NextStudentScale(ref random);
            }
        }
    }

    /// <summary>The value of a bounded shape that lies at the same quantile as the standard normal number <paramref name="z"/>.</summary>
    public double BoundedFromNormal(double z) => BoundedQuantile(SpecialFunctions.Erf(z / Constants.Sqrt2));

    /// <summary>Draws √(ν/χ²), the factor that turns a normal number into Student's t.</summary>
    public double NextStudentScale(ref RandomStream random)
    {
        // χ²/2 has the gamma distribution of shape ν/2.
        double shape = Degrees / 2;
        if (shape >= 1)
        {
            return Math.Sqrt(shape / NextGamma(ref random, shape));
        }

        // Gamma(a) is Gamma(a + 1)·U^(1/a) for a uniform U. That power may underflow, so it is applied after the root.
        double scale = Math.Sqrt(shape / NextGamma(ref random, shape + 1));
        return scale * Math.Pow(random.NextUniform(), -1 / Degrees);
    }

    /// <summary>Marsaglia and Tsang's method, in the letters of their paper, for a shape of one or more.</summary>
    private static double NextGamma(ref RandomStream random, double shape)
    {
        double d = shape - 1.0 / 3;
        double c = 1 / Math.Sqrt(9 * d);
        while (true)
        {
            double x = Ziggurat.Next(ref random);
            double u = random.NextUniform();
            double cubeRoot = 1 + c * x;
            if (cubeRoot <= 0)
            {
                continue;
            }

            // The first test accepts most draws, and saves the logarithms of the exact one.
            double v = cubeRoot * cubeRoot * cubeRoot;
            bool passesQuickTest = u < 1 - 0.0331 * (x * x) * (x * x);
            if (passesQuickTest || Math.Log(u) < x * x / 2 + d * (1 - v + Math.Log(v)))
            {
                return d * v;
            }
        }
    }

    /// <summary>The quantile of a bounded shape. Its argument is 2p − 1, which runs from −1 to 1.</summary>
    private double BoundedQuantile(double signedProbability) => Shape switch
    {
        Distribution.Uniform => Constants.Sqrt3 * signedProbability,
        Distribution.Triangular => Math.CopySign(Math.Sqrt(6) * (1 - Math.Sqrt(1 - Math.Abs(signedProbability))), signedProbability),
        _ => Constants.Sqrt2 * double.SinPi(signedProbability / 2),
    };
}
