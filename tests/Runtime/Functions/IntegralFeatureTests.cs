namespace UncGen.Tests.Functions;

/// <summary>Peaks, steps, corners and gaps that the nodes of a rule do not show by themselves.</summary>
public class IntegralFeatureTests
{
    private const double Infinity = double.PositiveInfinity;

    private static readonly double RootTwoPi = Math.Sqrt(2 * Math.PI);

    [Theory]
    [InlineData(1332.5, 0.8, Infinity)]
    [InlineData(1332.5, 0.8, 1e9)]
    [InlineData(6.563e-7, 1e-10, Infinity)]
    [InlineData(0.3137, 3e-6, 1)]
    public void ANarrowLineIsFound(double centre, double width, double to) =>
        Close.To(width * RootTwoPi, Propagate.Integral(x => Line(x, centre, width), 0, to).Value, 1e-9);

    [Fact]
    public void BothLinesOfASpectrumAreFound() =>
        Close.To(1.5 * RootTwoPi, Propagate.Integral(x => Line(x, 1173.2, 0.7) + Line(x, 1332.5, 0.8), 0, Infinity).Value, 1e-9);

    [Fact]
    public void ALineOnABackgroundIsFound() =>
        Close.To(500 + 0.8 * RootTwoPi, Propagate.Integral(x => Math.Exp(-x / 500) + Line(x, 1332.5, 0.8), 0, Infinity).Value, 1e-10);

    [Fact]
    public void TheLargestDoubleServesAsALimit() => Close.To(1, Propagate.Integral(x => Math.Exp(-x), 0, double.MaxValue).Value, 1e-10);

    [Fact]
    public void ALineThatNoSampleSeesIsRefused()
    {
        var refusal = Assert.Throws<ConvergenceException>(() => Propagate.Integral(x => Line(x, 4.74e14, 1e3), 0, Infinity));

        Assert.Contains("finite limits", refusal.Message);
    }

    [Theory]
    [InlineData(101)]
    [InlineData(Infinity)]
    public void AFarTailIsZero(double to) => Assert.Equal(0, Propagate.Integral(x => Line(x, 0, 1), 100, to).Value);

    [Fact]
    public void AnIntegralMayVanishAtALimitOfARoot()
    {
        // The integral is the square of the scale, and every sample is zero where the scale is.
        var scale = Propagate.Root(s => Propagate.Integral(x => x * Math.Exp(-x / s), 0, Infinity) - 4, 0, 4);

        Close.To(2, scale.Value, 1e-10);
    }

    [Theory]
    [InlineData(1.33)]
    [InlineData(2.5003)]
    [InlineData(3.21)]
    public void AStepAtAnExactPlaceAddsNoSigma(double place)
    {
        var height = new Measurement(2, 0.01);
        var area = Propagate.Integral(x => x.Value < place ? height : 0, 0, 5);

        Close.To(2 * place, area.Value, 1e-9);
        Close.To(0.01 * place, area.Uncertainty, 1e-9);
    }

    [Fact]
    public void ASteepEdgeOnTheBorderOfTwoPanelsHasItsSigma()
    {
        var level = new Measurement(2.5, 0.1);

        Close.To(0.1, Propagate.Integral(x => 1 / (1 + Math.Exp((x - level) / 1e-6)), 0, 5).Uncertainty, 1e-7);
    }

    [Fact]
    public void ACornerBesideTheBorderOfAPanelHasItsSigma()
    {
        var end = new Measurement(2.5003, 0.1);

        Close.To(0.25003, Propagate.Integral(x => Math.Max(end - x, 0), 0, 5).Uncertainty, 1e-7);
    }

    [Fact]
    public void AStepOnAnUncertainLimitCountsFromInside()
    {
        var end = new Measurement(2, 0.1);

        Close.To(0.3, Propagate.Integral(x => x < end ? 3 : 0, 0, end).Uncertainty);
    }

    [Fact]
    public void DebyesIntegralIsFoundAlthoughItsFormulaIsInfiniteNearZero()
    {
        // The value is mpmath's, and σ is the function at the limit times the limit's σ.
        var integral = Propagate.Integral(x => x * x * x / (Math.Exp(x) - 1), 0, new Measurement(3.43, 0.05));

        Close.To(3.148933754, integral.Value, 1e-9);
        Close.To(0.05 * Math.Pow(3.43, 3) / (Math.Exp(3.43) - 1), integral.Uncertainty);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(4e-21)]
    public void PlancksIntegralIsFoundAtAnyTemperature(double size)
    {
        var kT = new Measurement(size, size / 100);
        var integral = Propagate.Integral(x => x * x * x / (Math.Exp(x / kT) - 1), 0, Infinity);

        Close.To(Math.Pow(Math.PI * size, 4) / 15, integral.Value, 1e-10);
        Close.To(0.04, integral.RelativeUncertainty, 1e-7);
    }

    [Fact]
    public void AFormulaMayOverflowWhereItHasDiedAway()
    {
        var integral = Propagate.Integral(x => x * x * Math.Exp(x) / Math.Pow(1 + Math.Exp(x), 2), -Infinity, Infinity);

        Close.To(Math.PI * Math.PI / 3, integral.Value, 1e-10);
    }

    [Fact]
    public void AGapBesideAPoleIsRefused() => Assert.Throws<ArgumentException>(() => Propagate.Integral(x => 1 / (Math.Exp(x) - 1), 0, 1));

    [Fact]
    public void AGapIsRefusedAlthoughTheFunctionFallsToZeroAtItsEdge() =>
        Assert.Throws<ArgumentException>(() => Propagate.Integral(x => Math.Pow(1 - x, 2.5), 0, Infinity));

    private static Measurement Line(Measurement x, double centre, double width) =>
        Math.Exp(-(x - centre) * (x - centre) / (2 * width * width));
}
