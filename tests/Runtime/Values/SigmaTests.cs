namespace UncGen.Tests.Values;

public class SigmaTests
{
    [Fact]
    public void EachFormGivesItsStandardUncertainty()
    {
        static double Of(Sigma sigma, double value = 400) => new Measurement(value, sigma).Uncertainty;

        // GUM H.1.3.3 and EURACHEM/CITAC CG4 A1 quote these to two digits; GUM H.1.3.1 has 75 nm at k = 3.
        Close.To(1.2e-6, Of(Sigma.Uniform(2e-6)), 0.04);
        Close.To(1, Of(Sigma.Uniform(1.7320508075688772)));
        Close.To(0.040824829046386304, Of(Sigma.Triangular(0.1)));
        Close.To(0.3535533905932738, Of(Sigma.Arcsine(0.5)));
        Assert.Equal([25, 0.5, 8, 8, 20, 0], [Of(Sigma.FromExpanded(75, 3)), Of(Sigma.FromScale(1)), Of(Sigma.Relative(0.02)), Of(Sigma.Relative(0.02), -400), Of(Sigma.Counting), Of(default)]);
        Assert.Equal(20, Of(Sigma.Counting.AsSystematic().WithDegreesOfFreedom(3)));
    }

    [Theory]
    [InlineData(-0.1)]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void AnInvalidSigmaIsRefused(double sigma) => Assert.All<Func<object>>(
        [() => new Distance(1, sigma), () => Sigma.Uniform(sigma), () => Sigma.Relative(sigma), () => Sigma.FromExpanded(1, sigma), () => Sigma.FromScale(sigma)],
        make => Assert.Throws<ArgumentOutOfRangeException>(make));

    [Fact]
    public void CountsAndDegreesOfFreedomAreChecked()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => new Measurement(-4, Sigma.Counting));
        Assert.Throws<ArgumentOutOfRangeException>(() => Sigma.Normal(1).WithDegreesOfFreedom(0));
    }
}
