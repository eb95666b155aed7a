namespace UncGen;

/// <summary>
/// Judges the gaps in which a function is not finite. Many formulas have them where they add nothing: x³/(eˣ − 1) is infinite below
/// 10⁻¹⁶, and eˣ/(1 + eˣ)² is ∞/∞ above 710. A gap counts as zero if the function beside it is negligible.
/// </summary>
internal static class IntegrandGaps
{
    /// <exception cref="ArgumentException">A gap may hold a part of the integral.</exception>
    public static void RequireNegligible(Integrand integrand, double low, double high)
    {
        if (!integrand.HasGaps)
        {
            return;
        }

        var samples = integrand.Samples;
        Bulk[] bulks = [new(samples, sample => sample.Magnitude), new(samples, sample => sample.Sigma)];
        for (int first = 0, last; first < samples.Count; first = last + 1)
        {
            last = first;
            if (samples[first].IsFinite)
            {
                continue;
            }

            while (last + 1 < samples.Count && !samples[last + 1].IsFinite)
            {
                last++;
            }

            double width = (last + 1 < samples.Count ? samples[last + 1].X : high) - (first > 0 ? samples[first - 1].X : low);
            bool isNegligible = !integrand.IsAllZero && bulks.All(bulk =>
                bulk.IsNegligibleFrom(first - 1, direction: -1, width) && bulk.IsNegligibleFrom(last + 1, direction: 1, width));
            if (!isNegligible)
            {
                throw Refusal(integrand.Function, samples[(first + last) / 2].X);
            }
        }
    }

    private static ArgumentException Refusal(UserFunction function, double x)
    {
        var y = function.Unchecked(x);
        string found = double.IsNaN(y.Value) ? "NaN" : y.ToString();
        return new($"The function is {found} at x = {function.Describe(x)}, so it cannot be integrated.", nameof(function));
    }
}
