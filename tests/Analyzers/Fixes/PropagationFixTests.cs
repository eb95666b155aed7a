namespace UncGen.Tests.Analyzers;

/// <summary>The fixes of UNC202, UNC203 and UNC205.</summary>
public class PropagationFixTests
{
    [Theory]
    [InlineData("Velocity speed = «new Velocity(x.Value / /* fall */ t.Value, 0)→x / /* fall */ t»; var same = «Velocity.Exact(2 * x.Value / t.Value)→(Velocity)(2 * x / t)»;")]
    [InlineData("double square = t.Value * t.Value; Gravity pull = «new(2 * x.Value / square, 0)→2 * x / (t * t)»; Measurement ratio = Math.Sqrt(x«.Value→» / y«.Value→»);")]
    [InlineData("var sum = «new Distance(x.Value - y.Value, Math.Sqrt(x.Uncertainty * x.Uncertainty + y.Uncertainty * y.Uncertainty))→(Distance)(x - y)»;")]
    [InlineData("""
        «double sigma = x.Uncertainty + y.Uncertainty;
        →»Distance sum = «new(x.Value + y.Value, sigma)→x + y»;
        """)]
    [InlineData("Use(«x.Uncertainty + y.Uncertainty→(x + y).Uncertainty», «Math.Sqrt(Math.Pow(x.Uncertainty, 2) + y.Uncertainty * y.Uncertainty)→(x + y).Uncertainty»);")]
    public Task TheFormulaTakesTheMeasurements(string source) => Fixer.Gives(source);

    [Theory]
    [InlineData("""Distance way = «new→Distance.Exact»(1.8«, 0→»); Use(«new Measurement→Measurement.Exact»(/* kept */ 2«, 0.0→», "kg"«, "weight"→»), «new Gap→Gap.Exact»(«uncertainty: 0, →»value: 3));""")]
    public Task ExactSaysSo(string source) => Fixer.Gives(source);

    [Theory]
    [InlineData("Use(x.«Value == y.Value→CompareWith(y).Agrees()», flag && «(x + y).Value != any.Value→!(x + y).CompareWith(any).Agrees()»);")]
    [InlineData("double first = x.Value; Use(«first == y.Value→x.CompareWith(y).Agrees()»);")]
    public Task AgreementIsAsked(string source) => Fixer.Gives(source);

    [Theory]
    [InlineData("Use(new Distance(gap.Value / 1000, 0));")]
    [InlineData("Use(new Distance(x.Value + 0.5, 0));")]
    [InlineData("Use(new Distance(x.Value + y.Value, x.Uncertainty + y.Uncertainty + 0.001));")]
    [InlineData("Use(x.Uncertainty + gap.Uncertainty);")]
    [InlineData("Use(x.Value == t.Value);")]
    public async Task NoFixIsOfferedThatWouldBeWrong(string source) => Assert.Empty(await Fixer.Offers(source));
}
