using System.Globalization;

namespace UncGen.Tests.Statistics;

public class AgreementTests
{
    // Tails from mpmath.
    [Theory]
    [InlineData(1, 0.31731050786291, true)]
    [InlineData(2, 0.045500263896358, true)]
    [InlineData(3, 0.0026997960632602, false)]
    [InlineData(10, 1.5239706048321e-23, false)]
    [InlineData(30, 9.8134278542964e-198, false)]
    public void TheOddsAreThoseOfBothNormalTails(double sigmas, double probability, bool agrees)
    {
        var agreement = new Time(200 - 5 * sigmas, 3).CompareWith(new Time(200, 4));

        Assert.Equal((sigmas, agrees, true), (agreement.Sigmas, agreement.Agrees(), agreement.Agrees(k: 30)));
        Close.To(probability, agreement.Probability);
        Close.To(2.5 * sigmas, agreement.PercentDifference);
    }

    [Fact]
    public void ASharedErrorDoesNotHideADifference()
    {
        var zero = new Distance(0, 10);

        Close.To(2, (new Distance(1, 0.3) + zero).CompareWith((new Distance(2, 0.4) + zero).In("mm")).Sigmas);
    }

    [Fact]
    public void AValueAgreesWithItselfInAnyUnit()
    {
        var t = new Celsius(0.1, 0.01);

        Assert.All(new[] { "°C", "°F", "K" }, unit => Assert.Equal((0, 1), (t.CompareWith(t.In(unit)).Sigmas, t.In(unit).CompareWith(t).Probability)));
    }

    [Fact]
    public void APercentageOfTemperatureCountsFromAbsoluteZero()
    {
        var agreement = new Celsius(23.85, 1).CompareWith(Kelvin.Exact(300));

        Close.To(1, agreement.PercentDifference);
        Assert.Equal("Δ°C", agreement.Difference.Unit.ToString());
    }

    [Theory]
    [InlineData(9.7, 0.1, "9.7 ± 0.1 s agrees with 9.8 s: they differ by 1.0σ (1.0 %), and the chance of a difference at least this large is 31.7 %.")]
    [InlineData(10.1, 0.1, "10.1 ± 0.1 s disagrees with 9.8 s: they differ by 3.0σ (3.1 %), and the chance of a difference at least this large is 0.27 %.")]
    [InlineData(10.002, 0.1, "10.0 ± 0.1 s disagrees with 9.8 s: they differ by 2.02σ (2.1 %), and the chance of a difference at least this large is 4.34 %.")]
    [InlineData(12, 0.1, "12.0 ± 0.1 s disagrees with 9.8 s: they differ by 22σ (22 %), and the chance of a difference at least this large is below 0.001 %.")]
    [InlineData(9.8, 0.1, "9.8 ± 0.1 s agrees with 9.8 s: the values are equal.")]
    [InlineData(9.9, 0, "9.9 s disagrees with 9.8 s: they differ (1.0 %), and the difference has no uncertainty.")]
    public void ItPrintsAsASentence(double value, double sigma, string sentence) =>
        Assert.Equal(sentence, new Time(value, sigma).CompareWith(Time.Exact(9.8)).ToString(null, CultureInfo.InvariantCulture));

    [Fact]
    public void NaNAgreesWithNothingAndUnitsMustFit()
    {
        Assert.False(new Time(double.NaN, 1).CompareWith(new Time(1, 1)).Agrees());
        Assert.Throws<UnitMismatchException>(() => new Time(1, 1).CompareWith(new Distance(1, 1)));
        Assert.Throws<ArgumentOutOfRangeException>(() => new Time(1, 1).CompareWith(new Time(1, 1)).Agrees(-1));
    }
}
