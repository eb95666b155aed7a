using System.Text.Json.Serialization;
using UncGen.CompilerServices;

namespace UncGen;

/// <summary>How a measurement stands against the limits of a tolerance (JCGM 106). Immutable.</summary>
/// <remarks>
/// Each limit is judged by the σ and degrees of freedom of its difference from the measurement, so it may be uncertain too.
/// </remarks>
public sealed class ConformityAssessment : IFormattable
{
    /// <summary>ILAC G8 states its guard bands as multiples of the expanded uncertainty at this probability.</summary>
    private const double Coverage = 0.95;

    /// <summary>For each limit, how far inside it the measurement lies.</summary>
    private readonly List<Measurement> _margins = [];

    internal ConformityAssessment(Measurement measurement, Measurement? lower, Measurement? upper)
    {
        Measurement = measurement;
        Lower = lower;
        Upper = upper;
        if (lower is { } low)
        {
            AddMargin(low, side: 1, nameof(lower));
        }

        if (upper is { } high)
        {
            AddMargin(high, side: -1, nameof(upper));
        }

        if (_margins.Count == 0 || lower > upper)
        {
            string fault = _margins.Count == 0 ? "there is none" : $"the lower one, {lower}, is above the upper one, {upper}";
            throw new ArgumentException($"A tolerance needs a lower limit, an upper one or both, but {fault}.", nameof(lower));
        }

        // The chance of being on the right side of the nearer limit, less that of being past the other, keeps a small result's digits.
        _margins.Sort();
        double pastOther = _margins.Count == 2 ? ChanceOfWrongSide(_margins[1]) : 0;
        Probability = Math.Max(ChanceOfRightSide(_margins[0]) - pastOther, 0);
    }

    /// <summary>The measurement that is assessed.</summary>
    [JsonConverter(typeof(ResultMeasurementJsonConverter))]
    public Measurement Measurement { get; }

    /// <summary>The lower limit; null where there is none.</summary>
    [JsonConverter(typeof(ResultMeasurementJsonConverter))]
    public Measurement? Lower { get; }

    /// <summary>The upper limit; null where there is none.</summary>
    [JsonConverter(typeof(ResultMeasurementJsonConverter))]
    public Measurement? Upper { get; }

    /// <summary>
    /// The probability that the true value is within the limits, from Student's t at the measurement's degrees of freedom.
    /// </summary>
    public double Probability { get; }

    /// <summary>
    /// The statement of ILAC G8, with a guard band of <paramref name="guardBand"/> × U at 95 % on both sides of each limit.
    /// </summary>
    /// <param name="guardBand">1 is the usual band. With 0, the value alone decides between Pass and Fail.</param>
    /// <exception cref="ArgumentOutOfRangeException">It is negative, infinite or NaN.</exception>
    public ConformityDecision Decide(double guardBand = 1)
    {
        if (!(guardBand >= 0 && double.IsFinite(guardBand)))
        {
            throw new ArgumentOutOfRangeException(nameof(guardBand), guardBand, "A guard band is a multiple of U, and cannot be negative.");
        }

        return _margins.Max(margin => DecideFor(margin.Value, band: guardBand * margin.Expanded(Coverage).Uncertainty));
    }

    /// <summary>A sentence for a certificate, with the decision for the usual guard band.</summary>
    public override string ToString() => ToString(null, null);

    /// <summary>A sentence for a certificate, with the decision for the usual guard band.</summary>
    /// <param name="format">A format of <see cref="UncGen.Measurement"/>, for the measurement and any uncertain limit.</param>
    /// <param name="formatProvider">The culture of the numbers; null for the current one.</param>
    public string ToString(string? format, IFormatProvider? formatProvider = null)
    {
        string Limit(Measurement? limit) =>
            Agreement.SideText(limit!.Value, limit.Value.Uncertainty == 0 ? null : format, formatProvider);

        string tolerance = (Lower, Upper) switch
        {
            (null, _) => $"at most {Limit(Upper)}",
            (_, null) => $"at least {Limit(Lower)}",
            _ => $"between {Limit(Lower)} and {Limit(Upper)}",
        };
        string decision = Decide() switch
        {
            ConformityDecision.Pass => "Pass",
            ConformityDecision.ConditionalPass => "Conditional pass",
            ConformityDecision.ConditionalFail => "Conditional fail",
            _ => "Fail",
        };
        string measured = Measurement.ToString(format, formatProvider);
        return $"{decision}: {measured} is {tolerance} with a probability of {ProbabilityText(formatProvider)}.";
    }

    private static ConformityDecision DecideFor(double margin, double band)
    {
        if (margin >= 0)
        {
            return margin >= band ? ConformityDecision.Pass : ConformityDecision.ConditionalPass;
        }

        return -margin <= band ? ConformityDecision.ConditionalFail : ConformityDecision.Fail;
    }

    // A limit belongs to the tolerance, so an exact value on it conforms.
    private static double ChanceOfRightSide(Measurement margin) => margin.Uncertainty == 0
        ? 1 - ChanceOfWrongSide(margin)
        : StudentTail.Above(-margin.Value / margin.Uncertainty, margin.DegreesOfFreedom);

    private static double ChanceOfWrongSide(Measurement margin)
    {
        if (margin.Uncertainty == 0)
        {
            return margin.Value < 0 ? 1 : 0;
        }

        return StudentTail.Above(margin.Value / margin.Uncertainty, margin.DegreesOfFreedom);
    }

    private void AddMargin(Measurement limit, int side, string name)
    {
        var comparison = Measurement.CompareWith(limit);
        var difference = comparison.Difference;
        if (double.IsNaN(difference.Value) || !double.IsFinite(difference.Uncertainty))
        {
            throw new ArgumentException($"{Measurement} cannot be assessed against the {name} limit {limit}: one is not a number.", name);
        }

        // Exact values that differ only by the rounding of a conversion are equal.
        double inside = comparison.Sigmas == 0 ? 0 : side * difference.Value;
        _margins.Add(new(inside, difference.Deviation, PhysicalUnit.One));
    }

    private string ProbabilityText(IFormatProvider? provider)
    {
        bool isCertain = _margins.TrueForAll(margin => margin.Uncertainty == 0);
        return Probability switch
        {
            > 0.999 when !isCertain => $"more than {BudgetTable.Percent(0.999, provider)}",
            < 0.001 when !isCertain => $"less than {BudgetTable.Percent(0.001, provider)}",
            _ => BudgetTable.Percent(Probability, provider),
        };
    }
}
