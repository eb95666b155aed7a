namespace UncGen;

/// <summary>How the σ of a fit's points goes with their y, but for a factor. It says how much a new reading would scatter.</summary>
internal static class ScatterLaw
{
    /// <summary>σ that were typed in are rounded. A law may miss the greatest and the least by this factor between them.</summary>
    private const double MaxRatio = 1.5;

    private static readonly Func<double, double>[] PowersOfY = [_ => 1, Math.Abs, y => Math.Sqrt(Math.Abs(y))];

    /// <summary>σ as a function of y, or null where the points' σ follow no law.</summary>
    public static Func<double, double>? Of(double[] ys, double[] sigmas)
    {
        if (StraightLine.IsConstant(sigmas))
        {
            return PowersOfY[0];
        }

        // In units of the greatest σ, so that no square leaves the range of a double.
        double greatest = sigmas.Max();
        double[] sizes = Array.ConvertAll(sigmas, sigma => sigma / greatest);
        double[] variances = Array.ConvertAll(sizes, size => size * size);
        return Exactly(ys, Math.Abs, sizes, size => size)
            ?? Exactly(ys, y => y, variances, Math.Sqrt)
            ?? Exactly(ys, y => Math.Pow(y / greatest, 2), variances, Math.Sqrt)
            ?? Roughly(ys, sizes);
    }

    /// <summary>A law with a constant term: a meter's digits and percentage, added or in quadrature, or counts less a background.</summary>
    private static Func<double, double>? Exactly(double[] ys, Func<double, double> term, double[] targets, Func<double, double> toSigma)
    {
        var line = StraightLine.Through([.. ys.Select(term)], targets, StraightLine.RoundingOf(targets));
        return line is null ? null : y => toSigma(Math.Max(0, line.At(term(y))));
    }

    private static Func<double, double>? Roughly(double[] ys, double[] sigmas)
    {
        var best = PowersOfY.MinBy(RatioOf)!;
        return RatioOf(best) <= MaxRatio ? best : null;

        double RatioOf(Func<double, double> law)
        {
            // An exact point is the reference of the others, and says nothing about the law.
            double[] factors = [.. Enumerable.Range(0, ys.Length).Where(i => sigmas[i] > 0).Select(i => law(ys[i]) / sigmas[i])];
            return factors.Min() == 0 ? double.PositiveInfinity : factors.Max() / factors.Min();
        }
    }
}
