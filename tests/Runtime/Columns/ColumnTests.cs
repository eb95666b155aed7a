namespace UncGen.Tests.Columns;

public class ColumnTests
{
    [Fact]
    public void RowsAreIndependentAndTheSameAtEachReading()
    {
        var column = new Column<Distance>([1, 2, 3], [0.1, 0.2, 0]);

        Assert.Equal([1, 2, 3], column.Values);
        Assert.Equal([0.1, 0.2, 0], column.Uncertainties);
        Assert.Equal([new(1, 0.1), new(2, 0.2), Distance.Exact(3)], column);
        Assert.Equal(0, (column[1] - column[1]).Uncertainty);
        Assert.Equal(0, column[0].CorrelationWith(column[1]));
        Assert.Equal(new Distance(2, 0.2), column[^2]);
    }

    [Fact]
    public void ChangingTheArraysLaterChangesNothing()
    {
        double[] values = [1, 2], sigmas = [0.1, 0.2];
        Distance[] rows = [new(1, 0.1), new(2, 0.2)];
        Column<Distance>[] columns = [new(values, sigmas), new(values.AsEnumerable(), sigmas), new(values, Sigma.Relative(0.1)), new(rows)];
        (values[0], sigmas[0], rows[0]) = (9, 9, default);

        Assert.All(columns, column => Assert.Equal(new Distance(1, 0.1), column[0]));
    }

    [Fact]
    public void ASystematicSigmaIsSharedAndARandomOneIsNot()
    {
        var column = new Column<Distance>([1, 2], 0.3).AddUncertainty(Sigma.Normal(0.4).AsSystematic());

        Assert.Equal([0.5, 0.5], column.Uncertainties);
        Close.To(0.16, column[0].CovarianceWith(column[1]));
        Close.To(0.4, column[1].SystematicUncertainty);
        Close.To(0.3, column.Data.RandomUncertainties[1]);
        Close.To(0.3 * Math.Sqrt(2), (column[0] - column[1]).Uncertainty);
    }

    [Fact]
    public void ASharedGainMovesNegativeValuesTheOtherWay()
    {
        var column = new Column<Voltage>([-2, 4], Sigma.Relative(0.01).AsSystematic());

        Assert.Equal([0.02, 0.04], column.Uncertainties);
        Assert.Equal(0, (column[0] / column[1]).Uncertainty);
    }

    [Fact]
    public void AUnitIsConvertedOrKept()
    {
        Assert.Equal(new Distance(1.804, 0.006), new Column<Distance>([1804], [6], "mm")[0]);
        Assert.Equal(new Measurement(1804, 6, "mm"), new Column<Measurement>([1804], 6, "mm")[0]);

        var celsius = new Column<Celsius>([20], 1);
        var fahrenheit = celsius.In("°F");
        Close.To(68, fahrenheit.Values[0]);
        Close.To(1.8, fahrenheit.Uncertainties[0]);
        Assert.Equal(1, fahrenheit[0].CorrelationWith(celsius[0]));
        Assert.Throws<UnitMismatchException>(() => new Column<Distance>([1.0], "s"));
    }

    [Fact]
    public void ExistingMeasurementsKeepTheirSources()
    {
        var x = new Measurement(1, 0.1, "m");
        var column = new Column<Measurement>([x, (2 * x).In("mm")]);

        Assert.Equal([1, 2], column.Values);
        Close.To(1, column[1].CorrelationWith(x));
        Close.To(0.3, column.Data.WeightedSum([1, 1]).StandardDeviation);
        Assert.Contains("Row 1", Assert.Throws<UnitMismatchException>(() => new Column<Measurement>([x, x * x])).Message);
    }

    [Fact]
    public void ASourceTellsItsRow()
    {
        var column = new Column<Distance>(Enumerable.Range(0, 100).Select(i => (double)i), Sigma.Uniform(0.5), label: "L");
        var source = column.Data.WeightedSum([.. Enumerable.Repeat(1.0, 100)]).Terms()[3].Source;

        Assert.Equal(("L[3]", 3, Distribution.Uniform), (source.Traits.Label, source.Value, source.Traits.Distribution));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(1e200)]
    [InlineData(1e-200)]
    public void AWeightedSumAveragesOnlyTheRandomPartAway(double size)
    {
        var column = new Column<Distance>(new double[10_000], 3 * size).AddUncertainty(Sigma.Normal(0.04 * size).AsSystematic());
        var mean = column.Data.WeightedSum([.. Enumerable.Repeat(1e-4, column.Count)]);

        Close.To(0.05 * size, mean.StandardDeviation);
        Close.To(0.04 * size, mean.StandardDeviationOf(systematic: true));
    }

    [Fact]
    public void SourcesAreSplitIntoOwnAndShared()
    {
        var column = new Column<Distance>([1, 2], [0.3, 0.6]).AddUncertainty(Sigma.Relative(0.1).AsSystematic());
        foreach (var sources in new[] { column, new Column<Distance>(column.ToList()) }.Select(each => each.Data.Sources()))
        {
            Assert.Equal([0.3, 0.6], sources.Own.ToArray(), (a, b) => Math.Abs(a - b) < 1e-15);
            var shared = Assert.Single(sources.Shared);
            Assert.True(shared.IsSystematic);
            Assert.Equal([0.1, 0.2], shared.Coefficients.ToArray(), (a, b) => Math.Abs(a - b) < 1e-15);
        }
    }

    [Fact]
    public void AConstantSigmaCostsNoArray()
    {
        var values = new double[100_000];
        _ = new Column<Distance>([1], 0.1);
        long before = GC.GetAllocatedBytesForCurrentThread();
        _ = new Column<Distance>(values, 0.1).AddUncertainty(Sigma.Normal(0.1).AsSystematic());

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 800_000, 850_000);
    }

    [Fact]
    public void BadInputNamesTheLengthsOrTheRow()
    {
        Assert.Contains("3 values but 2 uncertainties", Assert.Throws<ArgumentException>(() => new Column<Time>([1, 2, 3], [1, 2])).Message);
        Assert.All([-0.5, double.NaN, double.PositiveInfinity], bad =>
            Assert.Contains("row 1", Assert.Throws<ArgumentOutOfRangeException>(() => new Column<Time>([1, 2], [1, bad])).Message));
        Assert.Contains("row 2", Assert.Throws<ArgumentOutOfRangeException>(() => new Column<Measurement>([1, 2, -3], Sigma.Counting)).Message);
        Assert.Throws<ArgumentOutOfRangeException>(() => new Column<Time>([1.0])[1]);
    }

    [Fact]
    public void AnEmptyColumnHasNoRows() => Assert.Empty(new Column<Time>(Array.Empty<double>(), 0.1).AddUncertainty(0.2));
}
