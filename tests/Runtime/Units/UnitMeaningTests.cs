using UncGen.Units;
using static UncGen.Tests.UnitRules.UnitText;

namespace UncGen.Tests.UnitRules;

public class UnitMeaningTests
{
    [Fact]
    public void EveryPrefixWorksOnEverySiUnit()
    {
        string[] prefixes = "q r y z a f p n µ m c d da h k M G T P E Z Y R Q".Split(' ');
        int[] exponents = [-30, -27, -24, -21, -18, -15, -12, -9, -6, -3, -2, -1, 1, 2, 3, 6, 9, 12, 15, 18, 21, 24, 27, 30];
        foreach (string symbol in "m g s A K mol cd rad sr Hz N Pa J W C V F Ω S Wb T H Δ°C lm lx Bq Gy Sv kat L eV".Split(' '))
        {
            foreach (var (prefix, exponent) in prefixes.Zip(exponents))
            {
                string text = symbol[0] == 'Δ' ? $"Δ{prefix}{symbol[1..]}" : prefix + symbol;
                OneIs(SymbolOrName(text), Math.Pow(10, exponent), symbol, 1e-15);
            }
        }
    }

    [Theory]
    [InlineData("Pa", 1, "N/m²")]
    [InlineData("hPa", 100, "Pa")]
    [InlineData("cd", 1, "lm/sr")]
    [InlineData("min", 60, "s")]
    [InlineData("ft", 0.3048, "m")]
    [InlineData("nm", 1e-9, "m")]
    [InlineData("nmi", 1852, "m")]
    [InlineData("mS", 1e-3, "1/Ω")]
    [InlineData("ms", 1e-3, "s")]
    [InlineData("dam", 10, "m")]
    [InlineData("am", 1e-18, "m")]
    [InlineData("at", 98066.5, "Pa")]
    [InlineData("kt", 1e6, "kg")]
    [InlineData("mM", 1, "mol/m³")]
    [InlineData("MN", 1e6, "N")]
    [InlineData("mrad", 1e-3, "")]
    [InlineData("km³", 1e9, "m³")]
    [InlineData("mm³/kg", 1e-9, "m³/kg")]
    [InlineData("Gy", 1, "J/kg")]
    [InlineData("Gyr", 3.1536e16, "s")]
    [InlineData("lbm/in²", 0.45359237 / 0.00064516, "kg/m²")]
    public void CollisionsReadAsTheSiHasThem(string text, double expected, string unit) => OneIs(text, expected, unit);

    // Figures from NIST SP 811, appendix B, to its seven digits, and from CODATA 2022.
    [Theory]
    [InlineData("mmHg", 133.3224, "Pa")]
    [InlineData("inHg", 3386.389, "Pa")]
    [InlineData("ftH2O", 2989.067, "Pa")]
    [InlineData("hp", 745.6999, "W")]
    [InlineData("slug", 14.59390, "kg")]
    [InlineData("pc", 3.085678e16, "m")]
    [InlineData("ly", 9.46073e15, "m")]
    [InlineData("arcsec", 4.848137e-6, "rad")]
    [InlineData("Oe", 79.57747, "A/m")]
    [InlineData("debye", 3.335641e-30, "C·m")]
    [InlineData("D", 9.869233e-13, "m²")]
    [InlineData("barn", 1e-28, "m²")]
    [InlineData("fb", 1e-43, "m²")]
    [InlineData("G", 1e-4, "Wb/m²")]
    [InlineData("Mx", 1e-8, "Wb")]
    [InlineData("mGal", 1e-5, "m/s²")]
    [InlineData("Jy", 1e-26, "W/m²/Hz")]
    [InlineData("kat", 1, "mol/s")]
    [InlineData("u", 931.49410372, "MeV/c²")]
    [InlineData("kDa", 1.66053906892e-24, "kg")]
    [InlineData("counts/min", 1.0 / 60, "Bq")]
    [InlineData("1/kPa", 1e-3, "1/Pa")]
    public void UnitsHaveTheirPublishedSize(string text, double expected, string unit) => OneIs(text, expected, unit, 3e-7);

