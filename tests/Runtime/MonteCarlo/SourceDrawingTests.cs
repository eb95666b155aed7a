namespace UncGen.Tests.MonteCarlo;

/// <summary>Tolerances are about four standard errors of the trials.</summary>
public class SourceDrawingTests
{
    private static readonly MonteCarloOptions Options = new() { Trials = 100_000, Seed = 3 };

    [Fact]
    public void ASourceIsDrawnOnceForAllArguments()
    {
        var (x, y) = (new Distance(2, Sigma.Uniform(0.5)), new Distance(1, 0.1));

        Assert.Equal(0, Propagate.MonteCarlo((a, b) => a - b, x, x, Options).StandardDeviation);
        Close.To(0.1, Propagate.MonteCarlo((a, b) => a - b, x + y, x.In("mm"), Options).StandardDeviation, 0.01);
    }

    /// <summary>
    /// With correlation r the difference of two inputs of σ one has the variance 2 − 2r.
    /// An unadjusted copula gives two uniform inputs r = 0.891 for 0.9.
    /// </summary>
    [Theory]
    [InlineData("normal", "normal")]
    [InlineData("uniform", "uniform")]
    [InlineData("arcsine", "triangular")]
    [InlineData("uniform", "normal")]
    public void CorrelatedInputsKeepTheirShapesAndTheirCorrelation(string first, string second)
    {
        static (Measurement Input, double Upper975) Shape(string name) => name switch
        {
            "uniform" => (new(0, Sigma.Uniform(Math.Sqrt(3))), 0.95 * Math.Sqrt(3)),
            "arcsine" => (new(0, Sigma.Arcsine(Math.Sqrt(2))), Math.Sqrt(2) * Math.Sin(0.475 * Math.PI)),
            "triangular" => (new(0, Sigma.Triangular(Math.Sqrt(6))), Math.Sqrt(6) * (1 - Math.Sqrt(0.05))),
            _ => (new(0, 1), 1.959964),
        };
        var x = Measurement.Correlated([Shape(first).Input, Shape(second).Input], new[,] { { 1, 0.9 }, { 0.9, 1 } });
        var difference = Propagate.MonteCarlo(v => v[0] - v[1], x, Options);

        Close.To(Math.Sqrt(0.2), difference.StandardDeviation, 0.012);
        Close.To(Shape(first).Upper975, Propagate.MonteCarlo(v => v[0], x, Options).Interval(0.95).High, 0.02);
        Assert.Empty(difference.Warnings);
    }

    [Fact]
    public void ACorrelationThatTheShapesCannotHaveIsReported()
    {
        var x = Measurement.Correlated([new(0, Sigma.Arcsine(1)), new(0, 1)], new double[,] { { 1, 1 }, { 1, 1 } });

        Assert.Contains("cannot have the stated correlations", Assert.Single(Propagate.MonteCarlo(v => v[0] - v[1], x, Options).Warnings));
    }

    /// <summary>Any linear form of a multivariate t is Student's t, here with 4 degrees of freedom, whose 97.5 % point is 2.776.</summary>
    [Fact]
    public void JointMeansAreAMultivariateT()
    {
        var means = Readings.JointMeans(Readings.Of<Distance>(1, 2, 3, 4, 5), Readings.Of<Distance>(2, 5, 1, 4, 4));
        var result = Propagate.MonteCarlo((a, b) => a + b, means[0], means[1], Options);

        Close.To(2.776 * (means[0] + means[1]).Uncertainty, result.Interval(0.95).High - (means[0] + means[1]).Value, 0.03);
    }

    [Fact]
    public void TwoDegreesOfFreedomGiveAnIntervalAndAWarning()
    {
        var result = Propagate.MonteCarlo(x => x, new Measurement(0, Sigma.Normal(1).WithDegreesOfFreedom(2)), Options);

        Close.To(4.303, result.Interval(0.95).High, 0.05);
        Assert.Contains("no standard deviation", result.ToString());
    }

    /// <summary>Drawn one by one these would be 10¹⁰ numbers. The dominant uniform source must keep its shape.</summary>
    [Fact]
    public void ManySmallSourcesArePooled()
    {
        var normal = new Column<Distance>(new double[50_000], 1).Mean();
        var uniform = new Column<Distance>(new double[50_000], Sigma.Uniform(Math.Sqrt(3))).Mean();

        Close.To(Math.Sqrt(5 / 50_000.0), Propagate.MonteCarlo((a, b) => a + b, normal, normal + uniform, Options).StandardDeviation, 0.01);
        Close.To(0.95, Propagate.MonteCarlo(a => a, uniform + new Distance(0, Sigma.Uniform(1)), Options).Interval(0.95).High, 0.005);
    }

    [Fact]
    public void ACapturedMeasurementKeepsItsUncertaintyAndItsCorrelation()
    {
        var (x, captured) = (new Measurement(0, 3), new Measurement(2, 4));
        var sum = Propagate.MonteCarlo(a => a + captured, x, Options);

        Close.To(5, sum.StandardDeviation, 0.01);
        Assert.Contains("not one of its arguments", Assert.Single(sum.Warnings));
        Assert.Equal(0, Propagate.MonteCarlo(a => a - x, x, Options).StandardDeviation, 1e-12);

        // At the estimates the product does not depend on the captured value at all.
        Close.To(3 * Math.Sqrt(20), Propagate.MonteCarlo(a => a * captured, x, Options).StandardDeviation, 0.02);
    }

    [Fact]
    public void AMeasurementMadeInsideTheFunctionIsRefused() =>
        Assert.Contains(
            "as an argument",
            Assert.Throws<ArgumentException>(() => Propagate.MonteCarlo(a => a.AddUncertainty(1), new Measurement(0, 1), Options)).Message);

    [Fact]
    public void AtMost256SourcesMayBeCaptured()
    {
        var options = new MonteCarloOptions { Seed = 1, Trials = 20_000 };
        var captured = Enumerable.Range(0, 256).Select(_ => new Measurement(0, 1)).Aggregate((a, b) => a + b);
        var oneMore = captured + new Measurement(0, 1);

        Close.To(16, Propagate.MonteCarlo(a => a + captured, Measurement.Exact(0), options).StandardDeviation, 0.03);
        Assert.Throws<ArgumentException>(() => Propagate.MonteCarlo(a => a + oneMore, Measurement.Exact(0), options));
    }
}
