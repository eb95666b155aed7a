using System.Globalization;
using UncGen.Units;
using static UncGen.Tests.UnitRules.UnitText;

namespace UncGen.Tests.UnitRules;

public class UnitGrammarTests
{
    [SharedFact]
    public void EveryReferenceCaseHolds() => Assert.All(SharedData.Rows("cases/units.tsv"), row =>
    {
        if (row[1].StartsWith("refused: ", StringComparison.Ordinal))
        {
            var result = Refuse(row[0], row[1]["refused: ".Length..].Split(',')[0]);
            Assert.Contains($"'{row[0]}'", result.Message);
            Assert.True(!row[1].Contains("suggests") || !result.Suggestions.IsEmpty);
        }
        else
        {
            OneIs(row[0], double.Parse(row[1], CultureInfo.InvariantCulture), row[2]);
        }
    });

    [Theory]
    [InlineData("m/s²", "m/s^2", "m s^-2", "m*s**-2", "m·s⁻²", "m/s/s", "m/s2", "m.s-2", "m s^(−2)", "m s^{-2}", " m / s ^ 2 ", "m/(s·s)", "m\u00A0s⁻²", "meters per second squared", "MetersPerSecondSquared")]
    [InlineData("W/(m·K)", "W/m·K", "W/m/K", "W/m K", "W/m*K", "W m-1 K-1", "W (m K)^-1", "watts per meter kelvin")]
    [InlineData("W/(m²·K)", "W/m²K", "W/m2K", "W/m^2 K")]
    [InlineData("1/s", "/s", "s^-1", "per second", "1 / s")]
    [InlineData("nV/Hz^(1/2)", "nV/√Hz", "nV/sqrt(Hz)", "nV*Hz^-0.5", "nV Hz^(-1/2)")]
    [InlineData("m^(1/3)", "m^(2/6)", "(m^2)^(1/6)")]
    [InlineData("µm", "um", "\u03BCm", "micron", "micrometres")]
    [InlineData("kΩ", "k\u2126", "kohm", "kOhm", "kiloohms", "kilohm")]
    [InlineData("cm/s", "cm/sec")]
    [InlineData("cm³", "cc", "cubic centimeters", "cm3")]
    [InlineData("N", "Newtons", "newton", "NEWTON")]
    [InlineData("N·m", "N*m", "N m", "Nm", "N-m", "N×m", "newton meter", "NewtonMeter")]
    [InlineData("kN·m/°", "kNm/deg")]
    [InlineData("°C", "degC", "℃", "° C", "deg C", "ºC", "degrees Celsius", "DegreeCelsius", "(°C)^1")]
    [InlineData("Δ°C", "delta_degC", "\u2206°C")]
    [InlineData("K", "\u212A", "°K", "Kelvin")]
    [InlineData("°", "deg", "degrees")]
    [InlineData("Å", "\u212B", "angstrom")]
    [InlineData("mL", "ml", "millilitres")]
    [InlineData("cmH₂O", "cmH2O", "cm H2O", "cm wg")]
    [InlineData("gal_US/min", "gal (U.S.)/min", "GPM", "US gallons per minute", "UsGallon/min")]
    [InlineData("lbf/in²", "lb/in²", "lb/in^2", "lb in^-2")]
    [InlineData("kcf/h", "kft³/h", "kft^3/h")]
    [InlineData("kg/kg", "kg kg^-1")]
    [InlineData("%", "percent", "per cent")]
    [InlineData("", "1", " ", "m^0", "(1)")]
    public void SpellingsPrintInTheUsualForm(string symbol, params string[] spellings)
    {
        Assert.Equal(symbol, Read(symbol).Symbol);
        Assert.All(spellings, text => Assert.Equal(Read(symbol), Read(text)));
    }

    [Theory]
    [InlineData("m/(s")]
    [InlineData("m/s)")]
    [InlineData("m/")]
    [InlineData("m//s")]
    [InlineData("*m")]
    [InlineData("m^")]
    [InlineData("m^x")]
    [InlineData("m^2^2")]
    [InlineData("m^1/2")]
    [InlineData("m^0.2")]
    [InlineData("m^0.333")]
    [InlineData("m⁻")]
    [InlineData("m²⁻")]
    [InlineData("m0")]
    [InlineData("m 2")]
    [InlineData("10 m")]
    [InlineData("1e3")]
    [InlineData("m + s")]
    [InlineData("m - s")]
    [InlineData("L(m)")]
    [InlineData("()")]
    [InlineData("m\0")]
    [InlineData("Δ°De^0.5")]
    public void MalformedTextIsRefused(string text) => Refuse(text, "malformed");

