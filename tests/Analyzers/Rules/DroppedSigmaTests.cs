namespace UncGen.Tests.Analyzers;

/// <summary>UNC202.</summary>
public class DroppedSigmaTests
{
    [Theory]
    [InlineData("Use(«new Velocity(x.Value / t.Value, 0)»);")]
    [InlineData("""Use(«Velocity.Exact(x.Value / t.Value)», «Measurement.Exact(Math.Sqrt(x.Value), "m^0.5")»);""")]
    [InlineData("double speed = x.Value / t.Value; Velocity made = «new(speed, 0.0)»;")]
    [InlineData("Measurement ratio = «x.Value / y.Value»; Measurement Twice() => «2 * x.Value»;")]
    [InlineData("Use(«Distance.Exact(x.Quantity)», «Gap.Exact(x.Quantity.Millimeters)»);")]
    [InlineData("""Use(«new Distance(1.8, 0)», «new Measurement(2, 0d, "kg")»);""")]
    [InlineData("Use(«new Distance(uncertainty: Sigma.Normal(0), value: l.Meters)»);")]
    public Task MistakesAreFound(string source) => Case.Raises("UNC202", source);

    [Theory]
    [InlineData("Velocity speed = x / t; Use(new Velocity(x.Value / t.Value, 0.1));")]
    [InlineData("Use(Distance.Exact(1.8), Distance.Exact(l.Meters), new Distance(0, 0.1));")]
    [InlineData("var exact = Distance.Exact(3); Use(Distance.Exact(2 * exact.Value));")]
    [InlineData("Use(x / x.Value, x * t.Value, Math.Pow(x / y, t.Value));")]
    [InlineData("Use(Distance.Exact(x.Value).AddUncertainty(0.1), new Distance(1.8, 0).AddUncertainty(0.1));")]
    [InlineData("""var start = Distance.Exact(xs[0].Value); Use(LeastSquares.Curve([t, t], xs, (time, p) => p[0], start, Measurement.Exact(t.Value, "s")));""")]
    [InlineData("const double None = 0; double sigma = 0; Use(new Distance(1.8, None), new Distance(1.8, sigma));")]
    [InlineData("double value = x.Value; value = 2; Use(Distance.Exact(value), Distance.Exact(x.Uncertainty));")]
    public Task CorrectCodeIsSilent(string source) => Case.IsSilent(source);
}
