using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Xunit.Abstractions;

namespace UncGen.Tests;

/// <summary>A declared type that has the name of a UnitsNet quantity.</summary>
public class NameClashTests(ITestOutputHelper log)
{
    private const string BothImported = "using Lab; using UnitsNet; ";

    [Theory]
    [InlineData("class Rig { Length _side; }")]
    [InlineData("class Rig { object Side() => Length.Zero; }")]
    [InlineData("record Rig(Length Side);")]
    [InlineData("class Rig : List<Length> { }")]
    [InlineData("namespace Shop { class Rig { class Part { object Side() => new Length(); } } }")]
    public void AnAmbiguousUseIsReported(string source) =>
        Assert.Contains("can mean both", Assert.Single(Errors(BothImported + source)).GetMessage());

    [Theory]
    [InlineData("class Rig { int Count(int[] a) => a.Length + (a?.Length ?? 0); }")]
    [InlineData("class Rig { int Length => 1; int Twice => 2 * Length; }")]
    [InlineData("class Rig { int Twice(int Length) => 2 * Length; }")]
    [InlineData("namespace Lab { class Rig { Length _side; } }")]
    [InlineData("using Length = Lab.Length; class Rig { Length _side; }")]
    public void AClearUseIsNot(string source) => Assert.Empty(Errors(BothImported + source));

    [Fact]
    public void GlobalUsingsCount() => Assert.Single(Errors("global using Lab; global using UnitsNet;", "class Rig { Length _side; }"));

    [Fact]
    public void AnEditCostsTheSameWhateverTheTypeIsCalled()
    {
        long ofOtherName = BytesOfAnEdit("Extent");
        long ofClashingName = BytesOfAnEdit("Length");
        log.WriteLine($"{ofClashingName} bytes for Length, {ofOtherName} for Extent");
        Assert.InRange(ofClashingName, 0, 1.5 * ofOtherName);
    }

    private static string Declaration(string name) =>
        $$"""namespace Lab { [Measured(Unit = "m")] public readonly partial struct {{name}}; }""";

    private static IEnumerable<Diagnostic> Errors(params string[] sources) =>
        TestCompiler.Driver().RunGenerators(TestCompiler.Create([Declaration("Length"), .. sources])).GetRunResult().Diagnostics;

    /// <summary>What the generators allocate after a change to one of 40 files, each with 20 methods that read <c>a.Length</c>.</summary>
    private static long BytesOfAnEdit(string typeName)
    {
        string methods = string.Concat(Enumerable.Range(0, 20).Select(i => $"int Sum{i}(int[] a) => a.Take(a.Length - {i}).Sum();"));
        var files = Enumerable.Range(0, 40).Select(i => $"{BothImported} class Work{i} {{ {methods} }}").ToList();
        Compilation compilation = TestCompiler.Create([.. files, Declaration(typeName)]);
        var driver = TestCompiler.Driver().RunGenerators(compilation);
        long fewest = long.MaxValue;
        for (int edit = 0; edit < 3; edit++)
        {
            var edited = CSharpSyntaxTree.ParseText($"{files[0]} // {edit}", TestCompiler.ParseOptions);
            compilation = compilation.ReplaceSyntaxTree(compilation.SyntaxTrees.First(), edited);
            long before = GC.GetAllocatedBytesForCurrentThread();
            driver = driver.RunGenerators(compilation);
            fewest = Math.Min(fewest, GC.GetAllocatedBytesForCurrentThread() - before);
        }

        return fewest;
    }
}
