namespace UncGen.Tests.Functions;

/// <summary>Steps whose place is a measurement. Each integral is held to its closed form, source by source.</summary>
public class IntegralStepTests
{
    private static readonly Measurement NoCurrent = Measurement.Exact(0, "A");

    private readonly Measurement _current = new(2, 0.01, "A");
    private readonly Time _end = new(2, 0.1);

    [Theory]
    [InlineData(5)]
    [InlineData(4)]
    [InlineData(double.PositiveInfinity)]
    public void TheEndOfAPulseAddsItsSigma(double to) =>
        AssertSame(_current * _end, Propagate.Integral(t => t < _end ? _current : NoCurrent, Time.Exact(0), Time.Exact(to)));

    [Fact]
    public void TheComparisonMayBeInAnotherUnitAndOrder() =>
        AssertSame(_current * _end, Propagate.Integral(t => _end.In("ms") >= t ? _current : NoCurrent, Time.Exact(0), Time.Exact(5)));

    [Fact]
    public void AStepAtZeroCountsOnce()
    {
        var delay = new Time(0, 0.1);
        var charge = Propagate.Integral(t => t < delay ? _current : NoCurrent, Time.Exact(-2), Time.Exact(5));

        AssertSame(_current * (delay + Time.Exact(2)), charge);
    }

    [Fact]
    public void APulseFarNarrowerThanTheSamplesIsFound()
    {
        var width = new Time(1e-5, 1e-6);
        var charge = Propagate.Integral(t => t > _end && t < _end + width ? _current : NoCurrent, Time.Exact(0), Time.Exact(5));

        AssertSame(_current * width, charge);
    }

    [Fact]
    public void AnUncertainThresholdMovesEveryCrossing()
    {
        var threshold = new Measurement(0.5, 0.01);
        var timeAbove = Propagate.Integral(x => Math.Sin(x) > threshold ? 1 : 0, 0, 20 * Math.PI);

        AssertSame(10 * (Math.PI - 2 * Math.Asin(threshold)), timeAbove);
    }

    [Fact]
    public void ARootCanBeThePlaceOfAStep()
    {
        var height = new Measurement(0.5, 0.01);

        AssertSame(1 / height, Propagate.Root(end => Propagate.Integral(x => x < end ? height : 0, 0, 5) - 1, 0.1, 4));
    }

    [Fact]
    public void TwoStepsInOnePlaceAreRefused()
    {
        var otherEnd = new Time(2, 0.2);
        Measurement Both(Measurement t) => (t < _end ? _current : NoCurrent) + (t < otherEnd ? _current : NoCurrent);

        Assert.Contains("Split the range", Assert.Throws<ConvergenceException>(() => Propagate.Integral(Both, 0, Time.Exact(5))).Message);
    }

    [Fact]
    public void AnUncertainStepThatReadsTheValueOfXIsRefused()
    {
        var end = new Measurement(2, 0.1);

        Assert.Throws<ConvergenceException>(() => Propagate.Integral(x => x.Value < end ? 1 : 0, 0, 5));
    }

    private static void AssertSame(Measurement closedForm, Measurement found)
    {
        Close.To(closedForm.Value, found.Value, 1e-9);
        Assert.Equal(0, (found - closedForm).Uncertainty, 1e-8 * closedForm.Uncertainty);
    }
}
