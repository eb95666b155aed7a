namespace UncGen.Tests.Package;

/// <summary>What the real <c>dotnet format</c> does with the fixes. Each rule has a choice first, since its key is the one passed on.</summary>
[Collection(nameof(PackedFeed))]
public class FormatTests(PackedFeed feed)
{
    private const string Program = """"
        using System.Text.Json;
        using UncGen;
        using UnitsNet;

        Length tape = Length.FromMeters(1.8), marks = Length.FromMillimeters(6);
        Distance top = new(2.1, 0.003), bottom = new(0.3, 0.004), level = new(3.3, 0.01);
        Celsius raw = new(21.30, 0.02), correction = new(-0.12, 0.01);
        Time fall = new(0.6, 0.002);

        Measurement stress = Measurement.Exact(5, "mpa"), load = Measurement.Exact(2, "«Kg→kg»");
        Celsius corrected = raw + correction;
        Measurement pt100 = Measurement.Exact(100, "Ω") * (1 + Measurement.Exact(0.0039083, "1/K") * raw);
        Celsius mean = (raw«→.In("K")» + correction«→.In("K")») / 2;
        Gravity pull = 2 * top / fall;

        var floored = new Distance(top.Value - bottom.Value, Math.Max(0.05, double.Hypot(top.Uncertainty, bottom.Uncertainty)));
        Distance drop = «new Distance(top.Value - bottom.Value, double.Hypot(top.Uncertainty, bottom.Uncertainty))→top - bottom»;
        bool isSame = top.Value == bottom.Value;

        File.WriteAllText("run.csv", $"{level.Value},{raw.Value}");
        File.WriteAllText("run.json", JsonSerializer.Serialize(new { correction.Value }));
        Console.WriteLine($"SOUR:VOLT {level.Value:F3}");
        Console.WriteLine($"fall = {fall«.Value:F2} s→}»");
        Console.WriteLine($"{tape.Meters:F1} ± {marks.«Millimeters:F0→Meters:F3»} m");

        [Measured(Unit = "m")] readonly partial struct Distance;
        [Measured(Unit = "s")] readonly partial struct Time;
        [Measured(Unit = "m/s")] readonly partial struct Velocity;
        [Measured(Unit = "m/s^2")] readonly partial struct Gravity;
        [Measured(Unit = "°C")] readonly partial struct Celsius;
        """";

    [Fact]
    public void OnlyFixesWithOneReadingAreApplied()
    {
        string project = feed.NewProject("UncGen", ("Program.cs", Side("$1")));
        Dotnet.Run(project, ["restore"]).Succeeded();
        string[] rules = ["UNC001", "UNC101", "UNC103", "UNC104", "UNC201", "UNC203", "UNC205"];
        Dotnet.Run(project, ["format", "analyzers", "--no-restore", "--severity", "info", "--diagnostics", .. rules]).Succeeded();
        Assert.Equal(Side("$2"), File.ReadAllText(Path.Combine(project, "Program.cs")));
    }

    /// <summary>In the program, «before→after» marks each edit.</summary>
    private static string Side(string group) => System.Text.RegularExpressions.Regex.Replace(Program, "«([^→]*)→([^»]*)»", group);
}
