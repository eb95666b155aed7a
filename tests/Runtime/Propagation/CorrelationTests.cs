using CsCheck;

namespace UncGen.Tests.Propagation;

public class CorrelationTests
{
    [Fact]
    public void AMeasurementCancelsItself()
    {
        Measurement x = new(2.3, 0.3), y = new(0.7, 0.11), z = new(5, 0.9);
        Assert.Equal(0, (x - x).Uncertainty);
        Assert.Equal(0, (x / x).Uncertainty);
        Assert.Equal(0, (x + y + z - y - x - z).Uncertainty);
        Assert.Equal(0, (x * y / y - x).Uncertainty);
    }

    [Fact]
    public void ASquareIsNotAProductOfIndependentFactors()
    {
        var x = new Measurement(3, 0.1);
        Close.To(0.6, (x * x).Uncertainty);
        Close.To(0.6, Math.Pow(x, 2).Uncertainty);
        Close.To(0.3 * Math.Sqrt(2), (x * new Measurement(3, 0.1)).Uncertainty);
    }

    [Fact]
    public void SharedSourcesGiveCovariance()
    {
        Measurement a = new(1, 3, "m"), b = new(1, 4, "m");
        Close.To(9 - 16, (a + b).CovarianceWith(a - b));
        Close.To(-7.0 / 25, (a + b).CorrelationWith(a - b));
        Close.To(900, a.CovarianceWith(a.In("cm")));
        Assert.Equal(-1, a.CorrelationWith(-2 * a));
        Assert.Equal(0, a.CorrelationWith(b));
        Assert.Equal(0, a.CorrelationWith(5));
    }

    [Fact]
    public void RandomAndSystematicPartsStayApart()
    {
        var x = 2 * new Measurement(10, 3).AddUncertainty(Sigma.Normal(4).AsSystematic());
        Assert.Equal((6, 8, 10), (x.RandomUncertainty, x.SystematicUncertainty, x.Uncertainty));
    }

    /// <summary>The oracle keeps a dense vector of coefficients for every intermediate result.</summary>
    [Fact]
    public void AnyGraphOfSumsMatchesDenseVectors() =>
        Gen.Select(Gen.Int[1, 150], Gen.Int[1, 600], Gen.Int).Check(
            ((int Sources, int Steps, int Seed) input) =>
            {
                var random = new Random(input.Seed);
                var results = Enumerable.Range(0, input.Sources).Select(i => (Value: new Measurement(0, i + 1), Dense: Axis(input.Sources, i))).ToList();
                for (int step = 0; step < input.Steps; step++)
                {
                    var (a, b) = (results[random.Next(2) == 0 ? ^1 : random.Next(results.Count)], results[random.Next(results.Count)]);
                    var (p, q) = (random.NextDouble() + 0.2, random.NextDouble() - 0.5);
                    results.Add((p * a.Value + q * b.Value, [.. a.Dense.Zip(b.Dense, (x, y) => p * x + q * y)]));
                    if (random.Next(input.Seed % 2 == 0 ? 20 : 1) == 0)
                    {
                        Close.To(Math.Sqrt(Dot(results[^1].Dense, results[^1].Dense)), results[^1].Value.Uncertainty, 1e-10);
                    }
                }

                var (last, other) = (results[^1], results[random.Next(results.Count)]);
                Close.To(Math.Sqrt(Dot(last.Dense, last.Dense)), last.Value.Uncertainty, 1e-10);
                Assert.Equal(Dot(last.Dense, other.Dense) / last.Value.Uncertainty / other.Value.Uncertainty, last.Value.CorrelationWith(other.Value), 1e-10);
            },
            count: 100);

    private static double[] Axis(int length, int index) => [.. Enumerable.Range(0, length).Select(i => i == index ? i + 1.0 : 0)];

    private static double Dot(double[] a, double[] b) => a.Zip(b, (x, y) => x * y).Sum();
}
