namespace UncGen.Tests.Columns;

public partial class ModelColumnTests
{
    /// <summary>Lengths around a vector and a block, and one that threads share.</summary>
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(7)]
    [InlineData(512)]
    [InlineData(1029)]
    [InlineData(300_001)]
    public void AnyLengthGivesTheClosedForm(int rows)
    {
        var (l, t) = (new Column<Distance>(Ramp(rows), 0.001), new Column<Time>(Ramp(rows).Reverse(), Sigma.Relative(0.002)));
        var g = G(l, t);

        Assert.Equal(rows, g.Count);
        for (int i = 0; i < rows; i++)
        {
            double value = 4 * Math.PI * Math.PI * l.Values[i] / (t.Values[i] * t.Values[i]), sigma = value * double.Hypot(0.001 / l.Values[i], 0.004);
            Assert.True(value == g.Values[i] && Math.Abs(g.Uncertainties[i] / sigma - 1) < 1e-14);
        }
    }

    [Theory]
    [InlineData(1e200)]
    [InlineData(1e-200)]
    public void SigmaNeitherOverflowsNorUnderflows(double size)
    {
        Column<Distance> a = new([size, 1], [0.3 * size, 0.3]), b = new([size, 1], [0.4 * size, 0.4]);

        Assert.Equal([0.5 * size, 0.5], Less(a, b).Uncertainties.ToArray(), Near);
        Assert.Equal([0.4 * size, 0.4], Less(Less(a, b), a).Uncertainties.ToArray(), Near);
        Close.To(0.1 / size, Inverse(new Column<Distance>([size], 0.1 * size)).Uncertainties[0]);
    }

    [Fact]
    public void ARootAtZeroIsExactWhereItsArgumentIs()
    {
        var x = new Column<Distance>([1, 5, 10], 0.1);
        var fromFirst = Root(x, x[0]);

        Assert.Equal([0, 0, 0], Root(x, x).Uncertainties);
        Assert.Equal([0, 0.1 * Math.Sqrt(2) / 4, 0.1 * Math.Sqrt(2) / 6], fromFirst.Uncertainties.ToArray(), Near);
        Close.To((fromFirst[1] + fromFirst[2]).Uncertainty, fromFirst.Sum().Uncertainty);
        Assert.Equal([0, double.PositiveInfinity], Root(new Column<Distance>([1, 1], [0, 0.1]), Distance.Exact(1)).Uncertainties);
    }

    /// <summary>Each xᵢ − mean has the variance σ²(1 − 1/N), and they add up to an exact zero. The shared offset drops out.</summary>
    [Fact]
    public void RowsLessTheirOwnMean()
    {
        var x = new Column<Distance>(Ramp(20_000), 0.1).AddUncertainty(Sigma.Normal(5).AsSystematic());
        var residuals = Less(x, x.Mean());

        Assert.All(residuals.Uncertainties.ToArray(), sigma => Close.To(0.1 * Math.Sqrt(1 - 1 / 20_000.0), sigma));
        Assert.InRange(residuals.Mean().Uncertainty, 0, 1e-14);
    }

    [Fact]
    public void ALongChainOfResultsKeepsItsSources()
    {
        var (start, step) = (new Column<Distance>([1, 2, 3], 0.3), new Distance(1, 0.001));
        Column<Distance> sameStep = start, newSteps = start;
        for (int i = 0; i < 3000; i++)
        {
            (sameStep, newSteps) = (Less(sameStep, step), Less(newSteps, new Distance(1, 0.001)));
        }

        Close.To(3, Less(sameStep, start).Uncertainties[1]);
        Close.To(0.001 * Math.Sqrt(3000), Less(newSteps, start).Uncertainties[1]);
        Close.To(0.3 * Math.Sqrt(2), (newSteps[0] - newSteps[2]).Uncertainty);
    }

    [Fact]
    public void AFitOfResultsIsTheFitOfTheirRows()
    {
        var (l, t) = (new Column<Distance>(Ramp(40), 0.01), new Column<Time>(Ramp(40).Select(Math.Sqrt), 0.02).AddUncertainty(Sigma.Normal(0.01).AsSystematic()));
        foreach (var g in (Column<Gravity>[])[G(l, t), G(new Distance(1, 0.1), t), G(l.Mean(), t), G(l, t[2])])
        {
            var x = new Column<Time>(Ramp(40));
            var (fromColumn, fromRows) = (LeastSquares.Line(x, g).Slope, LeastSquares.Line(x.ToList(), g.ToList()).Slope);

            Assert.Equal(fromRows.Value, fromColumn.Value, 1e-10);
            Assert.InRange((fromColumn - fromRows).Uncertainty / fromRows.Uncertainty, 0, 1e-10);
            Close.To(g.ToList().WeightedMean().Uncertainty, g.WeightedMean().Uncertainty, 1e-9);
        }
    }

    [Fact]
    public void AResultCostsSixteenBytesARowAndItsMeanNoObjects()
    {
        const int Rows = 200_000;
        var (l, t, one) = (new Column<Distance>(Ramp(Rows), 0.001), new Column<Time>(Ramp(Rows), 0.002), new Distance(1, 0.01));
        static double BytesPerRow(Action work)
        {
            work();
            long before = GC.GetAllocatedBytesForCurrentThread();
            work();
            return (double)(GC.GetAllocatedBytesForCurrentThread() - before) / Rows;
        }

        Assert.InRange(BytesPerRow(() => G(l, t)), 16, 16.5);
        Assert.InRange(BytesPerRow(() => G(one, t)), 16, 16.5);
        Assert.InRange(BytesPerRow(() => Less(l, l)), 16, 16.5);
        Assert.InRange(BytesPerRow(() => _ = l.Mean().Uncertainty), 0, 16.5);
    }

    [Fact]
    public void BadArgumentsAreNamed()
    {
        Assert.Contains("l has 3 rows and t has 2", Assert.Throws<ArgumentException>(() => G(new Column<Distance>([1, 2, 3]), new Column<Time>([1, 2]))).Message);
        Assert.Throws<UnitMismatchException>(() => G(new Column<Measurement>([1.0], "kg"), new Time(1, 1)));
        Assert.Throws<ArgumentNullException>(() => G((Column<Distance>)null, new Time(1, 1)));
        Assert.Contains("DateTime", Assert.Throws<ArgumentException>(() => Inverse(DateTime.MinValue)).Message);
    }

    private static bool Near(double a, double b) => Math.Abs(a - b) <= 1e-14 * a;

    private static IEnumerable<double> Ramp(int rows) => Enumerable.Range(0, rows).Select(i => 1 + (double)i / rows);

    [MeasurementModel]
    private static Gravity G(Distance l, Time t) => 4 * Math.PI * Math.PI * l / (t * t);

    [MeasurementModel]
    private static Distance Less(Distance a, Distance b) => a - b;

    [MeasurementModel]
    private static Measurement Root(Distance a, Distance b) => Math.Sqrt(a - b);

    [MeasurementModel]
    private static Measurement Inverse(Measurement x) => 1 / x;
}
