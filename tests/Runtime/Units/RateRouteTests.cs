namespace UncGen.Tests.UnitRules;

[Measured(Unit = "1/min")]
public readonly partial struct TurnRate;

[Measured(Unit = "V/rpm")]
public readonly partial struct BackEmfConstant;

/// <summary>A rate keeps its count of cycles or radians on every route, and no right formula is refused for it.</summary>
public class RateRouteTests
{
    private static readonly Measurement Volt = new(2, 0.01, "V");
    private static readonly Measurement Radius = new(0.5, 0.01, "m");
    private static readonly Measurement Second = Measurement.Exact(1, "s");
    private static readonly Measurement Motor = new(3000, 10, "rpm");
    private static readonly Measurement Mains = new(50, 0.1, "Hz");
    private static readonly Measurement ComputedVolt = Math.Sqrt(2) * Volt;

    /// <summary>Each route gives back the rate that it is given.</summary>
    private static readonly Dictionary<string, Func<Measurement, Measurement>> ToTheRate = new()
    {
        ["times a percentage"] = rate => 2 * rate * Measurement.Exact(50, "%"),
        ["times a measured ratio"] = rate => rate * new Measurement(0.5, 0.01) * 2,
        ["times a count"] = rate => rate * Measurement.Exact(1, "counts"),
        ["root of the square"] = rate => Math.Sqrt(rate * rate),
        ["root of a power"] = rate => Math.Cbrt(Math.Pow(rate, 3)),
        ["root of a difference of squares"] = rate => Math.Sqrt(2 * rate * rate - rate * rate),
        ["square over the rate"] = rate => rate * rate / rate,
        ["reciprocal of the reciprocal"] = rate => 1 / (1 / rate),
        ["rate per volt times volts"] = rate => rate / Volt * Volt,
        ["volts over volts per rate"] = rate => Volt / (Volt / rate),
        ["acceleration times a time"] = rate => rate / Second * Second,
        ["sum with a bare rate"] = rate => Measurement.Exact(0, "1/s") + rate,
        ["greater of it and a bare rate"] = rate => Math.Max(Measurement.Exact(0, "1/s"), rate),
        ["hypotenuse with a bare rate"] = rate => Math.Hypot(Measurement.Exact(0, "1/s"), rate),
        ["mean"] = rate => new[] { rate, rate, rate }.Mean(),
        ["weighted mean"] = rate => new[] { rate.AddUncertainty(1.1), rate.AddUncertainty(2.3) }.WeightedMean(),
        ["integral"] = rate => Propagate.Integral(_ => rate / Second, 0 * Second, Second),
        ["trapezoid"] = rate => Propagate.Trapezoid([0 * Second, Second], new[] { rate / Second, rate / Second }),
        ["interpolation"] = rate => Propagate.Interpolate([0 * Second, 7 * Second], new[] { rate, rate }, Math.Sqrt(2) * Second),
        ["root of an equation"] = rate => Propagate.Root(x => x - rate, rate / 3, rate * 2),
        ["second order"] = rate => Propagate.SecondOrder(x => Math.Sqrt(x * x), rate),
        ["slope times x"] = rate => LeastSquares.Line(Multiples(Volt), Multiples(rate)).Slope * Volt,
        ["value of a fit"] = rate => LeastSquares.Line(Multiples(Volt), Multiples(rate)).Predict(Volt),
        ["inverse of a fit"] = rate => LeastSquares.Line(Multiples(rate), Multiples(Volt)).Invert(Volt),
        ["columns"] = rate => Math.Sqrt(Multiples(rate) * Multiples(rate))[0],
        ["column per volt times volts"] = rate => (Multiples(rate) / Volt * Volt)[0],
        ["complex magnitude"] = rate => new ComplexMeasurement(0.6 * rate, 0.8 * rate).Magnitude,
        ["complex root"] = rate => ComplexMeasurement.Sqrt((ComplexMeasurement)rate * rate).Real,
        ["complex quotient and product"] = rate => ((ComplexMeasurement)rate / Volt * Volt).Real,
        ["complex factor"] = rate => ((ComplexMeasurement)rate * new System.Numerics.Complex(1, 2)).Real,
        ["solution"] = rate => MeasuredMatrix.Solve(new Measurement[,] { { 1, 1 }, { 1, -1 } }, [1.5 * rate, 0.5 * rate])[0],
        ["solution of a chain"] = rate => MeasuredMatrix.Solve(new Measurement[,] { { 2, 0 }, { 2, -1 } }, [rate, 0])[1],
        ["matrix product"] = rate => MeasuredMatrix.Multiply(new Measurement[,] { { 0.5, 0.5 } }, [rate, rate])[0],
        ["inverse of the inverse"] = rate => MeasuredMatrix.Inverse(MeasuredMatrix.Inverse(new[,] { { rate, 0 }, { rate, rate } }))[1, 0],
        ["root of a determinant"] = rate => Math.Sqrt(MeasuredMatrix.Determinant(new[,] { { rate, 0 }, { rate, rate } })),
        ["archive"] = ThroughArchive,
        ["text"] = rate => Measurement.Parse(rate.ToString("R")),
    };

