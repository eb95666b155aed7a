using UncGen.Units;

namespace UncGen;

/// <summary>Format E: the SI prefix that leaves one to three digits before the point.</summary>
internal static class FittingPrefix
{
    /// <summary>From atto to peta, the prefixes are ones that readers know.</summary>
    private const int LeastExponent = -18;

    private const int GreatestExponent = 15;

    /// <summary>The unit with the prefix that fits, and the power of ten that this takes off the numbers. Null where none does.</summary>
    /// <param name="unit">The prefix goes on its first part, where that has the exponent one: kV/m, but not km².</param>
    /// <param name="firstPlace">The power of ten that the first digit counts, in <paramref name="unit"/>.</param>
    public static (UnitSpec Unit, int Power)? For(UnitSpec unit, int firstPlace)
    {
        List<UnitTerm> terms = [.. UnitComposer.TermsOf(unit)];
        if (terms is not [{ Twelfths: Dimension.Whole, Prefix.Radix: 10, Unit: { TakesAnyPrefix: true, HasOffset: false } } first, ..])
        {
            return null;
        }

        int exponent = 3 * (int)Math.Floor((firstPlace + first.Prefix.Exponent) / 3.0);
        var prefix = exponent == 0 ? UnitPrefix.None : UnitPrefix.All.FirstOrDefault(each => each.Radix == 10 && each.Exponent == exponent);
        if (exponent is < LeastExponent or > GreatestExponent || prefix is null)
        {
            return null;
        }

        // The new symbol must read back as this unit: a prefix can spell another one, or a word that is refused.
        terms[0] = first with { Prefix = prefix };
        var prefixed = UnitComposer.Compose(terms).Unit;
        bool readsBack = prefixed is not null && UnitParser.Parse(prefixed.Symbol).Unit is { } read && IsAsLarge(read, prefixed);
        return readsBack ? (prefixed!, exponent - first.Prefix.Exponent) : null;
    }

    /// <summary>The factor of a compound unit is a product, whose last bits depend on the order in which it was multiplied.</summary>
    private static bool IsAsLarge(UnitSpec a, UnitSpec b) => a.Dimension == b.Dimension && Math.Abs(a.Factor / b.Factor - 1) < 1e-12;
}
