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
    [InlineData("""Use(2 * warm«→.In("K")», Math.Pow(cold«→.In("K")», 4), warm«→.In("K")» * warm«→.In("K")» * x / cold«→.In("K")», (cold + rise)«→.In("K")» * 2);""")]
    [InlineData("""Celsius mean = (warm«→.In("K")» + cold«→.In("K")») / 2;""")]
    public Task TemperaturesAreMadeAbsolute(string source) => Fixer.Gives(source);

    [Theory]
    [InlineData("Use(Measurement.From(air, «Temperature→TemperatureDelta».FromDegreesCelsius(0.5)));")]
    [InlineData("«Temperature→TemperatureDelta» sigma = «Temperature→TemperatureDelta».FromDegreesCelsius(0.5); Use(new Kelvin(air.Kelvins, sigma.Kelvins));")]
    public Task SigmaBecomesADifference(string source) => Fixer.Gives(source);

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
