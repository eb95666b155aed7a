using System.Globalization;

namespace UncGen.Tests.Statistics;

public class CoverageTests
{
    // Quantiles from mpmath, at 40 digits.
    [Theory]
    [InlineData(1, 0.95, 12.706204736175)]
    [InlineData(0.5, 0.99, 4113.9645888042)]
    [InlineData(0.01, 0.95, 6.3641819284e128)]
    [InlineData(16.75, 0.99, 2.9035880532126)]
    [InlineData(3, 1 - 1e-12, 13016.476782875)]
    [InlineData(7, 1e-9, 1.2987301378228e-9)]
    [InlineData(2999, 0.999999, 4.9018219089571)]
    [InlineData(3000, 0.999999, 4.90181850833)]
    [InlineData(1e15, 0.95, 1.959963984540054)]
    [InlineData(double.PositiveInfinity, 0.95, 1.959963984540054)]
    public void TheCoverageFactorIsStudentsQuantile(double degrees, double probability, double k) =>
        Close.To(k, new Time(1, Sigma.Normal(1).WithDegreesOfFreedom(degrees)).Expanded(probability).CoverageFactor, 1e-10);

    [Fact]
    public void TheIntervalLiesAboutTheValue()
    {
        var interval = new Celsius(20, Sigma.Normal(0.1).WithDegreesOfFreedom(4)).Expanded(0.95);

        Close.To(20 - 0.27764451051978, interval.Low);
        Close.To(20 + 0.27764451051978, interval.High);
        Assert.Equal("20.00 ± 0.28 °C (k = 2.78, 95 %)", interval.ToString(null, CultureInfo.InvariantCulture));
        Assert.Equal(0, Time.Exact(1).Expanded().Uncertainty);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(95)]
    [InlineData(double.NaN)]
    public void AProbabilityIsAFraction(double probability) => Assert.Throws<ArgumentOutOfRangeException>(() => new Time(1, 1).Expanded(probability));

    [Theory]
    [InlineData(1)]
    [InlineData(1e200)]
    [InlineData(1e-200)]
    public void DegreesOfFreedomFollowWelchSatterthwaite(double scale)
    {
        var a = new Time(1, Sigma.Normal(3 * scale).WithDegreesOfFreedom(4));

        Close.To(625 / (81.0 / 4 + 256.0 / 9), (a + new Time(1, Sigma.Normal(4 * scale).WithDegreesOfFreedom(9))).DegreesOfFreedom);
        Close.To(625 / (81.0 / 4), a.AddUncertainty(4 * scale).DegreesOfFreedom);
        Assert.Equal((4, double.PositiveInfinity), ((a + a).DegreesOfFreedom, (a - a).DegreesOfFreedom));
    }

    [Theory]
    [InlineData("G", "5.000 ± 0.014 V (k = 2.00, 95.45 %)")]
    [InlineData("C", "5.000(14) V (k = 2.00, 95.45 %)")]
    [InlineData("A", "5.000 +/- 0.014 V (k = 2.00, 95.45 %)")]
    [InlineData("E", "5.000 ± 0.014 V (k = 2.00, 95.45 %)")]
    [InlineData("P", "5.000 V ± 0.29 % (k = 2.00, 95.45 %)")]
    [InlineData("L", @"\qty{5.000 \pm 0.014}{\volt} (k = 2.00, 95.45 \%)")]
    [InlineData("G1", "5.00 ± 0.01 V (k = 2.00, 95.45 %)")]
    [InlineData("C3", "5.0000(144) V (k = 2.00, 95.45 %)")]
    public void UHasTwoFiguresUnlessTheFormatGivesItsOwn(string format, string expected) =>
        Assert.Equal(expected, new Voltage(5, 0.0072).Expanded(0.9545).ToString(format, CultureInfo.InvariantCulture));
}
