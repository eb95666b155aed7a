namespace UncGen.Tests.Units;

/// <summary>A kernel converts temperatures to the same bits as the method, so that a row at a threshold takes the same branch.</summary>
public partial class TemperatureKernelTests
{
    [Fact]
    public void DefiningPointsConvertExactly()
    {
        var kelvins = new Column<Kelvin>([273.15, 373.15, 233.15, 0], 0.1);

        Assert.Equal([32, 212, -40, -459.67], Declared(kelvins).Values.ToArray());
        Assert.Equal([32, 212, -40, -459.67], AtRunTime(kelvins).Values.ToArray());
        Close.To(0.18, Declared(kelvins).Uncertainties[0]);
    }

    [Fact]
    public void AnyTemperatureConvertsAsInTheMethod()
    {
        var random = new Random(1);
        double[] values = [.. Enumerable.Range(0, 2000).Select(i => Math.Round(600 * random.NextDouble(), i % 16) * (i % 50 == 0 ? 1e8 : 1))];
        var kelvins = new Column<Kelvin>(values, 0.1);

        Assert.Equal(kelvins.Select(row => row.In("°F").Value), Declared(kelvins).Values.ToArray());
    }

    [MeasurementModel]
    private static Measurement Declared(Kelvin t) => t.In("°F");

    [MeasurementModel]
    private static Measurement AtRunTime(Measurement t) => t.In("°F");
}
