namespace UncGen.Tests.Functions;

public class IntegralTests
{
    [Theory]
    [InlineData(1, 1e6)]
    [InlineData(1, double.PositiveInfinity)]
    [InlineData(1e18, double.PositiveInfinity)]
    [InlineData(1e-18, double.PositiveInfinity)]
    public void AGaussianIsFoundWhateverItsWidth(double size, double limit)
    {
        var a = new Measurement(2 * size, 0.1 * size);
        var integral = Propagate.Integral(x => Math.Exp(-a * x * x), -limit, limit);

        Close.To(Math.Sqrt(Math.PI / a.Value), integral.Value, 1e-11);
        Close.To(integral.Value * 0.025, integral.Uncertainty, 1e-9);
        Close.To(-1, integral.CorrelationWith(a));
    }

    [Fact]
    public void TheLimitsAddTheirSigmaAndTheUnitsMultiply()
    {
        var stiffness = new Measurement(2, 0.05, "N/mm");
        Distance from = new(0.1, 0.002), to = new(300, 4, "mm");
        var work = Propagate.Integral(x => stiffness * x, from.In("cm"), to);
        var closedForm = stiffness * (to * to - from * from) / 2;

        Assert.Equal("J", work.Unit.ToString());
        Close.To(80, work.Value);
        Assert.Equal(0, (work - closedForm).Uncertainty, 1e-11);
        Assert.Equal(0, (work + Propagate.Integral(x => stiffness * x, to, from)).Uncertainty, 1e-11);
    }

    [Fact]
    public void AHeatCapacityIsIntegratedBetweenTemperatures()
    {
        var heat = Propagate.Integral(_ => Measurement.Exact(4, "J/K"), new Celsius(20, 0.3), new Celsius(30, 0.4));

        Close.To(40, heat.In("J").Value);
        Close.To(2, heat.In("J").Uncertainty);
    }

    [Fact]
    public void SingularEndsCornersAndSlowTailsConverge()
    {
        Close.To(2, Propagate.Integral(x => 1 / Math.Sqrt(x), 0, 1).Value, 1e-9);
        Close.To(Math.PI / 2, Propagate.Integral(x => 1 / Math.Sqrt(1 - x * x), 0, 1).Value, 1e-6);
        Close.To(-1, Propagate.Integral(x => Math.Log(x), 0, 1).Value, 1e-10);
        Close.To(0.29, Propagate.Integral(x => Math.Abs(x - 0.3), 0, 1).Value, 1e-9);
        Close.To(2, Propagate.Integral(x => Math.Pow(x, -1.5), 1, double.PositiveInfinity).Value, 1e-9);
        Close.To((1 - Math.Cos(1000)) / 1000, Propagate.Integral(x => Math.Sin(1000 * x), 0, 1).Value, 1e-9);
    }

    [Fact]
    public void AnIntegralOfZeroStillHasItsSigma()
    {
        var amplitude = new Measurement(0, 0.1);
        var limit = new Measurement(1, 0.5);

        Close.To(0.2, Propagate.Integral(x => amplitude / Math.Sqrt(x), 0, 1).Uncertainty, 1e-7);
        Assert.Equal(new Measurement(0, 1.5), Propagate.Integral(x => 3 * x, 1, limit));
    }

    [Fact]
    public void WhatCannotBeIntegratedIsRefused()
    {
        Assert.Contains("does not converge", Assert.Throws<ConvergenceException>(() => Propagate.Integral(x => 1 / x, 0, 1)).Message);
        Assert.Throws<ConvergenceException>(() => Propagate.Integral(x => 1 / x, 1, double.PositiveInfinity));
        Assert.Throws<ConvergenceException>(() => Propagate.Integral(x => 1 / (x - 0.3), 0, 1));
        Assert.Contains("NaN at x = -", Assert.Throws<ArgumentException>(() => Propagate.Integral(x => Math.Sqrt(x), -1, 1)).Message);
        Assert.Throws<ArgumentException>(() => Propagate.Integral(x => x * new Measurement(1, 0.1), 0, 1));
        Assert.Throws<UnitMismatchException>(() => Propagate.Integral(x => x, Time.Exact(0), Distance.Exact(1)));
    }
}
