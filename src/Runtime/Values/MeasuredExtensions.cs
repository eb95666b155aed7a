namespace UncGen;

/// <summary>Methods that <see cref="Measurement"/> and every declared type have.</summary>
public static class MeasuredExtensions
{
    /// <summary>
    /// The value alone, in a unit that you name, for a place that has no use for σ: a set point, a file name, the axis of a plot.
    /// The analyzers know the number's unit, and do not ask for its uncertainty.
    /// </summary>
    /// <param name="measurement">The measurement.</param>
    /// <param name="unit">The unit of the result, as people type it.</param>
    /// <exception cref="FormatException">The unit text cannot be read.</exception>
    /// <exception cref="UnitMismatchException">The unit measures something else.</exception>
    public static double NominalIn<T>(this T measurement, string unit)
        where T : IMeasured => measurement.In(unit).Value;

    /// <summary>
    /// The same value, σ and degrees of freedom, with the random sources merged into one.
    /// Call it now and then on a running total, which otherwise keeps every reading alive.
    /// </summary>
    /// <remarks>
    /// Systematic sources and the physical constants stay. The merged ones are forgotten: the result is independent of the readings
    /// that they belong to. So name in <paramref name="keep"/> each random input that later steps use again.
    /// </remarks>
    /// <param name="measurement">The result so far.</param>
    /// <param name="keep">Measurements whose sources stay too, such as a gain that all readings share.</param>
    public static T Compact<T>(this T measurement, params Measurement[] keep)
        where T : IMeasured<T>
    {
        ArgumentNullException.ThrowIfNull(keep);
        var whole = measurement.ToMeasurement();
        var deviation = Compaction.Of(whole.Deviation, Array.ConvertAll(keep, kept => kept.Deviation), whole.Value, whole.Unit);
        return MeasuredType<T>.From(new(whole.Value, deviation, whole.Unit));
    }

    /// <summary>How this measurement stands against a tolerance: the probability that it conforms, and a pass or fail statement.</summary>
    /// <param name="measurement">What was measured.</param>
    /// <param name="lower">The least value allowed; null for no limit. A plain 0 needs no unit.</param>
    /// <param name="upper">The greatest value allowed; null for no limit.</param>
    /// <exception cref="ArgumentException">There is no limit, the lower is above the upper, or a number is NaN.</exception>
    /// <exception cref="UnitMismatchException">A limit measures something else.</exception>
    public static ConformityAssessment Conformity<T>(this T measurement, Measurement? lower = null, Measurement? upper = null)
        where T : IMeasured<T> => new(measurement.ToMeasurement(), lower, upper);
}
