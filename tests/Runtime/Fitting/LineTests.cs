using System.Globalization;
using static UncGen.Tests.Fitting.Points;

namespace UncGen.Tests.Fitting;

/// <summary>
/// Most cases fit y = 1, 3, 2, 4 at x = 1 to 4: the slope is 0.8, the intercept 0.5, Σ(x − x̄)² = 5 and Σ residual² = 1.8.
/// </summary>
public class LineTests
{
    private static readonly Measurement[] Xs = Exact(1, 2, 3, 4);
    private static readonly double[] Ys = [1, 3, 2, 4];

    [Theory]
    [InlineData(1)]
    [InlineData(1e200)]
    [InlineData(1e-200)]
    public void SigmaComesFromTheScatterOrFromThePoints(double scale)
    {
        var ordinary = LeastSquares.Line(Xs, Exact(Ys).Each(y => y * scale));
        var weighted = LeastSquares.Line(Xs, With(0.1, Ys).Each(y => y * scale));

        ordinary.Slope.Is(0.8 * scale, Math.Sqrt(0.9 / 5) * scale);
        ordinary.Intercept.Is(0.5 * scale, Math.Sqrt(0.9 * 1.5) * scale);
        weighted.Slope.Is(0.8 * scale, 0.1 / Math.Sqrt(5) * scale);
        weighted.Predict(2.5).Is(2.5 * scale, 0.05 * scale);
        LeastSquares.Line(Xs.Each(x => x * scale), With(0.1, Ys)).Slope.Is(0.8 / scale, 0.1 / Math.Sqrt(5) / scale);
        Close.To(180, weighted.ChiSquare);
        Close.To(Math.Exp(-90), weighted.Probability, 1e-10);
        Close.To(Math.Sqrt(0.9) * scale, weighted.ResidualStandardDeviation);
        Assert.Equal(
            (2, 2, double.PositiveInfinity),
            (ordinary.DegreesOfFreedom, ordinary.Intercept.DegreesOfFreedom, weighted.Intercept.DegreesOfFreedom));
    }

    [Fact]
    public void ParametersHaveUnits()
    {
        List<Time> times = [.. Xs.Select(x => Time.Exact(x.Value))];
        var fit = LeastSquares.Line(times, new Column<Gap>(Ys, 0.1));
        var parabola = LeastSquares.Polynomial(times.ConvertAll(t => t.In("ms")), [.. times.Select(t => Gravity.Exact(3) * t * t)], 2);

        Assert.Equal(
            "intercept = 0.5 ± 0.1 mm, slope = (8.0 ± 0.4) × 10⁻⁴ m/s; χ² = 180 with 2 degrees of freedom",
            fit.ToString(null, CultureInfo.InvariantCulture).Split(Environment.NewLine)[0]);
        Close.To(2.5, fit.Predict(Measurement.Exact(2500, "ms")).Value);
        Assert.Equal(["m", "m/s", "m/s²"], parabola.Parameters.Select(p => p.Unit.ToString()));
        parabola.Parameters[2].Is(3, 0);
        Assert.Throws<UnitMismatchException>(() => fit.Predict(2.5));
        Assert.Equal(new Time(2, 0), (Time)fit.Xs[1]);
    }

    [Fact]
    public void VoltsAgainstSecondsHaveASlopeInVoltsPerSecond() => Assert.Equal(
        "0.80 ± 0.04 V/s",
        LeastSquares.Line(new Column<Time>([1, 2, 3, 4]), new Column<Voltage>(Ys, 0.1)).Slope.ToString(null, CultureInfo.InvariantCulture));

