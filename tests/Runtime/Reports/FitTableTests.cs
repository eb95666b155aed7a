using static UncGen.Tests.Reports.ResultTableTests;

namespace UncGen.Tests.Reports;

public class FitTableTests
{
    private static readonly Column<Time> Times = new([1, 2, 3, 4, 5]);
    private static readonly double[] Positions = [2.6, 4.4, 6.6, 8.4, 10.6];

    // The residuals are ±0.08 and ∓0.12, whose squares add up to 0.048. The slope's σ is σ/√10, and the intercept's σ·√1.1.
    [Fact]
    public void AWeightedFitHasItsParametersAndChiSquare() => Assert.Equal(
        [
            ["Parameter", "Value", "Unit"],
            ["intercept", "0.52 ± 0.10", "m"],
            ["slope", "2.000 ± 0.032", "m/s"],
            ["χ²", "4.80", ""],
            ["ν", "3", ""],
        ],
        Rows(LeastSquares.Line(Times, new Column<Distance>(Positions, 0.1)).ToTable("G2")));

    [Fact]
    public void AnUnweightedFitHasItsScatter() =>
        Assert.Equal(["scatter", "0.13", "m"], Rows(LeastSquares.Line(Times, new Column<Distance>(Positions)).ToTable())[3]);

    [Fact]
    public void WarningsStandUnderTheTable() =>
        Assert.Contains("cannot explain χ²", Rows(LeastSquares.Line(Times, new Column<Distance>(Positions, 0.001)).ToTable())[^1][0]);

    [Fact]
    public void AJointFitNamesItsParameters()
    {
        var speed = new FitParameter("v", Speed.Exact(1));
        var joint = new FitProblem(speed).Add(Times, new Column<Distance>([2, 4, 6, 8, 10], 0.1), (t, p) => p[speed] * t).Solve();
        Assert.Equal(["v", "2.00 ± 0.01", "m/s"], Rows(joint.ToTable())[1]);
    }
}
