using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace UncGen.Tests.Analyzers;

/// <summary>An editor analyses one file at a time, and must find in each what a build finds there.</summary>
public class SingleFileTests
{
    private const string Gap = """[Measured(Unit = "mm")] readonly partial struct Gap;""";

    [Theory]
    [InlineData("UNC002", Gap, "partial struct Gap { public double Value => 1; }")]
    [InlineData("UNC002", "partial class Rig<T>;", "partial class Rig<T> { " + Gap + " }")]
    [InlineData("UNC002", "partial class Rig<T>;", "partial class Rig<T> { [MeasurementModel] static Measurement F(Measurement a) => a; }")]
    [InlineData(
        "UNC003",
        "partial class Rig { [MeasurementModel] public static partial Measurement F(Measurement a, string b); }",
        "partial class Rig { public static partial Measurement F(Measurement a, string b) => a; }")]
    [InlineData(
        "UNC003",
        "partial class Rig { [MeasurementModel] public static partial Measurement F(Measurement a); }",
        "partial class Rig { public static partial Measurement F(Measurement a) { while (true) { } } }")]
    [InlineData(
        "UNC103",
        Gap + "static class Sums { public static Measurement Square(Measurement a) => a * a; }",
        "class Rig { Gap Go(Gap a) => Sums.Square(a); }")]
    [InlineData(
        "UNC106",
        "static class Filter { public static double Half(double pressurePsi) => pressurePsi / 2; }",
        "class Rig { double Go(double pipeBar, double tankBar) => Filter.Half(pipeBar) + Filter.Half(tankBar); }")]
    [InlineData(
        "UNC201",
        "static class Meter { public static double Read() => new Measurement(1, 0.1).Value; }",
        "class Rig { void Go() => Console.WriteLine(Meter.Read()); }")]
    public async Task AMistakeThatSpansTwoFilesIsFoundInOne(string rule, string first, string second)
    {
        var compilation = TestCompiler.Create([first, second]);
        TestCompiler.Driver().RunGeneratorsAndUpdateCompilation(compilation, out var generated, out _);

        var inBuild = await InBuild(generated);

        Assert.Contains(rule, Assert.Single(inBuild));
        Assert.Equal(inBuild, await FileByFile(generated));
    }

    [SharedTheory]
    [InlineData("faults/station.cs")]
    [InlineData("faults/open/pump-stand.cs")]
    public async Task AWholeApplicationGetsTheFindingsOfItsBuild(string path)
    {
        var compilation = SharedApplication.Compile(path);

        var inBuild = await InBuild(compilation);

        Assert.NotEmpty(inBuild);
        Assert.Equal(inBuild, await FileByFile(compilation));
    }

    private static async Task<List<string>> InBuild(Compilation compilation) =>
        Describe(await compilation.WithAnalyzers(Case.Analyzers).GetAnalyzerDiagnosticsAsync());

    private static async Task<List<string>> FileByFile(Compilation compilation)
    {
        var found = new List<Diagnostic>();
        foreach (var file in compilation.SyntaxTrees)
        {
            var alone = compilation.WithAnalyzers(Case.Analyzers);
            found.AddRange(await alone.GetAnalyzerSemanticDiagnosticsAsync(compilation.GetSemanticModel(file), filterSpan: null, default));
        }

        return Describe(found);
    }

    private static List<string> Describe(IEnumerable<Diagnostic> diagnostics) => [.. diagnostics.Select(found => found.ToString()).Order()];
}
