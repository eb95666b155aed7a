namespace UncGen.Tests.Analyzers;

/// <summary>UNC106 where the units are known, and a factor or a pair of member names makes the mistake only likely.</summary>
public class LikelyUnitTests
{
    private const string Rows = """

        record Row(string Serial, double Length, double Uncertainty);
        record Survey(double Width, double Height, double WidthError, double HeightError);
        record Labelled(double Value, string Unit, double Error, string ErrorUnit);
        class Sheet { public double Value { get; set; } public double StdDev { get; set; } }
        interface IStore { void Save(string name, double value, double sigma); }
        """;

    [Theory]
    [InlineData("Use(new Distance(l.Meters, «e.Millimeters / 2»), new Distance(l.Meters, «2 * e.Inches»), new Distance(l.Meters, «e.Millimeters * 0.5»));")]
    [InlineData("Use(new Distance(l.Meters, «e.Millimeters / Math.Sqrt(xs.Length)»), new Distance(l.Meters, «e.Millimeters / (2 * Math.Sqrt(3))»));")]
    [InlineData("double half = e.Millimeters / 2; double sigma = half / Math.Sqrt(3); Use(new Distance(l.Meters, «Sigma.Normal(sigma)»));")]
    [InlineData("double sigma = e.Millimeters; sigma /= 1.96; Use(new Distance(l.Meters, «sigma»));")]
    [InlineData("const double K = 2; Use(new Distance(l.Meters, «e.Millimeters / K»)); Distance Read(double coverageFactor) => new(l.Meters, «e.Feet / coverageFactor»);")]
    [InlineData("Use(new Time(lap.Seconds, «0.0005 * lap.Milliseconds»), new Time(lap.Milliseconds, «0.0005 * lap.Seconds + 0.002», \"ms\"));")]
    [InlineData("Use(new Time(lap.Milliseconds, «lap.Seconds * 0.05 / 100», \"ms\"));")]
    [InlineData("Use(new Distance(l.Meters, «Math.Sqrt(e.Millimeters * e.Millimeters + Math.Pow(l.Millimeters / 2, 2))»));")]
    [InlineData("Use(new Distance(l.Meters, «Math.Max(e.Millimeters, 0.1)»), new Distance(l.Meters, «flag ? e.Millimeters / 2 : 0»));")]
    [InlineData("Use(new Distance(«(l.Feet + e.Feet) / 2», 0.1), Drill(«l.Meters / 2»), Length.FromMeters(«e.Inches / 2»));")]
    [InlineData("double sum = 0; foreach (var each in new[] { l, e }) { sum += each.Feet; } Use(new Distance(«sum / xs.Length», 0.1));")]
    [InlineData("""Use($"{l.Meters} ± {«2 * e.Millimeters»} m", $"{l.Meters} ± {«e.Millimeters / 2»}", $"{l.Meters * 1000} ± {«e.Meters / 2»} mm");""")]
    [InlineData("var tolerance = e; Use(l.Meters + «tolerance.Millimeters», Math.Abs(l.Meters - e.Meters) > «3 * gap.Uncertainty»);")]
    [InlineData("Use(Math.Sqrt(e.Meters * e.Meters + «e.Inches * e.Inches»));")]
    [InlineData("Gap Read(double gainError, double errorPercent) => flag ? new(l.Millimeters, «gainError * l.Meters») : new(l.Millimeters, «l.Meters * errorPercent / 100»);")]
    [InlineData("""Use($"length {«l.Meters»} mm, uncertainty {«e.Millimeters / 2»} m.");""")]
    [InlineData("var noise = e; double relative = noise.Millimeters / «l.Meters»; Use(100 * noise.Inches / «l.Feet», noise.Inches / «l.Feet» * 100);")]
    public Task AUnitIsFollowedPastAFactor(string source) => Case.Raises("UNC106", source);

