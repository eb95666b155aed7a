namespace UncGen.Tests.Fitting;

public class PlainBoundTests
{
    [Fact]
    public void APlainZeroBoundsAParameterThatHasAUnit()
    {
        var level = new FitParameter("level", Voltage.Exact(1)) { Lower = 0 };
        var times = new Column<Time>([0, 1, 2]);
        var readings = new Column<Voltage>([-0.2, -0.1, -0.3], 0.1);

        Assert.Equal(0, new FitProblem(level).Add(times, readings, (_, p) => p[level]).Solve()[level].Value);
    }
}
