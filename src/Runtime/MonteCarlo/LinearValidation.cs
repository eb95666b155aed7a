namespace UncGen;

/// <summary>How the first-order coverage interval compares with that of a Monte Carlo run (JCGM 101 section 8). All numbers are in the result's unit.</summary>
public sealed class LinearValidation
{
    internal LinearValidation(ExpandedUncertainty linear, CoverageInterval trials, double tolerance, bool allTrialsCount)
    {
        (LowDifference, HighDifference, Tolerance) = (Math.Abs(linear.Low - trials.Low), Math.Abs(linear.High - trials.High), tolerance);

        // A σ near the last bit of the value cannot show in the trials.
        double allowed = Math.Max(tolerance, 1e-15 * Math.Abs(linear.Value));
        IsValid = allTrialsCount && double.IsFinite(allowed) && LowDifference <= allowed && HighDifference <= allowed;
    }

    /// <summary>The distance between the lower ends of the two intervals.</summary>
    public double LowDifference { get; }

    /// <summary>The distance between their upper ends.</summary>
    public double HighDifference { get; }

    /// <summary>Half a unit in the last digit of the first-order σ that is taken as meaningful (JCGM 101 7.9.2).</summary>
    public double Tolerance { get; }

    /// <summary>Both ends agree within the tolerance, and no trial failed.</summary>
    public bool IsValid { get; }
}
