namespace UncGen.Tests.Propagation;

/// <summary>Formulas that pass through an infinity on the way to a finite limit.</summary>
public class OverflowTests
{
    private static readonly Measurement K = new(2, 0.1);
    private static readonly Measurement N = new(1.5, 0.2);
    private static readonly Measurement Large = new(900, 5);

    [Fact]
    public void ADivisionByAnExactZeroHasItsLimit()
    {
        var zero = Measurement.Exact(0);

        Assert.Equal(zero, 1 / (1 + Math.Pow(K / zero, N)));
        Assert.Equal(zero, N / (1 + Math.Pow(K / 0.0, N)));
        Assert.Equal(zero, 1 / (1 + K * Math.Pow(zero, -N)));
        Assert.Equal(zero, Math.Exp(-K / zero));
        Assert.Equal(zero, Math.Exp(N * Math.Log(zero)));
        Assert.Equal(zero, Math.Pow(1 / K, N / zero));
        Assert.Equal(Measurement.Exact(Math.PI / 2, "rad"), Math.Atan(K / zero));
        Assert.Equal(Measurement.Exact(Math.PI / 2, "rad"), Math.Atan2(K / zero, N));
        Assert.Equal(N, N * Math.Tanh(K / zero));
    }

    [Fact]
    public void AnOverflowHasItsLimit()
    {
        var zero = Measurement.Exact(0);

        Assert.Equal(zero, 1 / (1 + Math.Exp(Large)));
        Assert.Equal(zero, K / (N * Math.Cosh(Large) - Large));
        Assert.Equal(zero, 1 / Math.Sqrt(N + Math.Sinh(Large) * Math.Pow(10, Large)));
        Assert.Equal(zero, 1 / Math.Hypot(Math.Exp(Large), K));
        Assert.Equal(zero, 1 / (Math.Exp(Large) + K + N).In("%"));
        Assert.Equal(K, K + N / (Math.Exp(Large) - 1));
    }

    [Fact]
    public void TheLogisticFunctionIsRightAllTheWayIntoOverflow()
    {
        for (double y = 600; y < 720; y += 0.25)
        {
            var result = K / (1 + Math.Exp(new Measurement(y, 5)));

            Close.To(double.Hypot(0.1, 2 * 5) / Math.Exp(y), result.Uncertainty, 1e-9);
        }
    }

    [Fact]
    public void APoleDoesNotPassForExact()
    {
        var nearZero = new Measurement(0, 1);

        Assert.All(
            [1 / (1 / nearZero), 1 / (N + K / nearZero), 1 / Math.Pow(nearZero, -1), Math.Exp(Math.Log(nearZero)), 1 / (N * (1 / nearZero))],
            result => Assert.False(double.IsFinite(result.Uncertainty)));
    }
}
