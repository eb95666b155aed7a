namespace UncGen.Tests;

internal static class Close
{
    /// <summary>Asserts agreement within a relative tolerance. An expected zero must be met exactly.</summary>
    public static void To(double expected, double actual, double relative = 1e-12) =>
        Assert.True(
            expected.Equals(actual) || (double.IsFinite(expected) && Math.Abs(actual - expected) <= relative * Math.Abs(expected)),
            FormattableString.Invariant($"Expected {expected:R} to a relative {relative:G2}, found {actual:R}."));
}
