namespace UncGen.Tests.Analyzers;

/// <summary>UNC201: which places are reports, and which are not.</summary>
public class ReportPlacesTests
{
    // As much of the logging generator and of ASP.NET Core as the cases need. The package tests use the real ones.
    private const string Frameworks = """

        enum LogLevel { Trace, Debug, Information, Warning }
        class LoggerMessageAttribute(int eventId = 0, LogLevel level = LogLevel.Warning) : Attribute { public LogLevel Level { get; set; } }
        class ApiControllerAttribute : Attribute;
        class ObservablePropertyAttribute : Attribute;
        static class Results { public static object Ok<T>(T value) => 0; }
        static class Routes { public static void MapGet(string pattern, Delegate handler) { } public static void MapPut(string pattern, RequestDelegate handler) { } }
        delegate Task RequestDelegate(TextWriter response);
        class ObservableObject { protected void SetProperty<T>(ref T field, T value) => field = value; }
        """;

    [Theory]
    [InlineData("""new ResultValues().Add("bare", «x.Value»).Add("whole", y);""")]
    [InlineData("partial class Rig { [LoggerMessage(Level = LogLevel.Information)] static partial void Tell(ILogger to, double way); void Go() => Tell(log, «x.Value»); }")]
    [InlineData("""class Rig { static readonly Action<ILogger, double, Exception?> Tell = Define(LogLevel.Warning); static Action<ILogger, double, Exception?> Define(LogLevel level) => null!; void Go() => Tell(log, «x.Value», null); }""")]
    [InlineData("""Routes.MapGet("/a", () => new { «x.Value» }); Routes.MapGet("/b", () => Results.Ok(new Label { Height = «y.Value» })); Routes.MapGet("/c", async () => { await Task.Yield(); return «t.Value»; });""")]
    [InlineData("""class Rig { static double Way() => x.Value; void Map() => Routes.MapGet("/a", «Way»); }""")]
    [InlineData("""Routes.MapGet("/bare", () => «x.Value»); Routes.MapGet("/whole", () => x);""")]
    [InlineData("""void Go(IProgress<string> status, IProgress<double> bar) { status.Report($"At {«x.Value»} m"); bar.Report(x.Value); }""")]
    [InlineData("""Routes.MapPut("/bare", response => response.WriteAsync($"{«x.Value»} m")); Routes.MapGet("/whole", () => x);""")]
    [InlineData("[ApiController] class Ways { public double Get() => «x.Value»; double Inner() => x.Value; }")]
    [InlineData("""using System.Xml.Linq; var node = new XElement("run", new XAttribute("t", «t.Value»), «x.Value»); node.SetAttributeValue("y", «y.Value»); node.Value = $"{«g.Value»}";""")]
    [InlineData("""void Go(System.Xml.XmlWriter to, System.Xml.XmlElement node) { to.WriteValue(«x.Value»); node.InnerText = System.Xml.XmlConvert.ToString(«y.Value»); }""")]
    [InlineData("""using System.Text.Json.Nodes; var node = new JsonObject { ["x"] = «x.Value» }; node["y"] = «y.Value»; node.Add("t", «t.Value»); Use(new JsonArray(«g.Value»));""")]
    [InlineData("""class RigViewModel { public string Status { get; set; } = ""; public List<string> History { get; } = []; void Go() { Status = $"{«x.Value»}"; History.Add($"{«y.Value»}"); } }""")]
    [InlineData("""class Rig : ObservableObject { [ObservableProperty] string _note = ""; string _status = ""; public string Status => _status; void Go() { _note = $"{«x.Value»}"; SetProperty(ref _status, $"{«y.Value»}"); } }""")]
    [InlineData("""class Rig(Distance way, Time time) { public string WayText => $"{«way.Value»}"; public string Whole => way.ToString(); public double Doubt => time.Uncertainty; }""")]
    [InlineData("""record Rig(Distance Way) { public double Doubt => Way.Uncertainty; public override string ToString() => $"{«Way.Value»}"; }""")]
    [InlineData("""void Go(TextWriter file) { file.WriteLine($"RESULT {«x.Value»}"); file.WriteLine($"DUT1,{«y.Value»}"); file.WriteLine($"TEMP {«warm.Value»} °C"); file.WriteLine($"Time: {«t.Value»} s, see run.csv"); }""")]
    [InlineData("""Console.WriteLine($"L={«x.Value»}"); void Go(TextWriter port, TextWriter deviceLog) { port.Write(y.Value); deviceLog.Write(«y.Value»); }""")]
    public Task ReportsAreFound(string source) => Case.Raises("UNC201", source + Frameworks);

