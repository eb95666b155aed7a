namespace UncGen;

public static partial class Propagate
{
    /// <summary>
    /// Carries σ through a function of plain numbers, such as a property library or a C routine, by numerical derivatives.
    /// </summary>
    /// <param name="function">Gets each argument's value in that argument's own unit. It is called some tens of times.</param>
    /// <param name="unit">The unit of what it returns; the empty string for a pure number.</param>
    /// <param name="arguments">Its inputs. Convert each to the unit that the function expects, with <c>In</c>.</param>
    /// <exception cref="ArgumentException">An argument or the function's result is NaN or infinite.</exception>
    /// <exception cref="ConvergenceException">The function has no derivative there, or is too coarse or noisy to show one.</exception>
    public static Measurement BlackBox(Func<double[], double> function, string unit, IReadOnlyList<Measurement> arguments) =>
        BlackBox<Measurement>(function, unit, arguments);

    /// <inheritdoc cref="BlackBox(Func{double[], double}, string, IReadOnlyList{Measurement})"/>
    public static Measurement BlackBox<T>(Func<double[], double> function, string unit, IReadOnlyList<T> arguments)
        where T : IMeasured<T>
    {
        ArgumentNullException.ThrowIfNull(function);
        ArgumentNullException.ThrowIfNull(arguments);
        return BlackBoxPropagation.Of(function, PhysicalUnit.Parse(unit), [.. arguments.Select(argument => argument.ToMeasurement())]);
    }

    /// <inheritdoc cref="BlackBox(Func{double[], double}, string, IReadOnlyList{Measurement})"/>
    public static Measurement BlackBox(Func<double, double> function, string unit, Measurement a)
    {
        ArgumentNullException.ThrowIfNull(function);
        return BlackBox<Measurement>(x => function(x[0]), unit, [a]);
    }

    /// <inheritdoc cref="BlackBox(Func{double[], double}, string, IReadOnlyList{Measurement})"/>
    public static Measurement BlackBox(Func<double, double, double> function, string unit, Measurement a, Measurement b)
    {
        ArgumentNullException.ThrowIfNull(function);
        return BlackBox<Measurement>(x => function(x[0], x[1]), unit, [a, b]);
    }

    /// <inheritdoc cref="BlackBox(Func{double[], double}, string, IReadOnlyList{Measurement})"/>
    public static Measurement BlackBox(
        Func<double, double, double, double> function, string unit, Measurement a, Measurement b, Measurement c)
    {
        ArgumentNullException.ThrowIfNull(function);
        return BlackBox<Measurement>(x => function(x[0], x[1], x[2]), unit, [a, b, c]);
    }

    /// <inheritdoc cref="BlackBox(Func{double[], double}, string, IReadOnlyList{Measurement})"/>
    public static Measurement BlackBox(
        Func<double, double, double, double, double> function, string unit, Measurement a, Measurement b, Measurement c, Measurement d)
    {
        ArgumentNullException.ThrowIfNull(function);
        return BlackBox<Measurement>(x => function(x[0], x[1], x[2], x[3]), unit, [a, b, c, d]);
    }
}
