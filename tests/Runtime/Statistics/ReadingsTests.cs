namespace UncGen.Tests.Statistics;

public class ReadingsTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(1e200)]
    [InlineData(1e-200)]
    public void SpreadsFollowTheirDefinitions(double scale)
    {
        // The squared deviations from the mean of 5 add up to 32.
        var readings = Readings.Of<Time>(((double[])[2, 4, 4, 4, 5, 5, 7, 9]).Select(value => value * scale));

        Assert.Equal((8, 7), (readings.Count, readings.Mean.DegreesOfFreedom));
        Close.To(5 * scale, readings.Mean.Value);
        Close.To(2 * scale, readings.RmsDeviation);
        Close.To(Math.Sqrt(32.0 / 7) * scale, readings.StandardDeviation);
        Close.To(Math.Sqrt(4.0 / 7) * scale, readings.StandardError);
        Close.To(readings.StandardError, readings.Mean.Uncertainty);
        Close.To(5 * scale, readings.MeanByRange.Value);
        Close.To(3.5 * scale, readings.MeanByRange.Uncertainty);
        Assert.Equal(0, (readings.Mean - readings.Mean).Uncertainty);
    }

    [SharedTheory]
    [InlineData("Michelso", 1e-13)]
    [InlineData("NumAcc1", 1e-15)]
    [InlineData("NumAcc4", 1e-8)]
    public void ReachesNistsDigits(string name, double tolerance)
    {
        var file = new NistFile(name);
        var readings = Readings.Of<Measurement>(file.Data(0));

        Close.To(file.After("ybar:")[0][0], readings.Mean.Value, 1e-15);
        Close.To(file.After(" s:")[0][0], readings.StandardDeviation, tolerance);
    }

    [Fact]
    public void ReadingsInAnotherUnitAreReportedInTheDeclaredOne()
    {
        var readings = Readings.Of<Celsius>([66.2, 68, 69.8], "°F", "room");

        Close.To(20, readings.Mean.Value);
        Close.To(21, readings.Values[2]);
        Close.To(1, readings.StandardDeviation);
        Assert.Equal(("room", "°F"), (readings.Mean.Budget()[0].Label, readings.Mean.Budget()[0].Input.Unit.ToString()));
        Assert.Equal("mA", Readings.Of<Measurement>([1, 2], "mA").Mean.Unit.ToString());
        Assert.Throws<UnitMismatchException>(() => Readings.Of<Time>([1, 2], "m"));
    }

    [Fact]
    public void EqualReadingsHaveAnExactMean()
    {
        var same = Readings.Of<Time>(0.1, 0.1, 0.1);
        var means = Readings.JointMeans(same, Readings.Of<Distance>(1, 2, 3));

        Assert.Equal(Time.Exact(0.1), same.Mean);
        Assert.Equal((0, 2), (means[0].Uncertainty, (means[0] * means[1]).DegreesOfFreedom));
    }

    [Fact]
    public void ProportionalReadingsHaveAnExactRatio()
    {
        var means = Readings.JointMeans(Readings.Of<Distance>(0.3, 0.6, 1.2), Readings.Of<Time>(0.1, 0.2, 0.4));

        Assert.InRange((means[0] / means[1]).Uncertainty, 0, 1e-15);
    }

    [Fact]
    public void JointMeansCountAsOneEvenWhereUncorrelated()
    {
        var means = Readings.JointMeans(Readings.Of<Time>(1, 1, -1, -1), Readings.Of<Time>(1, -1, 1, -1));

        Assert.Equal((0, 3, 2), (means[0].CorrelationWith(means[1]), means.Sum().DegreesOfFreedom, means.Sum().Budget().Count));
    }

    [Fact]
    public void BadReadingsAreNamed()
    {
        Assert.Contains("at least two", Assert.Throws<ArgumentException>(() => Readings.Of<Time>(1)).Message);
        Assert.Contains("index 2 of values is NaN", Assert.Throws<ArgumentException>(() => Readings.Of<Time>(1, 2, double.NaN)).Message);
        Assert.Contains("index 1 have 3", Assert.Throws<ArgumentException>(() => Readings.JointMeans(Readings.Of<Time>(1, 2), Readings.Of<Time>(1, 2, 3))).Message);
    }
}
