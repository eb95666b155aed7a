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
        bool onlyLastHasUnit = !isFactor && value.Unit.Length == 0 && (second is null || first.Unit.Length == 0);
        if (onlyLastHasUnit)
        {
            return ResolveSharedUnit(scanner, terms, declared);
        }

        if (second is { } other && (value.Unit.Length == 0 || (first.Unit.Length == 0) != (other.Unit.Length == 0)))
        {
            scanner.Refuse("some of its numbers have a unit and some have none. Write one unit at the end, or one after each number.");
            return null;
        }

        if (scanner.ReadUnit(value.Unit, declared) is not { } unit || Sigma(scanner, first, terms, unit) is not { } random)
        {
            return null;
        }

        double? systematic = second is null ? 0 : Sigma(scanner, second.Value, terms, unit);
        return systematic is null ? null : new(Error: null, value.Number, random, systematic.Value, unit);
    }

    /// <summary>The unit for a text, or null once the scanner has the reason.</summary>
    public static UnitSpec? ReadUnit(this TextScanner scanner, string text, UnitSpec? declared = null)
    {
        if (text.Length == 0)
        {
            // Degrees and percent need their unit too: a bare 30 taken as a pure number would become 1719° or 3000 %.
            if (declared is null or { Dimension.IsPureNumber: true, Factor: 1 })
            {
                return UnitSpec.One;
            }

            scanner.Refuse($"it has no unit. Write {declared.Symbol}, or another unit of the same kind, after the numbers.");
            return null;
        }

        if (text == declared?.Symbol)
        {
            return declared;
        }

        var parsed = UnitParser.ParseFor(declared, text);
        if (parsed.Unit is null)
        {
            scanner.Refuse(parsed.Message);
        }

        return parsed.Unit;
    }

    /// <summary>The form <c>12 ± 5 m</c>, whose one unit applies to every number.</summary>
    private static MeasurementTextResult? ResolveSharedUnit(TextScanner scanner, in MeasurementTerms terms, UnitSpec? declared)
    {
        if (scanner.ReadUnit((terms.Second ?? terms.First).Unit, declared) is not { } unit)
        {
            return null;
        }

        // In 12 ± 5 % the sign may be the unit of both numbers, or mark σ as relative. Only a type declared in % settles it.
        if (unit.Symbol != Percent || declared?.Symbol == Percent)
        {
            return new(Error: null, terms.Value.Number, terms.First.Number, terms.Second?.Number ?? 0, unit);
        }

        if (declared is { Dimension.IsPureNumber: false })
        {
            scanner.Refuse($"its value has no unit. Write {declared.Symbol}, or another unit of the same kind, before the ±.");
        }
        else
        {
            scanner.Refuse("the percentage is ambiguous: it may be relative or absolute. "
                + "Write (12 ± 5) % for a value in percent, and 12 m ± 5 % or 12 × (1 ± 5 %) for a relative uncertainty.");
        }

        return null;
    }

    /// <summary>A σ that may have a unit of its own, as a difference in the value's unit; null once the scanner has the reason.</summary>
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

        bool isRelative = terms.IsFactor || unit.Symbol == Percent || (IsFraction(unit) && !IsFraction(valueUnit));
        var outcome = UnitAlgebra.Uncertainty(unit.OfDifferences, isRelative ? UnitSpec.One : valueUnit);
        if (outcome.Unit is null)
        {
            scanner.Refuse(outcome.Message);
            return null;
        }

        if (!terms.IsFactor && unit.Symbol == Percent && IsPercentage(valueUnit))
        {
            scanner.Refuse("the second percentage is ambiguous: it may be relative or absolute. "
                + "Write (12 ± 5) % for percentage points, or 12 % × (1 ± 5 %) for a relative uncertainty.");
            return null;
        }

        if (!isRelative && outcome.Left.IsIdentity)
        {
            return sigma.Number;
        }

        double reference = isRelative ? terms.Value.Number : 1;
        double converted = Math.Abs(outcome.Left.ApplyToDifference(sigma.Number) * reference);
        if (double.IsNaN(converted) || double.IsInfinity(converted))
        {
            scanner.Refuse("its uncertainty is not a finite number in the value's unit.");
            return null;
        }

        // 10 % of 3 is 0.3, not 0.30000000000000004.
        return UnitConversion.ShortDecimal(converted) ?? converted;
    }

    private static bool IsFraction(UnitSpec unit) => IsPercentage(unit) || unit.Symbol is "‰" or "ppm" or "ppb" or "ppt";
}
