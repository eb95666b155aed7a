namespace UncGen.Tests.Package;

[Collection(nameof(PackedFeed))]
public class StorageTests(PackedFeed feed)
{
    [Fact]
    public void ACalibrationUsedInTwoProcessesStaysCorrelated()
    {
        string project = feed.NewProject("UncGen", ("Program.cs", """
            using UncGen;

            switch (args[0])
            {
                case "calibrate":
                    var pair = Measurement.Correlated([new(2, 0.03), new(1, 0.04, "V")], new double[,] { { 1, 0.5 }, { 0.5, 1 } });
                    MeasurementArchive.Save("cal.json", ("gain", pair[0]), ("offset", pair[1]), ("G", Codata.GravitationalConstant));
                    break;
                case "compare":
                    Voltage a = MeasurementArchive.Load("a.json").Get<Voltage>("result"), b = MeasurementArchive.Load("b.json").Get<Voltage>("result");
                    Console.WriteLine($"{a:G4}; {a - b:G4}; {MeasurementArchive.Load("cal.json").Get("G") / Codata.GravitationalConstant}");
                    break;
                default:
                    var calibration = MeasurementArchive.Load("cal.json");
                    MeasurementArchive.Save(args[0], ("result", calibration.Get("gain") * new Voltage(1, 0.005) + calibration.Get<Voltage>("offset")));
                    break;
            }

            [Measured(Unit = "V")] public readonly partial struct Voltage;
            """));
        Dotnet.Run(project, ["build", "-o", "out"]).Succeeded();
        string[] printed = [.. new[] { "calibrate", "a.json", "b.json", "compare" }.Select(step => Dotnet.Run(project, ["out/User.dll", step]).Succeeded())];

        // σ² = 0.03² + 0.04² + 2·0.5·0.03·0.04 + 0.01². In the difference only the two readings are left: 0.01·√2.
        Assert.Equal("3.00000 ± 0.06164 V; 0.00000 ± 0.01414 V; 1 ± 0\n", printed[^1]);
    }

    [Fact]
    public void AJsonContextFailsTheBuildUntilTheDeclarationNamesTheConverter()
    {
        const string Program = """
            using System.Text.Json;
            using System.Text.Json.Serialization;
            using UncGen;

            Console.WriteLine(JsonSerializer.Serialize(new Distance(1.804, 0.006), Context.Default.Distance));

            [Measured(Unit = "m")] /* converter */ internal readonly partial struct Distance;
            [JsonSerializable(typeof(Distance))] internal partial class Context : JsonSerializerContext;
            """;
        string project = feed.NewProject("UncGen", ("Program.cs", Program));
        Assert.Contains("error UNC004", Dotnet.Run(project, ["build"]).Output);

        File.WriteAllText(Path.Combine(project, "Program.cs"), Program.Replace("/* converter */", "[JsonConverter(typeof(MeasuredJsonConverter<Distance>))]"));
        Assert.Equal("{\"value\":1.804,\"uncertainty\":0.006,\"unit\":\"m\"}\n", Dotnet.Run(project, ["run", "--no-restore"]).Succeeded());
    }
}
