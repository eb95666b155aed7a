namespace UncGen;

/// <summary>The effective degrees of freedom of a result (GUM G.2b), in which a group of sources counts as one (Willink, Metrologia 44, 340).</summary>
internal static class WelchSatterthwaite
{
    public static double DegreesOfFreedom(Deviation deviation)
    {
        double sigma = deviation.StandardDeviation;
        if (sigma == 0 || !double.IsFinite(sigma))
        {
            return sigma == 0 ? double.PositiveInfinity : double.NaN;
        }

        // Shares of the variance, since σ⁴ itself overflows at 1e77.
        var list = deviation.Node!.Flatten();
        var terms = list.Items;
        double sum = 0;
        for (int start = 0, end; start < terms.Length; start = end)
        {
            var traits = terms[start].Traits;
            double degrees = traits.DegreesOfFreedom;
            for (end = start + 1; end < terms.Length && terms[end].Id <= traits.Group?.LastId; end++)
            {
                degrees = Math.Min(degrees, terms[end].Traits.DegreesOfFreedom);
            }

            if (end - start == terms.Length)
            {
                return degrees;
            }

            if (double.IsFinite(degrees))
            {
                var independent = traits.Group is null ? terms.AsSpan(start, 1) : Terms.Decorrelate(terms[start..end]);
                sum += Math.Pow(Quadrature.Of(independent) / list.Norm, 4) / degrees;
            }
        }

        return 1 / sum;
    }
}
