namespace UncGen.Tests.Analyzers;

/// <summary>UNC104.</summary>
public class TemperatureTests
{
    [Theory]
    [InlineData("Use(«warm + cold»);")]
    [InlineData("Celsius mean = («warm + cold») / 2;")]
    [InlineData("Use(«2 * warm», «warm / t», «-warm», «any * warm», «Math.Pow(warm, 4)», «Math.Abs(warm)»);")]
    [InlineData("Use(«warm * warm» * warm * warm);")]
    [InlineData("""Use(«warm - room», «rise - warm», «warm.In("°F") + cold»);""")]
    [InlineData("""Celsius change = «warm - cold»; Rise step = «warm.In("°F")»; Use(«rise.In("°C")», «rise < warm»);""")]
    [InlineData("Celsius sum = warm; «sum += cold»;")]
    [InlineData("Use(Measurement.From(air, «Temperature.FromDegreesCelsius(0.5)»));")]
    [InlineData("void Go(Temperature sigma) => Use(Measurement.From(air, «sigma»));")]
    [InlineData("var sigma = Temperature.FromDegreesCelsius(0.5); Use(new Kelvin(air.Kelvins, «sigma.Kelvins»), new Celsius(20, «sigma.DegreesCelsius»));")]
    [InlineData("Use(warm.AddUncertainty(«cold.Value»), «new[] { warm, cold }.Sum()»);")]
    public Task MistakesAreFound(string source) => Case.Raises("UNC104", source);

    [Theory]
    [InlineData("Use(warm - cold, warm + rise, rise + warm, warm - rise, warm + room);")]
    [InlineData("Celsius mean = cold + (warm - cold) / 2;")]
    [InlineData("""Use(2 * warm.In("K"), room * room, (warm - cold) / t, Math.Pow(warm.In("K"), 4), -rise);""")]
    [InlineData("""Use(warm < cold, warm > room, Math.Max(warm, cold), Math.Abs(warm - cold), warm - room.In("°C"));""")]
    [InlineData("""Rise change = warm - cold; Kelvin absolute = warm.ToMeasurement(); Celsius back = room.In("°F");""")]
    [InlineData("Celsius heated = warm; heated += rise; heated += rise / t * t; heated += any;")]
    [InlineData("Use(Measurement.From(air, drift), Measurement.From(air, Temperature.FromKelvins(0.5)));")]
    [InlineData("Use(new Celsius(air.DegreesCelsius, drift.DegreesCelsius), new Celsius(20, warm.Uncertainty));")]
    [InlineData("""Celsius Make([Unit("°C")] double reading, [Unit("°C")] double tolerance) => new(reading, tolerance);""")]
    [InlineData("Use(new[] { warm, cold }.Mean(), (warm.Value + cold.Value) / 2, warm.Value * 1.8 + 32);")]
    [InlineData("Measurement either = flag ? warm : rise.ToMeasurement(); Use(either * 2, warm + either);")]
    public Task CorrectCodeIsSilent(string source) => Case.IsSilent(source);
}