    [Fact]
    public void AnAxisInCelsiusIsFittedOnThatScale()
    {
        var fit = LeastSquares.Line([.. Xs.Select(x => Celsius.Exact(x.Value))], [.. Ys.Select(y => new Voltage(y, 0.1))]);

        Close.To(0.5, fit.Intercept.Value);
        Close.To(0.8, fit.Slope.In("V/°C").Value);
        Close.To(8.5, fit.Predict(Measurement.Exact(50, "°F")).Value);
        Celsius reading = fit.Invert(new Voltage(2500, 120, "mV"));
        reading.ToMeasurement().Is(2.5, 0.13 / 0.8);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.1)]
    public void PredictionsAndResidualsAreCorrelatedAsTheirFormulasAre(double sigma)
    {
        var fit = LeastSquares.Line(Xs, With(sigma, Ys));
        var x = new Measurement(7, 0.3);
        double scatter = sigma == 0 ? Math.Sqrt(0.9) : sigma;

        Assert.InRange((fit.Predict(x) - fit.Intercept - fit.Slope * x).Uncertainty, 0, 1e-14);
        Assert.InRange((fit.Invert(fit.Predict(x)) - x).Uncertainty, 0, 1e-14);
        fit.Residuals[0].Is(-0.3, scatter * Math.Sqrt(1 - 0.25 - 2.25 / 5));
        Assert.Equal(0, fit.Residuals[0].CorrelationWith(fit.Slope), 1e-14);
        Assert.InRange(fit.Residuals.Sum().Uncertainty, 0, 1e-14);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(0.1, 0)]
    [InlineData(0.1, 50)]
    public void EveryResidualOfALongFitIsReadWithoutListingItsSources(double sigma, double offset)
    {
        const int Count = 20_000;
        var zero = new Measurement(0, Sigma.Normal(offset).AsSystematic());
        var xs = Exact([.. Enumerable.Range(0, Count).Select(i => i - (Count - 1) / 2.0)]);
        var fit = LeastSquares.Line(xs, [.. xs.Select((x, i) => new Measurement(i % 3, sigma) + zero)]);
        double scatter = sigma == 0 ? fit.ResidualStandardDeviation : sigma, before = GC.GetAllocatedBytesForCurrentThread();

        // The leverages add up to the number of parameters.
        Close.To((Count - 2) * scatter * scatter, fit.Residuals.Sum(residual => Math.Pow(residual.Uncertainty, 2)), 1e-8);
        Assert.InRange(fit.Residuals.Mean().Uncertainty, 0, 1e-11 * (1 + offset));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 10_000.0 * Count);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.01)]
    public void ALongFitKnowsItsSigmaAndItsSources(double offset)
    {
        // The first rows alone do not determine a line. With x = 0 but for one row at 1, the intercept is the mean of the others.
        const int Count = 10_001;
        var ys = new Column<Distance>(Enumerable.Range(0, Count).Select(i => i == 600 ? 5.0 : 1), 0.1)
            .AddUncertainty(Sigma.Normal(offset).AsSystematic());
        var xs = new Column<Time>(Enumerable.Range(0, Count).Select(i => i == 600 ? 1.0 : 0));
        foreach (var fit in (LineFit[])[LeastSquares.Line(xs, ys), LeastSquares.Line(xs.ToArray(), ys.ToArray())])
        {
            fit.Intercept.Is(1, double.Hypot(0.001, offset));
            fit.Slope.Is(4, double.Hypot(0.001, 0.1));
            Assert.InRange((fit.Intercept + fit.Slope * Time.Exact(1) - ys[600]).Uncertainty, 0, 1e-13);
            Assert.Equal(offset, fit.Intercept.SystematicUncertainty, 1e-13);
        }
    }

    [Fact]
    public void PointsOnTheLineGiveExactParameters()
    {
        var fit = LeastSquares.Line(Exact(0.1, 0.2, 0.3, 0.7), Exact(0.4, 0.7, 1.0, 2.2));

        fit.Slope.Is(3, 0);
        Assert.Equal(0, fit.ChiSquare);
    }

    [Fact]
    public void AsManyPointsAsParametersNeedTheirSigma()
    {
        var fit = LeastSquares.Line(Exact(0, 2), With([0.3, 0.4], 1, 5));

        fit.Slope.Is(2, 0.25);
        Assert.Equal((0, double.NaN), (fit.DegreesOfFreedom, fit.ReducedChiSquare));
        Assert.Contains("Too few points", Assert.Throws<ArgumentException>(() => LeastSquares.Line(Exact(0, 2), Exact(1, 5))).Message);
    }

    [Fact]
    public void OnePointMayOutweighTheOthersByFortyOrders()
    {
        var fit = LeastSquares.Line(Exact(1.1, 0.1, 2.1), With([1, 1e-40, 1], 3.3, 0.3, 4.3));

        fit.Slope.Is(2.2, 1 / Math.Sqrt(5));
        Close.To(0.8, fit.ChiSquare);
    }

    [Fact]
    public void AProportionalLineHasAnExactInterceptAndNeedsOnlyOneX()
    {
        var fit = LeastSquares.Proportional(Exact(2, 2), With(0.2, 3, 5));

        fit.Slope.Is(2, 0.1 / Math.Sqrt(2));
        fit.Intercept.Is(0, 0);
        fit.Invert(8).Is(4, 0.2 / Math.Sqrt(2));
    }

    [Fact]
    public void BadPointsAreNamed()
    {
        Refused("4 x values and 3 y values", () => LeastSquares.Line(Xs, Exact(1, 2, 3)));
        Refused("All x values are equal", () => LeastSquares.Line(Exact(0.1, 0.1, 0.1, 0.1), Exact(Ys)));
        Refused("equal to zero", () => LeastSquares.Proportional(Exact(0, 0), Exact(1, 2)));
        Refused("only 2 different x", () => LeastSquares.Polynomial(Exact(1, 1, 2, 2), Exact(Ys), 2));
        Refused("Too few points", () => LeastSquares.Line(Exact(), Exact()));
        Refused("index 2 of ys is NaN", () => LeastSquares.Line(Xs, Exact(1, 2, double.NaN, 4)));
        Refused("index 0 of xs is infinite", () => LeastSquares.Line(Exact(double.NegativeInfinity, 2, 3, 4), Xs));
        Refused("ys has none at index 3", () => LeastSquares.Line(Xs, With([1, 1, 1, 0], Ys)));
        Refused("xs has none at index 1", () => LeastSquares.Line(With([1, 0, 1, 1], Ys), Xs));
        Refused("level", () => LeastSquares.Line(Xs, Exact(0.3, 0.3, 0.3, 0.1 + 0.2)).Invert(3));
        Assert.Throws<ArgumentOutOfRangeException>(() => LeastSquares.Polynomial(Xs, Xs, -1));

        static void Refused(string message, Func<object> fit) => Assert.Contains(message, Assert.Throws<ArgumentException>(fit).Message);
    }
}
