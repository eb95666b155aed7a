namespace UncGen.Tests.Columns;

/// <summary>Holds compiled fits to <c>LeastSquares.Curve</c> with the same formula as a lambda.</summary>
public partial class CompiledFitTests
{
    private static readonly Voltage Offset = new(1, 0.02, label: "offset");

    private static readonly Measurement[] Starts = [Voltage.Exact(3), Time.Exact(1), Voltage.Exact(0.5)];

    /// <summary>Lengths around a vector and a block.</summary>
    [Theory]
    [InlineData(5)]
    [InlineData(8)]
    [InlineData(511)]
    [InlineData(512)]
    [InlineData(1029)]
    [InlineData(5003)]
    public void AnyNumberOfPointsGivesTheLambdasFit(int count) => AssertSameDecay(Times(count), Volts(count));

    [Fact]
    public void PointsOnTheCurveGiveItsParameters()
    {
        var volts = new Column<Voltage>(Times(50).Select(t => 5 * Math.Exp(-t.Value / 2) + 1), 0.1);
        var fit = DecayFit(Times(50), volts, Starts[0], Starts[1], Starts[2]);

        Assert.Equal([5, 2, 1], fit.Parameters.Select(parameter => Math.Round(parameter.Value, 10)));
        Assert.Equal(["V", "s", "V"], fit.Parameters.Select(parameter => parameter.Unit.ToString()));
    }

    [Fact]
    public void EveryKindOfErrorIsTreatedAlike()
    {
        var times = Times(40);
        var volts = Volts(40);

        AssertSameDecay(times.AddUncertainty(0.03), volts);
        AssertSameDecay(times.AddUncertainty(Sigma.Relative(0.01).AsSystematic()), volts.AddUncertainty(Sigma.Normal(0.1).AsSystematic()));
        AssertSameDecay(times, volts * new Measurement(1, 0.02));
        AssertSameDecay(times[1..], (volts[1..] + volts[..^1]) / 2);
        AssertSameDecay(times, new Column<Voltage>(volts.Values));
        AssertSameDecay(times.ToList(), volts.ToArray());
    }

    [Fact]
    public void OptionsAreFollowed()
    {
        AssertSameDecay(Times(40), Volts(40), new() { ScaleByChiSquare = true });
        AssertSameDecay(Times(40), Volts(40), new() { Unweighted = true });
        Assert.ThrowsAny<OperationCanceledException>(() =>
            DecayFit(Times(40), Volts(40), Starts[0], Starts[1], Starts[2], new() { CancellationToken = new(canceled: true) }));
    }

    [Fact]
    public void PointsInOtherUnitsAreConverted()
    {
        AssertSameDecay(Times(40).In("ms").AddUncertainty(20), Volts(40).In("mV"));

        var celsius = new Column<Celsius>(Volts(40).Values, 0.05).In("°F");
        var kelvins = new Column<Celsius>(Times(40).Values).In("K");
        AssertSame(
            LeastSquares.Curve(kelvins, celsius, (x, p) => Drift(x, p[0], p[1]), Celsius.Exact(1), 1.0),
            DriftFit(kelvins, celsius, Celsius.Exact(1), 1.0));
    }

    [Fact]
    public void AStaticMeasurementReachesTheParameters()
    {
        var fit = AboveOffsetFit(Times(40), Volts(40), Starts[0], Starts[1], power: 1);

        AssertSame(LeastSquares.Curve(Times(40), Volts(40), (t, p) => AboveOffset(t, p[0], p[1], 1), Starts[0], Starts[1]), fit, sameSources: false);
        Assert.InRange(fit.Parameters[1].CorrelationWith(Offset), -1, -0.5);
    }

    /// <summary>At the first points the exponential overflows, and the curve is zero with no slope.</summary>
    [Fact]
    public void PointsThatOverflowAreLeftToTheMethod()
    {
        double[] xs = [-2000, -1000, -2, -1, 0, 1, 2, 3, 1000];
        Column<Measurement> x = new(xs), y = new(xs.Select(value => 1 / (1 + Math.Exp(0.5 - value)) + 0.01 * Math.Sin(value)), 0.01);

        AssertSame(LeastSquares.Curve(x, y, (at, p) => Logistic(at, p[0], p[1]), 0.1, 1.2), LogisticFit(x, y, 0.1, 1.2));
    }

    /// <summary>The power has no derivative of its usual form at x = 0, and the branch that is not taken is NaN.</summary>
    [Fact]
    public void BranchesAndPowersHaveTheLambdasDerivatives()
    {
        double[] xs = [.. Enumerable.Range(-6, 20).Select(i => i / 2.0)];
        var x = new Column<Measurement>(xs);
        var y = new Column<Measurement>(xs.Select(at => (at < 0 ? Math.Sin(1.2 * at) : Math.Pow(at / 2, 1.5)) + 0.02 * Math.Cos(9 * at)), 0.02);

        AssertSame(LeastSquares.Curve(x, y, (at, p) => Pieces(at, p[0], p[1], p[2]), 1.1, 1.8, 1.3), PiecesFit(x, y, 1.1, 1.8, 1.3));
    }

