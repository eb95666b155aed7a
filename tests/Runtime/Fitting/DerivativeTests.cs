using static UncGen.Tests.Fitting.Points;

namespace UncGen.Tests.Fitting;

/// <summary>Each slope is held to its closed form in the parameters. Their difference has a σ if a correlation is wrong.</summary>
public class DerivativeTests
{
    private static readonly Column<Time> Times = new([0, 1, 2, 3, 4, 5]);
    private static readonly Column<Voltage> Decay = new([10.1, 6.0, 3.7, 2.3, 1.3, 0.8], 0.1);

    [Fact]
    public void ALineHasItsSlopeEverywhere()
    {
        var fit = LeastSquares.Line(Times, new Column<Celsius>([20, 22.1, 23.9, 26, 28.2, 29.9], 0.1));
        AreOneMeasurement(fit.Slope, fit.Derivative(new Measurement(2, 0.5, "min")));
    }

    [Fact]
    public void ALineThroughTheOriginNeedsOnlyOneX()
    {
        var fit = LeastSquares.Proportional(Exact(2, 2), With(0.1, 4.1, 3.9));
        fit.Derivative(7).Is(2, 0.1 / Math.Sqrt(8));
    }

    [Fact]
    public void AConstantHasAnExactSlopeOfZero()
    {
        var slope = LeastSquares.Polynomial(Times, Decay, 0).Derivative(Time.Exact(1));
        Assert.Equal((0, 0), (slope.Value, slope.Uncertainty));
    }

    [Fact]
    public void ACubicCarriesTheSigmaOfXToo()
    {
        var fit = LeastSquares.Polynomial(Times, Decay, 3);
        var p = fit.Parameters;
        var t = new Time(1.5, 0.1);
        AreOneMeasurement(p[1] + 2 * p[2] * t + 3 * p[3] * t * t, fit.Derivative(t));
    }

    // At the middle of evenly spaced points the square term drops out, and the slope has σ/√Σ(x − x̄)².
    [Fact]
    public void PointsFarFromZeroLoseNoDigits()
    {
        var fit = LeastSquares.Polynomial(Exact(1e12 - 2, 1e12 - 1, 1e12, 1e12 + 1, 1e12 + 2), With(0.1, -2, -2, 0, 4, 10), 2);
        fit.Derivative(1e12).Is(3, 0.1 / Math.Sqrt(10));
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(2.5, 0.05)]
    [InlineData(30, 0)]
    public void ACurveCarriesItsParametersAndWhatItCaptures(double time, double sigma)
    {
        var offset = new Voltage(0.1, 0.05);
        var drift = new Measurement(0.01, 0.02, "V/s");
        var fit = LeastSquares.Curve(
            Times, Decay, (t, p) => offset + drift * t + p[0] * Math.Exp(-t / p[1]), Voltage.Exact(9), Time.Exact(1));
        var (height, lifetime) = (fit.Parameters[0], fit.Parameters[1]);
        var at = new Time(time, sigma);
        AreOneMeasurement(drift - height / lifetime * Math.Exp(-at / lifetime), fit.Derivative(at));
    }

    [Fact]
    public void AnUnweightedCurveOverManyDecadesKeepsItsDegreesOfFreedom()
    {
        var fit = LeastSquares.Curve(
            Exact(1e-8, 1e-6, 1e-3, 1, 100), Exact(-36, -27, -13, 1.2, 10), (x, p) => p[0] + p[1] * Math.Log(x), 1, 1);
        AreOneMeasurement(fit.Parameters[1] / 1e-7, fit.Derivative(1e-7));
        Close.To(3, fit.Derivative(1e-7).DegreesOfFreedom, 1e-9);
    }

    [Fact]
    public void APartOfAJointFitHasItsOwnSlope()
    {
        FitParameter a = new("a", 1), b = new("b", 1);
        var joint = new FitProblem(a, b)
            .Add(Exact(1, 2, 3), With(0.1, 2, 4.1, 6), (x, p) => p[a] * x)
            .Add(Exact(1, 2, 3), With(0.1, 3, 9, 19.1), (x, p) => p[a] * x * x + p[b])
            .Solve();
        AreOneMeasurement(4 * joint[a], joint.Parts[1].Derivative(2));
    }

    [Fact]
    public void AModelThatDropsItsDerivativeByXIsRefused()
    {
        var fit = LeastSquares.Curve(Exact(1, 2, 3), With(0.1, 2, 4.1, 6), (x, p) => p[0] * x.Value, 1);
        Assert.Contains("loses its derivative by x", Assert.Throws<ArgumentException>(() => fit.Derivative(2)).Message);
    }

    private static void AreOneMeasurement(Measurement expected, Measurement actual)
    {
        Assert.Equal(expected.Unit, actual.Unit);
        Close.To(expected.Value, actual.Value, 1e-10);
        Assert.InRange((actual - expected).Uncertainty, 0, 1e-7 * expected.Uncertainty);
    }
}
