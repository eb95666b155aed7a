using System.IO.Compression;

namespace UncGen.Tests.Package;

[Collection(nameof(PackedFeed))]
public class PackageTests(PackedFeed feed)
{
    private const string Fall = """
        using UncGen;

        var drop = new Distance(1.804, 0.006);
        var fall = Time.Parse("606.0(20) ms");
        Gravity g = 2 * drop / (fall * fall);
        Time period = 2 * Math.PI * Math.Sqrt(drop / g);
        Console.WriteLine($"{g}; {drop - drop}; {period}");
        // More here.

        [Measured(Unit = "m")] public readonly partial struct Distance;
        [Measured(Unit = "s")] public readonly partial struct Time;
        [Measured(Unit = "m/s^2")] public readonly partial struct Gravity;
        """;

    [Fact]
    public void ThereAreFourPackagesAndOneHoldsTheCompilerComponents()
    {
        Assert.Equal(PackedFeed.Packages.Select(feed.PathOf).Order(), Directory.GetFiles(feed.Folder).Order());
        using var package = ZipFile.OpenRead(Path.Combine(feed.Folder, $"UncGen.{feed.Version}.nupkg"));
        Assert.Equal(
            [
                "analyzers/dotnet/cs/UncGen.Analyzers.dll",
                "analyzers/dotnet/cs/UncGen.CodeFixes.dll",
                "analyzers/dotnet/cs/UncGen.Generator.dll",
                "lib/net10.0/UncGen.dll",
                "lib/netstandard2.0/UncGen.dll",
            ],
            package.Entries.Select(entry => entry.FullName).Where(name => name.EndsWith(".dll")).Order());
    }

    [Fact]
    public void AProjectBuildsAndRunsUnderADecimalCommaLocale()
    {
        string project = feed.NewProject("UncGen", ("Program.cs", Fall));
        string output = Dotnet.Run(project, ["run", "-p:UseSharedCompilation=false"], ("LC_ALL", "de_DE.UTF-8")).Succeeded();
        Assert.Equal("9,82 ± 0,07 m/s²; 0 ± 0 m; 2,692 ± 0,009 s\n", output);
    }

    [Theory]
    [InlineData("UncGen")]
    [InlineData("UncGen.Lab")]
    public void MistakesFailTheBuild(string package)
    {
        string mistakes = Fall.Replace("// More here.", "Gravity bad = drop / fall; Console.WriteLine($\"g = {bad.Value}\");");
        var build = Dotnet.Run(feed.NewProject(package, ("Program.cs", mistakes)), ["build"]);
        Assert.NotEqual(0, build.ExitCode);
        Assert.Contains("error UNC103", build.Output);
        Assert.Contains("UNC201", build.Output);
    }

    [Fact]
    public void AProgramThatReadsATableTakesNoPlottingLibrary()
    {
        string read = Fall.Replace("// More here.", """Console.WriteLine(UncGen.Lab.LabTable.Read("drops.csv").Column<Distance>("h")[1]);""");
        string project = feed.NewProject("UncGen.Tables", ("Program.cs", read), ("drops.csv", "h (cm),σ h (mm)\n180.4,6\n90.2,3\n"));

        Assert.EndsWith("0.902 ± 0.003 m\n", Dotnet.Run(project, ["run"]).Succeeded());
        Assert.DoesNotMatch("ScottPlot|SkiaSharp", File.ReadAllText(Path.Combine(project, "obj", "project.assets.json")));
    }

    [Fact]
    public void AOneFileProgramRuns()
    {
        string folder = feed.NewFolder(("lab.cs", $"#:package UncGen@{feed.Version}\n{Fall}"));
        Assert.EndsWith("9.82 ± 0.07 m/s²; 0 ± 0 m; 2.692 ± 0.009 s\n", Dotnet.Run(folder, ["run", "lab.cs"]).Succeeded());
    }
}
