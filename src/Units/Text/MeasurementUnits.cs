namespace UncGen.Units;

/// <summary>Decides what the units in a measurement's text mean: whose they are, and whether a percentage is relative.</summary>
internal static class MeasurementUnits
{
    public const string Percent = "%";

    /// <summary>Whether "± 2 %" after a value in this unit could mean percentage points.</summary>
    public static bool IsPercentage(UnitSpec unit) => unit.Symbol is Percent or "%RH";

    /// <summary>The measurement that the terms stand for, or null once the scanner has the reason.</summary>
    public static MeasurementTextResult? Resolve(this TextScanner scanner, in MeasurementTerms terms, UnitSpec? declared)
    {
        var (value, first, second, isFactor) = terms;
        bool unitComesLast = !isFactor && value.Unit.Length == 0 && (second is null || first.Unit.Length == 0);
        if (unitComesLast)
        {
            return scanner.ReadUnit((second ?? first).Unit, declared) is { } shared && CheckLastUnit(scanner, shared, declared)
                ? new(null, value.Number, first.Number, second?.Number ?? 0, shared)
                : null;
        }

        if (second is { } other && (value.Unit.Length == 0 || (first.Unit.Length == 0) != (other.Unit.Length == 0)))
        {
            scanner.Refuse("some of its numbers have a unit and some have none. Write one unit at the end, or one after each number.");
            return null;
        }

        return scanner.ReadUnit(value.Unit, declared) is { } unit
            && Sigma(scanner, first, terms, unit) is { } random
            && (second is null ? 0 : Sigma(scanner, second.Value, terms, unit)) is { } systematic
            ? new(null, value.Number, random, systematic, unit)
            : null;
    }

    /// <summary>The unit for a text, or null once the scanner has the reason.</summary>
    public static UnitSpec? ReadUnit(this TextScanner scanner, string text, UnitSpec? declared = null)
    {
        if (text.Length == 0)
        {
            // Degrees and percent count too: a bare 30 taken as a pure number would become 1719° or 3000 %.
            return declared is null or { Dimension.IsPureNumber: true, Factor: 1 } ? UnitSpec.One
                : Refused(scanner, $"it has no unit. Write {declared.Symbol}, or another unit of the same kind, after the numbers.");
        }

        if (text == declared?.Symbol)
        {
            return declared;
        }

        var parsed = UnitParser.Parse(text);
        return parsed.Unit ?? Refused(scanner, parsed.Message);
    }

    private static UnitSpec? Refused(TextScanner scanner, string reason)
    {
        scanner.Refuse(reason);
        return null;
    }

    /// <summary>In <c>12 ± 5 %</c> the sign may be the unit of both numbers or mark σ as relative. Only a type declared in % settles it.</summary>
    private static bool CheckLastUnit(TextScanner scanner, UnitSpec unit, UnitSpec? declared) =>
        unit.Symbol != Percent || declared?.Symbol == Percent || scanner.Refuse(declared is { Dimension.IsPureNumber: false }
            ? $"its value has no unit. Write {declared.Symbol}, or another unit of the same kind, before the ±."
            : "the percentage is ambiguous: it may be relative or absolute. Write (12 ± 5) % for a value in percent, and 12 m ± 5 % or 12 × (1 ± 5 %) for a relative uncertainty.");

    /// <summary>A σ that may have a unit of its own, as a difference in the value's unit.</summary>
    private static double? Sigma(TextScanner scanner, Term sigma, in MeasurementTerms terms, UnitSpec valueUnit)
    {
        if (sigma.Unit.Length == 0 && !terms.IsFactor)
        {
            return sigma.Number;
        }

        if (scanner.ReadUnit(sigma.Unit, sigma.Unit.Length == 0 ? null : valueUnit) is not { } unit)
        {
            return null;
        }

        bool relative = terms.IsFactor || unit.Symbol == Percent || (IsFraction(unit) && !IsFraction(valueUnit));
        var outcome = UnitAlgebra.Uncertainty(unit.OfDifferences, relative ? UnitSpec.One : valueUnit);
        if (outcome.Unit is null)
        {
            scanner.Refuse(outcome.Message);
        }
        else if (!terms.IsFactor && unit.Symbol == Percent && IsPercentage(valueUnit))
        {
            scanner.Refuse("the second percentage is ambiguous: it may be relative or absolute. Write (12 ± 5) % for percentage points, or 12 % × (1 ± 5 %) for a relative uncertainty.");
        }
        else if (!relative && outcome.Left.IsIdentity)
        {
            return sigma.Number;
        }
        else if (Math.Abs(outcome.Left.ApplyToDifference(sigma.Number) * (relative ? terms.Value.Number : 1)) is <= double.MaxValue and var converted)
        {
            // 10 % of 3 is 0.3, not 0.30000000000000004.
            return UnitConversion.ShortDecimal(converted) ?? converted;
        }

        scanner.Refuse("its uncertainty is not a finite number in the value's unit.");
        return null;
    }

    private static bool IsFraction(UnitSpec unit) => IsPercentage(unit) || unit.Symbol is "‰" or "ppm" or "ppb" or "ppt";
}
