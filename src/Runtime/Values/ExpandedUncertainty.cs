using System.Text.Json.Serialization;
using UncGen.Units;

namespace UncGen;

/// <summary>An interval that holds the true value with a stated probability: value ± k·σ (GUM 6). Immutable.</summary>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public sealed class ExpandedUncertainty : ILatexFormattable
{
    /// <summary>From here on, Student's k for 95 % is the normal one to the three figures that are printed.</summary>
    private const double DegreesOfNormal = 500;

    /// <summary>Whether k was given, so that the probability is no round number.</summary>
    private readonly bool _isByFactor;

    internal ExpandedUncertainty(Measurement measurement, double probability)
        : this(measurement, probability, FactorFor(probability, measurement.DegreesOfFreedom), isByFactor: false)
    {
    }

    private ExpandedUncertainty(Measurement measurement, double probability, double k, bool isByFactor)
    {
        Value = measurement.Value;
        Unit = measurement.Unit;
        Probability = probability;
        DegreesOfFreedom = measurement.DegreesOfFreedom;
        CoverageFactor = k;
        Uncertainty = k * measurement.Uncertainty;
        _isByFactor = isByFactor;
    }

    /// <summary>The middle of the interval, in <see cref="Unit"/>.</summary>
    public double Value { get; }

    /// <summary>The expanded uncertainty U = k·σ, in <see cref="Unit"/>.</summary>
    public double Uncertainty { get; }

    /// <summary>The unit of the measurement.</summary>
    public PhysicalUnit Unit { get; }

    /// <summary>k: as it was given, or else from Student's t at <see cref="DegreesOfFreedom"/>.</summary>
    public double CoverageFactor { get; }

    /// <summary>The coverage probability, as a fraction.</summary>
    public double Probability { get; }

    /// <summary>The measurement's effective degrees of freedom, not truncated.</summary>
    public double DegreesOfFreedom { get; }

    /// <summary>The lower end of the interval, in <see cref="Unit"/>.</summary>
    public double Low => Value - Uncertainty;

    /// <summary>The upper end of the interval, in <see cref="Unit"/>.</summary>
    public double High => Value + Uncertainty;

    /// <summary>The interval with U to two figures, as a certificate states it: <c>127.73 ± 0.20 Ω (k = 2.78, 95 %)</c>.</summary>
    public override string ToString() => ToString(null, null);

    /// <summary>The interval, its coverage factor and its probability.</summary>
    /// <param name="format">
    /// A format of <see cref="Measurement"/> other than S, for value ± U; null for G. U has two figures, unless the format gives its own.
    /// </param>
    /// <param name="formatProvider">The culture of the numbers; null for the current one.</param>
    /// <exception cref="FormatException">The format is not one of those.</exception>
    public string ToString(string? format, IFormatProvider? formatProvider = null)
    {
        var parsed = ParseFormat(format);
        return $"{Interval(parsed, formatProvider)} (k = {FactorText(formatProvider)}, {Percent(parsed, formatProvider)})";
    }

    /// <summary>The value, U, k, the distribution and the coverage probability, in English words for a certificate (GUM 7.2.4).</summary>
    /// <inheritdoc cref="ToString(string, IFormatProvider)" path="/param|/exception"/>
    public string Statement(string? format = null, IFormatProvider? formatProvider = null)
    {
        var parsed = ParseFormat(format);
        bool isWhole = CoverageFactor == Math.Round(CoverageFactor);
        string k = isWhole ? CoverageFactor.ToString("0", formatProvider) : FactorText(formatProvider);
        string factor = parsed.IsLatex ? LatexWriter.Formula($"k = {k.Replace(",", "{,}")}") : $"k = {k}";
        string degrees = NumberText.Degrees(DegreesOfFreedom, formatProvider);
        string distribution = DegreesOfFreedom >= DegreesOfNormal
            ? "a normal distribution"
            : $"a t-distribution with {degrees} effective {(degrees == "1" ? "degree" : "degrees")} of freedom";
        return $"The result is {Interval(parsed, formatProvider)}, where the expanded uncertainty is the standard uncertainty "
            + $"times the coverage factor {factor}, which for {distribution} gives a coverage probability of "
            + $"{(_isByFactor ? "approximately " : "")}{Percent(parsed, formatProvider)}.";
    }

    internal static ExpandedUncertainty ByFactor(Measurement measurement, double k)
    {
        if (!(k > 0 && double.IsFinite(k)))
        {
            throw new ArgumentOutOfRangeException(nameof(k), k, "A coverage factor must be positive and finite.");
        }

        double degrees = measurement.DegreesOfFreedom;
        double probability = double.IsNaN(degrees) ? degrees : 1 - 2 * StudentTail.Above(k, degrees);
        return new(measurement, probability, k, isByFactor: true);
    }

    private static double FactorFor(double probability, double degrees) => probability is > 0 and < 1
        ? StudentT.CoverageFactor(probability, degrees)
        : throw new ArgumentOutOfRangeException(
            nameof(probability), probability, "A coverage probability lies between 0 and 1: write 0.95 for 95 %.");

    /// <summary>A format with no number of its own gets two figures: one would understate U by up to a third.</summary>
    private static MeasurementFormat ParseFormat(string? format)
    {
        if (format is ['S' or 's', ..] or ['L', 'S', ..])
        {
            throw new FormatException(
                "An expanded uncertainty has no random and systematic parts. Use format G, or print the measurement itself with S.");
        }

        return MeasurementFormat.Parse(format).OrDigits(2);
    }

    private string Interval(MeasurementFormat format, IFormatProvider? provider) =>
        MeasurementWriter.Write(Value, new SigmaParts(Uncertainty, 0, 0), Unit.Spec, format, provider);

    private string FactorText(IFormatProvider? provider) => NumberText.ToFigures(CoverageFactor, 3, provider);

    /// <summary>A probability that follows from k is in whole per cent, with decimals where it would otherwise reach 100.</summary>
    private string Percent(MeasurementFormat format, IFormatProvider? provider)
    {
        string number = _isByFactor
            ? NumberText.ToPlaceOf(100 * Probability, Math.Min(1, 100 * (1 - Probability)), 1, provider)
            : ((decimal)Probability * 100).ToString("0.##############", provider);

        // In LaTeX a bare % would make the rest of the line a comment.
        return number + (format.IsLatex ? @" \%" : " %");
    }
}
