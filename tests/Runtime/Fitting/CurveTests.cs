using static UncGen.Tests.Fitting.Points;

namespace UncGen.Tests.Fitting;

public class CurveTests
{
    private static readonly Measurement[] Xs = Exact(0, 1, 2, 3, 4, 5);
    private static readonly Measurement[] Decay = With(0.1, 10.1, 6.0, 3.7, 2.3, 1.3, 0.8);

    [Fact]
    public void ParametersComeInTheUnitsOfTheirStarts()
    {
        // Newton's law of cooling, from 80 °C to 20 °C with τ = 2 min.
        Time[] times = [.. Xs.Select(x => Time.Exact(x.Value, "min"))];
        Celsius[] temperatures = [.. Xs.Select(x => new Celsius(20 + 60 * Math.Exp(-x.Value / 2), 0.1))];
        var fit = LeastSquares.Curve(
            times, temperatures, (t, p) => p[0] + (p[1] - p[0]) * Math.Exp(-t / p[2]),
            new Celsius(0, 5), Measurement.Exact(150, "°F"), Measurement.Exact(1, "min"));

        Assert.Equal(["°C", "°F", "min"], fit.Parameters.Select(p => p.Unit.ToString()));
        Assert.All(new[] { 20, 176, 2 }, (value, k) => Close.To(value, fit.Parameters[k].Value));
        Close.To(120 * Math.Log(2), fit.Invert(Celsius.Exact(50)).Value);
        Close.To(fit.Parameters[1].In("°C").Uncertainty, fit.Predict(Time.Exact(0)).Uncertainty);
    }

    [Theory]
    [InlineData(1e150)]
    [InlineData(1e-150)]
    public void TheScaleOfTheNumbersPlaysNoPart(double scale)
    {
        var lifetime = FitDecay(Xs, Decay, 5, 1).Parameters[1];

        FitDecay(Xs.Each(x => x / scale), Decay.Each(y => y * Math.Sqrt(scale)), 5 * Math.Sqrt(scale), 1 / scale)
            .Parameters[1].Is(lifetime.Value / scale, lifetime.Uncertainty / scale, 1e-9);
    }

    [Fact]
    public void AStartOfZeroAndAnExactFitAreFine()
    {
        var fit = LeastSquares.Curve(Xs, Xs.Each(x => 3 * Math.Exp(-x / 2)), (x, p) => p[0] * Math.Exp(-x / p[1]) + p[2], 0, 1, 0);

        fit.Parameters[1].Is(2, 0);
        Assert.Equal(0, fit.Parameters[2].Value, 1e-14);
    }

    [Fact]
    public void AModelMayPassThroughInfinityAtAPoint()
    {
        // SciPy's least_squares. At x = 0 each form is 0, whatever the parameters are.
        var ys = With(0.02, 0.01, 0.2, 0.5, 0.69, 0.8, 0.86);
        Func<Measurement, Measurement[], Measurement>[] forms =
        [
            (x, p) => p[0] / (1 + Math.Pow(p[1] / x, p[2])),
            (x, p) => p[0] / (1 + Math.Pow(x / p[1], -p[2])),
            (x, p) => p[0] / (1 + Math.Exp(p[2] * (Math.Log(p[1]) - Math.Log(x)))),
            (x, p) => p[0] * Math.Pow(x, p[2]) / (Math.Pow(p[1], p[2]) + Math.Pow(x, p[2])),
        ];

        foreach (var fit in forms.Select(form => LeastSquares.Curve(Xs, ys, form, 1, 1.5, 1)))
        {
            fit.Parameters[0].Is(0.9983941576061, 0.0627265895452, 1e-8);
            fit.Parameters[1].Is(1.9988562410721, 0.1656593335848, 1e-8);
            fit.Parameters[2].Is(1.9975668029372, 0.2268199240418, 1e-8);
            fit.Predict(0).Is(0, 0);
        }
    }

    [Fact]
    public void AModelMayWriteToItsParameters() => LeastSquares.Curve(Xs, Xs, (x, p) => (p[0] *= 2) * x, 1).Parameters[0].Is(0.5, 0);

