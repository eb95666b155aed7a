namespace UncGen;

/// <summary>The effective degrees of freedom of a result (GUM G.2b), as 1/ν = Σ shareᵢ²/νᵢ over its estimates of variance.</summary>
/// <remarks>Shares of the variance stand in for the Guide's fourth powers of σ, which overflow at 1e77.</remarks>
internal static class WelchSatterthwaite
{
    public static double DegreesOfFreedom(Deviation deviation)
    {
        double sigma = deviation.StandardDeviation;
        if (sigma == 0)
        {
            return double.PositiveInfinity;
        }

        if (!double.IsFinite(sigma))
        {
            return double.NaN;
        }

        var list = deviation.Node!.Flatten();
        var terms = list.Items;
        double inverse = 0;
        foreach (var estimate in Groups.Estimates(terms))
        {
            var members = terms.AsSpan(estimate);
            var (fewest, most) = RangeOfDegrees(members);
            if (members.Length == terms.Length && fewest == most)
            {
                // One estimate makes the whole of σ, so its own ν holds to the last bit.
                return fewest;
            }

            if (double.IsFinite(fewest))
            {
                inverse += InverseDegrees(members, list.Norm, fewest);
            }
        }

        return 1 / inverse;
    }

    /// <summary>What one source, or one group of sources, adds to 1/ν.</summary>
    /// <remarks>
    /// Correlated members with equal ν are taken to come from one sample, and count as one (Willink, Metrologia 44, 340).
    /// Members with different ν cannot, so each such set counts by its own share of the variance, covariances included.
    /// Shares of opposite sign can be huge, so the group never counts as worse than one estimate with its fewest degrees.
    /// </remarks>
    private static double InverseDegrees(ReadOnlySpan<Term> members, double sigma, double fewest)
    {
        if (members[0].Traits.Group?.Factor is null)
        {
            return Math.Pow(Terms.Norm(members) / sigma, 4) / fewest;
        }

        Term[] correlated = [.. members];
        double asOneEstimate = Math.Pow(Terms.StandardDeviation(correlated) / sigma, 4) / fewest;
        double bySample = Groups.Shares(correlated, sigma)
            .Select((share, i) => (Share: share, Degrees: correlated[i].Traits.DegreesOfFreedom))
            .GroupBy(member => member.Degrees, member => member.Share)
            .Sum(sample => Math.Pow(sample.Sum(), 2) / sample.Key);
        return Math.Min(asOneEstimate, bySample);
    }

    private static (double Fewest, double Most) RangeOfDegrees(ReadOnlySpan<Term> members)
    {
        double fewest = double.PositiveInfinity;
        double most = 0;
        foreach (var member in members)
        {
            fewest = Math.Min(fewest, member.Traits.DegreesOfFreedom);
            most = Math.Max(most, member.Traits.DegreesOfFreedom);
        }

        return (fewest, most);
    }
}
