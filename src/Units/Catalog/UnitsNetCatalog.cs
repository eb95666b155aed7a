using System.Collections.Concurrent;

namespace UncGen.Units;

/// <summary>Answers questions about UnitsNet from the table, so that the compiler never loads it.</summary>
internal static class UnitsNetCatalog
{
    private const string EnumSuffix = "Unit";

    private static readonly ConcurrentDictionary<UnitsNetQuantity, UnitsNetUnit[]> Linear = new();

    public static bool HasQuantity(string quantity) => UnitsNetTable.Quantity(quantity) is not null;

    /// <summary>The unit of an enum member: "Length", "Meter".</summary>
    public static UnitParseResult Unit(string quantity, string unitName) => Lookup(quantity, unitName, row => row.Name);

    /// <summary>The unit of a property: "Length", "Millimeters".</summary>
    public static UnitParseResult Property(string quantity, string propertyName) => Lookup(quantity, propertyName, row => row.PropertyName);

    /// <summary>"Length" for "LengthUnit"; null for an enum that is not one of UnitsNet's.</summary>
    public static string? QuantityOfEnum(string enumName) =>
        enumName.EndsWith(EnumSuffix, StringComparison.Ordinal) ? UnitsNetTable.Quantity(enumName[..^EnumSuffix.Length])?.Name : null;

    /// <summary>The unit of a quantity in which a number means what it does in <paramref name="unit"/>, however that is spelt.</summary>
    public static UnitsNetUnit? Find(string quantity, UnitSpec unit) => UnitsNetTable.Quantity(quantity) is { } known
        ? Fitting(known, unit).FirstOrDefault(candidate => IsSameSize(candidate.Spec, unit))
        : null;

    /// <summary>
    /// The quantity and unit in which UnitsNet holds a value in <paramref name="unit"/>: the same unit where it has one, else
    /// one that the value converts to. Null where there is none, or where <paramref name="quantity"/> does not fit.
    /// </summary>
    public static UnitsNetUnit? Counterpart(UnitSpec unit, string? quantity = null)
    {
        var chosen = quantity is null ? NaturalQuantity.Of(unit, known => Fitting(known, unit)) : UnitsNetTable.Quantity(quantity);
        return chosen is null ? null : Fitting(chosen, unit).FirstOrDefault();
    }

    /// <summary>
    /// The units of a quantity that a value converts to, best first: its own unit, then those of the same size, then coherent ones.
    /// Among equals, the one with the fewest prefixes and non-SI parts leads: N·m before kN·mm.
    /// </summary>
    private static IEnumerable<UnitsNetUnit> Fitting(UnitsNetQuantity quantity, UnitSpec unit)
    {
        // The algebra lets ΔK pass as K, but a Temperature is always a point.
        if (quantity.Dimension != unit.Dimension || (quantity.Name == "Temperature" && unit.Role == TemperatureRole.Difference))
        {
            return [];
        }

        return Linear.GetOrAdd(quantity, LinearUnits)
            .Where(candidate => UnitAlgebra.Convert(unit, candidate.Spec).Unit is not null)
            .OrderByDescending(candidate => candidate.Spec.Symbol == unit.Symbol)
            .ThenByDescending(candidate => IsSameSize(candidate.Spec, unit))
            .ThenByDescending(candidate => candidate.Spec is { Factor: 1, Offset: 0 })
            .ThenByDescending(candidate => candidate.Spec.Rotation == unit.Rotation)
            .ThenBy(candidate => UnitComposer.TermsOf(candidate.Spec).Count(term => term.Unit.HasOffset || term.Factor.ToDouble() != 1));
    }

    private static bool IsSameSize(UnitSpec a, UnitSpec b) => a.Factor == b.Factor && a.Offset == b.Offset;

    // Leaving out the obsolete units loses nothing, since each has a current one of the same size.
    private static UnitsNetUnit[] LinearUnits(UnitsNetQuantity quantity) =>
    [
        .. from row in quantity.Units
           where row is { Refusal: Nonlinearity.None, IsObsolete: false }
           select new UnitsNetUnit(quantity.Name, row.Name, row.PropertyName, UnitParser.Parse(row.Symbol).Unit!),
    ];

    private static UnitParseResult Lookup(string quantity, string name, Func<UnitsNetRow, string> key) =>
        UnitsNetTable.Quantity(quantity)?.Units.FirstOrDefault(row => key(row) == name) switch
        {
            null => UnitParseResult.Refused($"UnitsNet {UnitsNetTable.Version} has no unit {UnitProblem.Quote($"{quantity}.{name}")}."),
            { Refusal: Nonlinearity.None } row => UnitParser.Parse(row.Symbol),
            var row => UnitParseResult.Refused(UnitProblem.NotLinear(row.Refusal).Describe($"{quantity}.{name}", [])),
        };
}
