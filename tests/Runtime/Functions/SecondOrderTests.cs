namespace UncGen.Tests.Functions;

public class SecondOrderTests
{
    [Fact]
    public void TheEndGaugeOfTheGumRisesFrom32To34Nanometres()
    {
        // H.1.7. The added variance is lₛ²·u²(δα)·u²(θ) + lₛ²·u²(αₛ)·u²(δθ), beside terms that are 10⁷ times smaller.
        Measurement[] inputs =
        [
            new(50_000_623, 25, "nm"), new(215, 9.7, "nm"), new(11.5e-6, 1.2e-6, "1/K"),
            new(-0.1, 0.41, "ΔK"), new(0, 0.58e-6, "1/K"), new(0, 0.029, "ΔK"),
        ];
        static Measurement Length(IReadOnlyList<Measurement> x) => x[0] + x[1] - x[0] * (x[4] * x[3] + x[2] * x[5]);
        var length = Propagate.SecondOrder(Length, inputs);

        Assert.Equal("50000838 32", $"{length.Value:F0} {Length(inputs).Uncertainty:F0}");
        Assert.Equal(34, Math.Round(length.Uncertainty));
        var added = length.Budget().Single(row => row.Label == "second order");
        Close.To(50_000_623 * double.Hypot(0.58e-6 * 0.41, 1.2e-6 * 0.029), added.Uncertainty, 1e-6);
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(0.6, 1)]
    [InlineData(-1, 1e-100)]
    public void AProductOfZerosHasTheVarianceOfIsserlis(double r, double scale)
    {
        var x = Measurement.Correlated([new(0, 2 * scale, "V"), new(0, 3, "A")], new[,] { { 1, r }, { r, 1 } });
        var power = Propagate.SecondOrder((a, b) => a * b, x[0], x[1]);

        Assert.Equal((0, "W"), (power.Value, power.Unit.ToString()));
        Close.To(6 * scale * Math.Sqrt(1 + r * r), power.Uncertainty, 1e-9);
    }

    [Fact]
    public void TheThirdDerivativeCountsWithItsSign()
    {
        var x = new Measurement(0, 0.3);

        Close.To(Math.Sqrt(0.09 + 1.5 * 0.0081), Propagate.SecondOrder(a => Math.Exp(a), x).Uncertainty, 1e-8);
        Close.To(Math.Sqrt(0.09 - 0.0081), Propagate.SecondOrder(a => Math.Sin(a), x).Uncertainty, 1e-8);
        Assert.Throws<ArgumentException>(() => Propagate.SecondOrder(a => Math.Sin(a), 5 * x));
    }

    [Fact]
    public void ALinearFunctionAndExactArgumentsGainNothing()
    {
        Distance a = new(1e6, 1e-3), b = new(2, 0.5);

        Assert.Equal(2, Propagate.SecondOrder((x, y) => 3 * x - y, a, b).Budget().Count);
        Assert.Equal(Measurement.Exact(4), Propagate.SecondOrder(x => x * x, 2));
    }

    [Fact]
    public void ACapturedMeasurementIsRefused()
    {
        var captured = new Measurement(0, 1);

        Assert.Contains("as an argument", Assert.Throws<ArgumentException>(
            () => Propagate.SecondOrder(a => a * captured, new Measurement(0, 1))).Message);
    }

    [Theory]
    [InlineData("Max", 5, 0.1)]
    [InlineData("Max", 5.002, 0.1)]
    [InlineData("Max", 5.1, 0.1)]
    [InlineData("Min", 4.99, 0.1)]
    [InlineData("Abs", 0.02, 1)]
    [InlineData("Abs", -1.5, 1)]
    [InlineData("clamp", 0.95, 0.1)]
    [InlineData("clamp", 1.1, 0.1)]
    [InlineData("slight corner", 0.02, 1)]
    public void ACornerNearTheArgumentsIsRefused(string name, double x, double sigma)
    {
        var refusal = Assert.Throws<ArgumentException>(() => WithCorner(name, new Measurement(x, sigma)));

        Assert.Contains("has a corner", refusal.Message);
    }

    [Theory]
    [InlineData("Max", 5.4, 0.1, 0.1)]
    [InlineData("Abs", 3, 1, 1)]
    [InlineData("clamp", 2, 0.1, 0)]
    [InlineData("slight corner", 0.5, 1, 1.01)]
    public void ACornerThatHardlyMattersIsLeftOut(string name, double x, double sigma, double expected) =>
        Close.To(expected, WithCorner(name, new Measurement(x, sigma)).Uncertainty);

    [Fact]
    public void APoleOrTheEdgeOfTheDomainWithinAFewSigmaIsNoCorner()
    {
        var x = new Measurement(2.1, 1);

        Close.To(Math.Sqrt(Math.Pow(2.1, -4) + 8 * Math.Pow(2.1, -6)), Propagate.SecondOrder(a => 1 / a, x).Uncertainty, 1e-6);
        Close.To(Math.Sqrt(0.25 / 2.1 + 7.0 / 32 * Math.Pow(2.1, -3)), Propagate.SecondOrder(a => Math.Sqrt(a), x).Uncertainty, 1e-6);
    }

    private static Measurement WithCorner(string name, Measurement x) => name switch
    {
        "Max" => Propagate.SecondOrder((a, b) => Math.Max(a, b), x, new Measurement(5, 0.1)),
        "Min" => Propagate.SecondOrder((a, b) => Math.Min(a, b), x, new Measurement(5, 0.1)),
        "Abs" => Propagate.SecondOrder(a => Math.Abs(a), x),
        "clamp" => Propagate.SecondOrder(a => Math.Min(Math.Max(a, 0), 1), x),
        _ => Propagate.SecondOrder(a => a + 0.01 * Math.Abs(a), x),
    };
}
