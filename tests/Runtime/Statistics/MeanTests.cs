using CsCheck;
using MathNet.Numerics.LinearAlgebra;

namespace UncGen.Tests.Statistics;

public class MeanTests
{
    [Theory]
    [InlineData(4)]
    [InlineData(10_000)]
    public void AveragingShrinksOnlyTheRandomPart(int count)
    {
        var offset = new Distance(0, Sigma.Normal(0.03).AsSystematic());
        var mean = Enumerable.Range(0, count).Select(i => new Distance(i, 0.2) + offset).Mean();

        Close.To((count - 1) / 2.0, mean.Value);
        Close.To(0.2 / Math.Sqrt(count), mean.RandomUncertainty);
        Close.To(0.03, mean.SystematicUncertainty);
    }

    [Fact]
    public void ASumStaysCorrelatedWithItsItemsAsTheyWere()
    {
        Time[] items = [.. Enumerable.Range(0, 100).Select(i => new Time(i, 0.1))];
        var (first, sum) = (items[0], items.Sum());
        Array.Clear(items);

        Close.To(1, sum.Uncertainty);
        Close.To(Math.Sqrt(0.99), (sum - first).Uncertainty);
    }

    [Fact]
    public void SumsConvertUnitsKeepDigitsAndLeaveLinqAlone()
    {
        Assert.Equal(new Measurement(1200, 5, "mm"), new Measurement[] { new(200, 3, "mm"), new(1, 0.004, "m") }.Sum());
        Assert.Equal(1, new Measurement[] { 1e100, 1, -1e100 }.Sum().Value);
        Assert.Equal(default, Array.Empty<Time>().Sum());
        Assert.Equal(3, new[] { 1.0, 2.0 }.Sum());
        Assert.Contains("index 1", Assert.Throws<UnitMismatchException>(() => new Measurement[] { Time.Exact(1), Distance.Exact(1) }.Sum()).Message);
    }

    [Fact]
    public void TemperaturesHaveMeansButNoSum()
    {
        Measurement[] points = [new Celsius(10, 1), new(86, 1.8, "°F")];

        Close.To(20, points.Mean().Value);
        Close.To(20, points.WeightedMean().Value);
        Close.To(Math.Sqrt(0.5), points.WeightedMean().Uncertainty);
        Assert.Contains("Mean()", Assert.Throws<UnitMismatchException>(() => points.Sum()).Message);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(1e200)]
    [InlineData(1e-200)]
    public void IndependentItemsAreWeightedByInverseVariance(double scale)
    {
        var mean = new Time[] { new(10 * scale, scale), new(15 * scale, 2 * scale) }.WeightedMean();

        Close.To(11 * scale, mean.Value);
        Close.To(Math.Sqrt(0.8) * scale, mean.Uncertainty);
    }

    [Fact]
    public void ANegatedItemHasThePositiveWeightOfItsSigma() => Close.To(-11, new[] { -new Time(10, 1), -new Time(15, 2) }.WeightedMean().Value);

    [Fact]
    public void AnItemGivenTwiceCountsOnce()
    {
        var (a, b) = (new Distance(10, 1), new Distance(15, 2));
        var mean = new Measurement[] { a, b, a.In("ft"), a }.WeightedMean();

        Close.To(11, mean.Value);
        Close.To(Math.Sqrt(0.8), mean.Uncertainty);
        Assert.Equal(a, new[] { a, a }.WeightedMean());
    }

    [Fact]
    public void ACommonSystematicFactorDoesNotPullTheMeanDown()
    {
        var gain = new Measurement(1, Sigma.Normal(0.1).AsSystematic());
        var mean = new[] { new Voltage(8, 0.16) * gain, new Voltage(8.5, 0.16) * gain }.WeightedMean();

        Close.To(8.25, mean.Value);
        Close.To(0.825, mean.SystematicUncertainty);
        Close.To(0.16 / Math.Sqrt(2), mean.RandomUncertainty);
    }

    [Fact]
    public void ItemsWithOnlyACommonErrorCountAlike()
    {
        var offset = new Time(0, Sigma.Normal(0.5).AsSystematic());

        Assert.Equal(new Time(2, 0.5), new[] { Time.Exact(1) + offset, Time.Exact(3) + offset }.WeightedMean());
    }

    [Fact]
    public void OppositeErrorsCancel()
    {
        var mean = Measurement.Correlated([new(1, 1), new(4, 2)], new double[,] { { 1, -1 }, { -1, 1 } }).WeightedMean();

        Close.To(2, mean.Value);
        Assert.InRange(mean.Uncertainty, 0, 1e-14);
    }

    [Fact]
    public void TheWeightedMeanIsThatOfTheInverseCovarianceMatrix() => Gen.Int.Check(seed =>
    {
        var random = new Random(seed);
        int count = random.Next(2, 12);
        Measurement[] shared = [.. Enumerable.Range(0, count + 2).Select(_ => new Measurement(0, Math.Pow(10, 2 * random.NextDouble() - 1)))];
        Measurement[] items = [.. Enumerable.Range(0, count).Select(i =>
            shared.Where(_ => random.Next(3) == 0).Aggregate(shared[i] + 10 + random.NextDouble(), (sum, source) => sum + source * (random.NextDouble() - 0.5) / count))];
        var weights = Matrix<double>.Build.Dense(count, count, (i, j) => items[i].CovarianceWith(items[j])).Solve(Vector<double>.Build.Dense(count, 1));

        Close.To(weights.Zip(items, (weight, item) => weight * item.Value).Sum() / weights.Sum(), items.WeightedMean().Value, 1e-9);
        Close.To(1 / Math.Sqrt(weights.Sum()), items.WeightedMean().Uncertainty, 1e-9);
    });

    [Theory]
    [InlineData(0.1)]
    [InlineData(1e5)]
    public void LongRunsCountAsTheirMeansDo(double sigma)
    {
        // Each run's mean has the variance 1/10000 plus that of its offset.
        Time[] offsets = [new(0, sigma), new(0, 2 * sigma)];
        var mean = Enumerable.Range(0, 20_000).Select(i => new Time(i % 2, 1) + offsets[i % 2]).WeightedMean();
        var (first, second) = (1 / (1e-4 + sigma * sigma), 1 / (1e-4 + 4 * sigma * sigma));

        Close.To(second / (first + second), mean.Value, 1e-9);
        Close.To(1 / Math.Sqrt(first + second), mean.Uncertainty, 1e-9);
    }

    [Fact]
    public void AColumnGivesWhatItsRowsGive()
    {
        var column = new Column<Time>([1, 2, 4], [0.1, 0.2, 0.3]).AddUncertainty(Sigma.Normal(0.5).AsSystematic());

        Assert.Equal(0, (column.Sum() - column.ToList().Sum()).Uncertainty);
        Assert.True(column.WeightedMean().CompareWith(column.ToList().WeightedMean()).Difference is { Value: > -1e-15 and < 1e-15, Uncertainty: < 1e-15 });
    }

    [Fact]
    public void BadItemsAreNamed()
    {
        Assert.Throws<ArgumentException>(() => Array.Empty<Time>().Mean());
        Assert.Contains("index 1 is exact", Assert.Throws<ArgumentException>(() => new[] { new Time(1, 1), Time.Exact(2) }.WeightedMean()).Message);
        Assert.Contains("index 1 of items is NaN", Assert.Throws<ArgumentException>(() => new Time[] { new(1, 1), new(double.NaN, 1) }.WeightedMean()).Message);
    }
}
