namespace UncGen;

public static partial class Propagate
{
    /// <summary>A function's first-order result, with the next terms of GUM 5.1.2 added to σ as a source labelled "second order".</summary>
    /// <remarks>
    /// The value is unchanged. Where those terms are negative, all of the result's sensitivities are scaled down instead.
    /// </remarks>
    /// <param name="function">It must get every uncertain input as an argument.</param>
    /// <param name="arguments">Its inputs.</param>
    /// <exception cref="ArgumentException">The function captures an uncertain measurement, or is not smooth near the arguments.</exception>
    public static Measurement SecondOrder(Func<IReadOnlyList<Measurement>, Measurement> function, IReadOnlyList<Measurement> arguments) =>
        SecondOrder<Measurement>(function, arguments);

    /// <inheritdoc cref="SecondOrder(Func{IReadOnlyList{Measurement}, Measurement}, IReadOnlyList{Measurement})"/>
    public static Measurement SecondOrder<T>(Func<IReadOnlyList<Measurement>, Measurement> function, IReadOnlyList<T> arguments)
        where T : IMeasured<T>
    {
        ArgumentNullException.ThrowIfNull(function);
        ArgumentNullException.ThrowIfNull(arguments);
        return new SecondOrderPropagation(function, [.. arguments.Select(argument => argument.ToMeasurement())]).Result();
    }

    /// <inheritdoc cref="SecondOrder(Func{IReadOnlyList{Measurement}, Measurement}, IReadOnlyList{Measurement})"/>
    public static Measurement SecondOrder(Func<Measurement, Measurement> function, Measurement a)
    {
        ArgumentNullException.ThrowIfNull(function);
        return SecondOrder<Measurement>(x => function(x[0]), [a]);
    }

    /// <inheritdoc cref="SecondOrder(Func{IReadOnlyList{Measurement}, Measurement}, IReadOnlyList{Measurement})"/>
    public static Measurement SecondOrder(Func<Measurement, Measurement, Measurement> function, Measurement a, Measurement b)
    {
        ArgumentNullException.ThrowIfNull(function);
        return SecondOrder<Measurement>(x => function(x[0], x[1]), [a, b]);
    }

    /// <inheritdoc cref="SecondOrder(Func{IReadOnlyList{Measurement}, Measurement}, IReadOnlyList{Measurement})"/>
    public static Measurement SecondOrder(
        Func<Measurement, Measurement, Measurement, Measurement> function,
        Measurement a,
        Measurement b,
        Measurement c)
    {
        ArgumentNullException.ThrowIfNull(function);
        return SecondOrder<Measurement>(x => function(x[0], x[1], x[2]), [a, b, c]);
    }

    /// <inheritdoc cref="SecondOrder(Func{IReadOnlyList{Measurement}, Measurement}, IReadOnlyList{Measurement})"/>
    public static Measurement SecondOrder(
        Func<Measurement, Measurement, Measurement, Measurement, Measurement> function,
        Measurement a,
        Measurement b,
        Measurement c,
        Measurement d)
    {
        ArgumentNullException.ThrowIfNull(function);
        return SecondOrder<Measurement>(x => function(x[0], x[1], x[2], x[3]), [a, b, c, d]);
    }
}
