using Microsoft.CodeAnalysis.CSharp;

namespace UncGen.Tests.Analyzers;

/// <summary>UNC106 from names.</summary>
public class UnitNameTests
{
    private const string Setting = "dotnet_code_quality.UNC106.infer_from_names";

    [Theory]
    [InlineData("mm", "lengthMm length_mm LengthMM _widthMillimetres x1Mm mm ToleranceInMillimeters LengthMmError millimetersError")]
    [InlineData("ms", "jitter_ms JitterMs DELAY_MS elapsedMillis millisecondsTimeout periodMSec")]
    [InlineData("mg", "ErrorMilligrams mass_mg")]
    [InlineData("V", "volts readingV sigma_v")]
    [InlineData("mV", "noiseMv noise_mV NoiseMilliVolts")]
    [InlineData("A", "currentA amps")]
    [InlineData("kHz", "rateKHz rate_kHz rateKhz")]
    [InlineData("°F", "tempF ambientDegF fahrenheit degreesFahrenheit")]
    [InlineData("mm/s", "speedMmPerS feedMillimetersPerSecond")]
    public async Task ANameCarriesAUnit(string unit, string names)
    {
        var raised = await PassEachInWrongUnit(unit, names);
        Assert.Equal(names.Split(' ').Select(name => $"'{name}' is in {unit} by its name"), raised.Select(message => message.Split(',')[0]));
    }

    [Theory]
    [InlineData("m", "items m M powerMeter checkSum MmToInches MmPerStep stepsPerMm Absorbance260Nm squareMeters torqueNm areaMm2")]
    [InlineData("s", "second samplesPerSecond valueMin status MillisecondsInSeconds rateDegS speed_m_s bus")]
    [InlineData("V", "volt v")]
    [InlineData("A", "posA errA errB a schema")]
    [InlineData("K", "posC phaseC c k")]
    [InlineData("deg", "degree degreesOfFreedom tempDegrees grad")]
    public async Task ANameCarriesNone(string unit, string names) => Assert.Empty(await PassEachInWrongUnit(unit, names));

    [Theory]
    [InlineData("Distance Read(double lengthM, double sigmaMm) => new(lengthM, «sigmaMm»);")]
    [InlineData("Distance Read(double lengthMm, double sigmaMm) => new(«lengthMm», sigmaMm);")]
    [InlineData("Measurement Read(double lengthM, double sigmaMm, string unit) => new(lengthM, «sigmaMm / 2», unit);")]
    [InlineData("""Distance Read(string[] cells) { double sigmaMm = double.Parse(cells[1]); double u = sigmaMm; return new(1, «u»); }""")]
    [InlineData("Distance Read(double[] readingsMm) => new(«readingsMm.Average()», 0.1);")]
    [InlineData("Distance Read(double errorPercent) => flag ? new(1, «errorPercent») : new(1, Sigma.Relative(«errorPercent»));")]
    [InlineData("Kelvin Read(double tempC) => new(«tempC», 0.1); Celsius Other(double tempC, double sigmaF) => new(tempC, «sigmaF»);")]
    [InlineData("interface IGauge { Task<double> ReadUmAsync(); } class Rig { async Task<Gap> Read(IGauge gauge) => new(«await gauge.ReadUmAsync()», 0.1); }")]
    [InlineData("Use(new Block(x.Value, «x.Uncertainty»)); record Block(double LengthM, double SigmaMm);")]
    [InlineData("class Rig { public double NoiseMm => «e.Meters»; }")]
    [InlineData("double sigmaMm = «e.Meters», halfMm = «e.Meters / 2»; Use(new Distance(l.Meters, sigmaMm), new Distance(l.Meters, halfMm));")]
    [InlineData("class Rig { readonly double _noiseMm = «e.Meters»; double SlackMm() => «e.Meters»; Distance Read() => new(_noiseMm, SlackMm()); }")]
    [InlineData("Distance Read(Dictionary<int, double> errorsMm) => new(1, «errorsMm[3]»);")]
    public Task MistakesAreFound(string source) => Case.Raises("UNC106", source);

