using System.Text.RegularExpressions;
using UncGen.Units;

namespace UncGen;

/// <summary>
/// The text of a complex measurement: each part in brackets as a pure number, then the unit, then the parts' correlation.
/// </summary>
internal static class ComplexText
{
    private const int MaxLength = 4096;

    /// <summary>A part in brackets, which may hold one more level of them: (1.804(6)), ((1.2 ± 0.1) × 10⁶).</summary>
    private const string Part = @"(?>[^()]+|\([^()]*\))*";

    private static readonly Regex Form = new(
        $@"^\s*\((?<real>{Part})\)\s*(?<sign>[-+−])\s*\((?<imaginary>{Part})\)[ij](?<unit>\s[^;]*)?(?:;\s*r\s*=(?<correlation>.*))?$",
        RegexOptions.CultureInvariant);

    public static string Write(ComplexMeasurement z, string? format, IFormatProvider? provider)
    {
        if (!MeasurementFormat.TryParse(format, out var parsed, out _) || parsed.Letter is not ('G' or 'C' or 'A' or 'F' or 'R'))
        {
            throw new FormatException(
                $"{TextScanner.Quote(format!)} is not a format for a complex measurement. " +
                "Write G, C (compact), A (ASCII), L (LaTeX) or R (round trip), then optionally the digits of the uncertainty; " +
                "or F and the decimals.");
        }

        string PartText(double value, Measurement part) =>
            new Measurement(value, part.Deviation, PhysicalUnit.One).ToString(format, provider);

        string sign = z.Imaginary.Value < 0 ? "-" : "+";
        string parts = $"({PartText(z.Real.Value, z.Real)}) {sign} ({PartText(Math.Abs(z.Imaginary.Value), z.Imaginary)})";
        string? correlation = CorrelationText(z.Real.CorrelationWith(z.Imaginary), parsed, provider);
        if (parsed.IsLatex)
        {
            string number = parts + @"\mathrm{i}";
            string math = z.Unit.Spec.IsOne ? number : $@"[{number}]\,{LatexWriter.Unit(z.Unit.Spec)}";
            return LatexWriter.Formula(correlation is null ? math : $@"{math};\ r = \num{{{correlation}}}");
        }

        string text = $"{parts}i {MeasurementWriter.Symbol(z.Unit.Spec, parsed)}".TrimEnd();
        return correlation is null ? text : $"{text}; r = {correlation}";
    }

    public static ComplexMeasurement Parse(string text, IFormatProvider? provider)
    {
        var match = text.Length <= MaxLength ? Form.Match(text) : Match.Empty;
        if (!match.Success)
        {
            throw Refusal(text, "write it as in (3.0 ± 0.1) - (4.0 ± 0.2)i Ω, and add \"; r = 0.5\" where the parts are correlated.");
        }

        try
        {
            var unit = PhysicalUnit.Parse(match.Groups["unit"].Value.Trim());
            var real = ReadPart(match.Groups["real"].Value, sign: 1, unit, provider);
            var imaginary = ReadPart(match.Groups["imaginary"].Value, match.Groups["sign"].Value == "+" ? 1 : -1, unit, provider);
            return ComplexMeasurement.Correlated(real, imaginary, ReadCorrelation(match.Groups["correlation"], provider));
        }
        catch (Exception cause) when (cause is FormatException or UnitMismatchException or ArgumentException)
        {
            throw Refusal(text, cause.Message, cause);
        }
    }

    /// <summary>Null where it would print as zero.</summary>
    private static string? CorrelationText(double correlation, MeasurementFormat format, IFormatProvider? provider)
    {
        var culture = NumberText.CultureFor(format, provider);
        if (format.Letter == 'R')
        {
            return Math.Abs(correlation) > 0 ? DoubleText.Shortest(correlation, culture) : null;
        }

        return Math.Abs(correlation) >= 0.005 ? DecimalNumber.From(correlation).RoundToPlace(-2).ToString(culture) : null;
    }

    private static Measurement ReadPart(string text, int sign, PhysicalUnit unit, IFormatProvider? provider)
    {
        var number = Measurement.Parse(text, provider);
        return number.Unit.Spec.IsOne
            ? Measurement.Create(sign * number.Value + 0.0, number.Uncertainty, unit)
            : throw new FormatException("The unit goes once, after the imaginary part.");
    }

    private static double ReadCorrelation(Group written, IFormatProvider? provider)
    {
        if (!written.Success)
        {
            return 0;
        }

        double correlation = Measurement.Parse(written.Value + " ± 0", provider).In(PhysicalUnit.One).Value;
        return Math.Abs(correlation) <= 1 ? correlation : throw new FormatException("A correlation lies between -1 and 1.");
    }

    private static FormatException Refusal(string text, string reason, Exception? cause = null) =>
        new($"Cannot read {TextScanner.Quote(text)} as a complex measurement: {reason}", cause);
}
