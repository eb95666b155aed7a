namespace UncGen.Tests.Analyzers;

/// <summary>UNC201, UNC202 and UNC106 where a σ is lost on the way, or goes only part of it.</summary>
public class LostSigmaTests
{
    [Theory]
    [InlineData("Use(«Distance.Exact(xs.Average(way => way.Value))»);")]
    [InlineData("Use(«Distance.Exact(xs.Select(way => way.Value).Sum())»);")]
    [InlineData("double total = 0; foreach (var way in xs) { total += way.Value; } Use(«Distance.Exact(total)»);")]
    [InlineData("Distance First(Column<Distance> column) => «Distance.Exact(column.Values[0])»;")]
    [InlineData("Use(«Distance.Exact(Length.FromMeters(x.Value))»);")]
    [InlineData("double Number(Distance way) => way.Value; Use(«Distance.Exact(Number(x))»);")]
    [InlineData("Distance Wrap(double number) => Distance.Exact(number); Use(«Wrap(x.Value - y.Value)», Wrap(2));")]
    [InlineData("Use(«new Column<Distance>(xs.Select(way => way.Value))»);")]
    public Task ValuesThatAreMadeExactAfterADetourAreFound(string source) => Case.Raises("UNC202", source);

    [Theory]
    [InlineData("Use(«new Distance(x.Value - y.Value, x.Uncertainty)»);")]
    [InlineData("double sigma = x.Uncertainty / t.Value; Use(«new Velocity(x.Value / t.Value, sigma)»);")]
    public Task ASigmaFromOnlySomeOfTheSourcesIsFound(string source) => Case.Raises("UNC202", source);

    [Theory]
    [InlineData("Distance Scale(double factor) => new(x.Value * factor, x.Uncertainty * factor);")]
    [InlineData("Use(new Distance(x.Value - y.Value, 0.01));")]
    [InlineData("Use(new Distance(x.Value - y.Value, (x - y).Uncertainty));")]
    [InlineData("Distance Less(double other) => new(x.Value - y.Value, double.Hypot(x.Uncertainty, other));")]
    [InlineData("Use(new Distance(x.Value - Distance.Exact(1).Value, x.Uncertainty));")]
    [InlineData("var column = new Column<Distance>([1.0, 2.0]); Use(Distance.Exact(column.Values[0]));")]
    [InlineData("double stdDev = Math.Sqrt(xs.Average(way => way.Value * way.Value)); Use(Distance.Exact(stdDev));")]
    public Task ASigmaFromElsewhereIsSilent(string source) => Case.IsSilent(source);

    [Theory]
    [InlineData("Console.WriteLine(x); Console.WriteLine(«x.Value» / t.Value);")]
    [InlineData("""Console.WriteLine($"{x}, {t}"); Console.WriteLine(«x.Value» / t.Value);""")]
    [InlineData("Console.WriteLine(t); Console.WriteLine(1 / «t.Value»);")]
    [InlineData("""Console.WriteLine(string.Join(", ", xs)); Console.WriteLine(xs.Average(way => «way.Value»));""")]
    public Task AShownInputDoesNotExcuseAResult(string source) => Case.Raises("UNC201", source);

    [Theory]
    [InlineData("""Console.WriteLine(x); Console.WriteLine($"{x.Value * 1000} mm");""")]
    [InlineData("""Console.WriteLine($"{x} against {y}: {100 * (x.Value - y.Value) / y.Value} % off");""")]
    public Task AShownMeasurementExcusesItsOwnValueAndADeviation(string source) => Case.IsSilent(source);

    [Theory]
    [InlineData("""void Show(Column<Distance> column) => Console.WriteLine(string.Join(", ", «column.Values».ToArray()));""")]
    [InlineData("void Show(Column<Distance> column) { foreach (double value in column.Values) { Console.WriteLine(«value»); } }")]
    [InlineData(
        """var all = new Dictionary<string, double> { ["x"] = x.Value }; foreach (var (k, v) in all) { Console.Write($"{k} {«v»}"); }""")]
    [InlineData("class RigViewModel(Distance way) { public double Travel => «way.Value»; }")]
    public Task ValuesOfColumnsDictionariesAndViewModelsAreFollowed(string source) => Case.Raises("UNC201", source);