    [Theory]
    [InlineData("Use(new Distance(l.Meters, e.Meters / 2), new Distance(l.Meters, e.Meters / Math.Sqrt(xs.Length)), new Distance(l.Meters, 0.0005 * l.Meters));")]
    [InlineData("Use(new Distance(l.Meters, e.Millimeters / 2000), new Distance(l.Meters, e.Millimeters * 0.0005), new Distance(l.Meters, e.Millimeters / 2 * 1e-3));")]
    [InlineData("Use(new Gap(l.Millimeters, e.Inches * 25.4), new Gap(l.Millimeters, e.Centimeters * 10 / 2), new Gap(l.Millimeters, e.Centimeters * 5));")]
    [InlineData("Use(new Time(lap.Seconds, lap.Minutes * 60), new Distance(l.Meters, e.Feet * 0.3048 / 2), new Distance(l.Meters, e.Centimeters / 100));")]
    [InlineData("""Use(new Measurement(l.Centimeters, e.Inches * 1.27, "cm"), new Measurement(l.Centimeters, e.Inches * 2.54 * 0.01, "cm"));""")]
    [InlineData("Distance Read(double k, int scale) => flag ? new(l.Meters, e.Millimeters * k) : new(l.Meters, e.Millimeters / scale);")]
    [InlineData("Use(new Time(lap.Seconds, 0.0005 * lap.Milliseconds / 1000), new Time(lap.Seconds, 5e-7 * lap.Milliseconds));")]
    [InlineData("Use(new Celsius(air.DegreesCelsius, drift.DegreesFahrenheit * 5 / 9), new Celsius((air.DegreesFahrenheit - 32) / 1.8, 0.1));")]
    [InlineData("""Use(new Measurement(l.Micrometers, 0.05 + 0.5 * l.Meters, "um"), new Measurement(l.Micrometers, 1.5 + l.Millimeters / 300, "um"));""")]
    [InlineData("Use(new Distance(l.Meters, 0.2 * drift.Kelvins), new Distance(l.Meters, Math.Sqrt(Math.Pow(e.Millimeters / 1000, 2) + e.Meters * e.Meters)));")]
    [InlineData("Use(new Distance(l.Meters, Math.Sqrt(e.Millimeters * e.Millimeters / 12) / 1000), new Distance(l.Meters, Math.Sqrt(e.Millimeters * e.Millimeters * 1e-6)));")]
    [InlineData("""Use($"{l.Meters} m ± {2 * e.Millimeters} mm", $"{l.Meters * 1000} ± {2 * e.Millimeters} mm", $"{l.Meters} ± {e.Millimeters / 2000} m");""")]
    [InlineData("var tolerance = e; Use(l.Meters + tolerance.Millimeters / 1000, l.Feet * 0.3048 + tolerance.Inches * 0.0254, l.Meters * 1000 > tolerance.Millimeters);")]
    [InlineData("Gap Read(double gainError, double errorPercent) => flag ? new(l.Millimeters, gainError * l.Meters * 1000) : new(l.Millimeters, l.Meters * errorPercent * 10);")]
    [InlineData("""Use($"{l.Meters} in total, {l.Meters} in {l}, {l.Meters:F3}({e.Millimeters}) m, {lap.Minutes}m, {lap.Hours}:{lap.Minutes}h, {l.NauticalMiles}nm, {l.Millimeters:0,.0} m");""")]
    [InlineData("var noise = e; double ppm = noise.Micrometers / l.Meters, relative = noise.Millimeters / l.Meters / 1000; Use(100 * noise.Inches / l.Feet / 12);")]
    [InlineData("var range = e; Use(new Distance(gap.Value * 0.001, gap.Uncertainty * 0.001), new Distance(l.Meters, Sigma.Uniform(range.Millimeters * 0.0005)));")]
    public Task AFactorThatMayBeTheConversionIsSilent(string source) => Case.IsSilent(source);

    [Theory]
    [InlineData("""Use(new Row("a", x.In("mm").Value, «x.Uncertainty»), new Row("a", x.Value * 1000, «x.Uncertainty»));""")]
    [InlineData("Use(new Survey(l.Meters, l.Feet, e.Meters, «e.Meters»));")]
    [InlineData("Use(new Sheet { Value = l.Meters, StdDev = «e.Inches» }, new { Mean = l.Meters, Error = «e.Inches» });")]
    [InlineData("var sheet = new Sheet(); sheet.Value = l.Meters; sheet.StdDev = «e.Inches»;")]
    [InlineData("""void Keep(IStore store) => store.Save("a", l.Meters, «e.Inches»);""")]
    [InlineData("""Log(l.Meters, «e.Inches»); static void Log(double value, double error) => Console.WriteLine($"{value},{error}");""")]
    [InlineData("class Rig { public (double Value, double Sigma) Read() => (l.Meters, «e.Inches»); }")]
    public Task MembersThatAreNamedAsValueAndSigmaShareAUnit(string source) => Case.Raises("UNC106", source + Rows);

    [Theory]
    [InlineData("""Use(new Row("a", x.Value, x.Uncertainty), new Row("a", x.Value * 1000, x.Uncertainty * 1000), new Row("a", x.Value, x.RelativeUncertainty));""")]
    [InlineData("""Use(new Survey(l.Meters, l.Feet, e.Meters, e.Feet), new Labelled(l.Meters, "m", e.Inches, "in"));""")]
    [InlineData("Use(new { Length = l.Meters, ErrorMm = e.Millimeters }, new { Length = l.Meters, RelativeError = Ratio.Zero.Percent });")]
    [InlineData("""var row = new Row("a", l.Meters, e.Millimeters); Use(new Distance(row.Length, row.Uncertainty / 1000));""")]
    [InlineData("""Show(l.Meters, e.Millimeters); static void Show(double value, double error) => Console.WriteLine($"{value} m ± {error} mm");""")]
    [InlineData("Use(Make(l.Meters, e.Millimeters)); static Distance Make(double value, double error) => new(value, error / 1000);")]
    [InlineData("Sheet a = new(), b = new(); a.Value = l.Meters; b.Value = l.Feet; b.StdDev = e.Feet; a.StdDev = e.Meters;")]
    [InlineData("""Use(new Stored(l.Meters, e.Micrometers)); record Stored(double Value, [property: System.Text.Json.Serialization.JsonPropertyName("error_um")] double Error);""")]
    [InlineData("""Use(new Shown(l.Meters, e.Millimeters)); record Shown(double Value, double Error) { public override string ToString() => $"{Value} m ± {Error} mm"; }""")]
    [InlineData("Use(new Ping(lap.Seconds, 3.5, lap.Milliseconds)); record Ping(double Start, double Latency, double Error);")]
    public Task APairThatMayDifferOnPurposeIsSilent(string source) => Case.IsSilent(source + Rows);

    [Fact]
    public async Task TheMessageSaysThatTheUnitIsOnlyLikely() => Assert.Equal(
        "'e.Millimeters / 2' is probably in mm, but it is the uncertainty of a value in m",
        await Case.Message("Use(new Distance(l.Meters, e.Millimeters / 2));"));
}
