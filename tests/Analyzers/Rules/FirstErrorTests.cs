using Microsoft.CodeAnalysis;

namespace UncGen.Tests.Analyzers;

/// <summary>UNC002 as the generator reports it, where a build would stop before any analyzer runs.</summary>
public class FirstErrorTests
{
    private const string User = " class Stats<T> where T : IMeasured<T>; class Rig { public Stats<Way>? Ways; }";

    [Theory]
    [InlineData("""[Measured(Unit = "m")] struct Way;""", "it must be partial")]
    [InlineData("""[Measured(Unit = "m")] class Way;""", "it must be a partial struct or record struct, and no class or ref struct")]
    [InlineData("""[Measured(Unit = "m")] partial struct Way { public double Value { get; } }""", "its member 'Value' is generated, so remove your own")]
    [InlineData("""[Measured(Unit = "m")] partial struct Way { public string Unit => "m"; }""", "its member 'Unit' is generated, so remove your own")]
    [InlineData("""[Measured(Unit = "m")] partial record struct Way(double Value);""", "its member 'Value' is generated, so remove your own")]
    [InlineData("""[Measured(Unit = null)] partial struct Way;""", "Unit is null; write \"\" for a pure number")]
    [InlineData("""[Measured("m")] partial struct Way;""", "its unit is a named argument; write Unit = \"m\"")]
    [InlineData("""[Measured(Unit = UnitsNet.Units.LengthUnit.Meter)] partial struct Way;""", "its unit is given as text; write Unit = \"m\"")]
    public void AWrongDeclarationHasOneErrorWithItsCause(string declaration, string cause) =>
        Assert.Equal($"'Way' cannot be generated: {cause}", Assert.Single(ErrorsOfGenerator(declaration + User)).GetMessage());

    [Fact]
    public void ANameThatUnitsNetHasTooIsExplainedOnce()
    {
        var error = Assert.Single(ErrorsOfGenerator("""
            using Lab;
            using UnitsNet;
            class Rig { int Count(int[] all) => all.Length; Length? First; Length? Second; }
            namespace Lab { [Measured(Unit = "m")] partial struct Length; }
            """));
        Assert.Contains("Add 'using Length = Lab.Length;' to this file", error.GetMessage());
        Assert.Equal(2, error.Location.GetLineSpan().StartLinePosition.Line);
    }

    [Theory]
    [InlineData("""[Measured(Unit = "m")] partial struct Way;""" + User)]
    [InlineData("""[Measured(Unit = "m")] struct Unused;""")]
    [InlineData("""[Measured(Unit = "m", Format = "N2")] partial struct Way;""" + User)]
    [InlineData("""[Measured(Unit = "m^7")] partial struct Way { public int Quantity => 1; public static int Exact(bool other) => 0; }""" + User)]
    [InlineData("""using UnitsNet; class Rig { Length Own; } [Measured(Unit = "m")] partial struct Length;""")]
    [InlineData("""using Lab; using UnitsNet; class Rig { Lab.Length Length { get; set; } object Get() => Length; } namespace Lab { [Measured(Unit = "m")] partial struct Length; }""")]
    public void TheGeneratorIsSilentWhereTheCompilerIs(string source) => Assert.Empty(ErrorsOfGenerator(source));

    [Fact]
    public async Task AnOwnTypeAsQuantityIsToldFromThatOfUnitsNet() => Assert.Equal(
        "'Length' cannot be generated: 'Length' here is your own type; write typeof(UnitsNet.Length)",
        await Case.Message("""[Measured(Unit = "m", Quantity = typeof(Length))] partial struct Length;"""));

    [Theory]
    [InlineData("""[Measured(«"m"→Unit = "m"», Format = "C")] partial struct Way;""")]
    [InlineData("""[Measured(«Unit = LengthUnit.Millimeter→Unit = "mm"»)] partial struct Way;""")]
    public Task AMisplacedUnitIsFixed(string source) => Fixer.FixAllGives(source);

    private static IEnumerable<Diagnostic> ErrorsOfGenerator(string source) =>
        TestCompiler.Driver().RunGenerators(TestCompiler.Create([source])).GetRunResult().Diagnostics;
}
