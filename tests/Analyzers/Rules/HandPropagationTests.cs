namespace UncGen.Tests.Analyzers;

/// <summary>UNC203.</summary>
public class HandPropagationTests
{
    [Theory]
    [InlineData("Use(«x.Uncertainty + y.Uncertainty»);")]
    [InlineData("Use(new Distance(x.Value + y.Value, «x.Uncertainty + y.Uncertainty + xs[0].Uncertainty»));")]
    [InlineData("Use(Math.Sqrt(«x.Uncertainty * x.Uncertainty + y.Uncertainty * y.Uncertainty»));")]
    [InlineData("Use(Math.Sqrt(«Math.Pow(x.Uncertainty / x.Value, 2) + Math.Pow(t.Uncertainty / t.Value, 2)»));")]
    [InlineData("Use(«double.Hypot(x.RelativeUncertainty, 2 * t.RelativeUncertainty)»);")]
    [InlineData("double first = x.Uncertainty, second = y.Uncertainty; double both = «first + second»; Use(both + gap.Uncertainty);")]
    [InlineData("double variance = 0; foreach (var way in xs) { «variance += way.Uncertainty * way.Uncertainty»; } Use(Math.Sqrt(variance));")]
    [InlineData("Use(new Distance(3, «xs.Sum(way => way.Uncertainty)»));")]
    [InlineData("Console.WriteLine(«x.UncertaintyQuantity.Meters + y.UncertaintyQuantity.Meters»);")]
    public Task MistakesAreFound(string source) => Case.Raises("UNC203", source);

    [Theory]
    [InlineData("Use((x + y).Uncertainty, x.Value + x.Uncertainty, x.Value - 2 * x.Uncertainty);")]
    [InlineData("Use(Math.Sqrt(x.RandomUncertainty * x.RandomUncertainty + x.SystematicUncertainty * x.SystematicUncertainty));")]
    [InlineData("Use(x.Uncertainty < y.Uncertainty, x.Uncertainty / y.Uncertainty, Math.Max(x.Uncertainty, y.Uncertainty), x.Uncertainty - y.Uncertainty);")]
    [InlineData("Use(Math.Pow((x.Value - 1) / x.Uncertainty, 2) + Math.Pow((y.Value - 1) / y.Uncertainty, 2), 1 / x.Uncertainty + Math.Pow(y.Uncertainty, -1));")]
    [InlineData("double expected = Math.Sqrt(x.Uncertainty * x.Uncertainty + y.Uncertainty * y.Uncertainty); Assert.Equal(expected, (x + y).Uncertainty);")]
    [InlineData("Use(Math.Abs((x + y).Uncertainty - double.Hypot(x.Uncertainty, y.Uncertainty)) < 1e-12);")]
    [InlineData("double total = 0; foreach (var way in xs) { total += way.Uncertainty; } Use(total / xs.Length, xs.Average(way => way.Uncertainty));")]
    [InlineData("""Use("σ " + x.Uncertainty + y.Uncertainty, new Distance(gap.Value / 1000, gap.Uncertainty / 1000), x.AddUncertainty(y.Uncertainty));""")]
    [InlineData("class Checks { [Fact] void Sum() => Use(x.Uncertainty + y.Uncertainty); } class FactAttribute : Attribute;")]
    public Task CorrectCodeIsSilent(string source) => Case.IsSilent(source);
}
