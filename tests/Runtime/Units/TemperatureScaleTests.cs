using System.Globalization;

namespace UncGen.Tests.UnitRules;

public class TemperatureScaleTests
{
    private static readonly string[] Scales = ["K", "mK", "°C", "m°C", "°F", "°R", "°De", "°N", "°Ré", "°Rø"];

    // Absolute zero, −40 °C, ice, the triple point, the body and boiling water, from each scale's definition.
    [Theory]
    [InlineData("0 0 -273.15 -273150 -459.67 0 559.725 -90.1395 -218.52 -135.90375")]
    [InlineData("233.15 233150 -40 -40000 -40 419.67 210 -13.2 -32 -13.5")]
    [InlineData("273.15 273150 0 0 32 491.67 150 0 0 7.5")]
    [InlineData("273.16 273160 0.01 10 32.018 491.688 149.985 0.0033 0.008 7.50525")]
    [InlineData("310.15 310150 37 37000 98.6 558.27 94.5 12.21 29.6 26.925")]
    [InlineData("373.15 373150 100 100000 212 671.67 0 33 80 60")]
    public void AFixedPointConvertsExactlyBetweenScalesWithDifferentZeros(string row)
    {
        var readings = row.Split(' ').Select(text => double.Parse(text, CultureInfo.InvariantCulture));
        var points = Scales.Zip(readings, Measurement (scale, reading) => Measurement.Exact(reading, scale)).ToList();
        var pairs = points.SelectMany(_ => points, (from, to) => (From: from, To: to));
        Assert.All(
            pairs.Where(pair => pair.From.Unit.Spec.Offset != pair.To.Unit.Spec.Offset),
            pair => Assert.Equal(pair.To.ToString("R"), pair.From.In(pair.To.Unit).ToString("R")));
    }

    [Fact]
    public void ASmallStepFromAFixedPointIsKept() => Close.To(1e-11 / 1.8, Measurement.Exact(32 + 1e-11, "°F").In("°C").Value, 1e-3);

    [Fact]
    public void ColumnsConvertExactlyToo() =>
        Assert.Equal([0.0, 100.0], new Column<Measurement>([32.0, 212.0], 0.1, "°F").In("°C").Select(row => row.Value));
}
