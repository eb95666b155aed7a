namespace UncGen;

/// <summary>The norm of a link whose operands overlap, with what lets the next link of a chain find its own in constant time.</summary>
/// <param name="Norm">The standard deviation.</param>
/// <param name="Error">A bound on the relative rounding error of its square, in units of the last bit.</param>
/// <param name="Recurring">The link's coefficients of a few independent sources that recent steps came back to, such as one gain.</param>
internal sealed record LinkNorm(double Norm, double Error, Term[] Recurring)
{
    private const double MaxError = 1e5;

    public static LinkNorm Of(double norm) => new(norm, 0, []);

    /// <summary>
    /// The norm of a wide node plus a narrow one, from their covariance. So neither the σ of each xᵢ − mean, nor that of a running
    /// total of gain × reading, costs a list of all the sources. Null where this does not apply, or cancellation would cost digits.
    /// </summary>
    public static LinkNorm? TryOfSum(Node wide, double wideWeight, Node narrow, double narrowWeight)
    {
        var extent = wide.Extent;
        var known = extent.IsExact ? Of(extent.Size) : (wide as Link)?.KnownNorm;
        if (known is null || narrow.Extent is not { IsExact: true, Width: <= Deviation.FewTerms })
        {
            return null;
        }

        var added = narrow.Flatten();
        double size = Quadrature.Of(wideWeight * known.Norm, narrowWeight * added.Norm), variance = 1;
        List<Term> recurring = [.. known.Recurring.Select(term => term with { Coefficient = wideWeight * term.Coefficient })];
        foreach (var term in added.Independent.Where(term => term.Id >= extent.MinId && term.Id <= extent.MaxId))
        {
            int at = recurring.FindIndex(other => other.Id == term.Id);
            double before = at >= 0 ? recurring[at].Coefficient : wideWeight * Terms.CoefficientOf(wide.Flatten().Independent, term.Id);
            double step = narrowWeight * term.Coefficient;
            variance += 2 * (before / size) * (step / size);
            recurring.RemoveAll(other => other.Id == term.Id);
            recurring.Add(term with { Coefficient = before + step });
        }

        double error = (Math.Pow(wideWeight * known.Norm / size, 2) * known.Error + 1) / variance;
        return variance > 0.1 && error < MaxError ? new(size * Math.Sqrt(variance), error, [.. recurring.TakeLast(Deviation.FewTerms)]) : null;
    }
}
