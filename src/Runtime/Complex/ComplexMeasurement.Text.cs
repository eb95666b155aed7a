using System.Diagnostics.CodeAnalysis;

namespace UncGen;

public readonly partial struct ComplexMeasurement : ILatexFormattable
{
    /// <summary>Reads text such as <c>(3.0 ± 0.1) - (4.0 ± 0.2)i Ω; r = 0.5</c> as a new measurement. j may stand for i.</summary>
    /// <param name="text">The text. The unit and the correlation r of the two parts are optional.</param>
    /// <param name="provider">The culture of the numbers, as for <see cref="Measurement.Parse(string, IFormatProvider?)"/>.</param>
    /// <exception cref="FormatException">The text is no complex measurement. The message says why.</exception>
    public static ComplexMeasurement Parse(string text, IFormatProvider? provider = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        return ComplexText.Parse(text, provider);
    }

    /// <summary>Reads text as <see cref="Parse"/> does, and says whether that worked.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, out ComplexMeasurement result) => TryParse(text, null, out result);

    /// <inheritdoc cref="TryParse(string?, out ComplexMeasurement)"/>
    public static bool TryParse([NotNullWhen(true)] string? text, IFormatProvider? provider, out ComplexMeasurement result)
    {
        try
        {
            result = ComplexText.Parse(text ?? "", provider);
            return true;
        }
        catch (FormatException)
        {
            result = default;
            return false;
        }
    }

    /// <summary>
    /// Both parts, the unit, and the parts' correlation where they have one: <c>(3.0 ± 0.1) - (4.0 ± 0.2)i Ω; r = 0.50</c>.
    /// </summary>
    public override string ToString() => ToString(null, null);

    /// <summary>Both parts, the unit, and the parts' correlation where they have one.</summary>
    /// <param name="format">G, C (compact), A (ASCII), F (decimals), L (LaTeX) or R (round trip), as for a measurement.</param>
    /// <param name="formatProvider">The culture of the numbers; null for the current one.</param>
    /// <exception cref="FormatException">The format is none of these.</exception>
    public string ToString(string? format, IFormatProvider? formatProvider = null) => ComplexText.Write(this, format, formatProvider);

    /// <summary>New sources with the σ of these parts and the given correlation.</summary>
    internal static ComplexMeasurement Correlated(Measurement real, Measurement imaginary, double correlation)
    {
        if (correlation == 0)
        {
            return new(real, imaginary);
        }

        var parts = Measurement.Correlated([real, imaginary], new[,] { { 1, correlation }, { correlation, 1 } });
        return new(parts[0], parts[1]);
    }
}
