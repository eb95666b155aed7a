namespace UncGen;

/// <summary>
/// A few deviations that may each have a million sources, with their correlations worked out once. The σ of a combination
/// then needs no list of its terms, so that reading every residual of a fit is not quadratic.
/// </summary>
internal sealed class DeviationBasis
{
    /// <summary>Where the variance cancels to less than this fraction of its parts, too few digits are left and the terms must be listed after all.</summary>
    private const double Cancelled = 1e-9;

    private static readonly TermList Nothing = new([]);

    private readonly Deviation[] _members;
    private readonly double[] _sigmas;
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
        var sum = other;
        double[] parts = [.. weights, other.StandardDeviation];
        for (int k = 0; k < weights.Length; k++)
        {
            sum += _members[k] * weights[k];
            parts[k] *= _sigmas[k];
        }

        if (sum.Node is not Link { Extent: { IsExact: false } extent } link)
        {
            return sum;
        }

        double size = Vectors.Norm(parts), variance = 1;
        Vectors.Divide(parts, size);
        for (int j = 0; j < weights.Length; j++)
        {
            variance += 2 * parts[j] * parts[^1] * _members[j].CorrelationWith(other);
            for (int k = 0; k < j; k++)
            {
                variance += 2 * parts[j] * parts[k] * _correlations[j, k];
            }
        }

        // A link that adds nothing to the sum, and only carries its norm.
        double sigma = size * Math.Sqrt(variance);
        return variance > Cancelled && double.IsNormal(sigma)
            ? new(new Link(link, sum.Scale / sigma, Nothing, 0, extent with { Size = 1, Backlog = extent.Backlog + 1, IsExact = true }), sigma)
            : sum;
    }
}
