namespace UncGen.Tests.Functions;

/// <summary>Black boxes that round, that are flat, or whose scale is far from the first step.</summary>
public class BlackBoxStepTests
{
    [Theory]
    [InlineData("rounded result", 21, 0.1)]
    [InlineData("rounded result", 21, 1e-6)]
    [InlineData("rounded argument", 21.2, 0.01)]
    [InlineData("rounded up to the edge of its domain", 0.2, 0.01)]
    public void ASigmaWithinOneStairIsRefused(string name, double x, double sigma)
    {
        Func<double, double> function = name switch
        {
            "rounded result" => c => Math.Round(331.3 * Math.Sqrt(1 + c / 273.15)),
            "rounded argument" => c => Math.Exp(Math.Round(c) / 20),
            _ => c => c < 0 ? double.NaN : Math.Ceiling(c),
        };
        var refusal = Assert.Throws<ConvergenceException>(() => Propagate.BlackBox(function, "", new Measurement(x, sigma)));

        Assert.Contains("without the rounding", refusal.Message);
    }

    [Fact]
    public void ASigmaThatSpansStairsGetsTheSlopeOfTheCurve()
    {
        var speed = Propagate.BlackBox(c => Math.Round(331.3 * Math.Sqrt(1 + c / 273.15), 2), "m/s", new Celsius(21, 0.1));

        Close.To(0.1 * 331.3 / (2 * Math.Sqrt(273.15 * 294.15)), speed.Uncertainty, 0.01);
    }

    [Fact]
    public void SinglePrecisionGivesASlopeBelowItsLastDigit() =>
        Close.To(1e-9 * Math.Exp(2), Propagate.BlackBox(x => (float)Math.Exp((float)x), "", new Measurement(2, 1e-9)).Uncertainty, 0.01);

    [Theory]
    [InlineData("clamp")]
    [InlineData("corner on a large offset")]
    [InlineData("dead band")]
    [InlineData("window")]
    [InlineData("saturated converter")]
    public void AFunctionThatIsReallyFlatHasNoSigma(string name)
    {
        Func<double, double> function = name switch
        {
            "clamp" => x => Math.Min(Math.Max(x, 1), 2),
            "corner on a large offset" => x => 1e6 + Math.Max(x, 1),
            "dead band" => x => Math.Abs(x) < 1 ? 0 : x,
            "window" => x => Math.Abs(x) < 1 ? 1 : 0,
            _ => x => Math.Round(100 * Math.Max(x, 1)),
        };

        Assert.Equal(0, Propagate.BlackBox(function, "", new Measurement(0.2, 0.01)).Uncertainty);
    }

    [Fact]
    public void ABumpOnALargeOffsetIsNotSteppedOver()
    {
        var result = Propagate.BlackBox(x => 1e6 + x + Math.Exp(-x * x), "", new Measurement(-1, 0.01));

        Close.To(0.01 * (1 + 2 / Math.E), result.Uncertainty, 1e-6);
    }

    [Fact]
    public void APeakFarNarrowerThanSigmaHasItsOwnSlope() =>
        Close.To(2e6 / Math.E, Propagate.BlackBox(x => Math.Exp(-x * x), "", new Measurement(1, 1e6)).Uncertainty, 1e-8);

    [Fact]
    public void ACuspIsRefused() =>
        Assert.Throws<ConvergenceException>(() => Propagate.BlackBox(x => Math.Sqrt(Math.Abs(x)), "", new Measurement(0, 0.1)));

    [Theory]
    [InlineData(1e-15)]
    [InlineData(1e-6)]
    [InlineData(1e12)]
    public void ABlackBoxInARootWorksAtAnyScale(double tau)
    {
        var half = new Measurement(0.5, 0.01);
        var halfLife = Propagate.Root(t => Propagate.BlackBox(a => Math.Exp(-a / tau), "", t) - half, Time.Exact(0), Time.Exact(10 * tau));

        Close.To(tau * Math.Log(2), halfLife.Value);
        Close.To(0.02 * tau, halfLife.Uncertainty, 1e-8);
    }

    [Theory]
    [InlineData(1e-15)]
    [InlineData(1e-6)]
    [InlineData(1e12)]
    public void ABlackBoxInAFitWorksAtAnyScale(double tau)
    {
        // One parameter through points that lie on the curve: 1/σ² = Σ (∂y/∂τ)² / σᵢ².
        double[] multiples = [0, 1, 2];
        var times = multiples.Select(n => Time.Exact(n * tau)).ToList();
        var levels = multiples.Select(n => new Measurement(Math.Exp(-n), 0.01)).ToList();
        var fit = LeastSquares.Curve(
            times, levels, (t, p) => Propagate.BlackBox((a, b) => Math.Exp(-a / b), "", t, p[0]), Measurement.Exact(1.5 * tau, "s"));

        Close.To(tau, fit.Parameters[0].Value, 1e-6);
        Close.To(0.01 * tau / Math.Sqrt(Math.Exp(-2) + 4 * Math.Exp(-4)), fit.Parameters[0].Uncertainty, 1e-6);
    }

    [Fact]
    public void AFlatBlackBoxInARootAddsNoSlope()
    {
        var target = new Measurement(0.9, 0.01);

        Close.To(0.01, Propagate.Root(x => x + Propagate.BlackBox(a => Math.Max(0, a - 1), "", x) - target, 0, 2).Uncertainty);
    }
}
