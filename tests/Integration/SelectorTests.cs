namespace UncGen.Tests.Integration;

public class SelectorTests
{
    private static readonly Part[] Parts = [new(1, new(1, 0.3)), new(2, new(2, 0.4))];

    [Fact]
    public void SumsAndMeansKeepTheSelectedTypeAndItsSources()
    {
        Distance sum = Parts.Sum(part => part.Length);
        Assert.Equal(3, sum.Value);
        Close.To(0.5, sum.Uncertainty);
        Close.To(0.6, sum.CorrelationWith(Parts[0].Length));

        Assert.Equal(1.5, Parts.Mean(part => part.Length).Value);
        Close.To(0.25, Parts.Mean(part => part.Length).Uncertainty);

        // Weights of 1/0.09 and 1/0.16 are 0.64 and 0.36 of their sum.
        Close.To(1.36, Parts.WeightedMean(part => part.Length).Value);
        Assert.Equal("m²", Parts.Sum(part => part.Length * part.Length).Unit.ToString());
    }

    [Fact]
    public void APlainNumberIsLeftToLinq()
    {
        Assert.Equal(3, Assert.IsType<int>(Parts.Sum(part => part.Number)));
        Assert.Equal(3, Assert.IsType<double>(Parts.Sum(part => part.Length.Value)));
        Assert.Equal(3, Assert.IsType<decimal>(Parts.Sum(part => (decimal?)part.Number)));
        Assert.Equal(3, Assert.IsType<double>(Parts.Select(part => part.Length).Sum(length => length.Value)));
        Assert.Equal(3, Assert.IsType<int>(Parts.AsQueryable().Sum(part => part.Number)));
    }

    [Fact]
    public void NoItemsHaveASumButNoMean()
    {
        Assert.Equal(Distance.Exact(0), Parts[..0].Sum(part => part.Length));
        Assert.Throws<ArgumentException>(() => Parts[..0].Mean(part => part.Length));
        Assert.Equal("items", Assert.Throws<ArgumentNullException>(() => ((Part[])null).Sum(part => part.Length)).ParamName);
    }

    private sealed record Part(int Number, Distance Length);
}
