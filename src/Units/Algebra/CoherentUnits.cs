using System.Collections.Concurrent;

namespace UncGen.Units;

/// <summary>The SI unit that a product or power is shown in: a named unit where one fits, else base units.</summary>
internal static class CoherentUnits
{
    private static readonly Dictionary<Dimension, UnitPart> Named = new()
    {
        [Dimension.FromExponents(mass: 1, length: 1, time: -2)] = new("N", "N"),
        [Dimension.FromExponents(mass: 1, length: 2, time: -2)] = new("J", "J"),
        [Dimension.FromExponents(mass: 1, length: 2, time: -3)] = new("W", "W"),
        [Dimension.FromExponents(mass: 1, length: -1, time: -2)] = new("Pa", "Pa"),
        [Dimension.FromExponents(mass: 1, length: 2, time: -3, current: -1)] = new("V", "V"),
        [Dimension.FromExponents(mass: 1, length: 2, time: -3, current: -2)] = new("Ω", "ohm"),
        [Dimension.FromExponents(time: 1, current: 1)] = new("C", "C"),
        [Dimension.FromExponents(mass: -1, length: -2, time: 4, current: 2)] = new("F", "F"),
    };

    private static readonly ConcurrentDictionary<(Dimension, bool), UnitSpec> Known = new();

    /// <summary>The coherent unit of a dimension; with <paramref name="difference"/>, its kelvins are differences.</summary>
    public static UnitSpec Of(Dimension dimension, bool difference = false) =>
        Known.GetOrAdd((dimension, difference && dimension.Temperature != 0), static key => Create(key.Item1, key.Item2));

    private static UnitSpec Create(Dimension dimension, bool difference)
    {
        if (dimension.IsPureNumber)
        {
            return UnitSpec.One;
        }

        UnitPart Part(string symbol, int twelfths) => difference && symbol == "K" ? new("ΔK", "delta_K", twelfths) : new(symbol, symbol, twelfths);

        IEnumerable<UnitPart> parts = Named.TryGetValue(dimension, out var named)
            ? [named]
            : Dimension.BaseSymbols.Zip(dimension.ToArray(), Part).Where(part => part.Twelfths != 0);
        return new([.. parts], dimension, 1, role: difference ? TemperatureRole.Difference : TemperatureRole.Either);
    }
}
