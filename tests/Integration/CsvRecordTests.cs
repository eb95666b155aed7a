using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using CsvHelper.TypeConversion;
using UncGen.Lab;
using UncGen.Tests.Text;

namespace UncGen.Tests.Integration;

public class CsvRecordTests
{
    private static readonly CsvConfiguration Lenient =
        new(CultureInfo.InvariantCulture) { HeaderValidated = null, MissingFieldFound = null };

    [Fact]
    public void APositionalRecordIsReadWithEitherSeparatorOfItsCulture()
    {
        var german = new CsvConfiguration(Cultures.German) { Delimiter = ";" };
        var runs = Read<Run>("Name;Drop;Room\na;1,804 ± 0,006 m;\nb;1.5 ± 0.25 m;20,5 ± 0,5 °C\n", german);
        Assert.Equal([new("a", new(1.804, 0.006), null), new("b", new(1.5, 0.25), new(20.5, 0.5))], runs);
    }

    [Fact]
    public void ABadCellIsNamedWithItsRow()
    {
        var error = Assert.Throws<TypeConverterException>(() => Read<Run>("Name,Drop,Room\na,1 ± 1 m,\nb,1.804 m,\n", Lenient));
        Assert.StartsWith("Cannot read \"1.804 m\" as a measurement", error.Message);
        Assert.Contains("Row: 3", error.Message);
    }

    [Fact]
    public void AClassMapSpreadsAListOverColumns()
    {
        using var csv = new CsvReader(new StringReader("a,b\n1 ± 0.1 m,2 ± 0.2 m\n"), CultureInfo.InvariantCulture);
        var map = new DefaultClassMap<Box<List<Distance>>>();
        map.Map(box => box.Item).Index(0, 1);
        csv.Context.AddMeasurements().RegisterClassMap(map);
        Assert.Equal([new(1, 0.1), new(2, 0.2)], csv.GetRecords<Box<List<Distance>>>().Single().Item);
    }

    [Theory]
    [InlineData("Item\n1.804 ± 0.006 m\n")]
    [InlineData("Value,Uncertainty,Unit\n1.804,0.006,m\n")]
    public void WithoutAddMeasurementsReadingThrows(string text)
    {
        Assert.All([Lenient, new(CultureInfo.InvariantCulture)], settings =>
        {
            SerializerTests.Fails("AddMeasurements", () => Unaided<Measurement>(settings));
            SerializerTests.Fails("AddMeasurements", () => Unaided<Distance>(settings));
            SerializerTests.Fails("AddMeasurements", () => Unaided<AsymmetricMeasurement>(settings));
            SerializerTests.Fails("AddMeasurements", () => Unaided<SignificantNumber>(settings));
            SerializerTests.Fails("AddMeasurements", () => Unaided<Sigma>(settings));
        });
        Assert.ThrowsAny<CsvHelperException>(() => Unaided<PhysicalUnit>(new(CultureInfo.InvariantCulture)));

        List<Box<T>> Unaided<T>(CsvConfiguration settings) => [.. new CsvReader(new StringReader(text), settings).GetRecords<Box<T>>()];
    }

    [Fact]
    public void WithoutAddMeasurementsWritingGivesAColumnForEachNumber()
    {
        var text = new StringWriter();
        using (var csv = new CsvWriter(text, CultureInfo.InvariantCulture))
        {
            csv.WriteRecords([new Box<Measurement> { Item = new(2, 0.5, "m") }]);
        }

        Assert.Equal(
            "Value,Uncertainty,Unit,RelativeUncertainty,RandomUncertainty,SystematicUncertainty,DegreesOfFreedom\r\n" +
            "2,0.5,m,0.25,0.5,0,Infinity\r\n",
            text.ToString());
    }

    [Fact]
    public void AComputedMeasurementNeedsNoConverter()
    {
        using var csv = new CsvReader(new StringReader("Metres\n1.804\n"), CultureInfo.InvariantCulture);
        Assert.Equal(new Distance(1.804, 0.006), csv.GetRecords<RawRun>().Single().Drop);
    }

    private static List<T> Read<T>(string text, CsvConfiguration settings)
    {
        using var csv = new CsvReader(new StringReader(text), settings);
        csv.Context.AddMeasurements();
        return [.. csv.GetRecords<T>()];
    }

    public sealed record Run(string Name, Distance Drop, Celsius? Room);

    public sealed class RawRun
    {
        public double Metres { get; set; }

        public Distance Drop => new(Metres, 0.006);
    }
}
