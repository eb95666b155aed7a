using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace UncGen.Tests.Storage;

public partial class JsonTests
{
    [Fact]
    public void AMeasurementIsThreeProperties()
    {
        const string Json = """{"value":1.804,"uncertainty":0.006,"unit":"m"}""";
        Assert.Equal([Json, Json], [JsonSerializer.Serialize(new Distance(1.804, 0.006)), JsonSerializer.Serialize(new Measurement(1.804, 0.006, "m"))]);
    }

    [Fact]
    public void ReadingConvertsToTheDeclaredUnit()
    {
        Assert.Equal(new Distance(1.804, 0.006), JsonSerializer.Deserialize<Distance>("""{"Unit":"mm","note":{"by":[1]},"Value":1804,"uncertainty":6}"""));
        var warm = JsonSerializer.Deserialize<Celsius>("""{"value":68,"uncertainty":1.8,"unit":"degF"}""");
        Close.To(20, warm.Value);
        Close.To(1, warm.Uncertainty);
    }

    [Fact]
    public async Task RecordsRoundTripThroughAStream()
    {
        Run[] runs = [.. Enumerable.Range(1, 50).Select(i => new Run(new(i / 3.0, 0.1), i % 2 == 0 ? null : new Gap(i, 1), new(1, 0.2, "J/(kg K)"), PhysicalUnit.Parse("µΩ")))];
        using var stream = new MemoryStream(Encoding.UTF8.GetBytes(JsonSerializer.Serialize(runs).Replace("\"unit\"", "\"extra\":[1,2],\"unit\"")));
        Assert.Equal(runs, await JsonSerializer.DeserializeAsync<Run[]>(stream, new JsonSerializerOptions { DefaultBufferSize = 64 }));
    }

    [Theory]
    [InlineData("""{"value":1,"unit":"m"}""", "\"uncertainty\" is missing")]
    [InlineData("""{"uncertainty":1,"unit":"m"}""", "\"value\" is missing")]
    [InlineData("""{"value":1,"uncertainty":1}""", "\"unit\" is missing")]
    [InlineData("""{"value":1,"uncertainty":null,"unit":"m"}""", "must be a finite number")]
    [InlineData("""{"value":"1","uncertainty":1,"unit":"m"}""", "must be a finite number")]
    [InlineData("""{"value":1e999,"uncertainty":1,"unit":"m"}""", "must be a finite number")]
    [InlineData("""{"value":1,"uncertainty":-1,"unit":"m"}""", "not negative")]
    [InlineData("""{"value":1,"value":2,"uncertainty":1,"unit":"m"}""", "twice")]
    [InlineData("""{"value":1,"uncertainty":1,"unit":"s"}""", "convert s to m")]
    [InlineData("""{"value":1,"uncertainty":1,"unit":"metr"}""", "metr")]
    [InlineData("1.8", "expected an object")]
    [InlineData("null", "expected an object")]
    public void IncompleteOrWrongJsonIsRefused(string json, string reason) =>
        Assert.Contains(reason, Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Distance>(json)).Message);

    [Fact]
    public void NaNFollowsTheSerializersOption()
    {
        var missing = new Distance(double.NaN, 0.1);
        var named = new JsonSerializerOptions { NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals };
        Assert.Throws<JsonException>(() => JsonSerializer.Serialize(missing));
        Assert.Equal(missing, JsonSerializer.Deserialize<Distance>(JsonSerializer.Serialize(missing, named), named));
        Assert.Throws<JsonException>(() => JsonSerializer.Serialize(Math.Sqrt(new Measurement(0, 1)), named));
    }

    [Fact]
    public void StructsThatWouldReadBackAsZeroAreRefused() => Assert.All<object>(
        [Sigma.Normal(1), SignificantNumber.Parse("1.20"), new AsymmetricMeasurement(1, 0.1, 0.2)],
        value => Assert.Throws<NotSupportedException>(() => JsonSerializer.Serialize(value)));

    [Fact]
    public void ASourceGeneratedContextWorksWhereTheDeclarationNamesTheConverter()
    {
        var survey = new Survey([new(3, 0.5)], new(1, 0.25, "s"));
        string json = JsonSerializer.Serialize(survey, SurveyContext.Default.Survey);
        Assert.Equal("""{"Depths":[{"value":3,"uncertainty":0.5,"unit":"m"}],"Any":{"value":1,"uncertainty":0.25,"unit":"s"}}""", json);
        Assert.Equal(survey.Depths, JsonSerializer.Deserialize(json, SurveyContext.Default.Survey).Depths);
    }

    private sealed record Run(Distance Drop, Gap? Gap, Measurement Any, PhysicalUnit Unit);

    [Measured(Unit = "m")]
    [JsonConverter(typeof(MeasuredJsonConverter<Depth>))]
    internal readonly partial struct Depth;

    internal sealed record Survey(Depth[] Depths, Measurement Any);

    [JsonSerializable(typeof(Survey))]
    internal sealed partial class SurveyContext : JsonSerializerContext;
}
