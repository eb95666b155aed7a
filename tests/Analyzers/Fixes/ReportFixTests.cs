namespace UncGen.Tests.Analyzers;

/// <summary>The fixes of UNC201 and UNC204.</summary>
public class ReportFixTests
{
    [Theory]
    [InlineData("""Console.WriteLine(y«.Value→»); /* kept */ Console.WriteLine($"g = {g«.Value:F2} m/s²→}» today, x = {«Math.Round(x.Value, 2)→x»,20}« m→».");""")]
    [InlineData("""Console.WriteLine("x = " + x«.Value + " m"→»); Console.WriteLine("{0«:F1} s→}» and {1}", t«.Value→», y«.Quantity→»);""")]
    [InlineData("""Console.WriteLine($"{x«.Quantity.Millimeters} mm→.In("mm")}» {t«.Value} {t.Unit}→}» {y«.Value→»} in all");""")]
    [InlineData("""label.Text = x.«Value.ToString("F2", →ToString(null, »CultureInfo.InvariantCulture); log.LogInformation("g = {G«:F2→»}", g«.Value→»);""")]
    [InlineData("""double value = g.Value; string text = $"{«value:F1→g»}"; Console.WriteLine(text);""")]
    [InlineData("""Console.WriteLine(new { «y.Value→Value = y», Pull = g«.Value→» }); Console.WriteLine(string.Join(", ", xs.Select(way => way«.Value→»)));""")]
    [InlineData("Distance? maybe = x; Console.WriteLine(maybe«?.Value→»); Console.WriteLine((x / t)«.Value→»);")]
    public Task TheMeasurementIsReported(string source) => Fixer.Gives(source);

    [Theory]
    [InlineData("""Use($"g = {g«.Value:F2} ± {g.Uncertainty:F2} m/s²→}» here", $"«({x.Value} +/- {x.Uncertainty}) {x.Unit}→{x}»", $"{y«.Value}({y.Uncertainty}) m→:C}»");""")]
    [InlineData("""Use("x = " + x«.Value + " ± " + x.Uncertainty + " m"→», y.«Value + " ± " + y.Uncertainty→ToString()»);""")]
    [InlineData("""Console.WriteLine("x = {0«:F3} ± {1:F3} m→}»", x«.Value, x.Uncertainty→»);""")]
    public Task TheMeasurementIsPrinted(string source) => Fixer.Gives(source);

    [Fact]
    public Task FixAllPrintsTheMeasurementInASentence() =>
        Fixer.FixAllGives("""Console.WriteLine($"g = {g«.Value:F2} ± {g.Uncertainty:F2} m/s²→}» here");""");

    [Fact]
    public Task FixAllReportsTheMeasurementInASentence() => Fixer.FixAllGives("""Console.WriteLine($"g = {g«.Value:F2} m/s²→}»");""");

    [Theory]
    [InlineData("""File.WriteAllText("g", $"g = {g.Value} ± {g.Uncertainty}");""")]
    [InlineData("""Console.WriteLine($"{g.Value} ± {g.Uncertainty}");""")]
    [InlineData("""Console.WriteLine($"g = {g.Value} +/- {g.Uncertainty}");""")]
    [InlineData("""Console.WriteLine($"g = {g.Value} \\pm {g.Uncertainty}");""")]
    [InlineData("""Console.WriteLine($"drop,{x.Value} ± {x.Uncertainty},3");""")]
    [InlineData("""Console.WriteLine(g.Value);""")]
    [InlineData("""Console.WriteLine($"level {x.Value}");""")]
    [InlineData("""File.WriteAllText("x", $"drop {x.Value} m");""")]
    public Task FixAllLeavesTextThatAProgramMayRead(string source) => Fixer.FixAllLeaves(source);

    [Theory]
    [InlineData("Use(JsonSerializer.Serialize(new Label { Height = x.Value }));")]
    [InlineData("Distance way = x; double value = way.Value; way = y; Console.WriteLine(value);")]
    [InlineData("""const string Format = "{0:F2}"; Console.WriteLine(Format, x.Value);""")]
    [InlineData("""Console.WriteLine("{0} ± {1} at {2}", x.Value, x.Uncertainty, 3);""")]
    [InlineData("Console.WriteLine(x.Value * 1000);")]
    public async Task NoFixIsOfferedThatWouldBeWrong(string source) =>
        Assert.DoesNotContain(await Fixer.Offers(source), offer => !offer.Action.Title.StartsWith("Use NominalIn"));

    [Theory]
    [InlineData("""Console.WriteLine(x.«Value→NominalIn("m")» / t.«Value→NominalIn("s")»); Console.WriteLine(gap.«In→NominalIn»("in")«.Value→»);""")]
    [InlineData("""Distance? maybe = x; Console.WriteLine(maybe?.«Value→NominalIn("m")»);""")]
    public Task TheNumberAloneCanBeMeant(string source) => Fixer.Gives(source, "Use NominalIn");

    [Theory]
    [InlineData("""$"{x.Value},{t.Value}" """, "1.804,0.606")]
    [InlineData("""string.Join(";", xs.Select(way => way.Value))""", "1.804;1.2")]
    [InlineData("""$"way={x.Value:F1}" """, "way=1.8")]
    [InlineData("""$"<way>{warm.Value}</way>" """, "<way>30</way>")]
    [InlineData("""$"{{\"way\": {x.Value}}}" """, """{"way": 1.804}""")]
    [InlineData("JsonSerializer.Serialize(new { x.Value })", """{"Value":1.804}""")]
    [InlineData("new StringBuilder().Append(x.Value).ToString()", "1.804")]
    public async Task TextForAProgramKeepsItsShape(string text, string expected)
    {
        string source = Returning(text);
        Assert.Equal(expected, Case.Run(source));
        Assert.StartsWith("Use NominalIn", Assert.Single(await Fixer.Readings(source)).Key);
        Assert.Equal(expected, Case.Run(await Fixer.Pick(source)));
        await Fixer.FixAllLeaves(source);
    }

    [Fact]
    public async Task TextThatAnyoneMayReadHasTwoReadings()
    {
        string source = Returning("""$"drop {x.Value:F2} m" """);
        Assert.Equal("drop 1.80 m", Case.Run(source));
        Assert.Equal(["drop 1.804 ± 0.006 m", "drop 1.80 m"], (await Fixer.Readings(source)).Values.Select(Case.Run));
        await Fixer.FixAllLeaves(source);
    }

    private static string Returning(string text) => $$"""
        public static class Work
        {
            public static string Result()
            {
                CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
                return {{text}};
            }
        }
        """;
}
