namespace UncGen.Tests.Fitting;

public class PolynomialLimitTests
{
    /// <summary>Chebyshev's nodes, on which high powers can be told apart best.</summary>
    private static readonly double[] Nodes = [.. Enumerable.Range(0, 60).Select(i => Math.Cos(Math.PI * (i + 0.5) / 60))];

    private static readonly Measurement[] Ys = Points.With(0.1, [.. Nodes.Select(x => Math.Exp(x))]);

    [Fact]
    public void TheHighestDegreeIsThirty()
    {
        Close.To(Math.Exp(0.3), LeastSquares.Polynomial(Points.Exact(Nodes), Ys, 30).Predict(0.3).Value);
        Assert.Throws<ArgumentOutOfRangeException>(() => LeastSquares.Polynomial(Points.Exact(Nodes), Ys, 31));
    }

    [Fact]
    public void AParameterWhoseUnitNeedsAnExponentPastTwentyThrowsWhenItIsRead()
    {
        var fit = LeastSquares.Polynomial(new Column<Time>(Nodes), Ys, 21);

        Close.To(Math.Exp(0.3), fit.Predict(Time.Exact(0.3)).Value);
        Assert.Equal(PhysicalUnit.Parse("s^-20"), fit.Parameters[20].Unit);
        Assert.Contains("20", Assert.ThrowsAny<Exception>(() => fit.Parameters[21]).Message);
    }
}
