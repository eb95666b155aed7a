using System.Text.Json.Serialization;
using UncGen.Units;

namespace UncGen;

/// <summary>An interval that holds the true value with a stated probability: value ± k·σ (GUM 6). Immutable.</summary>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public sealed class ExpandedUncertainty : IFormattable
{
    internal ExpandedUncertainty(Measurement measurement, double probability)
    {
        if (!(probability is > 0 and < 1))
        {
            throw new ArgumentOutOfRangeException(
                nameof(probability), probability, "A coverage probability lies between 0 and 1: write 0.95 for 95 %.");
        }

        Value = measurement.Value;
        Unit = measurement.Unit;
        Probability = probability;
        DegreesOfFreedom = measurement.DegreesOfFreedom;
        CoverageFactor = StudentT.CoverageFactor(probability, DegreesOfFreedom);
        Uncertainty = CoverageFactor * measurement.Uncertainty;
    }

    /// <summary>The middle of the interval, in <see cref="Unit"/>.</summary>
    public double Value { get; }

    /// <summary>The expanded uncertainty U = k·σ, in <see cref="Unit"/>.</summary>
    public double Uncertainty { get; }

    /// <summary>The unit of the measurement.</summary>
    public PhysicalUnit Unit { get; }

    /// <summary>k, from Student's t at <see cref="DegreesOfFreedom"/>.</summary>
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
        if (format is ['S' or 's', ..])
        {
            throw new FormatException(
                "An expanded uncertainty has no random and systematic parts. Use format G, or print the measurement itself with S.");
        }

        var interval = new Measurement(Value, Deviation.OfNewSource(Value, Uncertainty, Unit, SourceTraits.Plain), Unit);
        string percent = ((decimal)Probability * 100).ToString("0.##############", formatProvider);
        string valueAndU = interval.ToString(WithTwoFigures(format), formatProvider);

        // In LaTeX a bare % would make the rest of the line a comment.
        string percentSign = format is ['L', ..] ? @"\%" : "%";
        return $"{valueAndU} (k = {NumberText.ToFigures(CoverageFactor, 3, formatProvider)}, {percent} {percentSign})";
    }

    /// <summary>A format that is only a letter gets two figures: one would understate U by up to a third.</summary>
    private static string WithTwoFigures(string? format) => format switch
    {
        null or "" => "G2",
        [_] when MeasurementFormat.TryParse(format, out _, out _) => format + "2",
        _ => format,
    };
}
