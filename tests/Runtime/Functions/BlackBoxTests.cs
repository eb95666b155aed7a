namespace UncGen.Tests.Functions;

public class BlackBoxTests
{
    public static TheoryData<string, double, double, double, double> Cases => new()
    {
        // The function, x, σ, the derivative there, and the tolerance.
        { "cube", 1e-9, 1e-11, 3e-18, 1e-9 },
        { "cube", 1e9, 1e7, 3e18, 1e-9 },
        { "cube", 1e9, 1e-5, 3e18, 1e-9 },
        { "cube", 1e-200 * 1e110, 1e-92, 3e-180, 1e-9 },
        { "log", 1e-9, 1e-8, 1e9, 1e-9 },
        { "sin", 1e9, 1e-3, Math.Cos(1e9), 1e-6 },
        { "sin", 1, 4 * Math.PI, Math.Cos(1), 1e-9 },
        { "1 + x", 0, 1e-20, 1, 1e-9 },
        { "1 + x", 1e-9, 1e-11, 1, 1e-9 },
        { "sqrt", 1e-9, 1e-3, 0.5 / Math.Sqrt(1e-9), 1e-8 },
        { "exp up to 1", 1, 0.1, Math.E, 1e-8 },
        { "exp up to 1", 0.9999, 0.1, Math.Exp(0.9999), 1e-8 },
        { "narrow peak", 0.01, 5, -200 * Math.Exp(-1), 1e-8 },
        { "single precision", 2, 0.01, Math.Exp(2), 1e-3 },
        { "abs", 0, 0.1, 1, 1e-12 },
    };

    [Theory]
    [MemberData(nameof(Cases))]
    public void TheDerivativeIsRightAtAnyScaleAndAtAnEdge(string name, double x, double sigma, double derivative, double tolerance)
    {
        Func<double, double> function = name switch
        {
            "cube" => a => a * a * a,
            "log" => Math.Log,
            "sin" => Math.Sin,
            "1 + x" => a => 1 + a,
            "sqrt" => Math.Sqrt,
            "exp up to 1" => a => a <= 1 ? Math.Exp(a) : throw new InvalidOperationException("Out of range."),
            "narrow peak" => a => Math.Exp(-1e4 * a * a),
            "single precision" => a => MathF.Exp((float)a),
            _ => Math.Abs,
        };
        var input = new Measurement(x, sigma);
        var result = Propagate.BlackBox(function, "", input);

        Assert.Equal(function(x), result.Value);
        Close.To(derivative, result.Budget()[0].Sensitivity, tolerance);
    }

    [Fact]
    public void AFunctionThatIsLevelHasNoSigma()
    {
        Assert.Equal(0, Propagate.BlackBox(x => Math.Max(0, x), "", new Measurement(-1, 0.01)).Uncertainty);
        Assert.Equal(0, Propagate.BlackBox(x => Math.Cos(x), "", new Measurement(0, 0.1)).Uncertainty, 1e-12);
        Assert.Equal(0, Propagate.BlackBox(x => x * x, "", new Measurement(0, 0.1)).Uncertainty, 1e-12);
        Assert.Equal(0, Propagate.BlackBox(_ => 7, "", new Measurement(1, 0.1)).Uncertainty);
    }

    [Fact]
    public void ArgumentsComeInTheirOwnUnitsAndKeepTheirCorrelations()
    {
        var t = new Celsius(20, Sigma.Normal(0.5).WithDegreesOfFreedom(4));
        var p = new Measurement(1013, 2, "hPa") + t.In("K") * Measurement.Exact(1, "Pa/K");
        var density = Propagate.BlackBox((kelvins, pascals) => pascals / (287.05 * kelvins), "kg/m^3", t.In("K"), p.In("Pa"));
        var formula = p / (Measurement.Exact(287.05, "J/(kg K)") * t.In("K"));

        Close.To(formula.Value, density.Value);
        Assert.Equal(0, (density - formula).Uncertainty, 1e-9 * formula.Uncertainty);
        Close.To(formula.DegreesOfFreedom, density.DegreesOfFreedom, 1e-8);
    }

    [Fact]
    public void AListOfArgumentsWorksAndMayBeOverwritten()
    {
        Distance[] legs = [new(3, 0.1), new(4, 0.1), Distance.Exact(12)];
        var diagonal = Propagate.BlackBox(x => Math.Sqrt((x[0] *= x[0]) + x[1] * x[1] + x[2] * x[2]), "m", legs);

        Close.To(0.5 / 13, diagonal.Uncertainty, 1e-9);
    }

    [Fact]
    public void NoValueAndNoDerivativeAreErrors()
    {
        var atEdge = new Measurement(0, 0.1);

        Assert.Contains("gives NaN", Assert.Throws<ArgumentException>(() => Propagate.BlackBox(Math.Log, "", atEdge - 1)).Message);
        Assert.Contains("index 0", Assert.Throws<ConvergenceException>(() => Propagate.BlackBox(Math.Sqrt, "", atEdge)).Message);
        Assert.Throws<ConvergenceException>(() => Propagate.BlackBox(x => x < 0 ? 1 : 2, "", atEdge));
        Assert.Throws<ConvergenceException>(() => Propagate.BlackBox(x => x == 0 ? 1 : double.NaN, "", atEdge));
        Assert.Throws<FormatException>(() => Propagate.BlackBox(x => x, "Kg", atEdge));
    }
}
