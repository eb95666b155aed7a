namespace UncGen;

/// <summary>
/// A few deviations that may each have a million sources, with their correlations worked out once. The σ of a combination
/// then needs no list of its terms, so that reading every residual of a fit does not take quadratic time.
/// </summary>
internal sealed class DeviationBasis
{
    /// <summary>A variance that cancels to less than this fraction of its parts has too few digits left to be used.</summary>
    private const double LeastRelativeVariance = 1e-9;

    private static readonly TermList NoTerms = new([]);

    private readonly Deviation[] _members;
    private readonly double[] _sigmas;

    /// <summary>Filled below the diagonal only.</summary>
    private readonly double[,] _correlations;

    public DeviationBasis(Deviation[] members)
    {
        _members = Array.ConvertAll(members, member => member.IsZero ? default : new Deviation(member.Node!.Flatten(), member.Scale));
        _sigmas = Array.ConvertAll(_members, member => member.StandardDeviation);
        _correlations = new double[members.Length, members.Length];
        for (int j = 0; j < members.Length; j++)
        {
            for (int k = 0; k < j; k++)
            {
                _correlations[j, k] = _members[j].CorrelationWith(_members[k]);
            }
        }
    }

    /// <summary>Σ weights[k] × member k, plus <paramref name="other"/>.</summary>
    public Deviation Combine(double[] weights, Deviation other)
    {
        // The signed σ of each summand, with that of the other deviation last.
        double[] parts = [.. weights, other.StandardDeviation];
        var sum = other;
        for (int k = 0; k < weights.Length; k++)
        {
            sum += _members[k] * weights[k];
            parts[k] *= _sigmas[k];
        }

        // Any other kind of node knows its σ already.
        if (sum.Node is not Link { Extent.IsExact: false } link)
        {
            return sum;
        }

        double uncorrelatedSigma = Vectors.Norm(parts);
        Elementwise.Divide(parts, uncorrelatedSigma);
        double relativeVariance = RelativeVariance(parts, other);
        double sigma = uncorrelatedSigma * Math.Sqrt(relativeVariance);
        if (relativeVariance > LeastRelativeVariance && double.IsNormal(sigma))
        {
            return WithKnownSigma(link, sum.Scale, sigma);
        }

        // The sum will find its σ the slow way, from its terms.
        return sum;
    }

    /// <summary>Wraps a sum in a link that adds nothing to it, and only records that its σ is known.</summary>
    private static Deviation WithKnownSigma(Link sum, double scale, double sigma)
    {
        var extent = sum.Extent with { Size = 1, Backlog = sum.Extent.Backlog + 1, IsExact = true };
        var normalised = new Link(sum, scale / sigma, NoTerms, 0, extent);
        return new Deviation(normalised, sigma);
    }

    /// <summary>The variance of a sum whose parts are scaled so that it would be one if they were uncorrelated (GUM eq. 16).</summary>
    private double RelativeVariance(double[] parts, Deviation other)
    {
        double variance = 1;
        for (int j = 0; j < _members.Length; j++)
        {
            variance += 2 * parts[j] * parts[^1] * _members[j].CorrelationWith(other);
            for (int k = 0; k < j; k++)
            {
                variance += 2 * parts[j] * parts[k] * _correlations[j, k];
            }
        }

        return variance;
    }
}
