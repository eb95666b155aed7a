using System.Globalization;
using UncGen.Units;
using UncGen.UnitTable;
using UnitsNet;
using UnitParser = UncGen.Units.UnitParser;

namespace UncGen.Tests.UnitRules;

/// <summary>Holds the table to UnitsNet itself, and to the lists in the manual.</summary>
public class UnitsNetWalkTests
{
    private static readonly string Manual = File.ReadAllText(Repository.PathOf(Differences.Path));

    private static IEnumerable<(QuantityInfo Quantity, UnitInfo Unit)> AllUnits => Quantity.Infos.SelectMany(quantity => quantity.UnitInfos, (quantity, unit) => (quantity, unit));

    [Fact]
    public void TheTableAndTheManualAreWhatTheToolWrites()
    {
        var units = Translation.OfEveryUnit();
        Assert.Equal(TableSource.Write(units), File.ReadAllText(Repository.PathOf(TableSource.Path)));
        Assert.Equal(Differences.Update(Manual, units), Manual);
    }

    [Fact]
    public void EachUnitConvertsAsUnitsNetDoesOrIsListed()
    {
        HashSet<string> refused = [], corrected = [];
        foreach (var (quantity, unit) in AllUnits)
        {
            var result = UnitsNetCatalog.Unit(quantity.Name, unit.Name);
            if (result.Unit is null)
            {
                Assert.Contains("not linear", result.Message);
                refused.Add($"{quantity.Name}.{unit.Name}");
                continue;
            }

            var conversion = UnitAlgebra.Convert(result.Unit, BaseOf(quantity));
            double[] samples = [1, 1234.5];
            if (conversion.Unit is null || samples.Any(x => !(Math.Abs(Quantity.From(x, unit.Value).As(quantity.BaseUnitInfo.Value) / conversion.Left.Apply(x) - 1) <= 1e-12)))
            {
                corrected.Add($"{quantity.Name}.{unit.Name}");
            }
        }

        Assert.Equal(1722, AllUnits.Count());
        Assert.Equal(Listed("Refused units"), refused.Order());
        Assert.Equal(Listed("Corrected units"), corrected.Order());
    }

    [Fact]
    public void BaseUnitsAreCoherentButForTheKnownFew()
    {
        var factors = Quantity.Infos.Where(quantity => BaseOf(quantity) is { Factor: not 1 }).ToDictionary(quantity => quantity.Name, quantity => BaseOf(quantity).Factor);
        Assert.Equal(
            new Dictionary<string, double>
            {
                ["Angle"] = Math.PI / 180,
                ["ApparentEnergy"] = 3600,
                ["ElectricApparentEnergy"] = 3600,
                ["ElectricReactiveEnergy"] = 3600,
                ["FuelEfficiency"] = 1e-8,
                ["MassFlow"] = 1e-3,
                ["ReactiveEnergy"] = 3600,
                ["RelativeHumidity"] = 0.01,
                ["SpecificFuelConsumption"] = 1e-6,
                ["ThermalResistance"] = 1e-3,
            },
            factors);
    }

    [Fact]
    public void EveryUnitCrossesOverAndBackUntouched() => Assert.All(AllUnits, pair =>
    {
        var quantity = Quantity.From(1.25, pair.Unit.Value);
        if (UnitsNetCatalog.Unit(pair.Quantity.Name, pair.Unit.Name).Unit is not { } spec)
        {
            Assert.Contains("not linear", Assert.Throws<ArgumentException>(() => UnitsNetBridge.Read(quantity)).Message);
            return;
        }

        Assert.Equal((1.25, spec), UnitsNetBridge.Read(quantity));
        UnitText.ReadsBack(spec);
        Assert.Equal(pair.Quantity.Name, UnitsNetCatalog.QuantityOfEnum(pair.Quantity.UnitType.Name));
        Assert.NotNull(pair.Quantity.ValueType.GetProperty(pair.Unit.PluralName));
        Assert.Equal(spec, UnitsNetCatalog.Property(pair.Quantity.Name, pair.Unit.PluralName).Unit);
        Assert.Equal(spec, UnitsNetCatalog.Find(pair.Quantity.Name, spec).Spec);
        Assert.Equal(spec, UnitsNetCatalog.Counterpart(spec, pair.Quantity.Name).Spec);
    });

