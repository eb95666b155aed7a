using Microsoft.CodeAnalysis;
using UncGen.Analyzers.Analysis;

namespace UncGen.CodeFixes.Editing;

/// <summary>How a σ that is worked out by hand relates to the formula of a value.</summary>
internal enum Combination
{
    /// <summary>It is something else, or has a further part: a floor, a drift, a coverage factor, a covariance.</summary>
    Other,

    /// <summary>It is the first-order σ of the formula for independent inputs (GUM equation 10), and nothing more.</summary>
    Quadrature,

    /// <summary>It adds the same contributions directly, as a worst-case bound does.</summary>
    Linear,
}

/// <summary>Finds out what a hand-written σ computes.</summary>
internal static class HandSigma
{
    private const int Samples = 3;
    private const double Tolerance = 1e-7;

    public static Combination CombinationOf(MemberAnalysis member, IOperation sigma, IOperation formula)
    {
        var verdicts = Enumerable.Range(0, Samples).Select(sample => CombinationAt(new(member, sample), sigma, formula));
        return verdicts.Distinct().ToList() is [var agreed] ? agreed : Combination.Other;
    }

    private static Combination CombinationAt(SampledFormula point, IOperation sigma, IOperation formula)
    {
        var contributions = point.Contributions(formula);
        double written = point.Evaluate(sigma);
        if (IsWritten(Math.Sqrt(contributions.Sum(part => part * part))))
        {
            return Combination.Quadrature;
        }

        return IsWritten(contributions.Sum()) ? Combination.Linear : Combination.Other;

        bool IsWritten(double expected) => Math.Abs(written - expected) < Tolerance * expected;
    }
}
