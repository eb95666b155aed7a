namespace UncGen.Tests.Values;

public class DecibelTests
{
    [Fact]
    public void LevelsAndTheirSigmaFollowTheDefinitions()
    {
        var dBm = Decibels.OfPower(new Measurement(0.1, 0.001, "W"), Measurement.Exact(1, "mW"));
        var dBV = Decibels.OfAmplitude(new Voltage(100, 1, "mV"), Voltage.Exact(1));

        Assert.Equal(PhysicalUnit.One, dBm.Unit);
        Close.To(20, dBm.Value);
        Close.To(0.1 / Math.Log(10), dBm.Uncertainty);
        Close.To(-20, dBV.Value);
        Close.To(0.2 / Math.Log(10), dBV.Uncertainty);
    }

    [Fact]
    public void ALevelConvertsBackInTheUnitOfItsReference()
    {
        Measurement power = new(0.25, 0.01, "W"), reference = new(1, 0.02, "mW");
        var back = Decibels.ToPower(Decibels.OfPower(power, reference), reference);

        Assert.Equal("mW", back.Unit.ToString());
        Close.To(250, back.Value);
        Assert.Equal(0, (back - power).Uncertainty, 1e-12);
        Close.To(0.1, Decibels.ToAmplitude(-20, 1).Value);
    }

    [Fact]
    public void WhatHasNoLevelIsRefused()
    {
        Assert.Throws<UnitMismatchException>(() => Decibels.OfPower(Voltage.Exact(1), Measurement.Exact(1, "mW")));
        Assert.Throws<UnitMismatchException>(() => Decibels.ToPower(Voltage.Exact(1), 1));
        Assert.Contains("positive power", Assert.Throws<ArgumentOutOfRangeException>(() => Decibels.OfPower(0, 1)).Message);
        Assert.Throws<ArgumentOutOfRangeException>(() => Decibels.OfAmplitude(-1, -1));
        Assert.Contains("Decibels", Assert.Throws<FormatException>(() => PhysicalUnit.Parse("dBm")).Message);
    }
}