    [Fact]
    public void InversionFollowsTheCurveBeyondItsPoints()
    {
        var fit = FitDecay(Xs, Decay, 5, 1);
        foreach (var y in With(0.01, 5, 0.05, 300))
        {
            var expected = fit.Parameters[1] * Math.Log(fit.Parameters[0] / y);
            fit.Invert(y).Is(expected.Value, expected.Uncertainty);
        }

        Assert.Contains("does not reach", Assert.Throws<ArgumentException>(() => fit.Invert(-1)).Message);
        Assert.Contains("does not reach", Assert.Throws<ArgumentException>(() => fit.Invert(0)).Message);
    }

    [Fact]
    public void InversionNeverChoosesBetweenTwoAnswers()
    {
        var fit = LeastSquares.Polynomial(Xs, Xs.Each(x => (x - 2) * (x - 2)), 2);

        Close.To(4.5, fit.Invert(6.25).Value);
        Assert.Contains("more than once", Assert.Throws<ArgumentException>(() => fit.Invert(2)).Message);
        Assert.Contains("more than once", Assert.Throws<ArgumentException>(() => fit.Invert(100)).Message);
    }

    [Fact]
    public void AFitWithNoSingleMinimumThrows()
    {
        Fails("cannot tell the parameter at index 1", () => LeastSquares.Curve(Xs, Decay, (x, p) => p[0] * p[1] * x, 1, 1));
        Fails("index 1 has no effect", () => LeastSquares.Curve(Xs, Decay, (x, p) => p[0] * x, 1, 1));
        Fails("did not converge", () => FitDecay(Xs, Exact(2, 2, 2, 2, 2, 2), 1, 1));
        Fails("did not converge", () => FitDecay(Xs, With(0.1, 5, 0, 0, 0, 0, 0), 1, 1));
        Fails("did not converge", () => LeastSquares.Curve(Xs, Decay.Each(y => -y), (x, p) => Math.Exp(p[0]), 1));
        Fails("did not converge", () => LeastSquares.Curve(Xs, Xs, (x, p) => p[0] * (1 - Math.Exp(-p[1] * x)), 1, 1));

        static void Fails(string message, Func<object> fit) => Assert.Contains(message, Assert.Throws<ConvergenceException>(fit).Message);
    }

    [Fact]
    public void AModelThatDropsADerivativeIsRefused()
    {
        var onValueOfX = LeastSquares.Curve(Xs, Decay, OfValue, 5, 1);

        Close.To(FitDecay(Xs, Decay, 5, 1).Predict(2).Uncertainty, onValueOfX.Predict(2).Uncertainty, 1e-9);
        Refused("derivative by x", () => onValueOfX.Predict(new(2, 0.1)));
        Refused("derivative by x", () => LeastSquares.Curve(Xs.Each(x => x.AddUncertainty(0.1)), Decay, OfValue, 5, 1));
        Refused("parameter at index 1", () => LeastSquares.Curve(Xs, Decay, (x, p) => p[0] / p[1] * Math.Exp(-x / p[1].Value), 5, 1));

        static Measurement OfValue(Measurement x, Measurement[] p) => p[0] * Math.Exp(-x.Value / p[1]);
    }

    [Fact]
    public void BadStartsAreNamed()
    {
        Refused("start value", () => LeastSquares.Curve(Xs, Decay, (x, p) => x));
        Refused("index 1 of starts is NaN", () => FitDecay(Xs, Decay, 1, double.NaN));
        Refused("point at index 0", () => LeastSquares.Curve(Xs, Decay, (x, p) => p[0] / x, 1));
        Assert.Contains(
            "starts in (a pure number, s)", Assert.Throws<UnitMismatchException>(() => FitDecay(Xs, Decay, 1, Time.Exact(1))).Message);
    }

    private static FitResult FitDecay(Measurement[] xs, Measurement[] ys, params Measurement[] starts) =>
        LeastSquares.Curve(xs, ys, (x, p) => p[0] * Math.Exp(-x / p[1]), starts);

    private static void Refused(string message, Func<object> fit) =>
        Assert.Contains(message, Assert.Throws<ArgumentException>(fit).Message);
}
