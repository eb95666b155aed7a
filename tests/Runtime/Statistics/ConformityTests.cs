namespace UncGen.Tests.Statistics;

public class ConformityTests
{
    /// <summary>The expected values are SciPy's t.cdf(1.5) − t.cdf(−2.5) and t.sf(12).</summary>
    [Theory]
    [InlineData(3, 0.8408547438735557, 0.000622507900394668, 1e-9)]
    [InlineData(4.5, 0.8699376139208231, 6.89159882663652e-05, 1e-9)]
    [InlineData(50, 0.9221761084342265, 1.231190312666268e-16, 1e-9)]
    [InlineData(20_000, 0.9269712692651605, 2.3075188291867396e-33, 1e-3)]
    public void TheProbabilityIsStudents(double degrees, double inside, double farOut, double tailTolerance)
    {
        var x = new Distance(1, Sigma.Normal(0.002).WithDegreesOfFreedom(degrees));

        Close.To(inside, x.Conformity(Gap.Exact(995), Distance.Exact(1.003)).Probability, 1e-8);
        Close.To(farOut, x.Conformity(Distance.Exact(1.024), null).Probability, tailTolerance);
        Close.To(farOut, x.Conformity(null, Distance.Exact(0.976)).Probability, tailTolerance);
    }

    [Fact]
    public void TheZenerDiodeOfJcgm106Conforms()
    {
        // 7.3, example 1: Φ(1.40) = 0.92.
        var assessment = new Voltage(-5.47, 0.05).Conformity(null, Voltage.Exact(-5.40));

        Assert.Equal(0.919243, assessment.Probability, 1e-6);
        Assert.Equal(
            "Conditional pass: -5.47 ± 0.05 V is at most -5.4 V with a probability of 91.9 %.",
            assessment.ToString(null, System.Globalization.CultureInfo.InvariantCulture));
    }

    [Theory]
    [InlineData(0, ConformityDecision.Pass)]
    [InlineData(8.03, ConformityDecision.Pass)]
    [InlineData(8.05, ConformityDecision.ConditionalPass)]
    [InlineData(10, ConformityDecision.ConditionalPass)]
    [InlineData(11.95, ConformityDecision.ConditionalFail)]
    [InlineData(11.97, ConformityDecision.Fail)]
    public void TheGuardBandIsUAt95PerCent(double value, ConformityDecision expected)
    {
        foreach (int sign in (int[])[1, -1])
        {
            var assessment = new Measurement(sign * value, 1).Conformity(-10, 10);

            Assert.Equal(expected, assessment.Decide());
            Assert.Equal(value <= 10 ? ConformityDecision.Pass : ConformityDecision.Fail, assessment.Decide(guardBand: 0));
        }
    }

    [Fact]
    public void AnErrorThatALimitSharesCancels()
    {
        var offset = new Warming(0, 5);
        var bath = new Celsius(24, 1) + offset;

        Assert.Equal(0.841345, bath.Conformity(null, Celsius.Exact(25) + offset).Probability, 1e-6);
    }

    [Fact]
    public void AnExactValueOnALimitConforms()
    {
        var assessment = Measurement.Exact(0.3, "m").Conformity(Distance.Exact(0.1 + 0.2), Gap.Exact(400));

        Assert.Equal((1, ConformityDecision.Pass), (assessment.Probability, assessment.Decide()));
        Assert.Equal(0, Measurement.Exact(3).Conformity(1, 2).Probability);
    }

    [Fact]
    public void BadTolerancesAreRefused()
    {
        var x = new Measurement(1, 0.1);

        Assert.Contains("there is none", Assert.Throws<ArgumentException>(() => x.Conformity(null, null)).Message);
        Assert.Contains("is above", Assert.Throws<ArgumentException>(() => x.Conformity(2, 1)).Message);
        Assert.Throws<ArgumentException>(() => x.Conformity(double.NaN, 1));
        Assert.Throws<UnitMismatchException>(() => x.Conformity(Time.Exact(0), null));
        Assert.Throws<ArgumentOutOfRangeException>(() => x.Conformity(0, 2).Decide(-1));
    }

    [Fact]
    public void EnIsSignedAndUsesTwoSigma()
    {
        Distance ours = new(10, 0.3), reference = new(11.5, 0.4);

        Close.To(-1.5, ours.CompareWith(reference).En);
        Close.To(1.5, reference.CompareWith(ours).En);
        Assert.Equal(0, ours.CompareWith(ours).En);
    }

    [Theory]
    [InlineData(10, 0.1, 0.01)]
    [InlineData(10, 0.1, 0)]
    [InlineData(1000, 0.001, 0)]
    [InlineData(1e7, 0.001, 1e-4)]
    public void ADifferenceOfReadingsOnALimitPasses(double nominal, double digit, double sigma)
    {
        for (int count = 1; count <= 50; count++)
        {
            decimal limit = count * (decimal)digit;
            foreach (int sign in (int[])[1, -1])
            {
                var error = new Voltage((double)((decimal)nominal + sign * limit), sigma) - Voltage.Exact(nominal);
                var assessment = error.Conformity(Voltage.Exact(-(double)limit), Voltage.Exact((double)limit));

                Assert.Equal(ConformityDecision.Pass, assessment.Decide(0));
                Assert.Equal(sigma == 0 ? ConformityDecision.Pass : ConformityDecision.ConditionalPass, assessment.Decide());
            }
        }
    }

    [Theory]
    [InlineData(-1, ConformityDecision.Pass)]
    [InlineData(1, ConformityDecision.ConditionalFail)]
    public void AValueOnAnEdgeOfTheGuardBandGetsTheBetterDecision(int side, ConformityDecision expected)
    {
        // The band is 2σ = 0.02.
        double guardBand = 2 / 1.959963984540054;
        for (int tenths = 1; tenths <= 50; tenths++)
        {
            var reading = new Measurement((double)(tenths / 10m + side * 0.02m), 0.01);

            Assert.Equal(expected, reading.Conformity(null, tenths / 10.0).Decide(guardBand));
        }
    }

    [Fact]
    public void ATemperatureOnALimitOfAnotherScalePasses() =>
        Assert.Equal(ConformityDecision.Pass, new Celsius(0.1, 0.01).Conformity(Kelvin.Exact(273.25), Kelvin.Exact(273.25)).Decide(0));

    [Fact]
    public void LimitsThatAreEqualButForRoundingAreNotCrossed() =>
        Assert.Equal(1, Measurement.Exact(0.3).Conformity(0.1 + 0.2, 0.3).Probability);

    [Theory]
    [InlineData(0.300000001, 0.01, 0.3)]
    [InlineData(1_000_000_001, 0, 1e9)]
    [InlineData(10_000_000.000_002, 1e-6, 1e7)]
    public void ASmallExcessThatIsNoRoundingFails(double value, double sigma, double limit) =>
        Assert.Equal(ConformityDecision.Fail, new Measurement(value, sigma).Conformity(null, limit).Decide(0));
}
