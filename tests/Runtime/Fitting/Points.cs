namespace UncGen.Tests.Fitting;

/// <summary>Short ways to write the axes of a fit.</summary>
internal static class Points
{
    public static Measurement[] Exact(params double[] values) => With(0, values);

    public static Measurement[] With(Sigma sigma, params double[] values) => [.. values.Select(value => new Measurement(value, sigma))];

    public static Measurement[] With(double[] sigmas, params double[] values) =>
        [.. values.Zip(sigmas, (value, sigma) => new Measurement(value, sigma))];

    public static Measurement[] Each(this Measurement[] points, Func<Measurement, Measurement> change) => [.. points.Select(change)];

    public static void Is(this Measurement actual, double value, double uncertainty, double relative = 1e-11)
    {
        Close.To(value, actual.Value, relative);
        Close.To(uncertainty, actual.Uncertainty, relative);
    }
}
