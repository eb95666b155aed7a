using MathNet.Numerics.Distributions;

namespace UncGen.Tests.MonteCarlo;

public class SamplerTests
{
    /// <summary>
    /// Pearson's test on bins of width 0.1 out to 4.5 σ, past the start of the ziggurat's tail, and on the two tails beyond.
    /// </summary>
    [Fact]
    public void NormalNumbersFollowTheNormalDistribution()
    {
        const int Draws = 20_000_000, Side = 45;
        var (random, block, counts) = (new RandomStream(1, 0), new double[1000], new long[2 * Side + 2]);
        for (int drawn = 0; drawn < Draws; drawn += block.Length)
        {
            Ziggurat.Fill(ref random, block);
            foreach (double x in block)
            {
                counts[(int)Math.Clamp(x * 10 + Side + 1, 0, 2 * Side + 1)]++;
            }
        }

        double Below(int bin) => bin == 0 ? 0 : bin == counts.Length ? 1 : Normal.CDF(0, 1, (bin - Side - 1) / 10.0);
        double ChiSquare(IEnumerable<int> bins) =>
            bins.Sum(bin => Draws * (Below(bin + 1) - Below(bin)) is var expected ? Math.Pow(counts[bin] - expected, 2) / expected : 0);
        int[] tails = [.. Enumerable.Range(0, counts.Length).Where(bin => Math.Abs(bin - Side - 0.5) > 38)];

        Assert.InRange(ChiSquared.CDF(counts.Length - 1, ChiSquare(Enumerable.Range(0, counts.Length))), 0.001, 0.999);
        Assert.InRange(ChiSquared.CDF(tails.Length, ChiSquare(tails)), 0.001, 0.999);
    }

    /// <summary>Kolmogorov's test: √n·D passes 1.95 once in a thousand.</summary>
    [Theory]
    [InlineData(Distribution.Uniform, double.PositiveInfinity)]
    [InlineData(Distribution.Triangular, double.PositiveInfinity)]
    [InlineData(Distribution.Arcsine, double.PositiveInfinity)]
    [InlineData(Distribution.Normal, 0.7)]
    [InlineData(Distribution.Normal, 2)]
    [InlineData(Distribution.Normal, 4.5)]
    internal void EachShapeFollowsItsDistribution(Distribution shape, double degrees)
    {
        Func<double, double> below = shape switch
        {
            Distribution.Uniform => x => ContinuousUniform.CDF(-Math.Sqrt(3), Math.Sqrt(3), x),
            Distribution.Triangular => x => Triangular.CDF(-Math.Sqrt(6), Math.Sqrt(6), 0, x),
            Distribution.Arcsine => x => 0.5 + Math.Asin(x / Math.Sqrt(2)) / Math.PI,
            _ => x => MathNet.Numerics.Distributions.StudentT.CDF(0, 1, degrees, x),
        };
        var (random, draws) = (new RandomStream(2, 0), new double[100_000]);
        new Marginal(shape, degrees).Fill(ref random, draws);
        Array.Sort(draws);

        Assert.InRange(Math.Sqrt(draws.Length) * draws.Select((x, i) => Math.Abs(below(x) - (i + 0.5) / draws.Length)).Max(), 0, 1.95);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(700)]
    [InlineData(50_000)]
    public void RanksAreThoseOfASort(int count)
    {
        var random = new Random(count);
        foreach (int distinct in (int[])[1, 3, int.MaxValue])
        {
            double[] trials = [.. Enumerable.Range(0, count).Select(_ => (double)random.Next(distinct))], sorted = [.. trials.Order()];
            var ranked = new RankedTrials(trials, count);
            for (int i = 0; i < 20; i++)
            {
                int rank = i < 2 ? i * (count - 1) : random.Next(count);
                Assert.Equal(sorted[rank], ranked[rank]);
                var (low, high) = ranked.Closest(rank);
                Assert.Equal(Enumerable.Range(0, count - rank).Min(r => sorted[r + rank] - sorted[r]), high - low);
            }
        }
    }
}
