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
    [InlineData("""Use(JsonSerializer.Serialize(new { «x.Value→Value = x», Pull = g«.Value→» })); Console.WriteLine(string.Join(", ", xs.Select(way => way«.Value→»)));""")]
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

    [Theory]
    [InlineData("""File.WriteAllText("g", $"g = {g.Value} ± {g.Uncertainty}");""")]
    [InlineData("""Console.WriteLine($"{g.Value} ± {g.Uncertainty}");""")]
    [InlineData("""Console.WriteLine($"g = {g.Value} +/- {g.Uncertainty}");""")]
    [InlineData("""Console.WriteLine($"g = {g.Value} \\pm {g.Uncertainty}");""")]
    [InlineData("""Console.WriteLine($"drop,{x.Value} ± {x.Uncertainty},3");""")]
    public Task FixAllLeavesTextThatAProgramMayRead(string source) => Fixer.FixAllLeaves(source);

    [Theory]
    [InlineData("Use(JsonSerializer.Serialize(new Label { Height = x.Value }));")]
    [InlineData("Distance way = x; double value = way.Value; way = y; Console.WriteLine(value);")]
    [InlineData("""const string Format = "{0:F2}"; Console.WriteLine(Format, x.Value);""")]
    [InlineData("""Console.WriteLine("{0} ± {1} at {2}", x.Value, x.Uncertainty, 3);""")]
    public async Task NoFixIsOfferedThatWouldBeWrong(string source) => Assert.Empty(await Fixer.Offers(source));
}
