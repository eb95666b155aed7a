namespace UncGen.Tests.Analyzers;

/// <summary>The unit rules on columns.</summary>
public class ColumnArithmeticTests
{
    private const string Columns = """
        Column<Distance> ways = new([1.0, 2.0], 0.1); Column<Time> times = new([1.0, 2.0], 0.1); Column<Celsius> baths = new([1.0, 2.0], 0.1);
        Column<Pitch> notes = new([1.0, 2.0], 0.1); Column<Measurement> Other() => new(Array.Empty<Measurement>());
        Use(ways, times, baths, notes, Other());

        """;

    [Theory]
    [InlineData("Column<Gravity> pull = «2 * ways / times»; Use(pull + g);")]
    [InlineData("Use(«ways + times», «ways - t», «x + times», «ways + 1», «1 - ways», «-ways + +times»);")]
    [InlineData("Use(«Math.Exp(times)», «Math.Hypot(ways, t)», «MeasurementMath.Max(x, times)», «Math.Pow(ways, times)», «Math.Pow(ways, 0.1)»);")]
    [InlineData("Column<Time> periods = «2 * Math.PI * Math.Sqrt(g / ways)»; Column<Gravity> pull = «ways / Math.Pow(times, 3)»;")]
    [InlineData("var speeds = ways / times; Gravity first = «speeds[0]»; Gravity mean = «speeds.Mean()»; Gravity last = «speeds[^1]»;")]
    [InlineData("var speeds = ways / times; Use(«speeds.Slice(0, 1) + x», «speeds[1..] + x», «speeds.Filter([true, false]) + x», «speeds.In(\"m\")»);")]
    [InlineData("Use(«new Column<Measurement>([1.0], 0.1, \"kg\") + ways», «ways.In(\"mm\").AddUncertainty(1) + times»);")]
    [InlineData("«ways += times»; «times *= t»;")]
    [InlineData("Column<Spin> spins = «notes * 1»;")]
    public Task MistakesAreFound(string source) => Case.Raises("UNC103", Columns + source);

    [Fact]
    public Task TheNumbersOfAResultHaveItsUnit() => Case.Raises("UNC102", Columns + "Use(Drill(«(ways * 2).Values[0]»));");

    [Fact]
    public Task TemperaturesKeepTheirRules() =>
        Case.Raises("UNC104", Columns + "Use(«baths + baths», «2 * baths», «-baths»); Column<Celsius> rises = «baths - cold»;");

    [Theory]
    [InlineData("Column<Gravity> pull = 4 * Math.PI * Math.PI * ways / (times * times); Column<Gap> gaps = pull * times * t + gap;")]
    [InlineData("Column<Time> periods = 2 * Math.PI * Math.Sqrt(ways / g); Use(Math.Exp(-times / t) + 1, Math.Atan2(ways, x) + tilt);")]
    [InlineData("Column<Spin> spins = 2 * Math.PI * notes; Column<Pitch> back = spins / (2 * Math.PI);")]
    [InlineData("Column<Spin> spins = new Column<Measurement>([2 * Math.PI, 4 * Math.PI]) * notes;")]
    [InlineData("Column<Rise> rises = baths - cold; baths += rise; Column<Kelvin> absolute = baths.In(\"K\") * 2;")]
    [InlineData("Column<Gravity> pull = Other() * times; Use(Other() + ways, Math.Pow(ways, Other()) + t);")]
    [InlineData("var result = ways / times; result = result / times; Column<Gravity> pull = result;")]
    [InlineData("Column<Gap> gaps = ways * 2; Use(Drill(gaps.Values[0]), Drill((gaps + x).Values[0]));")]
    public Task RightCodeIsLeftAlone(string source) => Case.IsSilent(Columns + source);

    [Fact]
    public async Task TheMessageNamesBothUnits() =>
        Assert.Contains("this is m/s, but Gravity is m/s²", await Case.Message(Columns + "Column<Gravity> pull = ways / times;"));
}