    [Theory]
    [InlineData("metr", "meter")]
    [InlineData("Kg", "kg")]
    [InlineData("khz", "kHz")]
    [InlineData("secnod", "second")]
    [InlineData("kg/metr^3", "kg/meter^3")]
    [InlineData("metr/secnd", "meter/second")]
    [InlineData("kgm/s", "kg·m/s")]
    [InlineData("Nm²/kg²", "N·m²/kg²")]
    [InlineData("Ωcm²", "Ω·cm²")]
    [InlineData("oC", "°C")]
    [InlineData("Mpa", "MPa")]
    [InlineData("Sec", "sec")]
    [InlineData("kph", "km/h")]
    [InlineData("MeterPerSecnd", "MeterPerSecond")]
    [InlineData("m/(s", "m/(s)")]
    public void TheBestSuggestionIsTheWholeTextMended(string text, string mended)
    {
        var result = Refuse(text, $"'{mended}'");
        Assert.Equal(mended, result.Suggestions[0]);
        Assert.Contains($"'{text}'", result.Message);
    }

    [Fact]
    public void AQuantityRanksSuggestionsOfItsDimensionFirst() => Assert.Equal("pt_DTP/s", Refuse("pt/s", "ambiguous", "Speed").Suggestions[0]);

    [Theory]
    [InlineData("dB", "logarithm")]
    [InlineData("dBm", "logarithm")]
    [InlineData("dB/km", "logarithm")]
    [InlineData("decibel", "logarithm")]
    [InlineData("Np", "logarithm")]
    [InlineData("km/L", "reciprocal")]
    [InlineData("km l^-1", "reciprocal")]
    [InlineData("mpg (U.S.)", "reciprocal")]
    [InlineData("tilt", "sine")]
    [InlineData("ft of elevation", "standard atmosphere")]
    [InlineData("B Units", "square")]
    [InlineData("psig", "gauge")]
    public void NonlinearUnitsAreRefusedWithTheReason(string text, string reason) => Assert.Contains(reason, Refuse(text, "not linear").Message);

    [Fact]
    public void LimitsHoldOnBothSides()
    {
        Assert.Equal("m·s", Read("m" + new string(' ', 254) + "s").Symbol);
        Refuse("m" + new string(' ', 255) + "s", "256");
        Refuse(string.Join("·", "mgsAKNJW".SelectMany(_ => "kMGT", (unit, prefix) => $"√{prefix}{unit}")), "written out");
        Assert.InRange(Refuse(new string('m', 1_000_000), "256").Message.Length, 1, 200);

        Assert.Equal("m", Read(new string('(', 16) + "m" + new string(')', 16)).Symbol);
        Refuse(new string('(', 17) + "m" + new string(')', 17), "16");

        Assert.Equal("m²⁰/s²⁰", Read("m^20 s^-20").Symbol);
        Assert.All(["m^21", "s^-21", "m^20·m", "m^20·ft", "(m^5)^5", "W^7", "%^21", "m^99999999999999999999", "m^(1/0)"], text => Refuse(text, "±20"));
        Assert.All(["Qm^20", "qm^20"], text => Refuse(text, "1e300"));
    }

    [Fact]
    public void MessagesKeepUsersTextOnOneLine() => Assert.Contains(@"'x\u000Ay\u202E'", Refuse("x\ny\u202E", "unknown").Message);

    [Fact]
    public void TheCacheIsBoundedUnderConcurrentUse()
    {
        Parallel.For(0, 2 * UnitParser.CacheCapacity + 100, i => Assert.Equal("km/h", Read("km/h", $"Quantity{i}").Symbol));
        Assert.InRange(UnitParser.CachedCount, 0, UnitParser.CacheCapacity + 64);
    }

    [Theory]
    [InlineData("tr-TR")]
    [InlineData("de-DE")]
    [InlineData("sv-SE")]
    public void TheCultureChangesNothing(string culture)
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new(culture);
        try
        {
            Assert.Equal("in^(3/2)/min", Read("INCH^1.5 MINUTE^-1", culture).Symbol);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
