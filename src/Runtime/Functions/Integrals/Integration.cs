namespace UncGen;

/// <summary>The integral of a user's function between two measured limits.</summary>
internal static class Integration
{
    public static Measurement Of(Func<Measurement, Measurement> function, Measurement from, Measurement to)
    {
        ArgumentNullException.ThrowIfNull(function);
        from = PlainNumber.Beside(to.Unit, from);
        var unit = from.Unit;
        to = PlainNumber.Beside(unit, to).In(unit);
        if (double.IsNaN(from.Value) || double.IsNaN(to.Value) || (double.IsInfinity(from.Value) && from.Value == to.Value))
        {
            throw new ArgumentException($"There is no integral from {from} to {to}.", nameof(from));
        }

        var f = new UserFunction(function, unit) { IsIntegrand = true };
        var (value, deviation) = from.Value == to.Value
            ? (0 * f.At(from.Value).Value, default)
            : AdaptiveQuadrature.Integrate(f, Math.Min(from.Value, to.Value), Math.Max(from.Value, to.Value));
        double sign = from.Value <= to.Value ? 1 : -1;

        // Leibniz's rule: each limit adds the function's value there times its own deviation.
        deviation = deviation * sign + ThroughLimit(f, to, from.Value) - ThroughLimit(f, from, to.Value);
        return Area(new(sign * value + 0.0, deviation, f.YUnit), unit);
    }

    /// <summary>Gives a sum of y × dx, worked out on plain numbers, its unit.</summary>
    /// <param name="sum">The sum, labelled with the unit of y.</param>
    /// <param name="xUnit">The unit of x.</param>
    public static Measurement Area(Measurement sum, PhysicalUnit xUnit) =>
        sum * new Measurement(1, default(Deviation), PhysicalUnit.Of(xUnit.Spec.OfDifferences));

    private static Deviation ThroughLimit(UserFunction f, Measurement limit, double otherLimit) =>
        limit.Deviation.IsZero ? default : limit.Deviation * ValueFromInside(f, limit.Value, otherLimit);

    /// <summary>The value that the function reaches at a limit. It may step on the limit itself, as t &lt; end ? i : 0 does.</summary>
    private static double ValueFromInside(UserFunction f, double limit, double otherLimit)
    {
        double size = limit == 0 ? Math.Min(Math.Abs(otherLimit), 1) * 1e-20 : Math.Abs(limit);
        double inset = Math.Sign(otherLimit - limit) * 4e-15 * size;
        double onLimit = f.Unchecked(limit).Value;
        double inside = f.Unchecked(limit + inset).Value;
        double furtherInside = f.Unchecked(limit + 2 * inset).Value;

        bool steps = double.IsFinite(onLimit) && Math.Abs(inside - onLimit) > 100 * Math.Abs(furtherInside - inside);
        return steps ? inside : f.At(limit).Value;
    }
}
