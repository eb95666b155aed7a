using System.ComponentModel;
using System.Globalization;
using System.Text.Json;
using System.Xml.Serialization;

namespace UncGen.Tests.ComplexValues;

public class ComplexStorageTests
{
    private static readonly CultureInfo German = CultureInfo.GetCultureInfo("de-DE");

    private readonly ComplexMeasurement _z = Gtc.Input(3.04, -4.0, 0.1, 0.23, -0.588) * Measurement.Exact(1, "kΩ");

    [Theory]
    [InlineData("G", "(3.0 ± 0.1) - (4.0 ± 0.2)i kΩ; r = -0.59")]
    [InlineData("C2", "(3.04(10)) - (4.00(23))i kΩ; r = -0.59")]
    [InlineData("A", "(3.0 +/- 0.1) - (4.0 +/- 0.2)i kohm; r = -0.59")]
    public void EachFormatPrintsAndReadsBack(string format, string text)
    {
        Assert.Equal(text, _z.ToString(format, CultureInfo.InvariantCulture));
        Assert.Equal(text, ComplexMeasurement.Parse(text).ToString(format, CultureInfo.InvariantCulture));
    }

    [Fact]
    public void PowersOfTenAndPureNumbersReadBack()
    {
        const string Text = "((1.20 ± 0.01) × 10⁻⁹) + (0 ± 0)i";

        Assert.Equal(Text, ComplexMeasurement.Parse(Text.Replace('i', 'j')).ToString(null, CultureInfo.InvariantCulture));
        Assert.Throws<FormatException>(() => _z.ToString("S"));
    }

    [Theory]
    [InlineData("3 + 4i", "write it as in")]
    [InlineData("(3) + (4 ± 1)i", "no uncertainty")]
    [InlineData("(3 ± 1 V) + (4 ± 1)i", "goes once")]
    [InlineData("(3 ± 1) + (4 ± 1)i Kg", "unknown")]
    [InlineData("(3 ± 1) + (4 ± 1)in", "write it as in")]
    [InlineData("(3 ± 1) + (4 ± 1)i °C", "temperature")]
    [InlineData("(3 ± 1) + (4 ± 1)i; r = 1.2", "between -1 and 1")]
    public void BadTextSaysWhy(string text, string reason)
    {
        Assert.Contains(reason, Assert.Throws<FormatException>(() => ComplexMeasurement.Parse(text)).Message);
        Assert.False(ComplexMeasurement.TryParse(text, out _));
    }

    [Fact]
    public void TextJsonAndXmlKeepTheCovarianceOfTheParts()
    {
        var converter = TypeDescriptor.GetConverter(typeof(ComplexMeasurement));
        var serializer = new XmlSerializer(typeof(ComplexMeasurement));
        var xml = new StringWriter();
        serializer.Serialize(xml, _z);
        ComplexMeasurement[] copies =
        [
            ComplexMeasurement.Parse(_z.ToString("R", German), German),
            JsonSerializer.Deserialize<ComplexMeasurement>(JsonSerializer.Serialize(_z)),
            (ComplexMeasurement)converter.ConvertFromInvariantString(converter.ConvertToInvariantString(_z)),
            (ComplexMeasurement)serializer.Deserialize(new StringReader(xml.ToString())),
        ];

        Assert.All(copies, copy =>
        {
            Assert.Equal(_z, copy);
            Close.To(-0.588, copy.Real.CorrelationWith(copy.Imaginary));
        });
    }

    [Theory]
    [InlineData("""{"real":{"value":1,"uncertainty":0}}""")]
    [InlineData("""{"real":{"value":1,"uncertainty":0},"imaginary":{"value":1,"uncertainty":0,"unit":"V"}}""")]
    [InlineData("""{"real":{"value":1,"uncertainty":1},"imaginary":{"value":1,"uncertainty":1},"corelation":0.5}""")]
    [InlineData("""{"real":{"value":1,"uncertainty":1},"imaginary":{"value":1,"uncertainty":1},"correlation":"x"}""")]
    public void BadJsonIsRefused(string json) => Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<ComplexMeasurement>(json));

    [Fact]
    public void AnArchiveKeepsItsSources()
    {
        string path = Path.GetTempFileName();
        try
        {
            MeasurementArchive.Save(path, ("z", _z), ("size", _z.Magnitude));
            var archive = MeasurementArchive.Load(path);

            Assert.Equal(["z.real", "z.imaginary", "size"], archive.Names);
            Assert.Equal(0, (archive.GetComplex("z") - _z).Imaginary.Uncertainty);
            Assert.Equal(0, (archive.GetComplex("z").Magnitude - archive.Get("size")).Uncertainty, 1e-16);
            Assert.Equal(_z.Magnitude, archive.GetComplex("size").Real);
        }
        finally
        {
            File.Delete(path);
        }
    }
}
