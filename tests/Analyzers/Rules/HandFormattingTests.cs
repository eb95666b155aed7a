namespace UncGen.Tests.Analyzers;

/// <summary>UNC204.</summary>
public class HandFormattingTests
{
    [Theory]
    [InlineData("""Console.WriteLine($"{«g.Value»:F2} ± {g.Uncertainty:F2} m/s²");""")]
    [InlineData("""Console.WriteLine(«x.Value» + " +/- " + x.Uncertainty);""")]
    [InlineData("""Console.WriteLine("{0:F3}({1:F3}) m", «x.Value», x.Uncertainty);""")]
    [InlineData("""Console.WriteLine($"{«x.Quantity»} ± {x.UncertaintyQuantity}");""")]
    [InlineData("""Console.WriteLine($"value {«x.Value»}, error {x.Uncertainty}");""")]
    [InlineData("""double value = Math.Round(x.Value, 2), sigma = x.Uncertainty; Use($"{«value»} ± {sigma} {x.Unit}");""")]
    public Task MistakesAreFound(string source) => Case.Raises("UNC204", source);

    [Theory]
    [InlineData("""Console.WriteLine($"{g} or {g:C2}");""")]
    [InlineData("""Console.WriteLine($"{x.Value},{x.Uncertainty}"); Console.WriteLine($"{y.Value}\t{y.Uncertainty}");""")]
    [InlineData("""Console.WriteLine($"value {x.Value} m, error {x.Uncertainty} m");""")]
    [InlineData("""Console.WriteLine($"value {x.Value}, error {x.Uncertainty} {x.Unit}");""")]
    [InlineData("""Console.WriteLine($"{l.Meters} ± {e.Meters} m");""")]
    [InlineData("""[Measured(Unit = "m")] public readonly partial struct Way { public override string ToString() => $"{Value} ± {Uncertainty} m"; }""")]
    public Task CorrectCodeIsSilent(string source) => Case.IsSilent(source);
}
