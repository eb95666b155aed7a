using UncGen.Units;

namespace UncGen;

public abstract partial class Readings : ILatexFormattable
{
    private protected abstract IMeasured UntypedMean { get; }

    /// <summary>The mean, the count and the spread: <c>2.00 ± 0.01 s (mean of 5 readings, standard deviation 0.027 s)</c>.</summary>
    public override string ToString() => ToString(null, null);

    /// <summary>The mean, the count and the standard deviation of one reading.</summary>
    /// <param name="format">
    /// A format of <see cref="Measurement"/>, for the mean. The standard deviation has two figures, unless the format gives its own.
    /// </param>
    /// <param name="formatProvider">The culture of the numbers; null for the current one.</param>
    /// <exception cref="FormatException">The format is not one of a measurement.</exception>
    public string ToString(string? format, IFormatProvider? formatProvider = null)
    {
        var spreadFormat = MeasurementFormat.Parse(format).OrDigits(2);
        string spread = MeasurementWriter.Spread(StandardDeviation, Unit.Spec.OfDifferences, spreadFormat, formatProvider);
        return $"{UntypedMean.ToString(format, formatProvider)} (mean of {Count} readings, standard deviation {spread})";
    }

    string IFormattable.ToString(string? format, IFormatProvider? formatProvider) =>
        ToString(MeasurementFormat.IfValid(format), formatProvider);
}
