namespace UncGen.Tests.Analyzers;

/// <summary>The fixes of UNC001 and UNC002.</summary>
public class DeclarationFixTests
{
    [Theory]
    [InlineData("""[Measured(Unit = "«kilometr→kilometer»" /* kept */)] partial struct Way { [Unit("«Kg→kg»")] public static double Load; }""")]
    [InlineData("""const string Unit = "«Kg→kg»"; Use(any.In(Unit), Measurement.Exact(1, Unit), PhysicalUnit.Parse("«kilometr→kilometer»/h"));""")]
    public Task TheNearestUnitIsWritten(string source) => Fixer.Gives(source);

    [Theory]
    [InlineData("""
        public «→partial »class Outer
        {
            // Kept.
            [Measured(Unit = "m")] public readonly «→partial »record struct Way;
            [Measured(Unit = "s")] «→partial »struct Wait;
        }
        """)]
    [InlineData("static «→partial »class Fall { [MeasurementModel] public static Velocity Mean(Distance way, Time time) => way / time; }")]
    public Task TypesAreMadePartial(string source) => Fixer.FixAllGives(source);

    [Fact]
    public Task FixAllCorrectsASlipThatHasOneMeaning() =>
        Fixer.FixAllGives("""Use(Measurement.Exact(1, "«Kg→kg»"), Measurement.Exact(1, "«KHz→kHz»"), any.In("«centimetr→centimeter»"));""");

    [Theory]
    [InlineData("mpa")]
    [InlineData("mhz")]
    [InlineData("mev")]
    [InlineData("MM")]
    [InlineData("mtr")]
    [InlineData("cwt")]
    [InlineData("milimeter")]
    [InlineData("mpa/s")]
    public async Task TheUserPicksAUnitThatCouldBeAnother(string unit)
    {
        string source = $"""Use(Measurement.Exact(1, "{unit}"));""";
        Assert.NotEmpty(await Fixer.Offers(source));
        await Fixer.FixAllLeaves(source);
    }

    [Fact]
    public Task FixAllLeavesAConstantThatMayBeSentSomewhere() =>
        Fixer.FixAllLeaves("""const string Unit = "Kg"; Use(Measurement.Exact(1, Unit), "UNIT " + Unit);""");

    [Fact]
    public async Task FixAllSkipsAChoiceAndGoesOn() => Assert.Equal(
        """Use(Measurement.Exact(1, "mhz"), Measurement.Exact(1, "kg"));""",
        await Fixer.Format("""Use(Measurement.Exact(1, "mhz"), Measurement.Exact(1, "Kg"));"""));

    [Fact]
    public async Task EachMeaningOfAnAmbiguousUnitIsOfferedByItself()
    {
        var offers = await Fixer.Offers("""Use(any.In("cwt"));""");
        Assert.Equal(["Change to 'cwt_long'", "Change to 'cwt_short'"], offers.Select(offer => offer.Action.Title).Order());
        Assert.Distinct(offers.Select(offer => offer.Action.EquivalenceKey));
    }

    [Theory]
    [InlineData("""[Measured(Unit = "m")] partial struct Way<T>;""")]
    [InlineData("""Use(any.In("dB"));""")]
    public async Task NoFixIsOfferedThatWouldBeWrong(string source) => Assert.Empty(await Fixer.Offers(source));
}
