using System.Globalization;

namespace UncGen.Units;

/// <summary>What a measurement's text says, or why it is refused.</summary>
/// <param name="Error">The whole message for the user; null where the text was read.</param>
/// <param name="Value">In <paramref name="Unit"/>.</param>
/// <param name="Uncertainty">The only σ, or the random one of <c>± a ± b</c>, as a difference in <paramref name="Unit"/>.</param>
/// <param name="SystematicUncertainty">The second σ of <c>± a ± b</c>, else zero.</param>
/// <param name="Unit">The unit in the text, which need not fit the declared one.</param>
internal readonly record struct MeasurementTextResult(
    string? Error, double Value, double Uncertainty, double SystematicUncertainty, UnitSpec Unit);

/// <summary>Reads a measurement from text. No text makes it throw.</summary>
internal static class MeasurementText
{
    /// <summary>One culture for each decimal separator that .NET knows.</summary>
    private static readonly NumberFormatInfo[] EverySeparator =
        [.. new[] { ".", ",", "٫" }.Select(separator => NumberFormatInfo.ReadOnly(new() { NumberDecimalSeparator = separator }))];

    /// <summary>Reads a text, or says why it is refused.</summary>
    /// <param name="text">In any format but L.</param>
    /// <param name="provided">The culture of the text. Null takes a decimal point, and also the current culture's separator.</param>
    /// <param name="declared">The unit of the declared type being read, null for <c>Measurement</c>. The caller converts to it.</param>
    public static MeasurementTextResult Parse(string text, NumberFormatInfo? provided, UnitSpec? declared = null) =>
        Read(TextScanner.For(text, provided), declared);

    /// <summary>
    /// Whether parsing with no provider fails on every machine.
    /// A unit that does not convert to <paramref name="declared"/> counts as a failure.
    /// </summary>
    public static bool FailsInEveryCulture(string text, UnitSpec? declared, out string error)
    {
        var results = EverySeparator.Select(culture => Read(new(text, culture, alsoPoint: true), declared)).ToList();
        int firstRead = results.FindIndex(result => result.Error is null);
        if (firstRead < 0)
        {
            error = results[0].Error!;
        }
        else
        {
            error = declared is null ? "" : UnitAlgebra.Convert(results[firstRead].Unit, declared).Message;
        }

        return error.Length > 0;
    }

    private static MeasurementTextResult Read(TextScanner scanner, UnitSpec? declared)
    {
        if (scanner.ReadTerms(out var terms) && scanner.Resolve(terms, declared) is { } result && CheckRange(scanner, result, declared))
        {
            return result;
        }

        return new(scanner.Message("a measurement"), 0, 0, 0, UnitSpec.One);
    }

    /// <summary>Refuses numbers that fit a double as written, but not once the two σ are combined or the unit is converted.</summary>
    private static bool CheckRange(TextScanner scanner, in MeasurementTextResult result, UnitSpec? declared)
    {
        // Numbers and a factor below this size cannot overflow, which spares nearly every text the rest.
        const double Modest = 1e100;
        double larger = Math.Max(result.Uncertainty, result.SystematicUncertainty);
        double stretch = declared is null ? 1 : Math.Abs(result.Unit.Factor / declared.Factor);
        if (larger < Modest && Math.Abs(result.Value) < Modest && stretch < Modest)
        {
            return true;
        }

        double smaller = Math.Min(result.Uncertainty, result.SystematicUncertainty);
        double sigma = smaller == 0 ? larger : larger * Math.Sqrt(1 + Math.Pow(smaller / larger, 2));
        var outcome = UnitAlgebra.Convert(result.Unit, declared ?? result.Unit);
        var conversion = outcome.Unit is null ? UnitConversion.Identity : outcome.Left;
        bool valueOverflows = double.IsInfinity(conversion.Apply(result.Value)) && !double.IsInfinity(result.Value);
        if (valueOverflows || double.IsInfinity(conversion.ApplyToDifference(sigma)))
        {
            string where = conversion.IsIdentity ? "" : $" in {declared!.Name}";
            return scanner.Refuse($"its value or its whole uncertainty{where} is past the largest double, about 1.8e308.");
        }

        return true;
    }
}
