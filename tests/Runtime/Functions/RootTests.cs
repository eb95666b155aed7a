namespace UncGen.Tests.Functions;

public class RootTests
{
    [Fact]
    public void LambertsWHasItsClosedFormSigma()
    {
        // W(2) from SciPy, and W′(a) = W / (a(1 + W)).
        const double W = 0.8526055020137254;
        var a = new Measurement(2, 0.1);
        var root = Propagate.Root(x => x * Math.Exp(x) - a, 0, 5);

        Close.To(W, root.Value, 1e-15);
        Close.To(0.1 * W / (2 * (1 + W)), root.Uncertainty);
        Assert.Equal(0, (root * Math.Exp(root) - a).Uncertainty, 1e-15);
    }

    [Theory]
    [InlineData(1e-9)]
    [InlineData(1)]
    [InlineData(1e9)]
    public void ARootHasTheUnitOfItsFirstLimitAtAnyScale(double size)
    {
        var area = new Measurement(4 * size * size, Sigma.Relative(0.02).WithDegreesOfFreedom(5), "mm^2");
        var side = Propagate.Root(x => x * x - area, new Measurement(10 * size, size, "mm"), Distance.Exact(0));

        Assert.Equal(("mm", 5), (side.Unit.ToString(), side.DegreesOfFreedom));
        Close.To(2 * size, side.Value);
        Close.To(0.02 * size, side.Uncertainty);
    }

    [Fact]
    public void APlatinumThermometerIsSolvedInCelsius()
    {
        var ratio = new Measurement(1.385055, 0.0001);
        var t = Propagate.Root(x => Ratio((x - Celsius.Exact(0)) / Warming.Exact(1)) - ratio, Celsius.Exact(0), Celsius.Exact(850));

        Close.To(100, t.Value, 1e-10);
        Close.To(0.0001 / (3.9083e-3 - 2 * 5.775e-7 * 100), t.Uncertainty, 1e-10);

        // IEC 60751.
        static Measurement Ratio(Measurement t) => 1 + 3.9083e-3 * t - 5.775e-7 * t * t;
    }

    [Fact]
    public void AFunctionThatReadsTheValueOfXStillGivesTheRightSigma()
    {
        var a = new Measurement(10, 0.13);

        Close.To(0.01, Propagate.Root(x => Math.Pow(x.Value, 3) + x - a, 0, 5).Uncertainty, 1e-8);
    }

    [Fact]
    public void RootsAtALimitAndAtZeroAreFound()
    {
        var zero = new Measurement(0, 0.2);

        Assert.Equal(new Measurement(0, 0.1), Propagate.Root(x => 2 * x - zero, 0, 1));
        Assert.Equal(new Measurement(0, 0.2), Propagate.Root(x => Math.Sin(x) - zero, -1, 0.7));
        Assert.Equal(Measurement.Exact(3), Propagate.Root(x => x * x - 9, 0, 10));
    }

    [Fact]
    public void WhatIsNoRootIsRefused()
    {
        Refuses("does not change sign", x => x * x + 1);
        Refuses("NaN at x = -1", x => Math.Sqrt(x) - 1);
        Refuses("jumps across zero", x => 1 / (x - 0.3));
        Refuses("jumps across zero", x => Math.Tan(x + 1));
        Refuses("jumps across zero", x => x < 0.3 ? -1 : 1);
        Refuses("outside the function", x => x - new Measurement(1, 0.1));
        Assert.Contains("finite limits", Assert.Throws<ArgumentException>(() => Propagate.Root(x => x, 0, double.NaN)).Message);

        static void Refuses(string reason, Func<Measurement, Measurement> function) =>
            Assert.Contains(reason, Assert.Throws<ArgumentException>(() => Propagate.Root(function, -1 + 1e-9, 2)).Message);
    }

    [Fact]
    public void AJumpIsRefusedHoweverWideTheBracket()
    {
        var place = new Measurement(1, 0.1);
        var refusal = Assert.Throws<ArgumentException>(() => Propagate.Root(x => x < place ? x - 5 : x + 5, -1e9, 1e9));

        Assert.Contains("jumps across zero", refusal.Message);
    }

    [Fact]
    public void TheStepsOfRoundingAreNoJump() => Close.To(0.3, Propagate.Root(x => x + 1e6 - 1e6 - 0.3, 0, 1).Value, 1e-9);

    [Fact]
    public void ARootOnOneOfAFewStairsHasNoSlopeAndIsRefused()
    {
        var target = new Measurement(2, 0.1);

        Assert.Throws<ConvergenceException>(() => Propagate.Root(x => Math.Round(x.Value) - target, 0, 6));
    }
}
