namespace UncGen.Tests.Analyzers;

/// <summary>UNC101.</summary>
public class ValueAndSigmaTests
{
    [Theory]
    [InlineData("Use(new Distance(l.Meters, «e.Millimeters»));")]
    [InlineData("Distance made = new(uncertainty: «e.Millimeters», value: l.Meters);")]
    [InlineData("Use(new Distance(l.Feet, «e.Millimeters»), new Distance(l.Feet, «e.Meters»));")]
    [InlineData("Use(new Distance(1.8, «e.Millimeters»), new Distance(l.Meters, «lap.Seconds»));")]
    [InlineData("""Use(new Measurement(l.Meters, «e.Millimeters», "m"), new Measurement(l.Meters, «e.Millimeters»));""")]
    [InlineData("Use(new Distance(l.As(LengthUnit.Meter), «e.As(LengthUnit.Inch)»), new Distance(l.Meters, «e.ToUnit(LengthUnit.Inch).Value»));")]
    [InlineData("""Use(new Distance(x.Value, «gap.Uncertainty»), new Distance(x.Value, «x.In("cm").Uncertainty»));""")]
    [InlineData("Use(new Distance(l.Meters, «Play»), new Time(lap.Seconds, «Jitter()»), new Distance(l.Meters, «new Shaft(1).Bore»));")]
    [InlineData("Use(new Distance(l.Meters, «Sigma.Uniform(e.Millimeters)»), new Distance(l.Meters, «Sigma.FromExpanded(k: 2, U: e.Millimeters).AsSystematic()»));")]
    [InlineData("var sigma = Sigma.FromScale(e.Millimeters).WithDegreesOfFreedom(4); Use(new Distance(l.Meters, «sigma»));")]
    [InlineData("""Use(x.AddUncertainty(«e.Millimeters»), x.In("mm").AddUncertainty(«Sigma.Normal(e.Meters)», "ruler"));""")]
    [InlineData("Use(Measurement.From(l, «lap»), Sigma.Relative(«e.Millimeters»));")]
    [InlineData("var (value, sigma) = (l.Meters, e.Millimeters); Use(new Distance(value, «sigma»));")]
    [InlineData("Use(new Distance(l.Meters, «Math.Abs((float)e.Millimeters)»), new Celsius(air.DegreesCelsius, «drift.DegreesFahrenheit»));")]
    [InlineData("Length[] all = [l, e]; var sigmas = all.Select(each => each.Millimeters).ToArray(); Use(new Column<Distance>(all.Select(each => each.Meters).ToArray(), «sigmas»));")]
    [InlineData("Use(new Column<Distance>([1.0, 2.0]).AddUncertainty(«e.Millimeters»));")]
    [InlineData("class Rig { Distance _way = new(l.Meters, «e.Millimeters»); Distance Way => new(l.Meters, «e.Inches»); Distance Kept { get; } = new(l.Meters, «e.Feet»); }")]
    [InlineData("""class Rig(Distance way); class Bench([Unit("mm")] double play) : Rig(new(l.Meters, «play»)) { Distance Way() => new(l.Meters, «play»); }""")]
    public Task MistakesAreFound(string source) => Case.Raises("UNC101", source);

    [Theory]
    [InlineData("""Console.WriteLine($"{l.Meters} ± {«e.Millimeters»} m");""")]
    [InlineData("""Console.WriteLine($"L = ({l.Meters:F3} +/- {«e.Millimeters»:F0}) mm");""")]
    [InlineData("""Use($"{l.Meters}±{«e.Millimeters»}", $"{l.Meters} m ± {«e.Millimeters»}", $"{l.Meters} m ± {«e.Millimeters»} m", $"{l.Meters} m ± {«e.Meters»} mm");""")]
    [InlineData("""Use("L = " + l.Meters + " ± " + «e.Millimeters» + " m", l.Meters.ToString("F3") + ' ' + '±' + «e.Millimeters.ToString()»);""")]
    [InlineData("""Use(string.Format(CultureInfo.InvariantCulture, "{1:F3} +- {0} m", «e.Millimeters», l.Meters));""")]
    [InlineData("""Console.WriteLine("{0} {1} {2} ± {3} m", 1, 2, l.Meters, «e.Millimeters»);""")]
    [InlineData("""Use(string.Concat(l.Meters, " ± ", «e.Millimeters»), string.Join(" ± ", l.Meters, «e.Millimeters»));""")]
    [InlineData("""new StringBuilder().Append(l.Meters).Append(" ± ").Append(«e.Millimeters»).AppendLine($"{l.Feet} ± " + $"{«e.Inches»} ft");""")]
    [InlineData("""Console.Write(l.Meters); Console.Write(" ± "); Console.WriteLine(«e.Millimeters»);""")]
    [InlineData("""log.LogInformation("Length {Value} ± {Sigma} m", l.Meters, «e.Millimeters»);""")]
    [InlineData("""double value = Math.Round(l.Meters, 3); string sigma = e.Millimeters.ToString("F1"); Use($"{value} \\pm {«sigma»}");""")]
    [InlineData("""Console.WriteLine($"{x.Value} ± {«x.In("mm").Uncertainty»} m");""")]
    [InlineData("""class Rig { string Show([Unit("V")] double level, [Unit("mV")] double noise) => $"{level} ± {«noise»} V"; }""")]
    public Task MistakesInTextAreFound(string source) => Case.Raises("UNC101", source);

