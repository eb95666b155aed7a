using System.Globalization;

namespace UncGen.Units;

/// <summary>What a measurement's text says, or why it is refused.</summary>
/// <param name="Error">The whole message for the user; null where the text was read.</param>
/// <param name="Value">In <paramref name="Unit"/>.</param>
/// <param name="Uncertainty">The only σ, or the random one of <c>± a ± b</c>, as a difference in <paramref name="Unit"/>.</param>
/// <param name="SystematicUncertainty">The second σ of <c>± a ± b</c>, else zero.</param>
/// <param name="Unit">The unit in the text, which need not fit the declared one.</param>
internal readonly record struct MeasurementTextResult(string? Error, double Value, double Uncertainty, double SystematicUncertainty, UnitSpec Unit);

/// <summary>Reads a measurement from text. No text makes it throw.</summary>
internal static class MeasurementText
{
    /// <summary>One culture for each decimal separator that .NET knows.</summary>
    private static readonly NumberFormatInfo[] EverySeparator =
        [.. new[] { ".", ",", "٫" }.Select(separator => NumberFormatInfo.ReadOnly(new() { NumberDecimalSeparator = separator }))];

    /// <param name="text">In any format but L.</param>
    /// <param name="provided">The culture of the text. Null takes a decimal point, and also the current culture's separator.</param>
    /// <param name="declared">The unit of the declared type being read, null for <c>Measurement</c>. The caller converts to it.</param>
    public static MeasurementTextResult Parse(string text, NumberFormatInfo? provided, UnitSpec? declared = null) =>
        Read(TextScanner.For(text, provided), declared);

    /// <summary>Whether parsing with no provider fails on every machine, a unit that does not convert to <paramref name="declared"/> included.</summary>
    public static bool FailsInEveryCulture(string text, UnitSpec? declared, out string error)
    {
        var results = EverySeparator.Select(culture => Read(new(text, culture, alsoPoint: true), declared)).ToList();
        int read = results.FindIndex(result => result.Error is null);
        error = read < 0 ? results[0].Error!
            : declared is not null && UnitAlgebra.Convert(results[read].Unit, declared) is { Unit: null } refusal ? refusal.Message
            : "";
        return error.Length > 0;
    }

    private static MeasurementTextResult Read(TextScanner scanner, UnitSpec? declared) =>
        scanner.ReadTerms(out var terms) && scanner.Resolve(terms, declared) is { } result
            ? result
            : new(scanner.Message("a measurement"), 0, 0, 0, UnitSpec.One);
}
