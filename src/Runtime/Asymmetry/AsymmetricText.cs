using UncGen.Units;

namespace UncGen;

/// <summary>Writes and reads <c>1.39 +0.04/-0.05 m</c>, with the numbers, powers and units of any other measurement.</summary>
internal static class AsymmetricText
{
    public static string Write(AsymmetricMeasurement result, MeasurementFormat format, IFormatProvider? provider)
    {
        var culture = NumberText.CultureFor(format, provider);
        var numbers = RoundedNumbers.Of(result.Value, [result.Upper, result.Lower], format, culture);
        if (numbers.Sigmas.Length == 0)
        {
            return MeasurementWriter.Arrange(numbers, result.Value, 0, result.Unit.Spec, format, culture);
        }

        if (format.IsLatex)
        {
            return LatexWriter.Asymmetric(numbers, result.Unit.Spec);
        }

        string upper = culture.PositiveSign + numbers.Sigmas[0];
        string lower = culture.NegativeSign + numbers.Sigmas[1];
        return MeasurementWriter.WithPowerAndUnit($"{numbers.Value} {upper}/{lower}", numbers.Power, result.Unit.Spec, format);
    }

    /// <summary>The result that a text stands for. Null where it cannot be read, and the scanner then holds the reason.</summary>
    public static AsymmetricMeasurement? Read(TextScanner scanner)
    {
        bool bracketed = scanner.TakeAfterSpaces('(');
        if (!scanner.ReadNumber(out var writtenValue)
            || !ReadUncertainties(scanner, writtenValue, out var writtenUpper, out var writtenLower))
        {
            return null;
        }

        if (bracketed && !scanner.ReadClosingBracket())
        {
            return null;
        }

        // A power of ten after the bracket applies to all three numbers.
        int power = bracketed ? scanner.ReadPower().Power : 0;
        if (!scanner.Evaluate(writtenValue, power, out double value)
            || !scanner.Evaluate(writtenUpper, power, out double upper)
            || !scanner.Evaluate(writtenLower, power, out double lower))
        {
            return null;
        }

        var unit = scanner.ReadUnit(scanner.TakeUntilPlusMinus());
        if (unit is null || !scanner.ReadEnd())
        {
            return null;
        }

        if (!bracketed && unit.Symbol == MeasurementUnits.Percent)
        {
            scanner.Refuse("the percentage is ambiguous: it may be relative or absolute. Write (12 +1/-2) % for a value in percent.");
            return null;
        }

        return new AsymmetricMeasurement(PhysicalUnit.Of(unit), value, upper, lower);
    }

    /// <summary>Reads the two signed uncertainties, in either order.</summary>
    private static bool ReadUncertainties(TextScanner scanner, in WrittenNumber value, out WrittenNumber upper, out WrittenNumber lower)
    {
        upper = default;
        lower = default;
        if (scanner.TakePlusMinus())
        {
            return scanner.Refuse(
                "it has one uncertainty for both sides. Read it with Measurement.Parse, or write both, as in 1.39 +0.04/-0.05 m.");
        }

        if (scanner.TakeMinus())
        {
            return scanner.ReadUncertainty(value, out lower)
                && ReadSecondSign(scanner, isPlus: true)
                && scanner.ReadUncertainty(value, out upper);
        }

        if (scanner.TakePlus())
        {
            return scanner.ReadUncertainty(value, out upper)
                && ReadSecondSign(scanner, isPlus: false)
                && scanner.ReadUncertainty(value, out lower);
        }

        return scanner.RefuseHere("two uncertainties, as in 1.39 +0.04/-0.05 m");
    }

    /// <summary>Reads what stands between the two uncertainties: an optional slash, and the sign of the second.</summary>
    private static bool ReadSecondSign(TextScanner scanner, bool isPlus)
    {
        scanner.TakeAfterSpaces('/');
        scanner.SkipSpaces();
        if (isPlus)
        {
            return scanner.TakePlus() || scanner.RefuseHere("'+' and the upper uncertainty");
        }

        return scanner.TakeMinus() || scanner.RefuseHere("'-' and the lower uncertainty");
    }
}
