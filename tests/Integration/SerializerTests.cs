using System.Globalization;
using System.Xml;
using System.Xml.Serialization;
using UncGen.Tests.Text;

namespace UncGen.Tests.Integration;

/// <summary>Each serializer keeps a value whole, or throws.</summary>
public class SerializerTests
{
    private static readonly Distance Drop = new(1.804, 0.006);

    public static TheoryData<Route> AllRoutes => [.. Enum.GetValues<Route>()];

    public static TheoryData<Route> NestingRoutes => [.. Enum.GetValues<Route>().Except([Route.CsvHelper])];

    [Theory]
    [MemberData(nameof(AllRoutes))]
    public void TheStoredTextIsTheSameInEveryCulture(Route route) => Assert.All(Cultures.All, culture =>
        Assert.Contains("-1.8037 ± 0.00566 mm", Cultures.Under(culture, () => route.Write(new Gap(-1.8037, 0.00566)))));

    [Theory]
    [MemberData(nameof(AllRoutes))]
    public void EachTypeKeepsEveryDigitFromOneCultureToAnother(Route route)
    {
        Keeps(new Measurement(-1 / 3.0, Math.PI * 1e-200, "J/(kg K)"));
        Keeps(new Measurement(12, 5));
        Keeps(new Measurement(30, 0.5, "deg"));
        Keeps(default(Measurement));
        Keeps(Drop / 7);
        Keeps(default(Distance));
        Keeps(new Distance(double.NaN, 0.1));
        Keeps(new Distance(double.NegativeInfinity, 0));
        Keeps(new Gap(0.1 + 0.2, 1e-17));
        Keeps(new Celsius(-40.125, 0.5));
        Keeps(new Warming(2, 0.5));
        Keeps(new Efficiency(12, 5));
        Keeps(new AsymmetricMeasurement(-1 / 3.0, 0.04, 1e-30, "µm"));
        Keeps(new AsymmetricMeasurement(12, 1, 2, "%"));
        Keeps(new ComplexMeasurement(new Measurement(1 / 3.0, 0.04, "Ω"), new Measurement(-2.5, 0.1, "Ω")));
        Keeps(SignificantNumber.Parse("1.20"));
        Keeps(SignificantNumber.Parse("52710") / SignificantNumber.Parse("3.00000"));
        Keeps(PhysicalUnit.Parse("m/s^2"));
        Keeps(PhysicalUnit.One);

        void Keeps<T>(T value)
        {
            // A CSV file is read with the delimiter of the culture, which all of these share.
            string text = Cultures.Under(Cultures.Swedish, () => route.Write(value));
            Assert.All(Cultures.All, culture => Assert.Equal(value, Cultures.Under(culture, () => route.Read<T>(text))));
        }
    }

    [Theory]
    [MemberData(nameof(AllRoutes))]
    public void ANullableMemberKeepsItsValueOrItsNull(Route route)
    {
        Assert.Equal(Drop, route.RoundTrip<Distance?>(Drop));
        Assert.Equal(Drop.ToMeasurement(), route.RoundTrip<Measurement?>(Drop));
        Assert.Null(route.RoundTrip<Distance?>(null));
        Assert.Null(route.RoundTrip<PhysicalUnit>(null));
    }

    [Theory]
    [MemberData(nameof(NestingRoutes))]
    public void CollectionsKeepTheirItems(Route route)
    {
        Assert.Equal([Drop, 2 * Drop], route.RoundTrip<List<Distance>>([Drop, 2 * Drop]));
        Assert.Equal([Drop, null, Drop * Drop], route.RoundTrip<Measurement?[]>([Drop, null, Drop * Drop]));
    }

    [Theory]
    [InlineData(Route.Newtonsoft)]
    [InlineData(Route.DataContract)]
    [InlineData(Route.DataContractJson)]
    public void ADictionaryKeepsItsKeys(Route route)
    {
        var table = new Dictionary<Distance, Celsius> { [Drop] = new(20, 0.5), [Drop / 3] = new(21, 0.5) };
        Assert.Equal(table, Cultures.Under(Cultures.German, () => route.RoundTrip(table)));
    }

