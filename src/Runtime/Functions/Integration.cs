namespace UncGen;

/// <summary>The integral of a user's function between two measured limits.</summary>
internal static class Integration
{
    public static Measurement Of(Func<Measurement, Measurement> function, Measurement from, Measurement to)
    {
        ArgumentNullException.ThrowIfNull(function);

        // An infinite limit is the same in every unit, and is easiest to write as a plain double.
        var unit = IsPlainInfinity(from) ? to.Unit : from.Unit;
        from = IsPlainInfinity(from) ? new(from.Value, default(Deviation), unit) : from;
        to = IsPlainInfinity(to) ? new(to.Value, default(Deviation), unit) : to.In(unit);
        if (double.IsNaN(from.Value) || double.IsNaN(to.Value) || (double.IsInfinity(from.Value) && from.Value == to.Value))
        {
            throw new ArgumentException($"There is no integral from {from} to {to}.", nameof(from));
        }

        var f = new UserFunction(function, unit);
        var (value, deviation) = from.Value == to.Value
            ? (0 * f.At(from.Value).Value, default)
            : AdaptiveQuadrature.Integrate(f, Math.Min(from.Value, to.Value), Math.Max(from.Value, to.Value));
        double sign = from.Value <= to.Value ? 1 : -1;

        // Leibniz's rule: each limit adds the function's value there times its own deviation.
        deviation = deviation * sign + ThroughLimit(f, to) - ThroughLimit(f, from);
        return Area(new(sign * value + 0.0, deviation, f.YUnit), unit);
    }

    /// <summary>Gives a sum of y × dx, worked out on plain numbers, its unit.</summary>
    /// <param name="sum">The sum, labelled with the unit of y.</param>
    /// <param name="xUnit">The unit of x.</param>
    public static Measurement Area(Measurement sum, PhysicalUnit xUnit) =>
        sum * new Measurement(1, default(Deviation), PhysicalUnit.Of(xUnit.Spec.OfDifferences));

    private static bool IsPlainInfinity(Measurement limit) => double.IsInfinity(limit.Value) && limit.Unit.Spec.IsOne;

    private static Deviation ThroughLimit(UserFunction f, Measurement limit) =>
        limit.Deviation.IsZero ? default : limit.Deviation * f.At(limit.Value).Value;
}