    /// <summary>Each route gives 2 V over the rate.</summary>
    private static readonly Dictionary<string, Func<Measurement, Measurement>> ToVoltsPerRate = new()
    {
        ["quotient"] = rate => Volt / rate,
        ["slope over a wide range"] = rate => LeastSquares.Line(Multiples(1000 * rate), Multiples(1000 * Volt)).Slope,
        ["times the reciprocal"] = rate => Volt * Math.Pow(rate, -1),
        ["reciprocal of the coefficient"] = rate => 1 / (rate / Volt),
        ["written unit"] = rate => new Measurement(2 / rate.Value, 0, $"V/({rate.Unit})"),
        ["slope of a line"] = rate => LeastSquares.Line(Multiples(rate), Multiples(Volt)).Slope,
        ["slope of a proportion"] = rate => LeastSquares.Proportional(Multiples(rate), Multiples(Volt)).Slope,
        ["coefficient of a polynomial"] = rate => LeastSquares.Polynomial(Multiples(rate), Multiples(Volt), 2).Parameters[1],
        ["parameter of a curve"] = rate =>
            LeastSquares.Curve(Multiples(rate), Multiples(Volt), (x, p) => p[0] * x, 3 * Volt / rate).Parameters[0],
        ["columns"] = rate => (Multiples(Volt) / Multiples(rate))[1],
        ["complex quotient"] = rate => (new ComplexMeasurement(Volt, Volt) / rate).Real,
        ["solution"] = rate => MeasuredMatrix.Solve(new[,] { { rate, 1 }, { 2 * rate, 1 } }, [Volt, 2 * Volt])[0],
    };

    /// <summary>The formula, the unit that it is converted to, and its value by hand.</summary>
    private static readonly Dictionary<string, (Func<Measurement> Formula, string Unit, double Expected)> RightFormulas = new()
    {
        ["rim speed over a wavelength"] = (() => Motor * Radius / Measurement.Exact(2, "m"), "Hz", 25 * Math.PI),
        ["wave speed over a radius"] = (() => Mains * Measurement.Exact(2, "m") / Radius, "rad/s", 200),
        ["hf over ħ"] = (() => Codata.PlanckConstant * Mains / Codata.ReducedPlanckConstant, "rad/s", 100 * Math.PI),
        ["a turn for each cycle"] = (() => Mains * Measurement.Exact(360, "°"), "rpm", 3000),
        ["steps of an angle"] = (() => Motor / Measurement.Exact(1.8, "°"), "Hz", 10_000),
        ["pulses of an encoder"] = (() => Motor * Measurement.Exact(500, "counts/rev"), "Hz", 25_000),
        ["reciprocal of 2π over ω"] = (() => 1 / (2 * Math.PI / Motor), "Hz", 50),
        ["2π over a period"] = (() => 2 * Math.PI / (1 / Mains), "rad/s", 100 * Math.PI),
        ["2π after a quotient"] = (() => Volt / Motor * 2 * Math.PI, "V/Hz", 0.04),
        ["2π before a quotient"] = (() => 2 * Math.PI * Volt / Motor, "V/Hz", 0.04),
        ["2π in a computed voltage, before a quotient"] = (() => 2 * Math.PI * ComputedVolt / Motor, "V/Hz", 0.04 * Math.Sqrt(2)),
        ["2π in a computed voltage"] =
            (() => 2 * Math.PI * ComputedVolt * Measurement.Exact(1, "Hz/V"), "rad/s", 4 * Math.PI * Math.Sqrt(2)),
        ["2π times a type per rpm"] = (() => 2 * Math.PI * new BackEmfConstant(0.001, 0), "V/Hz", 0.06),
        ["2π after a root"] = (() => Math.Sqrt(Motor * Motor) / (2 * Math.PI), "Hz", 50),
        ["2π in a matrix"] = (() => MeasuredMatrix.Solve(new Measurement[,] { { 2 * Math.PI } }, [Motor])[0], "Hz", 50),
        ["2π in a column"] = (() => (2 * Math.PI * Multiples(new Measurement(0.9, 0.1)) * Mains)[0], "rad/s", 90 * Math.PI),
        ["2π in a sweep from zero"] = (() => (2 * Math.PI * (Multiples(Volt) - Volt) * (Mains / Volt))[1], "rad/s", 100 * Math.PI),
        ["a wavelength plus a radius"] = (() => Radius / Second / Mains + Radius / Second / Motor, "m", 0.01 + 0.005 / Math.PI),
        ["a flux from volts per rpm"] = (() => Volt / Motor, "Wb", 0.02 / Math.PI),
    };

