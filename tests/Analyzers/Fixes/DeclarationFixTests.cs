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
    public Task TypesAreMadePartial(string source) => Fixer.Gives(source);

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
