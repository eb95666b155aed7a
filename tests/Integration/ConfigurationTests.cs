using System.Text;
using Microsoft.Extensions.Configuration;
using UncGen.Tests.Text;

namespace UncGen.Tests.Integration;

public class ConfigurationTests
{
    private const string ObjectForm = """{ "value": 1.804, "uncertainty": 0.006, "unit": "m" }""";
    private const string Advice = "write a measurement as one string";

    private static readonly Distance Drop = new(1.804, 0.006);

    [Fact]
    public void TheTextFormIsReadInEveryCulture() => Assert.All(Cultures.All, culture =>
    {
        Assert.Equal(Drop, Cultures.Under(culture, () => Bind<Distance>("\"1.804 ± 0.006 m\"")));
        Assert.Equal(Drop.ToMeasurement(), Cultures.Under(culture, () => Bind<Measurement>("\"1.804 +/- 0.006 m\"")));
        Assert.Equal(new(1.39, 0.04, 0.05, "m"), Cultures.Under(culture, () => Bind<AsymmetricMeasurement>("\"1.39 +0.04/-0.05 m\"")));
        Assert.Equal(3, Cultures.Under(culture, () => Bind<SignificantNumber>("1.20")).Digits);
        Assert.Equal("m/s²", Cultures.Under(culture, () => Bind<PhysicalUnit>("\"m/s^2\"")).ToString());
    });

    [Fact]
    public void NullablesCollectionsAndRecordsAreRead()
    {
        Assert.Equal(Drop, Bind<Distance?>("\"1.804(6) m\""));
        Assert.Null(Bind<Distance?>("null"));
        Assert.Equal([Drop, new(2, 0.5)], Bind<List<Distance>>("""["1.804(6) m", "2 ± 0.5 m"]"""));
        Assert.Equal(Drop, Bind<Dictionary<string, Distance>>("""{ "left": "1.804(6) m" }""")["left"]);
        Assert.Equal(Drop, Bind<Rig>("""{ "Drop": "1.804(6) m" }""").Drop);
        Assert.Equal(Drop, Settings("\"1.804(6) m\"").GetValue<Distance>("Item"));
    }

    [Fact]
    public void TheObjectFormThrowsAndSaysWhatToWrite()
    {
        SerializerTests.Fails(Advice, () => Bind<Measurement>(ObjectForm));
        SerializerTests.Fails(Advice, () => Bind<Distance>(ObjectForm));
        SerializerTests.Fails(Advice, () => Bind<Distance?>(ObjectForm));
        SerializerTests.Fails(Advice, () => Bind<Gap>(ObjectForm));
        SerializerTests.Fails(Advice, () => Bind<AsymmetricMeasurement>(ObjectForm));
        SerializerTests.Fails(Advice, () => Bind<SignificantNumber>("""{ "value": 1.2 }"""));
        SerializerTests.Fails(Advice, () => Bind<Rig>($$"""{ "Drop": {{ObjectForm}} }"""));
        SerializerTests.Fails(Advice, () => Settings(ObjectForm).GetSection("Item").Get<Distance>());
    }

    [Theory]
    [InlineData("1.804")]
    [InlineData("\"\"")]
    [InlineData("\"1.804 ± 0.006 s\"")]
    [InlineData("\"1,804 ± 0,006 m\"")]
    public void WrongTextThrowsAndNamesItsKey(string json) => Assert.Contains(
        "at 'Item'",
        Assert.Throws<InvalidOperationException>(() => Cultures.Under(Cultures.German, () => Bind<Distance>(json))).Message);

    // The binder drops a bad item of any type from a collection, unless it is told not to.
    [Theory]
    [InlineData(ObjectForm, Advice)]
    [InlineData("\"1.804 m\"", "Cannot read \"1.804 m\"")]
    public void ABadItemOfACollectionNeverBecomesZero(string item, string reason)
    {
        Assert.Equal([Drop], Bind<Distance[]>($"""["1.804(6) m", {item}]"""));
        SerializerTests.Fails(
            reason, () => Settings($"[{item}]").Get<Box<Distance[]>>(binder => binder.ErrorOnUnknownConfiguration = true));
    }

    [Fact]
    public void ASigmaAndAColumnAreRefused()
    {
        const string Rows = """["1.804(6) m"]""";
        SerializerTests.Fails("A Sigma has no stored form", () => Bind<Sigma>("0.1"));
        Assert.Throws<InvalidOperationException>(() => Bind<Column<Distance>>(Rows));

        var withDefault = new Box<Column<Distance>> { Item = new([1.0], 0.1) };
        Assert.Contains("A column cannot be filled", Assert.ThrowsAny<Exception>(() => Settings(Rows).Bind(withDefault)).ToString());
    }

    [Fact]
    public void AMeasurementThatIsNotMentionedKeepsItsDefault()
    {
        var box = new Box<Distance> { Item = Drop };
        new ConfigurationBuilder().AddInMemoryCollection([new("Other", "1")]).Build().Bind(box);
        Assert.Equal(Drop, box.Item);
    }

    private static T Bind<T>(string json) => Settings(json).Get<Box<T>>().Item;

    private static IConfiguration Settings(string json) =>
        new ConfigurationBuilder().AddJsonStream(new MemoryStream(Encoding.UTF8.GetBytes($$"""{ "Item": {{json}} }"""))).Build();

    public sealed record Rig(Distance Drop);
}
