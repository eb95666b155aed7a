namespace UncGen.Tests.Asymmetry;

public class AsymmetricPropagationTests
{
    [Fact]
    public void RisesAndFallsAddInQuadrature()
    {
        var d = Propagate.Asymmetric((a, b) => a * Math.Log(b), new Distance(2, 0.01), new Measurement(2, 0.4));
        Expect(
            2 * Math.Log(2), double.Hypot(0.01 * Math.Log(2), 2 * Math.Log(1.2)), double.Hypot(0.01 * Math.Log(2), 2 * Math.Log(0.8)), d);
        Assert.Equal("m", d.Unit.ToString());
    }

    [Fact]
    public void ARiseIsWhereTheResultGoes() => Expect(0.5, 1 / 1.5 - 0.5, 0.1, Propagate.Asymmetric(x => 1 / x, new Measurement(2, 0.5)));

    [Fact]
    public void AtAnExtremumASourceCountsOnceOnOneSide()
    {
        Expect(0, 4, 0, Propagate.Asymmetric(x => x * x, new Measurement(0, 2)));
        Expect(1, 0, 0.5, Propagate.Asymmetric(x => Math.Cos(x), new Tilt(0, 60)));
    }

    [Fact]
    public void ASharedSourceMovesEveryArgumentAtOnce()
    {
        var x = new Measurement(3, 1);
        Expect(9, 7, 5, Propagate.Asymmetric((a, b) => a * b, x, x));
        Expect(0, 0, 0, Propagate.Asymmetric((a, b, c) => a + b - c, x, x, 2 * x));
    }

    [Fact]
    public void EachSourceOfAComputedArgumentMovesAlone() =>
        Expect(
            100,
            double.Hypot(69, 96),
            double.Hypot(51, 64),
            Propagate.Asymmetric(x => x * x, new Measurement(4, 3) + new Measurement(6, 4)));

    [Fact]
    public void CorrelatedArgumentsGiveTheLinearResultForASum()
    {
        var (a, b) = CorrelatedPair();
        double sigma = Math.Sqrt(0.3 * 0.3 + 0.5 * 0.5 - 2 * 0.6 * 0.3 * 0.5);
        Expect(-1, sigma, sigma, Propagate.Asymmetric((x, y) => x - y, a, b));
        Expect(-1, sigma, sigma, Propagate.Asymmetric(y => a - y, b));
    }

    [Fact]
    public void OneMemberOfACorrelatedGroupMovesByItsWholeSigma() =>
        Expect(0.5, 1 / 1.5 - 0.5, 0.1, Propagate.Asymmetric(x => 1 / x, CorrelatedPair().B));

    [Fact]
    public void ACapturedMeasurementEntersToFirstOrder()
    {
        var gain = new Measurement(10, 0.3);
        Expect(5, double.Hypot(10 / 1.5 - 5, 0.15), double.Hypot(1, 0.15), Propagate.Asymmetric(x => gain / x, new Measurement(2, 0.5)));
        Expect(2, 0.4, 0.4, Propagate.Asymmetric(x => x.AddUncertainty(0.4), Measurement.Exact(2)));
    }

    [Fact]
    public void AMeasurementBothCapturedAndPassedIsOneSource()
    {
        var a = new Measurement(3.3, 0.1);
        Expect(0, 0, 0, Propagate.Asymmetric(x => x - a, a));
        Expect(10.89, 0.67, 0.65, Propagate.Asymmetric(x => x * a, a));
    }

    [Fact]
    public void AnUncertaintyBelowTheLastBitIsNotLost()
    {
        Expect(3e17, 0.03, 0.03, Propagate.Asymmetric(x => 3 * x, new Measurement(1e17, 0.01)));
        Expect(1e17, 0.1, 0.1, Propagate.Asymmetric(x => x + 1e17, new Measurement(1, 0.1)));
    }

    [Theory]
    [InlineData(1e200)]
    [InlineData(1e-200)]
    public void NothingOverflowsOrUnderflows(double scale) =>
        Expect(
            2 * scale,
            0.5 * scale,
            0.5 * scale,
            Propagate.Asymmetric((a, b) => a + b, new Measurement(scale, 0.3 * scale), new Measurement(scale, 0.4 * scale)));

    [Fact]
    public void TakesFourArgumentsOrAList()
    {
        Distance[] sides = [new(1, 0.1), new(2, 0.1), new(3, 0.1), new(4, 0.1)];
        Expect(10, 0.2, 0.2, Propagate.Asymmetric((a, b, c, d) => a + b + c + d, sides[0], sides[1], sides[2], sides[3]));
        Expect(10, 0.2, 0.2, Propagate.Asymmetric(x => x[0] + x[1] + x[2] + x[3], sides));
        Expect(0.5, 1 / 1.5 - 0.5, 0.1, Propagate.Asymmetric(x => x[0] / x[1], [Distance.Exact(1), new Time(2, 0.5)]));
    }

    [Fact]
    public void AResultThatChangesUnitIsConverted() =>
        Expect(1, 0.1, 0.1, Propagate.Asymmetric(x => x.Value > 1 ? x.In("mm") : x, new Distance(1, 0.1)));

    [Fact]
    public void ATemperatureMovesOnItsScale() => Expect(68, 1.8, 1.8, Propagate.Asymmetric(t => t.In("°F"), new Celsius(20, 1)));

    [Fact]
    public void LeavingTheDomainNamesTheArgument() => Assert.Contains(
        "index 1 from 1 to -1",
        Assert.Throws<ArgumentException>(
            () => Propagate.Asymmetric((a, b) => a * Math.Log(b), new Distance(2, 0.1), new Measurement(1, 2))).Message);

    [Fact]
    public void ReachingAPoleGivesAnInfiniteSide() =>
        Expect(1, double.PositiveInfinity, 0.5, Propagate.Asymmetric(x => 1 / x, new Measurement(1, 1)));

    [Fact]
    public void ANaNValueSpreads() =>
        Expect(double.NaN, double.NaN, double.NaN, Propagate.Asymmetric(x => 2 * x, new Measurement(double.NaN, 1)));

    [Fact]
    public void AnInfiniteUncertaintyIsRefused() =>
        Assert.Contains(
            "not finite", Assert.Throws<ArgumentException>(() => Propagate.Asymmetric(x => x, Math.Sqrt(new Measurement(0, 1)))).Message);

    /// <summary>1 ± 0.3 and 2 ± 0.5, with a correlation of 0.6.</summary>
    private static (Measurement A, Measurement B) CorrelatedPair()
    {
        var group = new SourceGroup(Source.ReserveIds(2), 2, new[,] { { 1, 0 }, { 0.6, 0.8 } });
        Measurement Member(int index, double value, double sigma) =>
            new(value,
                new Deviation(new Source(group.FirstId + index, value, sigma, PhysicalUnit.One, new(Group: group)), sigma),
                PhysicalUnit.One);
        return (Member(0, 1, 0.3), Member(1, 2, 0.5));
    }

    private static void Expect(double value, double upper, double lower, AsymmetricMeasurement actual)
    {
        Close.To(value, actual.Value);
        Close.To(upper, actual.Upper);
        Close.To(lower, actual.Lower);
    }
}
