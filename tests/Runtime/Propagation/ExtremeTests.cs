namespace UncGen.Tests.Propagation;

public class ExtremeTests
{
    [Theory]
    [InlineData(1e200)]
    [InlineData(1e-200)]
    public void SigmaNeitherOverflowsNorUnderflows(double scale)
    {
        Measurement a = new(30 * scale, 3 * scale), b = new(20 * scale, 4 * scale);
        Close.To(5 * scale, (a + b).Uncertainty);
        Close.To(Math.Sqrt(36 + 16) * scale, (a + b + a).Uncertainty);
        Close.To(5.0 / 2500 / scale, (1 / (a + b)).Uncertainty);
        Close.To(5.0 / 2500 / scale, Math.Pow(a + b, -1).Uncertainty);
        Close.To(1.5 * Math.Sqrt(0.01 + 0.04), (a / b).Uncertainty);
        Close.To(0.1, Math.Log(a + b).Uncertainty);
        Close.To(0.6, (a + b).CorrelationWith(a));
        Close.To(Math.Sqrt(60 * 60 + 120 * 120) / 1300, Math.Atan2(a, b).Uncertainty);
    }

    [Fact]
    public void AnExactOperandContributesNothingWhereItsDerivativeIsInfinite()
    {
        Assert.Equal(Measurement.Exact(0), Math.Sqrt(new Measurement(0, 0)));
        Assert.Equal(0, Math.Asin(Measurement.Exact(1)).Uncertainty);
        Close.To(3 * 4 * 0.1, Math.Pow(new Measurement(-2, 0.1), 3).Uncertainty);
        Assert.Equal(double.PositiveInfinity, Math.Sqrt(new Measurement(0, 0.1)).Uncertainty);
    }

    [Fact]
    public void ALinkedSumThatCancelsIsExactToo()
    {
        var sources = Enumerable.Range(0, 100).Select(_ => new Measurement(1, 0.1)).ToList();
        var zero = sources.Aggregate((a, b) => a + b) - sources.Aggregate((a, b) => b + a);
        Assert.Equal(0.5, (Math.Sqrt(zero) + new Measurement(1, 0.5)).Uncertainty);
    }

    [Fact]
    public void ZeroFactorsAndNegativeExponentsAreNoSpecialCase()
    {
        Close.To(0.5, (new Measurement(0, 0.1) * new Measurement(5, 1)).Uncertainty);
        Close.To(2 * 0.1 / 8, Math.Pow(new Measurement(2, 0.1), -2).Uncertainty);
        Assert.Equal(0.1, Math.Pow(new Measurement(0, 0.1), 1).Uncertainty);
        Assert.Equal(Measurement.Exact(1), Math.Pow(new Measurement(0, 0.1), 0));
        Assert.Equal(Measurement.Exact(0), Math.Pow(Measurement.Exact(0), new Measurement(2, 0.1)));
        Assert.Equal(0.1, Math.Hypot(new Measurement(0, 0.1), 0).Uncertainty);
    }

    [Fact]
    public void NaNSpreads()
    {
        Measurement missing = new(double.NaN, 0.1), x = new(1, 0.1);
        Assert.All([missing + x, x * missing, Math.Exp(missing), Math.Min(x, missing), Math.Max(missing, x)], result => Assert.True(double.IsNaN(result.Value)));
        Assert.False(missing < x || missing >= x);
    }
}
