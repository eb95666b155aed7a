namespace UncGen;

/// <summary>How far inside one limit of a tolerance a measurement lies. A distance that rounding can explain counts as none.</summary>
internal sealed class LimitMargin
{
    /// <summary>What a few operations may do to a number, as a fraction of it.</summary>
    private const double Rounding = 1e-15;

    /// <summary>A number with more digits than this was computed, not written down.</summary>
    private const int MostWrittenDigits = 13;

    /// <summary>The rounding of a computed number, as a fraction of it. The difference of two close readings has lost that much.</summary>
    private const double RoundingOfComputed = 1e-9;

    /// <summary>Rounding never excuses more than this fraction of σ.</summary>
    private const double MostOfSigma = 1e-3;

    private readonly double _rounding;

    /// <param name="measurement">What is assessed.</param>
    /// <param name="limit">The limit.</param>
    /// <param name="side">1 for a lower limit, and −1 for an upper one.</param>
    /// <param name="name">The name of the limit's parameter.</param>
    public LimitMargin(Measurement measurement, Measurement limit, int side, string name)
    {
        var difference = measurement.CompareWith(limit).Difference;
        if (double.IsNaN(difference.Value) || !double.IsFinite(difference.Uncertainty))
        {
            throw new ArgumentException($"{measurement} cannot be assessed against the {name} limit {limit}: one is not a number.", name);
        }

        _rounding = double.IsFinite(difference.Value) ? RoundingOf(measurement, limit, difference) : 0;
        double inside = Math.Abs(difference.Value) <= _rounding ? 0 : side * difference.Value;
        Inside = new(inside, difference.Deviation, PhysicalUnit.One);
    }

    /// <summary>The distance as a pure number, negative outside the limit, with the σ of the difference from it.</summary>
    public Measurement Inside { get; }

    // A limit belongs to the tolerance, so an exact value on it conforms.
    public double ChanceOfRightSide => Inside.Uncertainty == 0
        ? 1 - ChanceOfWrongSide
        : StudentTail.Above(-Inside.Value / Inside.Uncertainty, Inside.DegreesOfFreedom);

    public double ChanceOfWrongSide
    {
        get
        {
            if (Inside.Uncertainty == 0)
            {
                return Inside.Value < 0 ? 1 : 0;
            }

            return StudentTail.Above(Inside.Value / Inside.Uncertainty, Inside.DegreesOfFreedom);
        }
    }

    /// <summary>The decision for a guard band of this width. A value on an edge of the band gets the better of the two.</summary>
    public ConformityDecision Decide(double band)
    {
        if (Inside.Value >= 0)
        {
            return Inside.Value >= band - _rounding ? ConformityDecision.Pass : ConformityDecision.ConditionalPass;
        }

        return -Inside.Value <= band + _rounding ? ConformityDecision.ConditionalFail : ConformityDecision.Fail;
    }

    private static double RoundingOf(Measurement measurement, Measurement limit, Measurement difference)
    {
        // On a scale such as °C, a conversion adds the offset and takes it away again.
        var unit = measurement.Unit.Spec;
        double size = Math.Abs(measurement.Value) + Math.Abs(difference.Value);
        double rounding = Rounding * (size + Math.Abs(unit.Offset / unit.Factor) + SizeOfInputs(difference));

        // Exact numbers that have cancelled leave no source behind. Only the digits of the result tell of them.
        double sigma = difference.Uncertainty;
        if (IsComputed(measurement.Value) || IsComputed(limit.Value))
        {
            rounding = Math.Max(rounding, RoundingOfComputed * Math.Max(size, sigma));
        }

        return sigma == 0 ? rounding : Math.Min(rounding, MostOfSigma * sigma);
    }

    /// <summary>Σ |sensitivity × value| over the uncertain inputs, whose rounding stays in a result after they have cancelled.</summary>
    private static double SizeOfInputs(Measurement result)
    {
        double size = 0;
        foreach (var term in result.Deviation.Terms())
        {
            var source = term.Source;
            double part = Math.Abs(term.Coefficient / source.Uncertainty * source.Value);
            size += double.IsFinite(part) ? part : 0;
        }

        return size;
    }

    private static bool IsComputed(double number) => DecimalNumber.From(number).Digits.Length > MostWrittenDigits;
}
