using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;
using UncGen.CompilerServices;
using UncGen.Units;

namespace UncGen;

/// <summary>A value whose uncertainty differs above and below it: <c>1.39 +0.04/-0.05 m</c>.</summary>
/// <remarks>
/// It is a result to report, and takes no part in arithmetic: compute with <see cref="Propagate"/> from the inputs.
/// Immutable and safe to share between threads. The default is an exact pure zero. Equality compares all three numbers and the unit.
/// </remarks>
[JsonConverter(typeof(RefusingJsonConverter<AsymmetricMeasurement>))]
public readonly partial record struct AsymmetricMeasurement : ILatexFormattable
{
    private readonly PhysicalUnit? _unit;

    /// <summary>A value with its two uncertainties, such as a published one.</summary>
    /// <param name="value">The best estimate.</param>
    /// <param name="upper">How far above it the value may lie.</param>
    /// <param name="lower">How far below it the value may lie, without a sign.</param>
    /// <param name="unit">The unit of all three; null for a pure number.</param>
    /// <exception cref="ArgumentOutOfRangeException">An uncertainty is negative, infinite or NaN.</exception>
    /// <exception cref="FormatException">The unit text cannot be read.</exception>
    public AsymmetricMeasurement(double value, double upper, double lower, string? unit = null)
        : this(PhysicalUnit.Parse(unit ?? ""), value, Checked(upper, nameof(upper)), Checked(lower, nameof(lower)))
    {
    }

    internal AsymmetricMeasurement(PhysicalUnit unit, double value, double upper, double lower)
    {
        _unit = unit;
        Value = value;
        Upper = upper;
        Lower = lower;
    }

    /// <summary>The best estimate, in <see cref="Unit"/>.</summary>
    public double Value { get; }

    /// <summary>The uncertainty above <see cref="Value"/>, in <see cref="Unit"/>. Never negative.</summary>
    public double Upper { get; }

    /// <summary>The uncertainty below <see cref="Value"/>, in <see cref="Unit"/>. Never negative.</summary>
    public double Lower { get; }

    /// <summary>The unit of all three numbers. For a temperature, the uncertainties are differences.</summary>
    public PhysicalUnit Unit => _unit ?? PhysicalUnit.One;

    /// <summary>Reads text such as <c>1.39 +0.04/-0.05 m</c> or <c>(1.39 +0.04 -0.05)e3 m</c>.</summary>
    /// <param name="text">The text, in any format that is printed but LaTeX.</param>
    /// <param name="provider">
    /// The culture of the numbers. With none, a decimal point is taken on every machine, and so is the current culture's separator.
    /// </param>
    /// <exception cref="FormatException">The text has another form, or is ambiguous. The message says why.</exception>
    public static AsymmetricMeasurement Parse(string text, IFormatProvider? provider = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        var scanner = NumberText.ScannerFor(text, provider);
        return AsymmetricText.Read(scanner) ?? throw new FormatException(scanner.Message("an asymmetric measurement"));
    }

    /// <summary>Reads text as <see cref="Parse"/> does, and says whether that worked.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, out AsymmetricMeasurement result) => TryParse(text, null, out result);

    /// <inheritdoc cref="TryParse(string?, out AsymmetricMeasurement)"/>
    public static bool TryParse([NotNullWhen(true)] string? text, IFormatProvider? provider, out AsymmetricMeasurement result)
    {
        var read = text is null ? null : AsymmetricText.Read(NumberText.ScannerFor(text, provider));
        result = read.GetValueOrDefault();
        return read.HasValue;
    }

    /// <summary>This same result in another unit.</summary>
    /// <exception cref="FormatException">The unit text cannot be read.</exception>
    /// <exception cref="UnitMismatchException">The unit measures something else.</exception>
    public AsymmetricMeasurement In(string unit)
    {
        var target = PhysicalUnit.Parse(unit);
        var conversion = Unit.Rule(UnitOperation.Convert, target).Left;
        double value = conversion.Apply(Value);
        double upper = conversion.ApplyToDifference(Upper);
        double lower = conversion.ApplyToDifference(Lower);
        if (conversion.Slope > 0)
        {
            return new AsymmetricMeasurement(target, value, upper, lower);
        }

        // On a scale that runs backwards, such as Delisle's, the two uncertainties change places.
        return new AsymmetricMeasurement(target, value, upper: Math.Abs(lower), lower: Math.Abs(upper));
    }

    /// <summary>The smaller uncertainty to one significant figure, the other numbers to the same place, and the unit.</summary>
    public override string ToString() => ToString(null, null);

    /// <summary>The result as text.</summary>
    /// <param name="format">
    /// G, A (ASCII), F (decimals), L (LaTeX) or R (round trip), with digits, <c>pdg</c> and <c>up</c> as for a <see cref="Measurement"/>.
    /// </param>
    /// <param name="formatProvider">The culture of the numbers; null for the current one.</param>
    /// <exception cref="FormatException">The format is none of these.</exception>
    public string ToString(string? format, IFormatProvider? formatProvider = null)
    {
        if (!MeasurementFormat.TryParse(format, out var parsed, out _) || parsed.Letter is not ('G' or 'A' or 'F' or 'R'))
        {
            throw new FormatException(
                $"{TextScanner.Quote(format!)} is not a format for an asymmetric measurement. " +
                "Write G, A (ASCII), L (LaTeX) or R (round trip), then optionally digits or pdg, as in G2; " +
                "or F and the decimals, as in F1.");
        }

        return AsymmetricText.Write(this, parsed, formatProvider);
    }

    /// <inheritdoc/>
    public bool Equals(AsymmetricMeasurement other) =>
        Value.Equals(other.Value) && Upper.Equals(other.Upper) && Lower.Equals(other.Lower) && Unit.Equals(other.Unit);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Value, Upper, Lower, Unit);

    private static double Checked(double uncertainty, string name)
    {
        if (uncertainty < 0 || !double.IsFinite(uncertainty))
        {
            throw new ArgumentOutOfRangeException(
                name, uncertainty, "An uncertainty must be finite and zero or more. Give the lower one without its minus sign.");
        }

        return uncertainty;
    }
}
