using UncGen.Units;

namespace UncGen;

/// <summary>Writes and reads <c>1.39 +0.04/-0.05 m</c>, with the numbers, powers and units of any other measurement.</summary>
internal static class AsymmetricText
{
    public static string Write(AsymmetricMeasurement result, MeasurementFormat format, IFormatProvider? provider)
    {
        var culture = NumberText.CultureFor(format, provider);
        var numbers = RoundedNumbers.Of(result.Value, [result.Upper, result.Lower], format, culture);
        return format.Letter == 'L'
            ? LatexWriter.Asymmetric(numbers, result.Unit.Spec)
            : MeasurementWriter.WithPowerAndUnit(
                $"{numbers.Value} {culture.PositiveSign}{numbers.Sigmas[0]}/{culture.NegativeSign}{numbers.Sigmas[1]}", numbers.Power, result.Unit.Spec, format);
    }

    /// <summary>The result that a text stands for, or null once the scanner has the reason.</summary>
    public static AsymmetricMeasurement? Read(TextScanner scanner)
    {
        bool bracketed = scanner.TakeAfterSpaces('(');
        if (!scanner.ReadNumber(out var value) || !ReadBoth(scanner, value, out var upper, out var lower)
            || (bracketed && !scanner.ReadClosingBracket()))
        {
            return null;
        }

        int power = bracketed ? scanner.ReadPower().Power : 0;
        return scanner.Evaluate(value, power, out double x) && scanner.Evaluate(upper, power, out double above) && scanner.Evaluate(lower, power, out double below)
            && scanner.ReadUnit(scanner.TakeUntilPlusMinus()) is { } unit && scanner.ReadEnd()
            && (bracketed || unit.Symbol != MeasurementUnits.Percent
                || scanner.Refuse("the percentage is ambiguous: it may be relative or absolute. Write (12 +1/-2) % for a value in percent."))
            ? new(PhysicalUnit.Of(unit), x, above, below)
            : null;
    }

    /// <summary>Reads the two signed uncertainties, in either order.</summary>
    private static bool ReadBoth(TextScanner scanner, in WrittenNumber value, out WrittenNumber upper, out WrittenNumber lower)
    {
        upper = lower = default;
        if (scanner.TakePlusMinus())
        {
            return scanner.Refuse("it has one uncertainty for both sides. Read it with Measurement.Parse, or write both, as in 1.39 +0.04/-0.05 m.");
        }

        bool lowerFirst = scanner.TakeMinus();
        if (!(lowerFirst || scanner.TakePlus() || scanner.RefuseHere("two uncertainties, as in 1.39 +0.04/-0.05 m")) || !scanner.ReadUncertainty(value, out var first))
        {
            return false;
        }

        scanner.TakeAfterSpaces('/');
        scanner.SkipSpaces();
        if (!((lowerFirst ? scanner.TakePlus() : scanner.TakeMinus()) || scanner.RefuseHere(lowerFirst ? "'+' and the upper uncertainty" : "'-' and the lower uncertainty"))
            || !scanner.ReadUncertainty(value, out var second))
        {
            return false;
        }

        (upper, lower) = lowerFirst ? (second, first) : (first, second);
        return true;
    }
}