    [Theory]
    [InlineData("Distance Read(double lengthM, double sigmaMm) => new(lengthM, sigmaMm / 1000);")]
    [InlineData("Distance Read(double lengthMm, double sigmaMm) { lengthMm /= 1000; sigmaMm = sigmaMm * 0.001; return new(lengthMm, sigmaMm); }")]
    [InlineData("""Distance Read([Unit("m")] double sigmaMm) => new(l.Meters, sigmaMm);""")]
    [InlineData("""Measurement Read(double currentA, double currentB) => flag ? new(currentA, 1, "mA") : new(currentB, 1, "mA");""")]
    [InlineData("Kelvin Read(double tempC, double sigmaC) => new(tempC + 273.15, sigmaC); Rise Other(double riseC) => new(riseC, 0.1);")]
    [InlineData("Velocity Read(double speedMs, double sigmaMs) => new(speedMs, sigmaMs);")]
    [InlineData("""Measurement Read(double powerMw) => flag ? new(powerMw, 1, "MW") : new(powerMw, 1, "mW");""")]
    [InlineData("""Measurement Read(double lengthM) { double sigmaUm = 0.5 * lengthM; return new(lengthM * 1e6, sigmaUm, "um"); }""")]
    [InlineData("Distance Read(double lengthM, double errorPercent) => new(lengthM, lengthM * errorPercent / 100);")]
    [InlineData("Gap Read(double inches) { double mm = inches; mm *= 25.4; return new(mm, 0.1); }")]
    public Task CorrectCodeIsSilent(string source) => Case.IsSilent(source);

    [Theory]
    [InlineData("""string Show(double massG, double errorMg) => $"{massG} ± {errorMg} g";""", "errorMg")]
    [InlineData("""string Show(double massKg, double errorKg) => massKg + " +/- " + errorKg + " g";""", "massKg")]
    [InlineData("record Result(double Value, double Error); Result Make(double volts, double noise_mV) => new(volts, noise_mV);", "noise_mV")]
    [InlineData("class Result { public Result(double value, double error) { Value = value; Error = error; } public double Value, Error; } "
        + "Result Make(double volts, double noiseMv) => new Result(volts, noiseMv);", "new Result(volts, noiseMv)")]
    [InlineData("bool Passes(double lengthMm, double nominalMm, double toleranceUm) => System.Math.Abs(lengthMm - nominalMm) <= toleranceUm;", "toleranceUm")]
    [InlineData("double Upper(double periodS, double jitterMs) => periodS + 2 * jitterMs;", "2 * jitterMs")]
    [InlineData("void Move(double distanceMm) { } void Go(double travelM) => Move(travelM);", "travelM")]
    [InlineData("void Wait(int settleSeconds) => System.Threading.Thread.Sleep(settleSeconds);", "settleSeconds")]
    [InlineData("object Wait(double delayMs) => System.TimeSpan.FromSeconds(delayMs);", "delayMs")]
    [InlineData("double Rise(double slopeDeg) => System.Math.Tan(slopeDeg);", "slopeDeg")]
    [InlineData("double _noiseUv; double NoiseMv => _noiseUv;", "_noiseUv")]
    public async Task AProjectOfPlainDoublesIsChecked(string members, string underlined)
    {
        string source = $"class Rig {{ {members} }}";
        var compilation = CSharpCompilation.Create(
            "Plain",
            [CSharpSyntaxTree.ParseText(source, TestCompiler.ParseOptions)],
            Basic.Reference.Assemblies.Net100.References.All,
            new(Microsoft.CodeAnalysis.OutputKind.DynamicallyLinkedLibrary));
        var found = Assert.Single(await Case.Diagnose(compilation));
        Assert.Equal(("UNC106", underlined), (found.Id, source.Substring(found.Location.SourceSpan.Start, found.Location.SourceSpan.Length)));
        Assert.Empty(await Case.Diagnose(compilation, (Setting, "false")));
    }

    [Fact]
    public Task TheSettingLeavesFactorsOn() => Case.Raises(
        "UNC106",
        "Distance Read(double sigmaMm) => flag ? new(l.Meters, sigmaMm) : new(l.Meters, «e.Millimeters / 2»);",
        (Setting, "false"));

    /// <summary>Passes a parameter of each name where another unit of the same dimension is declared.</summary>
    private static async Task<IEnumerable<string>> PassEachInWrongUnit(string unit, string names)
    {
        string other = unit switch { "°F" or "K" => "°R", "deg" => "arcmin", "mm/s" => "ft/s", _ => $"{unit}·yd/in" };
        string methods = string.Concat(names.Split(' ').Select((name, i) => $"void Pass{i}(double {name}) => Take({name});\n"));
        var raised = await Case.Diagnose(Case.Compile($$"""class Rig { {{methods}} void Take([Unit("{{other}}")] double number) { } }"""));
        return raised.Select(diagnostic => diagnostic.GetMessage());
    }
}
