namespace UncGen.Tests.Analyzers;

/// <summary>UNC102.</summary>
public class DeclaredUnitTests
{
    [Theory]
    [InlineData("Use(new Distance(«l.Feet», e.Feet));")]
    [InlineData("""Use(new Distance(«l.Feet», 0.01), new Distance(«l.Meters», e.Meters, "mm"), Distance.Exact(«l.Inches»));""")]
    [InlineData("Use(new Celsius(«air.Kelvins», 0.1), new Kelvin(«air.DegreesCelsius», drift.Kelvins));")]
    [InlineData("Use(new Gap(«x.Value», x.Uncertainty), new Time(«TimeSpan.Zero.TotalMilliseconds», 0.1));")]
    [InlineData("Use(Readings.Of<Distance>(l.Meters, «l.Feet», e.Feet));")]
    [InlineData("Use(Drill(«l.Meters»), Drill(wait: «Jitter()», depth: Play), new Shaft(«l.Inches») with { Bore = «l.Feet» });")]
    [InlineData("Play = «l.Meters»; Play += «e.Inches»; (Play, _) = («l.Feet», 0);")]
    [InlineData("""class Part { [Unit("mm")] double _width = «l.Meters»; [Unit("mm")] double Depth { get; } = «l.Meters»; [Unit("m")] double Width { get => «_width»; set => _width = «value»; } }""")]
    [InlineData("""class Part { [return: Unit("m")] double Width() { if (flag) { return l.Meters; } return «Play»; } [Unit("m")] double Depth => «Play»; }""")]
    [InlineData("""class Part { void Read([Unit("m")] out double width) => width = «Play»; }""")]
    [InlineData("""class Part { [return: Unit("m")] async Task<double> Read() { await Task.Yield(); return «Play»; } async Task Go() => Drill(«await Read()»); }""")]
    [InlineData("""interface IGauge { [Unit("mm")] double Width { get; } } class Gauge : IGauge { public double Width => «l.Meters»; }""")]
    [InlineData("""class Part { [Unit("m")] double[] _marks = []; void Go() { foreach (double mark in _marks) { Drill(«mark»); } Drill(«_marks[0]»); } }""")]
    [InlineData("Use(Length.FromMeters(«l.Feet»), new Length(«Play», LengthUnit.Meter), Length.From(«gap.Value», LengthUnit.Inch));")]
    [InlineData("Use(Math.Sin(«tilt.Value»), Math.Cos(«Angle.Zero.Degrees»), Sigma.Relative(«Ratio.Zero.Percent»));")]
    [InlineData("""Use($"{«l.Millimeters»} ± {e.Millimeters} m");""")]
    [InlineData("""void Go([Unit("m")] Measurement way) => Drill(«way.Value»);""")]
    [InlineData("""Func<double> depth = () => l.Meters; Use(Drill(«depth()»), Drill(«Depth()»)); [return: Unit("ft")] double Depth() => l.Feet;""")]
    [InlineData("var gaps = new Column<Gap>([1.0], [0.1]); Use(new Column<Distance>(«gaps.Values», gaps.Uncertainties), gaps.Values.ToArray().Length, Drill(«Readings.Of<Distance>(1, 2).StandardError»));")]
    [InlineData("Length? maybe = l; Use(Drill(«maybe.Value.Meters»), Drill(«maybe?.Meters ?? e.Meters»));")]
    [InlineData("if (l is { Meters: > 0 and var way }) { Drill(«way»); }")]
    [InlineData("""Read(out var way); Drill(«way»); static void Read([Unit("m")] out double way) => way = 1;""")]
    public Task MistakesAreFound(string source) => Case.Raises("UNC102", source);

    [Theory]
    [InlineData("""Use(new Distance(l.Meters, 0.01), new Distance(l.Feet, e.Feet, "ft"), Distance.Exact(l.Inches, "in"), Distance.Exact(l));""")]
    [InlineData("Use(new Distance(l.Feet * 0.3048, e.Feet * 0.3048), new Kelvin(air.DegreesCelsius + 273.15, 0.1));")]
    [InlineData("""Use(new Gap(x.In("mm").Value, x.In("mm").Uncertainty), new Gap(any.Value, any.Uncertainty));""")]
    [InlineData("Use(new Rise(warm.Value - cold.Value, 0.1), new Rise(drift.DegreesCelsius, 0.1));")]
    [InlineData("Use(Drill(l.Millimeters), Drill(Play, lap.Seconds), Drill(1000 * l.Meters), Drill(3));")]
    [InlineData("Play = e.Millimeters; Play += gap.Value; Play *= Ratio.Zero.DecimalFractions;")]
    [InlineData("""class Part { [Unit("°C")] double _tolerance = warm.Uncertainty; [Unit("°C")] double _swing = air.Kelvins - air.Kelvins; [Unit("°C")] double _spread = room.Uncertainty; }""")]
    [InlineData("""class Part { double Width([Unit("mm")] double width) { width = l.Meters; return Length.FromMeters(width).Feet; } }""")]
    [InlineData("""class Part { [return: Unit("m")] double Width() { Func<double> inner = () => Play; return inner() / 1000; } }""")]
    [InlineData("Use(Length.FromMeters(l.Meters), Force.FromKilogramsForce(Mass.Zero.Kilograms), TemperatureDelta.FromKelvins(air.DegreesCelsius));")]
    [InlineData("Use(RotationalSpeed.FromRevolutionsPerSecond(Frequency.Zero.Hertz), Frequency.FromHertz(RotationalSpeed.Zero.RevolutionsPerSecond));")]
    [InlineData("""Use(Math.Sin(tilt.In("rad").Value), Math.Sin(tilt.Value * Math.PI / 180), Math.Sin(Angle.Zero.Radians), Math.Sin(tilt));""")]
    [InlineData("""Sail(Wind.In("km/h")); Sail(gap / t); Wind = default; Wind = any;""")]
    [InlineData("""void Go([Unit("m")] Measurement way) => Drill(way.In("mm").Value);""")]
    [InlineData("Measurement way = flag ? x : gap.ToMeasurement(); Drill(way.Value);")]
    [InlineData("double depth = l.Meters; Action fix = () => depth = l.Millimeters; fix(); Drill(depth);")]
    [InlineData("double depth = l.Meters; ref double alias = ref depth; alias *= 1000; Drill(depth);")]
    [InlineData("""double depth = l.Meters; if (double.TryParse("3", out depth)) { Drill(depth); }""")]
    [InlineData("double depth = l.Meters, other = Play; (depth, other) = (other, depth); Drill(depth);")]
    [InlineData("""double depth = l.Meters; Read(out depth); Drill(depth); static void Read([Unit("mm")] out double way) => way = 1;""")]
    [InlineData("""var gaps = new Column<Gap>([1.0], [0.1]); Use(new Column<Distance>(gaps.Values, gaps.Uncertainties, "mm"), Drill(Readings.Of<Gap>(1, 2).StandardError));""")]
    [InlineData("Use(x.Value + t.Value, l.Meters < lap.Seconds, new Velocity(l.Meters / lap.Seconds, 0.1));")]
    public Task CorrectCodeIsSilent(string source) => Case.IsSilent(source);

    [Theory]
    [InlineData(
        "Use(new Distance(l.Feet, e.Feet));",
        "'l.Feet' is in ft, but Distance is in m")]
    [InlineData(
        "Drill(l.Meters);",
        "'l.Meters' is in m, but depth is in mm")]
    public async Task TheMessageSaysWhatIsWrong(string source, string message) => Assert.Equal(message, await Case.Message(source));
}