    [Fact]
    public void AFormulaThatHasNoKernelIsFittedToo()
    {
        var masses = new Column<Measurement>([1.0, 2.0, 3.0], "u");
        var ratios = new Column<Measurement>([1.7, 3.3, 5.0], 0.1);

        AssertSame(LeastSquares.Curve(masses, ratios, (m, p) => PerMass(m, p[0]), 1.0), PerMassFit(masses, ratios, 1.0));
    }

    [Fact]
    public void BadInputIsRefusedAsTheLambdaRefusesIt()
    {
        AssertSameError<ArgumentException>(Times(5), Volts(6), Starts);
        AssertSameError<ArgumentException>(Times(2), Volts(2), Starts);
        AssertSameError<ArgumentException>(Times(9), Volts(9), [Starts[0], Time.Exact(0), Starts[2]]);
        AssertSameError<ArgumentException>(Times(9), Volts(9), [Starts[0], Time.Exact(double.NaN), Starts[2]]);
        AssertSameError<UnitMismatchException>(Volts(9), Volts(9), Starts);
        AssertSameError<UnitMismatchException>(Times(9), Times(9), Starts);
        AssertSameError<ArgumentNullException>(Times(9), (Column<Voltage>)null, Starts);
    }

    private static Column<Time> Times(int count) => new(Enumerable.Range(0, count).Select(i => 10.0 * i / count));

    private static Column<Voltage> Volts(int count) =>
        new(Times(count).Select((t, i) => 5 * Math.Exp(-t.Value / 2) + 1 + 0.07 * Math.Sin(i * i)), 0.05);

    private static void AssertSameDecay<TX, TY>(IReadOnlyList<TX> xs, IReadOnlyList<TY> ys, FitOptions options = null)
        where TX : IMeasured<TX>
        where TY : IMeasured<TY> => AssertSame(
            LeastSquares.Curve(xs, ys, (t, p) => Decay(t, p[0], p[1], p[2]), Starts, options ?? new()),
            DecayFit(xs, ys, Starts[0], Starts[1], Starts[2], options),
            sameSources: options is null && ys[0].Uncertainty > 0);

    private static void AssertSameError<TError>(MeasuredColumn xs, MeasuredColumn ys, Measurement[] starts)
        where TError : Exception
    {
        Column<Measurement> x = +xs, y = ys is null ? null : +ys;
        Assert.Equal(
            Assert.Throws<TError>(() => LeastSquares.Curve(x, y, (t, p) => Decay(t, p[0], p[1], p[2]), starts)).Message,
            Assert.Throws<TError>(() => DecayFit(x, y, starts[0], starts[1], starts[2])).Message);
    }

    /// <param name="expected">The lambda's fit.</param>
    /// <param name="actual">The compiled one.</param>
    /// <param name="sameSources">Both fits have the same points, and neither makes sources of its own from their scatter.</param>
    private static void AssertSame(FitResult expected, FitResult actual, bool sameSources = true)
    {
        Close.To(expected.ChiSquare, actual.ChiSquare, 1e-9);
        Assert.Equal(expected.DegreesOfFreedom, actual.DegreesOfFreedom);
        foreach (var (wanted, found) in Results(expected).Zip(Results(actual)))
        {
            Assert.Equal(wanted.Unit, found.Unit);
            Assert.Equal(wanted.Value, found.Value, 1e-7 * wanted.Uncertainty);
            Close.To(wanted.Uncertainty, found.Uncertainty, 1e-7);
            Assert.True(!sameSources || (found - wanted).Uncertainty <= 1e-7 * wanted.Uncertainty);
        }

        static Measurement[] Results(FitResult fit) => [.. fit.Parameters, fit.Predict(fit.Xs[2]), fit.Residuals[2]];
    }

    [MeasurementModel(Fit = true)]
    private static Voltage Decay(Time t, Voltage a, Time tau, Voltage c) => a * Math.Exp(-t / tau) + c;

    [MeasurementModel(Fit = true)]
    private static Voltage AboveOffset(Time t, Voltage a, Time tau, int power) => a * Math.Exp(-Math.Pow(t / tau, power)) + Offset;

    [MeasurementModel(Fit = true)]
    private static Celsius Drift(Celsius air, Celsius atZero, Measurement gain) => atZero + gain * (air - Celsius.Exact(0));

    [MeasurementModel(Fit = true)]
    private static Measurement Logistic(Measurement x, Measurement middle, Measurement rate) => 1 / (1 + Math.Exp(rate * (middle - x)));

    [MeasurementModel(Fit = true)]
    private static Measurement Pieces(Measurement x, Measurement rate, Measurement scale, Measurement power) =>
        x.Value < 0 ? Math.Sin(rate * x) : Math.Pow(x / scale, power);

    [MeasurementModel(Fit = true)]
    private static Measurement PerMass(Measurement mass, Measurement gain) => gain * mass / Measurement.Exact(1e-27, "kg");
}
