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

    // σ is 0.006 m for x and 0.008 m for y, so their sum in quadrature is 0.01 m.
    [Theory]
    [InlineData("new Distance(x.Value - y.Value, Q)", 0.01, true)]
    [InlineData("new Distance((x.Value + y.Value) / 2, Q / 2)", 0.005, true)]
    [InlineData("new Distance(x.Value - y.Value, Sigma.Normal(double.Hypot(x.Uncertainty, y.Uncertainty)))", 0.01, true)]
    [InlineData("new Distance(x.Value - y.Value, Math.Max(0.05, Q))", 0.05, false)]
    [InlineData("new Distance(x.Value - y.Value, Q + 0.002)", 0.012, false)]
    [InlineData("new Distance(x.Value - y.Value, 3 * Q)", 0.03, false)]
    [InlineData("new Distance((x.Value + y.Value) / 2, Q)", 0.01, false)]
    [InlineData("new Distance(x.Value - y.Value, Sigma.Normal(Q).AsSystematic())", 0.01, false)]
    public async Task NoPartOfSigmaIsDropped(string creation, double sigma, bool isFixedByFixAll)
    {
        string source = Returning(creation.Replace("Q", "Math.Sqrt(x.Uncertainty * x.Uncertainty + Math.Pow(y.Uncertainty, 2))"));
        var before = (IMeasured)Case.Run(source);
        Close.To(sigma, before.Uncertainty);
        Assert.Equal(isFixedByFixAll, await Fixer.Format(source) != source);

        var after = (IMeasured)Case.Run(Assert.Single(await Fixer.Readings(source)).Value);
        Close.To(before.Value, after.Value);
        Close.To(sigma, after.Uncertainty);
        Close.To(before.SystematicUncertainty, after.SystematicUncertainty);
    }

    [Fact]
    public async Task RelativeUncertaintiesOfAQuotientAreRecognised()
    {
        string source = Returning("new Velocity(speed, sigma)", """
            double speed = x.Value / t.Value;
            double relative = Math.Sqrt(Math.Pow(x.Uncertainty / x.Value, 2) + Math.Pow(t.RelativeUncertainty, 2));
            double sigma = speed * relative;
            """);
        var before = (IMeasured)Case.Run(source);
        var after = (IMeasured)Case.Run(await Fixer.FixAll(source));
        Close.To(before.Value, after.Value);
        Close.To(before.Uncertainty, after.Uncertainty);
    }

    // Both ends share an offset with σ = 0.006 m, which cancels in their difference and leaves the 0.008 m of y.
    [Fact]
    public async Task ASigmaByItselfBecomesThatOfItsFormula()
    {
        string source = Returning("sigma", """
            Distance top = x + y, bottom = x;
            double sigma = Math.Sqrt(top.Uncertainty * top.Uncertainty + bottom.Uncertainty * bottom.Uncertainty);
            Use(top.Value - bottom.Value);
            """);
        Close.To(Math.Sqrt(0.000136), (double)Case.Run(source));
        Close.To(0.008, (double)Case.Run(await Fixer.FixAll(source)));
    }

    [Theory]
    [InlineData("")]
    [InlineData("Use(x.Value + y.Value, x.Value - y.Value);")]
    public async Task TheUserSaysWhetherASigmaIsThatOfASumOrADifference(string statements)
    {
        string source = Returning("Math.Sqrt(Math.Pow(x.Uncertainty, 2) + Math.Pow(y.Uncertainty, 2))", statements);
        var readings = await Fixer.Readings(source);
        Assert.Equal(["Use the uncertainty of 'x + y'", "Use the uncertainty of 'x - y'"], readings.Keys);
        Assert.All(readings.Values, reading => Close.To(0.01, (double)Case.Run(reading)));
        await Fixer.FixAllLeaves(source);
    }

    [Fact]
    public async Task ADroppedSigmaComesBackAndTheValueStays()
    {
        string source = Returning("new Distance(x.Value - y.Value, 0)");
        Assert.Equal(0, ((IMeasured)Case.Run(source)).Uncertainty);
        var after = (IMeasured)Case.Run(await Fixer.FixAll(source));
        Close.To(0.604, after.Value);
        Close.To(0.01, after.Uncertainty);
    }

    [Theory]
    [InlineData("Use(new Distance(x.Value + y.Value, x.Uncertainty + y.Uncertainty));")]
    [InlineData("Use(Distance.Exact(x.Value));")]
    [InlineData("Use(new Distance(1.8, 0));")]
    [InlineData("Use(x.Value == y.Value);")]
    public async Task FixAllLeavesWhatMayBeMeant(string source)
    {
        Assert.NotEmpty(await Fixer.Offers(source));
        await Fixer.FixAllLeaves(source);
    }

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
    [InlineData("Use(new Distance(x.Value + y.Value, Math.Sqrt(Math.Pow(x.Uncertainty, 2) + Math.Pow(y.Uncertainty, 2) + x.Uncertainty * y.Uncertainty)));")]
    [InlineData("Use(new Distance(x.Value + y.Value, Math.Sqrt(4 * Math.Pow(x.Uncertainty, 2) + Math.Pow(y.Uncertainty, 2))));")]
    [InlineData("Distance way = x; double sigma = double.Hypot(way.Uncertainty, y.Uncertainty); way = y; Use(new Distance(way.Value + y.Value, sigma));")]
    [InlineData("Use(x.Uncertainty + gap.Uncertainty);")]
    [InlineData("Use(x.Value == t.Value);")]
    public async Task NoFixIsOfferedThatWouldBeWrong(string source) => Assert.Empty(await Fixer.Offers(source));

    private static string Returning(string result, string statements = "") =>
        $"public static class Work {{ public static object Result() {{\n{statements}\nreturn {result}; }} }}";
}
