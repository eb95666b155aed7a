using System.Collections.Concurrent;

namespace UncGen.Units;

/// <summary>
/// The SI unit that a product or power is shown in: a named unit where one fits, then a named unit per base unit, such as V/s,
/// and otherwise base units.
/// </summary>
internal static class CoherentUnits
{
    /// <summary>Up to this many base units read well as they are: kg/m³, m/s².</summary>
    private const int MostPlainBaseUnits = 2;

    private const int LargestDivisorExponent = 3;

    /// <summary>Where several fit, the earliest wins.</summary>
    private static readonly (Dimension Dimension, UnitPart Part)[] Named =
    [
        (Dimension.FromExponents(mass: 1, length: 1, time: -2), new("N", "N")),
        (Dimension.FromExponents(mass: 1, length: 2, time: -2), new("J", "J")),
        (Dimension.FromExponents(mass: 1, length: 2, time: -3), new("W", "W")),
        (Dimension.FromExponents(mass: 1, length: -1, time: -2), new("Pa", "Pa")),
        (Dimension.FromExponents(mass: 1, length: 2, time: -3, current: -1), new("V", "V")),
        (Dimension.FromExponents(mass: 1, length: 2, time: -3, current: -2), new("Ω", "ohm")),
        (Dimension.FromExponents(time: 1, current: 1), new("C", "C")),
        (Dimension.FromExponents(mass: -1, length: -2, time: 4, current: 2), new("F", "F")),
        (Dimension.FromExponents(mass: -1, length: -2, time: 3, current: 2), new("S", "S")),
        (Dimension.FromExponents(mass: 1, time: -2, current: -1), new("T", "T")),
        (Dimension.FromExponents(mass: 1, length: 2, time: -2, current: -1), new("Wb", "Wb")),
        (Dimension.FromExponents(mass: 1, length: 2, time: -2, current: -2), new("H", "H")),
    ];

    /// <summary>The base units that a named unit may be divided by. Where several fit, the earliest wins.</summary>
    private static readonly (Dimension Dimension, string Symbol)[] Divisors =
    [
        (Dimension.FromExponents(time: 1), "s"),
        (Dimension.FromExponents(length: 1), "m"),
        (Dimension.FromExponents(temperature: 1), "K"),
        (Dimension.FromExponents(amount: 1), "mol"),
        (Dimension.FromExponents(mass: 1), "kg"),
    ];

    private static readonly ConcurrentDictionary<(Dimension Dimension, bool IsDifference), UnitSpec> Known = new();

    /// <summary>The coherent unit of a dimension; with <paramref name="difference"/>, its kelvins are differences.</summary>
    public static UnitSpec Of(Dimension dimension, bool difference = false) =>
        Known.GetOrAdd((dimension, difference && dimension.Temperature != 0), static key => Create(key.Dimension, key.IsDifference));

    private static UnitSpec Create(Dimension dimension, bool difference)
    {
        if (dimension.IsPureNumber)
        {
            return UnitSpec.One;
        }

        var role = difference ? TemperatureRole.Difference : TemperatureRole.Either;
        return new([.. PartsOf(dimension, difference)], dimension, 1, role: role);
    }

    private static UnitPart[] PartsOf(Dimension dimension, bool difference)
    {
        if (NamedPart(dimension) is { } named)
        {
            return [named];
        }

        UnitPart[] baseParts =
        [
            .. Dimension.BaseSymbols
                .Zip(dimension.ToArray(), (symbol, twelfths) => BasePart(symbol, twelfths, difference))
                .Where(part => part.Twelfths != 0),
        ];
        return baseParts.Length <= MostPlainBaseUnits ? baseParts : NamedPerBaseUnit(dimension, difference) ?? baseParts;
    }

    private static UnitPart[]? NamedPerBaseUnit(Dimension dimension, bool difference)
    {
        for (int exponent = 1; exponent <= LargestDivisorExponent; exponent++)
        {
            foreach (var divisor in Divisors)
            {
                if (NamedPart(dimension * divisor.Dimension.Pow(exponent)!.Value) is { } named)
                {
                    return [named, BasePart(divisor.Symbol, -exponent * Dimension.Whole, difference)];
                }
            }
        }

        return null;
    }

    private static UnitPart? NamedPart(Dimension dimension)
    {
        int index = Array.FindIndex(Named, named => named.Dimension == dimension);
        return index < 0 ? null : Named[index].Part;
    }

    private static UnitPart BasePart(string symbol, int twelfths, bool difference) =>
        difference && symbol == "K" ? new("ΔK", "delta_K", twelfths) : new(symbol, symbol, twelfths);
}
