namespace UncGen;

/// <summary>Propagates uncertainty through a function where first order is not enough.</summary>
/// <remarks>Every method works on the sources behind its arguments, so correlated arguments are right.</remarks>
public static partial class Propagate
{
    /// <summary>Moves each source by ±σ, and adds the result's rises in quadrature, and likewise its falls.</summary>
    /// <remarks>
    /// The function is called twice for each source, and twice more. A measurement that it captures, and does not take as an
    /// argument, cannot be moved: its σ enters both sides to first order.
    /// </remarks>
    /// <exception cref="ArgumentException">The function gives NaN one σ from its arguments, or an argument's σ is not finite.</exception>
    public static AsymmetricMeasurement Asymmetric(Func<Measurement, Measurement> function, Measurement a)
    {
        ArgumentNullException.ThrowIfNull(function);
        return AsymmetricPropagation.Run(x => function(x[0]), [a]);
    }

    /// <inheritdoc cref="Asymmetric(Func{Measurement, Measurement}, Measurement)"/>
    public static AsymmetricMeasurement Asymmetric(Func<Measurement, Measurement, Measurement> function, Measurement a, Measurement b)
    {
        ArgumentNullException.ThrowIfNull(function);
        return AsymmetricPropagation.Run(x => function(x[0], x[1]), [a, b]);
    }

    /// <inheritdoc cref="Asymmetric(Func{Measurement, Measurement}, Measurement)"/>
    public static AsymmetricMeasurement Asymmetric(
        Func<Measurement, Measurement, Measurement, Measurement> function, Measurement a, Measurement b, Measurement c)
    {
        ArgumentNullException.ThrowIfNull(function);
        return AsymmetricPropagation.Run(x => function(x[0], x[1], x[2]), [a, b, c]);
    }

    /// <inheritdoc cref="Asymmetric(Func{Measurement, Measurement}, Measurement)"/>
    public static AsymmetricMeasurement Asymmetric(
        Func<Measurement, Measurement, Measurement, Measurement, Measurement> function,
        Measurement a,
        Measurement b,
        Measurement c,
        Measurement d)
    {
        ArgumentNullException.ThrowIfNull(function);
        return AsymmetricPropagation.Run(x => function(x[0], x[1], x[2], x[3]), [a, b, c, d]);
    }

    /// <inheritdoc cref="Asymmetric(Func{Measurement, Measurement}, Measurement)"/>
    public static AsymmetricMeasurement Asymmetric(
        Func<IReadOnlyList<Measurement>, Measurement> function, IReadOnlyList<Measurement> arguments) =>
        Asymmetric<Measurement>(function, arguments);

    /// <inheritdoc cref="Asymmetric(Func{Measurement, Measurement}, Measurement)"/>
    public static AsymmetricMeasurement Asymmetric<T>(Func<IReadOnlyList<Measurement>, Measurement> function, IReadOnlyList<T> arguments)
        where T : IMeasured<T>
    {
        ArgumentNullException.ThrowIfNull(function);
        ArgumentNullException.ThrowIfNull(arguments);
        return AsymmetricPropagation.Run(function, [.. arguments.Select(argument => argument.ToMeasurement())]);
    }
}
