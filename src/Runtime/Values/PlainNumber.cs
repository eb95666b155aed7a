namespace UncGen;

/// <summary>A zero or an infinity that is written as a bare <c>double</c>. It is the same in every unit, so it needs none.</summary>
internal static class PlainNumber
{
    public static bool IsZero(Measurement x) => x.Value == 0 && x.Deviation.IsZero && x.Unit.Spec.IsOne;

    /// <summary>A plain zero or infinity in the unit that it stands beside. Any other measurement is returned as it is.</summary>
    /// <exception cref="UnitMismatchException">It is a zero, beside a scale such as °C whose zero is not the true one.</exception>
    public static Measurement Beside(PhysicalUnit unit, Measurement x)
    {
        if (double.IsInfinity(x.Value) && x.Unit.Spec.IsOne)
        {
            return new(x.Value, default(Deviation), unit);
        }

        // A pure number converts to % or to an angle as it is.
        if (!IsZero(x) || unit.Spec.Dimension.IsPureNumber)
        {
            return x;
        }

        return unit.Spec.Offset == 0
            ? new(0, default(Deviation), unit)
            : throw new UnitMismatchException(
                $"A plain 0 beside {unit} could be 0 {unit} or 0 K. Write Measurement.Exact(0, \"{unit}\") for the first.");
    }
}