    public static TheoryData<string> RoutesToTheRate => [.. ToTheRate.Keys];

    public static TheoryData<string> RoutesToVoltsPerRate => [.. ToVoltsPerRate.Keys];

    public static TheoryData<string> NamesOfRightFormulas => [.. RightFormulas.Keys];

    [Theory]
    [MemberData(nameof(RoutesToTheRate))]
    public void ARateKeepsItsCount(string route)
    {
        Converts(ToTheRate[route](Motor), 3000, "rpm", butNotTo: "Hz");
        Converts(ToTheRate[route](Mains), 50, "Hz", butNotTo: "rad/s");
        Converts(ToTheRate[route](Mains.In("1/min")), 50, "Hz", butNotTo: "rpm");
    }

    [Theory]
    [MemberData(nameof(RoutesToVoltsPerRate))]
    public void ACoefficientKeepsItsCount(string route)
    {
        Converts(ToVoltsPerRate[route](Motor), 2.0 / 3000, "V/rpm", butNotTo: "V/Hz");
        Converts(ToVoltsPerRate[route](Mains), 2.0 / 50, "V/Hz", butNotTo: "V·s/rad");
    }

    [Theory]
    [MemberData(nameof(NamesOfRightFormulas))]
    public void ARightFormulaIsNotRefused(string name)
    {
        var (formula, unit, expected) = RightFormulas[name];
        Close.To(expected, formula().In(unit).Value);
    }

    [Theory]
    [InlineData("Hz²", "rad²/s²")]
    [InlineData("1/Hz", "s/rev")]
    [InlineData("V/√Hz", "V/√(rad/s)")]
    [InlineData("N·m/Hz", "N·m·s/rad")]
    public void CyclesAndRadiansDifferAtEveryPower(string cycles, string radians) =>
        Assert.Throws<UnitMismatchException>(() => Measurement.Exact(1, cycles).In(radians));

    [Fact]
    public void AFeedOverAPitchCountsRadians() =>
        Converts(Measurement.Exact(300, "mm/min") / Measurement.Exact(2, "mm/rev"), 150, "rpm", butNotTo: "Hz");

    [Fact]
    public void AFlowOverAFrequencyIsNotPerRadian() =>
        Converts(Measurement.Exact(100, "mL/s") / Mains, 2, "mL", butNotTo: "mL/rev");

    [Fact]
    public void ARefusalNamesACountThatTheSymbolDoesNotShow() => Assert.Contains(
        "The value in Wb was computed from rad/s, rpm", Assert.Throws<UnitMismatchException>(() => (Volt / Motor).In("V/Hz")).Message);

    [Fact]
    public void EquationsDoNotAddCyclesToRadians()
    {
        Measurement[,] mixing = { { 1, 1 }, { 1, -1 } };
        Assert.Contains("a[1, 0]", Assert.Throws<UnitMismatchException>(() => MeasuredMatrix.Solve(mixing, [Mains, Motor])).Message);
        Assert.Contains("b[1]", Assert.Throws<UnitMismatchException>(() => MeasuredMatrix.Multiply(mixing, [Mains, Motor])).Message);
    }

    private static void Converts(Measurement result, double expected, string unit, string butNotTo)
    {
        Assert.Equal(expected, result.In(unit).Value, 1e-6 * expected);
        Assert.Throws<UnitMismatchException>(() => result.In(butNotTo));
    }

    /// <summary>One to four times a value, each with a σ of its own.</summary>
    private static Column<Measurement> Multiples(Measurement x) =>
        new([x.Value, 2 * x.Value, 3 * x.Value, 4 * x.Value], 0.01 * x.Value, x.Unit.ToString());

    private static Measurement ThroughArchive(Measurement x)
    {
        string path = Path.GetTempFileName();
        try
        {
            MeasurementArchive.Save(path, ("x", x));
            return MeasurementArchive.Load(path).Get("x");
        }
        finally
        {
            File.Delete(path);
        }
    }
}