    [Theory]
    [InlineData("Use(new Distance(l.Meters, e.Meters), new Distance(l, e), Measurement.From(l, e));")]
    [InlineData("""Use(new Distance(l.Millimeters, e.Millimeters, "mm"), new Distance(l.Feet, e.Feet, unit: "foot"));""")]
    [InlineData("Use(new Distance(l.Meters, e.Millimeters / 1000), new Distance(l.Meters, 1e-3 * e.Millimeters));")]
    [InlineData("double sigma = e.Millimeters; sigma /= 1000; Use(new Distance(l.Meters, sigma));")]
    [InlineData("double sigma = e.Millimeters; sigma = e.Meters; Use(new Distance(l.Meters, sigma));")]
    [InlineData("Use(new Distance(l.Meters, flag ? e.Meters : e.Millimeters));")]
    [InlineData("double sigma = e.Millimeters; Shrink(ref sigma); Use(new Distance(l.Meters, sigma)); void Shrink(ref double s) => s /= 1000;")]
    [InlineData("Use(new Distance(l.Meters, Sigma.Relative(0.01)), new Distance(l.Meters, Sigma.Relative(x.RelativeUncertainty)), new Distance(l.Meters, x.Uncertainty));")]
    [InlineData("Use(new Celsius(air.DegreesCelsius, drift.Kelvins), new Kelvin(air.Kelvins, warm.Uncertainty), new Celsius(air, drift));")]
    [InlineData("""Use(new Measurement(Energy.Zero.Joules, Torque.Zero.NewtonMeters, "J"));""")]
    [InlineData("Use(x.AddUncertainty(e.Meters), any.AddUncertainty(e.Millimeters), gap.AddUncertainty(Play));")]
    [InlineData("""string unit = "mm"; Use(new Distance(l.Millimeters, e.Millimeters, unit), new Distance(1800, e.Millimeters, unit));""")]
    [InlineData("Use(new Measurement(l.Meters, e.Meters));")]
    [InlineData("double[] sigmas = [e.Millimeters]; sigmas[0] /= 1000; Use(new Column<Distance>([l.Meters], sigmas));")]
    [InlineData("var sigmas = new List<double> { e.Millimeters }.Select(each => each / 1000).ToList(); Use(new Column<Distance>([l.Meters], sigmas));")]
    [InlineData("""Use(Make(6)); Distance Make([Unit("mm")] double play) { play *= 0.001; return new(l.Meters, play); }""")]
    [InlineData("Use((l.Meters, e.Millimeters), Tuple.Create(l.Meters, e.Millimeters));")]
    [InlineData("Use(new Distance(l.Meters, Math.Max(e.Meters, 0.001)));")]
    public Task CorrectCodeIsSilent(string source) => Case.IsSilent(source);

    [Theory]
    [InlineData("""Console.WriteLine($"{l.Meters} ± {e.Meters} m");""")]
    [InlineData("""Console.WriteLine($"{l.Meters} m ± {e.Millimeters} mm");""")]
    [InlineData("""Use($"{l.Meters}m +/- {e.Millimeters}mm.", $"{l.Meters} metres ± {e.Millimeters} millimetres (k = 1)", $"{l.Meters} м ± {e.Millimeters} мм");""")]
    [InlineData("""Use($"{l} ± {e}", $"{l.Meters} ± {e}", $"{l} ± {e.Millimeters} mm", $"{l.Meters} m ± {e}");""")]
    [InlineData("""Use($"L (m) ± σ (mm): {l.Meters} ± {e.Millimeters}", $"{l.Meters} ± {e.Millimeters} (m, mm)", $"L in m: {l.Meters} ± {e.Millimeters} mm");""")]
    [InlineData("""Use($"{l.Meters} ± {e.Millimeters / 1000} m", $"{l.Meters}, {e.Millimeters}", $"{l.Meters} + {e.Millimeters}");""")]
    [InlineData("""Use($"{l.Meters} m ± {Ratio.Zero.Percent} %", $"{l.Meters} ± {x.RelativeUncertainty:P1}");""")]
    [InlineData("""string unit = "mm"; Use($"{l.Meters} m ± {e.Millimeters} {unit}", $"{l.Meters} {unit} ± {e.Millimeters} {unit}");""")]
    [InlineData("""Use($"{air.DegreesCelsius} ± {drift.Kelvins} °C", $"{air.Kelvins} K ± {drift.DegreesCelsius} °C");""")]
    [InlineData("""Use($"{l.Meters} ± {e.Meters} in total", $"{lap.Seconds} ± {lap.Seconds} as measured", $"({l.Millimeters} ± {e.Millimeters}) × 10⁻³ m");""")]
    [InlineData("""Console.WriteLine("{0} m ± {1} mm", l.Meters, e.Millimeters);""")]
    [InlineData("""Console.WriteLine(l.Meters); Console.Write("± "); Console.WriteLine(e.Millimeters + " mm");""")]
    [InlineData("""Use($"{Speed.Zero.KilometersPerHour} km / h ± {Speed.Zero.MetersPerSecond} m / s");""")]
    public Task CorrectTextIsSilent(string source) => Case.IsSilent(source);

    [Theory]
    [InlineData(
        "Use(new Distance(l.Meters, e.Millimeters));",
        "'e.Millimeters' is in mm, but its value 'l.Meters' is in m")]
    [InlineData(
        "Use(x.AddUncertainty(e.Millimeters));",
        "'e.Millimeters' is in mm, but it is the uncertainty of a value in m")]
    public async Task TheMessageSaysWhatIsWrong(string source, string message) => Assert.Equal(message, await Case.Message(source));
}