    [Theory]
    [InlineData("""void Show(Column<Distance> column) => Console.WriteLine($"{column.Values[0]},{column.Uncertainties[0]}");""")]
    [InlineData("""var all = new Dictionary<string, double> { ["x"] = x.Value }; foreach (var (k, v) in all) { Console.Write(k); }""")]
    [InlineData("class RigViewModel(Distance way) { public double Travel => way.Value; public double Doubt => way.Uncertainty; }")]
    [InlineData("class RigViewModel(Distance way) { public double Travel => way.Value; public Distance Whole => way; }")]
    [InlineData("class RigViewModel(Distance way) { public double NeedleAt => way.Value; }")]
    public Task ValuesWithTheirSigmaOrForAControlAreSilent(string source) => Case.IsSilent(source);

    [Theory]
    [InlineData("""foreach (var (time, way) in Load().Zip(xs)) { Console.WriteLine($"{time.Value} s: {way}"); }""")]
    [InlineData("""Console.WriteLine(string.Concat(xs.Zip(Load(), (way, time) => $"{time.Value} s: {way}")));""")]
    [InlineData("Console.WriteLine(Load().Max().Value);")]
    [InlineData("Console.WriteLine(_times[0].Value);")]
    public Task AValueOfAnExactColumnIsSilent(string statement) => Case.IsSilent($$"""
        class Run
        {
            readonly Column<Time> _times = Load();
            static Column<Time> Load() => new([1.0, 2.0]);
            void Show() { {{statement}} }
        }
        """);

    [Theory]
    [InlineData("Use(new Distance(x.Value * y.Value, «x.Uncertainty * y.Uncertainty / 2»));")]
    [InlineData("Use(new Distance(x.Value, «x.RelativeUncertainty»));")]
    [InlineData("Use(new Distance(x.Value, «x.Uncertainty * x.Uncertainty»));")]
    public Task AFractionOrAVarianceThatIsGivenAsSigmaIsFound(string source) => Case.Raises("UNC106", source);

    [Theory]
    [InlineData("uncert")]
    [InlineData("tolerance")]
    [InlineData("accuracy")]
    [InlineData("precision")]
    public Task AWordThatIsASigmaToTheUnitRulesIsOneInAReport(string name) =>
        Case.IsSilent("""void Show(double NAME) => Console.WriteLine($"{x.Value} m (k = 2: {NAME} m)");""".Replace("NAME", name));

    [Theory]
    [InlineData("SimulatedStage", "Go")]
    [InlineData("Stage", "SetTarget")]
    public Task ASetPointThatADeviceEchoesIsSilent(string device, string method) => Case.IsSilent($$"""
        interface IStage { void {{method}}(double to); }
        class {{device}} : IStage { public void {{method}}(double to) => Console.WriteLine($"moving to {to}"); }
        class Rig { void Run(IStage stage) => stage.{{method}}(x.Value); }
        """);

    [Theory]
    [InlineData("""Use($"{x.Value / 1000} ± {«x.Uncertainty»}");""")]
    [InlineData("""Use($"{x.Value * 3.28:F1} ± {«x.Uncertainty»:F1}");""")]
    [InlineData("""Use($"{x.Value} ± {«x.Uncertainty * 1000»}");""")]
    [InlineData("""string Show(Measurement p) => $"{p.Value / 1000} ± {«p.Uncertainty»}";""")]
    [InlineData("""Use($"a,{x.Value / 1000},{«x.Uncertainty»}");""")]
    [InlineData("""Use(string.Join(";", x.In("mm").Value, «x.Uncertainty»));""")]
    [InlineData("""double shown = x.Value * 1000; Use($"{shown},{«x.Uncertainty»}");""")]
    [InlineData("Distance Scale(double factor) => new(x.Value * factor, «x.Uncertainty»);")]
    [InlineData("Use(new Distance(x.Value / 2, «x.Uncertainty»));")]
    [InlineData("""string Show(double pressurePa, double sigmaPa) => $"{pressurePa / 1000} ± {«sigmaPa»}";""")]
    public Task AValueThatIsScaledWithoutItsSigmaIsFound(string source) => Case.Raises("UNC106", source);

    [Theory]
    [InlineData("""Use($"{x.Value / 1000} ± {x.Uncertainty / 1000}");""")]
    [InlineData("""Use($"{x.Value * 1000} ± {2000 * x.Uncertainty}");""")]
    [InlineData("""Use($"{x.Value / 1000} km ± {x.Uncertainty} m");""")]
    [InlineData("""Use("length_m,sigma_mm", $"{x.Value},{x.Uncertainty * 1000}");""")]
    [InlineData("""double sigmaMm = x.Uncertainty * 1000; Use($"{x.Value},{sigmaMm}");""")]
    [InlineData("""Use($"{y.Value * 1000},{x.Uncertainty}");""")]
    public Task APairThatIsScaledAlikeOrLabelledIsSilent(string source) => Case.IsSilent(source);
}
