namespace UncGen.Tests.Values;

public class GenericMathTests
{
    [Fact]
    public void GenericCodeReachesTheOperators()
    {
        static T Midpoint<T>(T a, T b)
            where T : IMeasured<T> => a < b ? a + (b - a) / 2 : (a + b) * 0.5;

        Assert.Equal(new Distance(2, 2.5), Midpoint(new Distance(1, 3), new Distance(3, 4)));
        Assert.Equal(new Frequency(2, 2.5), Midpoint(new Frequency(3, 3), new Frequency(1, 4)));
    }
}