    [Theory]
    [InlineData("""Console.WriteLine($"{x.Value} ± {x.ExpandedBy(2).Uncertainty}");""")]
    [InlineData("partial class Rig { [LoggerMessage(1, LogLevel.Debug)] static partial void LogWay(ILogger to, double way); void Go() => LogWay(log, x.Value); }")]
    [InlineData("partial class Rig { [LoggerMessage] static partial void Tell(ILogger to, double way, double doubt); void Go() => Tell(log, x.Value, x.Uncertainty); }")]
    [InlineData("""Routes.MapGet("/a", () => new { x.Value, x.Uncertainty }); Routes.MapGet("/b", () => Results.Ok(y)); Routes.MapGet("/c", () => t.Value > 1);""")]
    [InlineData("class MotorController { public double Position() => x.Value; }")]
    [InlineData("""using System.Xml.Linq; Use(new XElement("way", new XAttribute("u", x.Uncertainty), x.Value));""")]
    [InlineData("""class RigViewModel { public string Way { get; set; } = ""; public double Doubt { get; set; } public double Slider { get; set; } void Go() { Way = $"{x.Value}"; Doubt = x.Uncertainty; Slider = y.Value * 9; } }""")]
    [InlineData("""class Rig(Distance way) { public string WayText => way.Value.ToString(); public string DoubtText => way.Uncertainty.ToString(); }""")]
    [InlineData("""class Rig { Distance _way; public Distance Way => _way; public string WayText => $"{Way.Value}"; public double Doubt => 2 * _way.Uncertainty; }""")]
    [InlineData("""class RigViewModel { Distance _way; public string WayText { get; private set; } = ""; public string Doubt => $"{_way.Uncertainty}"; void Go(Distance now) { _way = now; WayText = $"{now.Value}"; } }""")]
    public Task ReportsWithSigmaAreSilent(string source) => Case.IsSilent(source + Frameworks);

    [Theory]
    [InlineData("""to.WriteLine($"SOUR:VOLT {x.Value:F3}"); to.WriteLine(":FREQ " + pitch.Value + " HZ"); to.WriteLine("sour:curr {0}", y.Value); to.WriteLine($"VOLT {t.Value} V");""")]
    [InlineData("""to.WriteLine($"G1 X{x.Value * 1000:F2} Y{y.Value * 1000:F2}"); to.WriteLine($"1PA{x.Value}"); to.WriteLine($"RAMP 1,0,{t.Value}"); to.Write($"goto {x.Value}\r");""")]
    [InlineData("""to.Write("POS "); to.WriteLine(x.Value); to.WriteLine(FormattableString.Invariant($"SOURce{1}:VOLTage:LEVel {y.Value}"));""")]
    [InlineData("""string command = $"move {x.Value}"; to.WriteLine(command); var serialWriter = to; serialWriter.WriteLine($"level = {y.Value}");""")]
    [InlineData("""to.WriteLine($"smua.source.levelv = {x.Value}"); Put("SENS:VOLT:PROT", y.Value); void Put(string header, double number) => to.WriteLine($"{header} {number}");""")]
    [InlineData("""Send($"move {x.Value}"); void Send(string text) => to.WriteLine(text);""")]
    [InlineData("""to.WriteLine(JsonSerializer.Serialize(new { cmd = "move", to = x.Value }));""")]
    [InlineData("""to.WriteLine($"Saved to run_{x.Value:F1}.csv"); to.WriteLine($"{t.Value:F0}s.png"); to.WriteLine($"/move?to={y.Value}");""")]
    [InlineData("""string FileNameFor(Distance way) => $"scan at {way.Value}"; string MoveCommand(Distance way) => $"move {way.Value}"; string Folder() => Path.Combine("a", $"{x.Value}");""")]
    [InlineData("""to.WriteLine($"<circle cx=\"{x.Value * 100}\" />"); to.WriteLine($"width: {y.Value * 10}px"); to.WriteLine($"{t.Value / 0.02:F0} % done");""")]
    public Task CommandsAndNamesAreNoReports(string statements) => Case.IsSilent($"void Go(TextWriter to) {{ {statements} }}");
}
