namespace UncGen.Tests.Analyzers;

/// <summary>UNC205.</summary>
public class ValueEqualityTests
{
    [Theory]
    [InlineData("Use(«x.Value == y.Value»);")]
    [InlineData("""if («x.Value != gap.In("m").Value») { Use(); }""")]
    [InlineData("double first = x.Value, second = y.Value; Use(«first == second»);")]
    [InlineData("Use(«x.Value.Equals(y.Value)»);")]
    [InlineData("Use(xs.Where(way => «way.Value == x.Value»));")]
    [InlineData("Use(«any.Value == (x + y).Value» && flag);")]
    public Task MistakesAreFound(string source) => Case.Raises("UNC205", source);

    [Theory]
    [InlineData("Use(x.Value == 0, x.Value != 1.804, x.Value < y.Value, x == y);")]
    [InlineData("Use(x.Value != x.Value, x.Value == Distance.Exact(2).Value, Math.Round(x.Value) == Math.Round(y.Value));")]
    [InlineData("Use(x.Value == y.Value && x.Uncertainty == y.Uncertainty);")]
    [InlineData("Assert.True(x.Value == y.Value); Assert.Equal(x.Value, y.Value);")]
    [InlineData("class ByValue : IEqualityComparer<Distance> { public bool Equals(Distance a, Distance b) => a.Value == b.Value; public int GetHashCode(Distance a) => 0; }")]
    [InlineData("Distance? first = x, second = y; Use(first.Value == second.Value, l.Value == e.Value);")]
    public Task CorrectCodeIsSilent(string source) => Case.IsSilent(source);
}
