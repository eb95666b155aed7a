namespace UncGen;

/// <summary>
/// Drops the old readings that a loop has forgotten: those whose weight in a moving average has decayed, and what rounding
/// leaves of those that a sliding window has subtracted. Without this, such a loop would hold every reading for ever.
/// </summary>
internal static class FadedTerms
{
    /// <summary>
    /// A term has faded once it is less than this fraction of the recent ones. Its part in the variance is the square of that.
    /// </summary>
    private const double Negligible = 1e-12;

    /// <summary>How many of the newest sources set the standard. The smallest of them does, so a few huge ones cannot.</summary>
    private const int Recent = 32;

    /// <summary>The terms without the faded ones; the same array where there are none.</summary>
    /// <param name="terms">In order of id, which is the order in which their sources were made.</param>
    public static Term[] Drop(Term[] terms)
    {
        if (terms.Length <= 2 * Recent)
        {
            return terms;
        }

        double leastCoefficient = double.MaxValue;
        double leastSensitivity = double.MaxValue;
        foreach (var term in terms.AsSpan(terms.Length - Recent))
        {
            leastCoefficient = Math.Min(leastCoefficient, Math.Abs(term.Coefficient));
            leastSensitivity = Math.Min(leastSensitivity, Sensitivity(term));
        }

        // An old reading that is merely more precise than the recent ones has a small coefficient but a sensitivity like theirs.
        // It stays, since it is all that is left when a burst of noisy readings has passed through a window.
        bool HasFaded(Term term) =>
            Math.Abs(term.Coefficient) < Negligible * leastCoefficient && Sensitivity(term) < Negligible * leastSensitivity;

        return Array.Exists(terms, HasFaded) ? Array.FindAll(terms, term => !HasFaded(term)) : terms;
    }

    private static double Sensitivity(Term term) => Math.Abs(term.Coefficient) / term.Source.Uncertainty;
}