    [Fact]
    public void NewtonsoftKeepsAColumn()
    {
        var column = new Column<Distance>([1.5, 2.5], [0.1, 0.2]);
        Assert.Equal([new(1.5, 0.1), new(2.5, 0.2)], Route.Newtonsoft.RoundTrip(column).ToList());
    }

    [Theory]
    [InlineData(Route.XmlSerializer)]
    [InlineData(Route.DataContract)]
    [InlineData(Route.DataContractJson)]
    [InlineData(Route.CsvHelper)]
    public void TheOthersRefuseAColumn(Route route) => Assert.ThrowsAny<Exception>(() => route.RoundTrip(new Column<Distance>([1.5], 0.1)));

    [Theory]
    [MemberData(nameof(AllRoutes))]
    public void ASigmaIsRefused(Route route) => Fails("A Sigma has no stored form", () => route.Write(Sigma.Uniform(0.1)));

    [Theory]
    [MemberData(nameof(AllRoutes))]
    public void WhatCouldNotBeReadBackIsNotWritten(Route route) =>
        Fails("could not be read back", () => route.Write(Math.Sqrt(new Measurement(0, 1))));

    [Theory]
    [MemberData(nameof(AllRoutes))]
    public void ReadingConvertsToTheDeclaredUnitOrRefuses(Route route)
    {
        string text = route.Write(Drop);
        Assert.Equal(new Distance(2.5, 0.25), route.Read<Distance>(text.Replace("1.804 ± 0.006 m", "250(25) cm")));
        Assert.All(["1.804 ± 0.006 s", "1.804 m", "1.804", "", " "], wrong =>
            Assert.ThrowsAny<Exception>(() => route.Read<Distance>(text.Replace("1.804 ± 0.006 m", wrong))));
    }

    // Release 0.1.0 had none of these routes, and each library wrote what it could find of new Measurement(1.804, 0.006, "m").
    [Theory]
    [InlineData(Route.Newtonsoft, "Cannot deserialize the current JSON object", """
        {"Item":{"Value":1.804,"Uncertainty":0.006,"Unit":{},"RelativeUncertainty":0.0033259423503325942,"RandomUncertainty":0.006,
        "SystematicUncertainty":0.0,"DegreesOfFreedom":"Infinity"}}
        """)]
    [InlineData(Route.XmlSerializer, "the element <Item> is empty", "<BoxOfTYPE><Item /></BoxOfTYPE>")]
    [InlineData(Route.DataContract, "the element <Item> is empty", """
        <Box xmlns:d1p1="http://schemas.datacontract.org/2004/07/UncGen.Tests.Integration"><d1p1:Item /></Box>
        """)]
    [InlineData(Route.CsvHelper, "Header with name 'Item'[0] was not found", """
        Number,Value,Uncertainty,Unit,RelativeUncertainty,RandomUncertainty,SystematicUncertainty,DegreesOfFreedom
        1,1.804,0.006,m,0.0033259423503325942,0.006,0,Infinity
        """)]
    public void WhatWasWrittenPropertyByPropertyIsRefused(Route route, string reason, string text)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        Fails(reason, () => route.Read<Measurement>(text.Replace("TYPE", nameof(Measurement))));
        Fails(reason, () => route.Read<Distance>(text.Replace("TYPE", nameof(Distance))));
    }

    [Fact]
    public void ASharedUnitCannotBeOverwritten()
    {
        IXmlSerializable metre = PhysicalUnit.Parse("m");
        Assert.Throws<InvalidOperationException>(() => metre.ReadXml(XmlReader.Create(new StringReader("<Unit>s</Unit>"))));
        Assert.Equal("m", metre.ToString());
    }

    [Fact]
    public void AUnitFromXmlWorksInArithmetic()
    {
        var inMillimetres = Drop.In(Route.XmlSerializer.RoundTrip(PhysicalUnit.Parse("mm")));
        Assert.Equal("3608 ± 12 mm", (inMillimetres + Drop).ToString("G2", CultureInfo.InvariantCulture));
    }

    /// <summary>Asserts that an exception gives this reason, however deep the library has wrapped it.</summary>
    internal static void Fails(string reason, Func<object> action) =>
        Assert.Contains(reason, Assert.ThrowsAny<Exception>(action).ToString());
}
