using System.Numerics;

namespace UncGen.Tests.ComplexValues;

public class UnknownPhaseTests
{
    private static readonly MonteCarloOptions Options = new() { Trials = 20_000, Seed = 1 };

    private readonly ComplexMeasurement _z = ComplexMeasurement.UnknownPhase(0.1);

    [Fact]
    public void MonteCarloDrawsARing() => AssertIsRing(0.1, _z);

    [Fact]
    public void AnExactFactorScalesTheRing() => AssertIsRing(0.5, _z * new Complex(3, 4));

    [Fact]
    public void AValueAddedToItselfIsOneRing() => AssertIsRing(0.2, _z + _z);

    [Fact]
    public void EachPartHasAnArcsineDistribution()
    {
        var run = Propagate.MonteCarlo((real, imaginary) => imaginary, _z.Real, _z.Imaginary, Options);

        Close.To(0.1 / Math.Sqrt(2), run.StandardDeviation, 0.01);
        Close.To(0.1 * Math.Sin(Math.PI / 4), run.Interval(0.5).High, 0.03);
    }

    [Fact]
    public void ASumOfTwoLiesBetweenTheDifferenceAndTheSumOfTheirRadii()
    {
        var magnitudes = MagnitudesOf(_z + ComplexMeasurement.UnknownPhase(0.03)).Interval(0.999);

        Close.To(0.07, magnitudes.Low, 1e-4);
        Close.To(0.13, magnitudes.High, 1e-4);
    }

    [Fact]
    public void AProductInsideTheFunctionIsARing()
    {
        var other = ComplexMeasurement.UnknownPhase(0.05);
        var run = Propagate.MonteCarlo(
            (a, b, c, d) => (new ComplexMeasurement(a, b) * new ComplexMeasurement(c, d)).Magnitude,
            _z.Real, _z.Imaginary, other.Real, other.Imaginary, Options);

        Close.To(0.005, run.Mean);
        Assert.Equal(0, run.StandardDeviation, 1e-15);
    }

    [Fact]
    public void AnArchiveOfVersionOneKeepsTheRing()
    {
        string path = Path.GetTempFileName();
        try
        {
            MeasurementArchive.Save(path, ("z", _z));

            Assert.Contains("\"version\": 1,", File.ReadAllText(path));
            AssertIsRing(0.1, MeasurementArchive.Load(path).GetComplex("z"));
        }
        finally
        {
            File.Delete(path);
        }
    }

    private static MonteCarloResult MagnitudesOf(ComplexMeasurement z) =>
        Propagate.MonteCarlo((real, imaginary) => Math.Hypot(real, imaginary), z.Real, z.Imaginary, Options);

    private static void AssertIsRing(double radius, ComplexMeasurement z)
    {
        var magnitudes = MagnitudesOf(z).Interval(0.999);

        Close.To(radius, magnitudes.Low);
        Close.To(radius, magnitudes.High);
    }
}
