using CsCheck;

namespace UncGen.Tests.Statistics;

public class CorrelatedTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void FullCorrelationCancelsExactly(double r)
    {
        var x = Pair(new(1, 0.1), new(2, 0.1), r);

        Assert.Equal(0, (x[0] - r * x[1]).Uncertainty);
        Close.To(0.2, (x[0] + r * x[1]).Uncertainty);
    }

    [Fact]
    public void InputsMayBeExactOrFarApart()
    {
        var x = Measurement.Correlated([new(1e-20, 1e-22, "kg"), Time.Exact(3), new(1e20, 1e18, "m")], new[,] { { 1, 0.2, 0.5 }, { 0.2, 1, 0 }, { 0.5, 0, 1 } });

        Assert.Equal(Time.Exact(3), (Time)x[1]);
        Close.To(0.01 * Math.Sqrt(3), (x[0] * x[2]).Uncertainty);
    }

    [Fact]
    public void AnInputKeepsItsTraitsAndItsGivenUnit()
    {
        var x = Pair(new Distance(5, Sigma.Uniform(3).WithDegreesOfFreedom(7).AsSystematic(), "mm", "gap"), new(2, Sigma.Normal(1).WithDegreesOfFreedom(9)), 0.3);
        var row = Assert.Single(x[0].Budget());

        Assert.Equal(("gap", 7, true, "mm"), (row.Label, row.DegreesOfFreedom, row.IsSystematic, row.Input.Unit.ToString()));
        Assert.Equal(Distribution.Uniform, x[0].Deviation.Terms()[0].Traits.Distribution);
        Assert.Equal((7, 9), (x[0].DegreesOfFreedom, x[1].DegreesOfFreedom));
    }

    [Theory]
    [InlineData(0.05)]
    [InlineData(-0.5)]
    [InlineData(1)]
    public void AnInputThatHardlyMovesSigmaDoesNotSetTheCoverageFactor(double r)
    {
        var x = Pair(new(10, 1), new(0, Sigma.Normal(0.01).WithDegreesOfFreedom(2)), r);

        Close.To(1.96, x.Sum().Expanded().CoverageFactor, 1e-3);
    }

    [Theory]
    [InlineData(1e-9)]
    [InlineData(0.3)]
    public void InputsWithUnlikeDegreesOfFreedomCountByTheirShares(double r)
    {
        // Satterthwaite's 2·u⁴/Var(u²), for u² = a² + b² + 2rab with independent estimates of a = 3 and b = 4.
        var x = Pair(new(0, Sigma.Normal(3).WithDegreesOfFreedom(7)), new(0, Sigma.Normal(4).WithDegreesOfFreedom(9)), r);

        Close.To(Math.Pow(25 + 24 * r, 2) / (Math.Pow(9 + 12 * r, 2) / 7 + Math.Pow(16 + 12 * r, 2) / 9), x.Sum().DegreesOfFreedom);
    }

    [Fact]
    public void CorrelatedInputsNeverHaveFewerDegreesOfFreedomThanTheirPoorest()
    {
        var five = Sigma.Normal(1).WithDegreesOfFreedom(5);
        var cancelling = Pair(new(0, five), new(0, Sigma.Normal(0.99).WithDegreesOfFreedom(50)), -1);

        Close.To(5, cancelling.Sum().DegreesOfFreedom, 1e-9);
        Assert.Equal(5, Pair(new(0, five), new(0, five), 0.3).Sum().DegreesOfFreedom);
    }

    [Fact]
    public void UncorrelatedInputsStayApartInDegreesOfFreedom()
    {
        var sigma = Sigma.Normal(1).WithDegreesOfFreedom(4);

        Close.To(8, Pair(new(1, sigma), new(2, sigma), 0).Sum().DegreesOfFreedom);
    }

    [Fact]
    public void RandomAndSystematicPartsStillAddInQuadrature()
    {
        var systematic = Sigma.Normal(4).AsSystematic();
        var x = Pair(new Measurement(1, 3, label: "a").AddUncertainty(systematic), new Measurement(1, 1, label: "b").AddUncertainty(1, "c").AddUncertainty(systematic), 0.5);

        Close.To(Math.Sqrt(25 + 18 + 5 * Math.Sqrt(18)), x.Sum().Uncertainty);
        Close.To(x.Sum().Uncertainty, double.Hypot(x.Sum().RandomUncertainty, x.Sum().SystematicUncertainty));
        Assert.Equal("b, c", x[1].Budget()[1].Label);
    }

    [Fact]
    public void AnyValidMatrixIsReproduced() => Gen.Int.Check(seed =>
    {
        // Combinations of three sources have valid correlations, and singular ones where there are more than three.
        var random = new Random(seed);
        int count = random.Next(2, 6);
        Measurement[] sources = [new(0, 1), new(0, 1), new(0, 1)];
        Measurement[] wanted = [.. Enumerable.Range(0, count).Select(_ => sources.Select(source => source * (random.NextDouble() - 0.5)).Sum())];
        Measurement[] inputs = [.. wanted.Select(_ => new Measurement(1, random.Next(2)) - new Measurement(0, Sigma.Normal(random.Next(3)).AsSystematic()))];
        var matrix = new double[count, count];
        var cells = Enumerable.Range(0, count * count).Select(k => (I: k / count, J: k % count)).ToList();
        cells.ForEach(cell => matrix[cell.I, cell.J] = wanted[cell.I].CorrelationWith(wanted[cell.J]));

        var x = Measurement.Correlated(inputs, matrix);
        foreach (var (i, j) in cells)
        {
            Assert.Equal(matrix[i, j] * inputs[i].Uncertainty * inputs[j].Uncertainty, x[i].CovarianceWith(x[j]), 1e-10);
            Close.To(inputs[i].RandomUncertainty, x[i].RandomUncertainty, 1e-10);
            Close.To(inputs[i].SystematicUncertainty, x[i].SystematicUncertainty, 1e-10);
        }
    });

    [Theory]
    [InlineData("asymmetric", 1, 0.5, 0.4, 1)]
    [InlineData("[0, 1] is 1.5", 1, 1.5, 1.5, 1)]
    [InlineData("[0, 1] is NaN", 1, double.NaN, 0, 1)]
    [InlineData("not covariances", 1, 0, 0, 0.04)]
    public void ABadEntryIsNamed(string message, double a, double b, double c, double d) =>
        Assert.Contains(message, Assert.Throws<ArgumentException>(() => Measurement.Correlated([new(1, 1), new(2, 1)], new[,] { { a, b }, { c, d } })).Message);

    [Theory]
    [InlineData(0.9, 0.9, -0.9)]
    [InlineData(1, 1, 0.999)]
    [InlineData(1, 0.5, 0.4)]
    public void ImpossibleCorrelationsAreRefused(double ab, double ac, double bc) => Assert.Contains("positive semi-definite", Assert.Throws<ArgumentException>(
        () => Measurement.Correlated([new(1, 1), new(2, 1), new(3, 1)], new[,] { { 1, ab, ac }, { ab, 1, bc }, { ac, bc, 1 } })).Message);

    [Fact]
    public void TheMatrixMustFitTheValues() =>
        Assert.Contains("2 × 2", Assert.Throws<ArgumentException>(() => Measurement.Correlated([new(1, 1), new(2, 1)], new double[2, 3])).Message);

    private static Measurement[] Pair(Measurement a, Measurement b, double r) => Measurement.Correlated([a, b], new[,] { { 1, r }, { r, 1 } });
}
