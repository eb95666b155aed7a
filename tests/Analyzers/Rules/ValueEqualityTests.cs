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
    [InlineData("class Rig { Distance _reference; bool Matches(Distance now) => «now.Value == _reference.Value»; }")]
    [InlineData("class Rig { Distance _kept; bool _ok; Distance Way { set { _kept = value; _ok = «value.Value == x.Value»; } } }")]
    [InlineData("void Check(Distance before, Distance after) => Use(«before.Value == after.Value»);")]
    public Task MistakesAreFound(string source) => Case.Raises("UNC205", source);

    [Theory]
    [InlineData("Use(x.Value == 0, x.Value != 1.804, x.Value < y.Value, x == y);")]
    [InlineData("Use(x.Value != x.Value, x.Value == Distance.Exact(2).Value, Math.Round(x.Value) == Math.Round(y.Value));")]
    [InlineData("Use(x.Value == y.Value && x.Uncertainty == y.Uncertainty);")]
    [InlineData("Assert.True(x.Value == y.Value); Assert.Equal(x.Value, y.Value);")]
    [InlineData("class ByValue : IEqualityComparer<Distance> { public bool Equals(Distance a, Distance b) => a.Value == b.Value; public int GetHashCode(Distance a) => 0; }")]
    [InlineData("Distance? first = x, second = y; Use(first.Value == second.Value, l.Meters == e.Meters);")]
    [InlineData("class Rig { Distance _way; Distance Way { get => _way; set { if (_way.Value != value.Value) { _way = value; } } } }")]
    [InlineData("class Rig { Distance Way { get; set { if (field.Value == value.Value) { return; } field = value; } } }")]
    [InlineData("class Rig { Distance? _shown; void Draw(Distance now) { if (_shown?.Value.Equals(now.Value) == true || _shown?.Value == now.Value) { return; } _shown = now; } }")]
    [InlineData("var kept = x; foreach (var way in xs) { if (way.Value != kept.Value) { Use(way); } kept = way; }")]
    [InlineData("class Rig { Distance _lastReading; bool IsNew(Distance now) => now.Value != _lastReading.Value; }")]
    [InlineData("bool HasChanged(Distance a, Distance b) => a.Value != b.Value; bool isDirty = x.Value != y.Value;")]
    [InlineData("for (int i = 1; i < xs.Length; i++) { Use(xs[i].Value == xs[i - 1].Value); }")]
    public Task CorrectCodeIsSilent(string source) => Case.IsSilent(source);
}
