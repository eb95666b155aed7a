namespace UncGen.Tests.Storage;

/// <summary>Files that a release wrote. They are never regenerated: every later release must read them whole.</summary>
public class StoredVersionTests
{
    private static readonly string Version1 = Repository.PathOf("tests/Runtime/Storage/Fixtures/archive-v1.json");

    [Fact]
    public void Version1KeepsValuesAndCorrelations()
    {
        var archive = MeasurementArchive.Load(Version1);
        Assert.Equal(["gain", "offset", "reading", "joint sum", "room", "missing", "G"], archive.Names);
        Assert.Equal(new Voltage(1, 0.04), archive.Get<Voltage>("offset"));
        Close.To(0.5, archive.Get("gain").CorrelationWith(MeasurementArchive.Load(Version1).Get("offset")));
        Assert.Equal(Celsius.Exact(20), archive.Get<Celsius>("room"));
        Assert.Equal(new Measurement(double.NaN, 0.5, "um/s^2"), archive.Get("missing"));
        Assert.Equal(0, (archive.Get("G") - Codata.GravitationalConstant).Uncertainty);

        // The joint means of (1, 2, 6) and (2, 1, 6), added: the mean of (3, 3, 12).
        Assert.Equal(new Measurement(6, 3), archive.Get("joint sum"));
        Close.To(2, archive.Get("joint sum").DegreesOfFreedom);
    }

    [Fact]
    public void Version1KeepsWhatEachSourceIs()
    {
        var reading = MeasurementArchive.Load(Version1).Get("reading");
        Assert.Equal(
            [
                new("reading", DegreesOfFreedom: 9),
                new("meter \"A\"", Distribution.Uniform, IsSystematic: true),
                new("drift", Distribution.Triangular),
                new SourceTraits("hum", Distribution.Arcsine),
            ],
            reading.Deviation.Terms().Select(term => term.Traits));
        Close.To(Math.Sqrt(16 + 3 + 6 + 2), reading.Uncertainty);
        Close.To(Math.Sqrt(3), reading.SystematicUncertainty);
    }
}
