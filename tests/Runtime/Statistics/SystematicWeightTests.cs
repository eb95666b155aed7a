using CsCheck;

namespace UncGen.Tests.Statistics;

/// <summary>Systematic sources reach a weighted result, and have no say in its weights unless a single item of a mean has them.</summary>
public class SystematicWeightTests
{
    private static readonly double[] Masses = [10.2, 9.7, 10.4, 9.8, 10.1, 9.6, 10.3, 9.9];

    [Fact]
    public void AGainFollowedByAnOffsetDoesNotPullTheMeanDown()
    {
        var gain = new Measurement(1, Systematic(0.05));
        var items = Masses.Select(mass => new Measurement(mass, 0.1, "g") * gain - Measurement.Exact(0.01, "g")).ToList();

        foreach (var mean in new[] { items.WeightedMean(), new Column<Measurement>(items).WeightedMean() })
        {
            Close.To(9.99, mean.Value);
            Close.To(double.Hypot(0.5, 0.1 / Math.Sqrt(8)), mean.Uncertainty);
        }
    }

    [Theory]
    [InlineData("°C")]
    [InlineData("K")]
    [InlineData("°F")]
    public void AUnitDoesNotChangeAMean(string unit)
    {
        var column = new Column<Celsius>([80.5, 79.2, 81.0, 79.3], 0.2).AddUncertainty(Sigma.Relative(0.02).AsSystematic());

        Close.To(80, column.Select(row => row.In(unit)).WeightedMean().In("°C").Value);
        Close.To(80, column.In(unit).WeightedMean().In("°C").Value);
    }

    [Fact]
    public void NoPatternOfSharedSystematicSourcesChangesAMeanOrAFit() => Gen.Int.Check(seed =>
    {
        var random = new Random(seed);
        int count = random.Next(3, 50);
        double[] values = [.. Enumerable.Range(0, count).Select(_ => 10 + random.NextDouble())];
        double[] sigmas = [.. values.Select(_ => 0.05 + random.NextDouble())];
        Measurement[] errors = [.. Enumerable.Range(0, random.Next(1, 5)).Select(_ => new Measurement(0, Systematic(3 * random.NextDouble())))];
        var items = values.Select((value, i) => errors
            .Where(_ => i < 2 || random.Next(3) > 0)
            .Aggregate(new Measurement(value, sigmas[i]), (item, error) => item + error * Math.Pow(value, random.Next(3)))).ToArray();

        double[] weights = [.. sigmas.Select(sigma => 1 / (sigma * sigma))];
        double expected = weights.Zip(values, (weight, value) => weight * value).Sum() / weights.Sum();
        Close.To(expected, items.WeightedMean().Value);
        Close.To(1 / Math.Sqrt(weights.Sum()), items.WeightedMean().RandomUncertainty);
        Close.To(expected, new Column<Measurement>(items).WeightedMean().Value);

        // A line through the origin, with every x equal to one, is the weighted mean too. No systematic error weights a fit.
        Measurement[] points = [.. items.Select(item => item.AddUncertainty(Systematic(random.Next(2))))];
        Close.To(expected, LeastSquares.Proportional([.. values.Select(_ => Measurement.Exact(1))], points).Slope.Value, 1e-10);
    });

    [Fact]
    public void ASharedSystematicSourceThatIsCorrelatedWithARandomOneDoesNotWeight()
    {
        var pair = Measurement.Correlated([new(0, Systematic(5)), new(0, 3)], new[,] { { 1, 0.5 }, { 0.5, 1 } });
        Measurement[] items = [new Measurement(10, 4) + pair[0] + pair[1], new Measurement(20, 5) + 0.5 * pair[0]];

        Close.To(15, items.WeightedMean().Value);
    }

    [Fact]
    public void AnItemsOwnSystematicErrorCountsInItsWeight()
    {
        Measurement[] runs =
        [
            new Measurement(9.79, 0.01).AddUncertainty(Systematic(0.10)),
            new Measurement(9.83, 0.02).AddUncertainty(Systematic(0.01)),
            new Measurement(9.82, 0.02),
        ];
        double[] weights = [1 / 0.0101, 1 / 0.0005, 1 / 0.0004];

        foreach (var mean in new[] { runs.WeightedMean(), new Column<Measurement>(runs).WeightedMean() })
        {
            Close.To((9.79 * weights[0] + 9.83 * weights[1] + 9.82 * weights[2]) / weights.Sum(), mean.Value);
            Close.To(1 / Math.Sqrt(weights.Sum()), mean.Uncertainty);
        }
    }

    [Fact]
    public void ScalingByChiSquareScalesTheItemsWholeSigmaAndKeepsTheirSystematicErrors()
    {
        // Each item has a σ of 5, so χ² = 2 · (15 / 5)² with one degree of freedom, and the mean's σ becomes half their distance.
        Measurement[] items = [new Measurement(10, 3).AddUncertainty(Systematic(4)), new Measurement(40, 3).AddUncertainty(Systematic(4))];
        var mean = items.WeightedMean(new FitOptions { ScaleByChiSquare = true });

        Close.To(15, mean.Uncertainty);
        Close.To(4 / Math.Sqrt(2), mean.SystematicUncertainty);
    }

    [Fact]
    public void AnItemWithNoRandomErrorDoesNotTakeAllTheWeight()
    {
        Close.To(11, new Time[] { new(15, Systematic(2)), new(10, 1) }.WeightedMean().Value);
        Close.To(11, new Time[] { new(15, Systematic(2)), new(10, Systematic(1)) }.WeightedMean().Value);
    }

    private static Sigma Systematic(double sigma) => Sigma.Normal(sigma).AsSystematic();
}
