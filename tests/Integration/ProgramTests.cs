using System.Reflection;
using UncGen.Tests.Package;

namespace UncGen.Tests.Integration;

/// <summary>Whole programs, each in a process of its own.</summary>
public class ProgramTests
{
    [Fact]
    public void FSharpComparesAndTakesRootsAndPowers()
    {
        var folder = Directory.CreateTempSubdirectory("uncgen-fsharp-");
        try
        {
            // The declared types are those of this assembly, since F# runs no C# generator.
            var libraries = new[] { typeof(Measurement), typeof(Distance), typeof(UnitsNet.Length), typeof(MathNet.Numerics.Constants) };
            var references = libraries.Select(type => $"#r @\"{type.Assembly.Location}\"");
            File.WriteAllLines(Path.Combine(folder.FullName, "Use.fsx"), [.. references, """
                open UncGen
                open UncGen.Tests.Integration

                let area = Measurement(4.0, Sigma.Normal 0.4, "m^2")
                let side = Distance(9.0, Sigma.Normal 0.6)
                printfn "%O; %O; %O" (sqrt area) (area ** 0.5) (area ** Measurement.Exact 2.0)
                printfn "%O; %O; %O" (sqrt side * sqrt side) (side.ToMeasurement() ** 2.0) (Gain(3.0, Sigma.Normal 0.1) ** 2.0)
                printfn "%b %b" (sqrt area < Measurement.Exact(2001.0, "mm")) (side < Distance.Exact 8.0)
                printfn "%O" (List.max [ side; Distance.Exact 10.0; Distance.Exact 2.0 ])
                printfn "%O; %O" (side + side.ToMeasurement()) (MeasurementMath.Log(area / Measurement.Exact(4.0, "m^2")))
                """]);
            Assert.Equal(
                """
                2.0 ± 0.1 m; 2.0 ± 0.1 m; 16 ± 3 m⁴
                9.0 ± 0.6 m; 80 ± 10 m²; 9.0 ± 0.6
                true false
                10 ± 0 m
                18 ± 1 m; 0.0 ± 0.1

                """,
                Dotnet.Run(folder.FullName, ["fsi", "Use.fsx"]).Succeeded());
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    [Fact]
    public void TheThermometerSampleReadsItsCalibration()
    {
        // The readings have a mean of 108.000 Ω with σ = 0.00707 Ω, so t = (108/100.012 − 1)/0.00385 = 20.746 °C.
        // Its σ is 0.0184 from the readings, and 0.0280 and 0.0108 from the two constants.
        string configuration = typeof(ProgramTests).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>().Configuration;
        string host = Repository.PathOf($"samples/Thermometer/Host/bin/{configuration}/net10.0/ThermometerHost.dll");
        Assert.StartsWith("20.746 ± 0.035 °C\n", Dotnet.Run(Path.GetTempPath(), [host]).Succeeded());
    }
}
