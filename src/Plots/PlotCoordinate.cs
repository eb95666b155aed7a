namespace UncGen.Lab;

/// <summary>One coordinate of a set of points, with its σ, as numbers in the unit of an axis.</summary>
internal sealed record PlotCoordinate(double[] Values, double[] Sigmas)
{
    /// <summary>The lengths of the error bars. Null if every point is exact, so that no caps are drawn on bars of no length.</summary>
    public double[]? ErrorBars => Sigmas.AsSpan().ContainsAnyExcept(0.0) ? Sigmas : null;

    public static PlotCoordinate Of(Series series, PhysicalUnit axisUnit) => Of(series.Values, series.Uncertainties, series.Unit, axisUnit);

    public static PlotCoordinate Of(ReadOnlySpan<double> values, ReadOnlySpan<double> sigmas, PhysicalUnit unit, PhysicalUnit axisUnit)
    {
        var conversion = unit.Rule(UnitOperation.Convert, axisUnit).Left;
        double[] convertedValues = Array.ConvertAll(values.ToArray(), conversion.Apply);
        double[] convertedSigmas = Array.ConvertAll(sigmas.ToArray(), sigma => Math.Abs(conversion.ApplyToDifference(sigma)));
        return new(convertedValues, convertedSigmas);
    }
}