    [Fact]
    public void EveryNameReadsAsItsUnit() => Assert.All(AllUnits, pair =>
    {
        var expected = UnitsNetCatalog.Unit(pair.Quantity.Name, pair.Unit.Name).Unit;
        foreach (string name in new[] { pair.Unit.Name, pair.Unit.PluralName })
        {
            Assert.Equal(expected, UnitParser.Parse(name, pair.Quantity.Name).Unit);
            Assert.True(pair.Quantity.Name == "TemperatureDelta" || Same(expected, UnitParser.Parse(name).Unit), name);
        }
    });

    [Fact]
    public void EveryAbbreviationReadsAsOneOfItsUnitsOrIsRefusedWithAReason()
    {
        var meanings = AllUnits
            .SelectMany(pair => UnitsNetSetup.Default.UnitAbbreviations.GetAbbreviations(pair.Unit, CultureInfo.GetCultureInfo("en-US")), (pair, text) => (pair, text))
            .ToLookup(entry => entry.text, entry => UnitsNetCatalog.Unit(entry.pair.Quantity.Name, entry.pair.Unit.Name).Unit);
        List<string> ambiguous = [], otherwise = [];
        foreach (var units in meanings)
        {
            var result = UnitParser.Parse(units.Key);
            if (result.Message.Contains("ambiguous"))
            {
                Assert.True(result.Suggestions.Length > 1, result.Message);
                ambiguous.Add(units.Key);
            }
            else if (!units.Any(unit => Same(unit, result.Unit)))
            {
                Assert.True(result.Unit is not null, result.Message);
                otherwise.Add(units.Key);
            }
        }

        Assert.Subset(Table("Ambiguous words").SelectMany(cells => Code(cells[0])).ToHashSet(), ambiguous.ToHashSet());
        Assert.Equal(Table("Abbreviations read differently").SelectMany(cells => Code(cells[0])).Order(StringComparer.Ordinal), otherwise.Order(StringComparer.Ordinal));
    }

    [Fact]
    public void TheManualShowsOnlyUnitsThatParse()
    {
        Assert.All(Table("Symbols").SelectMany(cells => Code(cells[1])), text => UnitText.Read(text));
        Assert.All(Table("Customary spellings"), cells => Assert.All(Code(cells[0]), text => Assert.Equal(Code(cells[1]).Single(), UnitText.Read(text).Symbol)));
        Assert.All(Table("Ambiguous words"), cells => Assert.All(Code(cells[0]), text => Assert.Subset(Code(cells[1]).ToHashSet(), UnitText.Refuse(text, "ambiguous").Suggestions.ToHashSet())));
    }

    private static bool Same(UnitSpec a, UnitSpec b) => (a?.Dimension, a?.Factor, a?.Offset) == (b?.Dimension, b?.Factor, b?.Offset);

    private static UnitSpec BaseOf(QuantityInfo quantity) => UnitsNetCatalog.Unit(quantity.Name, quantity.BaseUnitInfo.Name).Unit;

    /// <summary>The cells of the table under a heading of the manual.</summary>
    private static IEnumerable<string[]> Table(string heading) =>
        Manual.Split($"### {heading}\n")[1].Split("\n#")[0].Split('\n').Where(line => line.StartsWith('|')).Skip(2).Select(line => line.Split('|', StringSplitOptions.TrimEntries)[1..^1]);

    private static IEnumerable<string> Code(string cell) => cell.Split('`').Where((_, index) => index % 2 == 1);

    private static IEnumerable<string> Listed(string heading) => Table(heading).SelectMany(cells => cells[1].Split(", "), (cells, unit) => $"{cells[0]}.{unit}").Order();
}