    [Theory]
    [InlineData("in", 0.0254)]
    [InlineData("mL", 1e-6)]
    [InlineData("g/cm³", 1000)]
    [InlineData("ft³", 0.028316846592)]
    [InlineData("km/h", 5.0 / 18)]
    [InlineData("Torr", 101325.0 / 760)]
    [InlineData("eV", 1.602176634e-19)]
    [InlineData("lbf", 4.4482216152605)]
    [InlineData("rev/°", 360)]
    [InlineData("cm^(1/2)", 0.1)]
    [InlineData("fm^20", 1e-300)]
    public void FactorsAreTheNearestDouble(string text, double factor) => Assert.Equal(factor, Read(text).Factor);

    [Theory]
    [InlineData("pt", "pt_US", "pt_DTP")]
    [InlineData("cwt", "cwt_short", "cwt_long")]
    [InlineData("gal/min", "gal_US/min", "gal_imp/min")]
    [InlineData("fl oz/s", "floz_US/s", "floz_imp/s")]
    [InlineData("a.u.", "counts", "au")]
    [InlineData("ton", "t", "ton_short")]
    [InlineData("mil", "thou", "mil_NATO")]
    [InlineData("mb", "mbar", "mbarn")]
    [InlineData("Ma", "Myr", "Mach")]
    [InlineData("k", "K", "kipf")]
    [InlineData("millirad", "mrad", "mrad_dose")]
    public void AmbiguousWordsListTheChoices(string text, string one, string another)
    {
        var result = Refuse(text, "ambiguous");
        Assert.Contains(one, result.Suggestions);
        Assert.Contains(another, result.Suggestions);
    }

    [Theory]
    [InlineData("pt", "Volume", "pt_imp")]
    [InlineData("mil", "Length", "thou")]
    [InlineData("mil", "Angle", "mil_NATO")]
    [InlineData("g", "Acceleration", "g₀")]
    [InlineData("rad", "AbsorbedDoseOfIonizingRadiation", "rad_dose")]
    [InlineData("kt", "Speed", "kn")]
    [InlineData("DegreeCelsius", "TemperatureDelta", "Δ°C")]
    [InlineData("km³", "Volume", "km³")]
    [InlineData("m", "Duration", "m")]
    [InlineData("s", "Length", "s")]
    [InlineData("g", "NoSuchQuantity", "g")]
    public void AQuantityPicksAmongAbbreviations(string text, string quantity, string symbol) => Assert.Equal(symbol, Read(text, quantity).Symbol);

    [Fact]
    public void AQuantityWithTwoMeaningsStillAsks()
    {
        Assert.Equal<string>(["cwt_long", "cwt_short"], Refuse("cwt", "ambiguous", "Mass").Suggestions);
        Assert.Equal("cwt_long", Read("LongHundredweight").Symbol);
    }

    [Theory]
    [InlineData("Point", "°C", "°F", "m°C", "°C^1", "°Ré")]
    [InlineData("Difference", "ΔK", "ΔmK", "Δ°F", "delta_degR", "°C/s", "1/°C", "°C²", "J/(g·°C)", "ΔK/m")]
    [InlineData("Either", "K", "mK", "°R", "J/K", "K/s", "m")]
    public void TemperaturesHaveTheirRole(string role, params string[] texts) => Assert.All(texts.Select(text => Read(text)), unit =>
    {
        Assert.Equal(role, unit.Role.ToString());
        Assert.Equal(unit.IsPoint, unit.Offset != 0);
    });

    [Fact]
    public void OnlyTemperaturesTakeADelta() => Refuse("Δm", "unknown");

    [Theory]
    [InlineData("Cycles", "Hz", "kHz", "Hz/s", "MHz/T", "cpm", "BPM")]
    [InlineData("Angle", "rad/s", "rpm", "°/s²", "rev/min", "rad/(s·T)", "rpm/V", "mas/yr")]
    [InlineData("Unspecified", "1/s", "Bq", "rad", "Hz²", "V/√Hz", "rad·Hz", "N·m/rad", "N·m·rad", "rad/m", "sr/s", "counts/s")]
    public void RatesKnowWhatTheyCount(string rotation, params string[] texts) => Assert.All(texts, text => Assert.Equal(rotation, Read(text).Rotation.ToString()));
}
