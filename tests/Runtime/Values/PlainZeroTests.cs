namespace UncGen.Tests.Values;

/// <summary>A plain 0 takes the unit that it stands beside.</summary>
public class PlainZeroTests
{
    private readonly Voltage _volts = new(2, 0.1);

    [Fact]
    public void AsTheLowerLimitOfAnIntegral() => Close.To(10, Propagate.Integral(_ => _volts, 0, Time.Exact(5)).In("V s").Value);

    [Fact]
    public void AsTheUpperLimitOfAnIntegral() => Close.To(10, Propagate.Integral(_ => _volts, Time.Exact(-5), 0).In("V s").Value);

    [Fact]
    public void AsAResultOfTheFunction() =>
        Close.To(5, Propagate.Integral(t => t.Value < 2.5 ? 0 : _volts.ToMeasurement(), 0, Time.Exact(5)).In("V s").Value);

    [Fact]
    public void AsALimitOfARoot() =>
        Assert.Equal(new Measurement(2000, 100, "mV"), Propagate.Root(x => x - _volts, 0, Measurement.Exact(4000, "mV")));

    [Fact]
    public void AsAPlaceInATable()
    {
        Time[] times = [Time.Exact(-1), Time.Exact(1)];
        Voltage[] readings = [Voltage.Exact(1), Voltage.Exact(3)];

        Assert.Equal(Measurement.Exact(2, "V"), Propagate.Interpolate(times, readings, 0));
    }

    [Fact]
    public void AsALimitOfATolerance()
    {
        var assessment = new Voltage(0.1, 0.1).Conformity(0, Voltage.Exact(5));

        Assert.Equal(Measurement.Exact(0, "V"), assessment.Lower);
        Assert.Equal(0.841345, assessment.Probability, 1e-6);
    }

    [Fact]
    public void SoDoesAPlainInfinity() =>
        Assert.Equal(ConformityDecision.Pass, _volts.Conformity(Voltage.Exact(1), double.PositiveInfinity).Decide());

    [Fact]
    public void AsTheStartOfAComplexTotal()
    {
        var z = new ComplexMeasurement(new Measurement(3, 0.1, "kΩ"), new Measurement(4, 0.2, "kΩ"));
        ComplexMeasurement total = default;

        Assert.Equal(z, total + z);
        Assert.Equal(-z, total - z);
        Assert.Equal(z, z + total);
    }

    [Fact]
    public void AnUncertainZeroIsNotPlain() => Assert.Throws<UnitMismatchException>(() => _volts.Conformity(new Measurement(0, 1), null));

    [Fact]
    public void BesideAnAngleItStaysAPureNumber() =>
        Close.To(1, Propagate.Integral(x => Math.Cos(x.Value), 0, Tilt.Exact(90)).Value);

    [Fact]
    public void BesideCelsiusItHasTwoReadingsAndIsRefused()
    {
        var refusal = Assert.Throws<UnitMismatchException>(() => new Celsius(4, 1).Conformity(0, Celsius.Exact(8)));

        Assert.Contains("0 °C or 0 K", refusal.Message);
    }

    [Fact]
    public void BesideKelvinsItIsAbsoluteZero() => Assert.Equal(ConformityDecision.Pass, new Kelvin(4, 1).Conformity(0, null).Decide());
}
