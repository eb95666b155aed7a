namespace UncGen.Tests.Analyzers;

/// <summary>The fixes of UNC103 and UNC104.</summary>
public class UnitFixTests
{
    [Theory]
    [InlineData("/* kept */ «Gravity→Velocity» speed = 2 * x / t; «Time→Distance»? way = g * t * t; Use((«Gravity→Velocity»)(x / t));")]
    [InlineData("class Rig { «Gravity→Velocity» Fall => x / t; async Task<«Time→Gravity»> Later() { await Task.Yield(); return x / t / t; } }")]
    [InlineData("""«Gravity→Shop.Floor» floor = x * y; namespace Shop { [Measured(Unit = "m^2")] public readonly partial struct Floor; }""")]
    [InlineData("«Celsius→Rise» change = warm - cold;")]
    public Task TheTypeThatFitsIsWritten(string source) => Fixer.Gives(source);

    [Theory]
    [InlineData("Gravity pull = 2 * x / t;")]
    [InlineData("Celsius change = warm - cold;")]
    [InlineData("Celsius sum = warm + cold;")]
    [InlineData("Use(2 * warm);")]
    [InlineData("Use(((warm + cold) / 2).Value);")]
    [InlineData("var mean = (warm + cold) / 2;")]
    [InlineData("Celsius third = (warm + cold) / 3;")]
    public Task FixAllLeavesWhatHasSeveralReadings(string source) => Fixer.FixAllLeaves(source);

    // A Pt100 has 100 Ω at 0 °C, and with α = 0.0039083/K it has 100 · (1 + 25α) Ω at 25 °C. IEC 60751 adds −5.775e-7 · t².
    [Theory]
    [InlineData("(Celsius)(raw + correction)", "Treat 'correction' as a difference", 21.18)]
    [InlineData("(Celsius)(correction + raw)", "Treat 'correction' as a difference", 21.18)]
    [InlineData("(Celsius)(raw + correction + correction)", "Treat 'correction' as a difference", 21.06)]
    [InlineData("(Celsius)(raw + (flag ? correction : raw))", "Treat 'flag ? correction : raw' as a difference", 21.18)]
    [InlineData("(Celsius)(raw + Measurement.Exact(9, \"°F\"))", "Treat 'Measurement", 26.3)]
    [InlineData("raw += correction", "Treat 'correction' as a difference", 21.18)]
    [InlineData("(Celsius)(raw + correction)", "Use the absolute", 294.33)]
    [InlineData("r0 * (1 + alpha * probe)", "Count the degrees from 0 °C", 109.77075)]
    [InlineData("r0 * (1 + alpha * probe)", "Treat 'probe' as a difference", 109.77075)]
    [InlineData("r0 * (1 + alpha * probe)", "Use the absolute", 216.5259645)]
    [InlineData("r0 * (1 + alpha * probe.In(\"°F\"))", "Count the degrees from 0 °C", 109.77075)]
    [InlineData("r0 * (1 + 0.0039083 * probe - 5.775e-7 * probe * probe)", "Count the degrees from 0 °C", 109.73465625)]
    [InlineData("probe - room", "Treat 'room' as a temperature", 5.15)]
    [InlineData("probe - room", "Treat 'room' as a difference", -268)]
    public async Task EachReadingOfATemperatureIsOffered(string formula, string title, double expected)
    {
        string source = $$"""
            public static class Work
            {
                public static object Result()
                {
                    Celsius raw = new(21.30, 0.02), correction = new(-0.12, 0.01), probe = new(25, 0.1);
                    Measurement r0 = Measurement.Exact(100, "Ω"), alpha = Measurement.Exact(0.0039083, "1/K");
                    return {{formula}};
                }
            }
            """;
        Assert.Throws<UnitMismatchException>(() => Case.Run(source));
        await Fixer.FixAllLeaves(source);
        var result = (IMeasured)Case.Run(await Fixer.Pick(source, title));
        Close.To(expected, result.Value, 1e-9);
        Assert.True(result.Uncertainty > 0);
    }

    [Theory]
    [InlineData("""Use(2 * warm«→.In("K")», Math.Pow(cold«→.In("K")», 4), warm«→.In("K")» * warm«→.In("K")» * x / cold«→.In("K")», (cold + rise)«→.In("K")» * 2);""")]
    [InlineData("""Celsius mean = (warm«→.In("K")» + cold«→.In("K")») / 2;""")]
    public Task TemperaturesAreMadeAbsolute(string source) => Fixer.Gives(source, "Use the absolute");

    [Theory]
    [InlineData("Use(Measurement.From(air, «Temperature→TemperatureDelta».FromDegreesCelsius(0.5)));")]
    [InlineData("«Temperature→TemperatureDelta» sigma = «Temperature→TemperatureDelta».FromDegreesCelsius(0.5); Use(new Kelvin(air.Kelvins, sigma.Kelvins));")]
    public Task SigmaBecomesADifference(string source) => Fixer.FixAllGives(source);

    [Fact]
    public async Task TheMeanOfTwoTemperaturesComesOutRight()
    {
        var mean = (IMeasured)Case.Run(await Fixer.FixAll("public static class Work { public static Celsius Result() => (warm + cold) / 2; }"));
        Close.To(20, mean.Value);
        Close.To(0.5 / Math.Sqrt(2), mean.Uncertainty);
    }

    [Theory]
    [InlineData("Gravity pull = x * x * x;")]
    [InlineData("Gravity pull = x / t; Take(pull); void Take(Gravity given) { }")]
    [InlineData("Use(x + t);")]
    [InlineData("var both = Temperature.FromDegreesCelsius(0.5); Use(Measurement.From(both, both));")]
    public async Task NoFixIsOfferedThatWouldBeWrong(string source) => Assert.Empty(await Fixer.Offers(source));
}
