using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using UncGen.Units;

namespace UncGen;

public readonly partial struct Measurement
{
    private static readonly SourceTraits SystematicPart = new(IsSystematic: true);

    /// <summary>Reads text such as <c>1.804 ± 0.006 m</c> or <c>1.804(6) m</c> as a new, independent measurement.</summary>
    /// <param name="text">The text, in any format that is printed with its σ, but not LaTeX.</param>
    /// <param name="provider">
    /// The culture of the numbers. With none, a decimal point is taken on every machine, and so is the current culture's separator.
    /// </param>
    /// <exception cref="FormatException">The text is no measurement, or is ambiguous. The message says why.</exception>
    public static Measurement Parse(string text, IFormatProvider? provider = null) => Parse(text, provider, declared: null);

    /// <inheritdoc cref="Parse(string, IFormatProvider?)"/>
    public static Measurement Parse(ReadOnlySpan<char> text, IFormatProvider? provider = null) => Parse(text.ToString(), provider);

    /// <summary>Reads text as <see cref="Parse(string, IFormatProvider?)"/> does, and says whether that worked.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, out Measurement result) => TryParse(text, null, out result);

    /// <inheritdoc cref="TryParse(string?, out Measurement)"/>
    public static bool TryParse([NotNullWhen(true)] string? text, IFormatProvider? provider, out Measurement result) =>
        TryParse(text, provider, declared: null, out result);

    /// <inheritdoc cref="TryParse(string?, out Measurement)"/>
    public static bool TryParse(ReadOnlySpan<char> text, IFormatProvider? provider, out Measurement result) =>
        TryParse(text.ToString(), provider, out result);

    /// <summary>σ to one significant figure, the value to the same place, and the unit: <c>1.804 ± 0.006 m</c>.</summary>
    public override string ToString() => ToString(null, null);

    /// <summary>The measurement as text.</summary>
    /// <param name="format">
    /// G, C (compact), A (ASCII), E (SI prefix), S (random and systematic), P (relative) or R (round trip), then optionally σ's digits,
    /// 1 to 15, or <c>pdg</c>; or F and the number of decimals. L, alone or before any of these, gives LaTeX.
    /// <c>up</c> at the end rounds σ up.
    /// </param>
    /// <param name="formatProvider">The culture of the numbers; null for the current one.</param>
    /// <exception cref="FormatException">The format is none of these.</exception>
    public string ToString(string? format, IFormatProvider? formatProvider = null)
    {
        var parsed = MeasurementFormat.Parse(format);
        return MeasurementWriter.Write(Value, SigmaFor(parsed), Unit.Spec, parsed, formatProvider);
    }

    /// <inheritdoc/>
    public bool TryFormat(
        Span<char> destination, out int charsWritten, ReadOnlySpan<char> format = default, IFormatProvider? provider = null)
    {
        string text = ToString(format.ToString(), provider);
        bool fits = text.TryCopyTo(destination);
        charsWritten = fits ? text.Length : 0;
        return fits;
    }

    internal static Measurement Parse(string text, IFormatProvider? provider, PhysicalUnit? declared)
    {
        ArgumentNullException.ThrowIfNull(text);
        var read = Read(text, provider, declared);
        return read.Error is null ? FromText(read, declared) : throw new FormatException(read.Error);
    }

    internal static bool TryParse(
        [NotNullWhen(true)] string? text, IFormatProvider? provider, PhysicalUnit? declared, out Measurement result)
    {
        result = default;
        if (text is null)
        {
            return false;
        }

        var read = Read(text, provider, declared);
        if (read.Error is not null || (declared is not null && UnitAlgebra.Convert(read.Unit, declared.Spec).Unit is null))
        {
            return false;
        }

        result = FromText(read, declared);
        return true;
    }

    /// <summary>σ, with its parts only where the format shows them: finding those takes a list of all sources.</summary>
    internal SigmaParts SigmaFor(MeasurementFormat format) =>
        format.Letter == 'S' ? new(Uncertainty, RandomUncertainty, SystematicUncertainty) : new(Uncertainty, 0, 0);

    private static MeasurementTextResult Read(string text, IFormatProvider? provider, PhysicalUnit? declared) =>
        MeasurementText.Parse(text, provider is null ? null : NumberFormatInfo.GetInstance(provider), declared?.Spec);

    private static Measurement FromText(in MeasurementTextResult read, PhysicalUnit? declared)
    {
        var unit = PhysicalUnit.Of(read.Unit);
        var deviation = Deviation.OfNewSource(read.Value, read.Uncertainty, unit, SourceTraits.Plain)
            + Deviation.OfNewSource(read.Value, read.SystematicUncertainty, unit, SystematicPart);
        return new Measurement(read.Value, deviation, unit).In(declared ?? unit);
    }
}
