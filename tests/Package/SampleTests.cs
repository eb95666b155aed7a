namespace UncGen.Tests.Package;

/// <summary>The samples, built against the packages as a user would build them.</summary>
[Collection(nameof(PackedFeed))]
public class SampleTests(PackedFeed feed)
{
    // NIST certifies 299852.4 km/s and s = 79.01 km/s for the 100 readings.
    [Fact]
    public void SpeedOfLight() => Assert.Contains("299852 ± 8 km/s", Dotnet.Run(feed.CopyOfSample("SpeedOfLight", "UncGen"), ["run"]).Succeeded());

    // GUM H.1.
    [Fact]
    public void EndGauge() => Assert.Contains("50.000838 ± 0.000092 mm (k = 2.90, 99 %)", Dotnet.Run(feed.CopyOfSample("EndGauge", "UncGen"), ["run"]).Succeeded());

    // EA-4/02 S3.
    [Fact]
    public void Resistor()
    {
        string output = Dotnet.Run(feed.CopyOfSample("Resistor", "UncGen"), ["run"]).Succeeded();
        Assert.Matches(@"unknown resistor .* 8\.33 ", output);
        Assert.Contains("10000.178 ± 0.017 Ω", output);
    }

    // GTC 1.5.1 gives these figures for the same readings.
    [Fact]
    public void NetworkAnalyser()
    {
        string output = Dotnet.Run(feed.CopyOfSample("NetworkAnalyser", "UncGen"), ["run"]).Succeeded();
        Assert.Contains("(54.34 ± 0.22) + (3.21 ± 0.22)i Ω", output);
        Assert.Contains("Pass: 25.73 ± 0.35 is at least 24", output);
    }

    // SciPy's curve_fit gives τ = 2.206 ± 0.039 s, and the timer's 0.5 % adds 0.011 s.
    [Fact]
    public void GlobalFit() =>
        Assert.Contains("τ = 2.21 ± 0.04 ± 0.01 s", Dotnet.Run(feed.CopyOfSample("GlobalFit", "UncGen.Lab"), ["run"]).Succeeded());

    [Fact]
    public void Pendulum()
    {
        string project = feed.CopyOfSample("Pendulum", "UncGen.Lab");
        Assert.Contains("agrees with 9.812 ± 0.001 m/s²", Dotnet.Run(project, ["run"]).Succeeded());
        Assert.Equal("PNG"u8.ToArray(), File.ReadAllBytes(Path.Combine(project, "pendulum.png"))[1..4]);
    }

    [LatexFact]
    public void LabReport()
    {
        string project = feed.CopyOfSample("LabReport", "UncGen.Lab");

        // SciPy's ODR gives the slope, and the law of propagation by hand the rest.
        Assert.Contains("ρ = (4.851 ± 0.057) × 10⁻⁷ Ω·m", Dotnet.Run(project, ["run"]).Succeeded());
        Assert.DoesNotContain("Overfull", PdfLatex.Compile(Path.Combine(project, "report", "report.tex")));
    }

    [Fact]
    public void ACompiledModelRunsOnColumnsAndInMonteCarlo()
    {
        string project = feed.NewProject("UncGen", ("Program.cs", """
            using UncGen;

            var sides = new Column<Distance>([3, 4], [0.1, 0.1]);
            Console.WriteLine(Plot.Size(sides, sides)[1]);
            var trials = Plot.SizeMonteCarlo(sides[0], sides[1], new MonteCarloOptions { Seed = 1 });
            Console.WriteLine($"{trials.Mean:F1} {trials.StandardDeviation:F2}");

            [Measured(Unit = "m")] internal readonly partial struct Distance;
            [Measured(Unit = "m^2")] internal readonly partial struct Surface;

            internal static partial class Plot
            {
                [MeasurementModel]
                public static Surface Size(Distance a, Distance b) => a * b;
            }
            """));
        Assert.Equal("16.0 ± 0.8 m²\n12.0 0.50\n", Dotnet.Run(project, ["run"]).Succeeded());
    }
}
