namespace UncGen.Tests.Functions;

public class TableFunctionTests
{
    private readonly Column<Time> _ts = new([0, 1, 3, 4], 0.01);
    private readonly Column<Speed> _vs = new Column<Speed>([0, 2, 3, 7], 0.1).AddUncertainty(Sigma.Relative(0.02).AsSystematic());

    [Fact]
    public void InterpolationIsTheLineBetweenTwoPoints()
    {
        var t = new Measurement(1500, 20, "ms");
        var byHand = _vs[1] + (_vs[2] - _vs[1]) * ((t - _ts[1]) / (_ts[2] - _ts[1]));

        foreach (var v in new[] { Propagate.Interpolate(_ts, _vs, t), Propagate.Interpolate([.. _ts.Reverse()], [.. _vs.Reverse()], t) })
        {
            Assert.Equal((2.25, "m/s"), (v.Value, v.Unit.ToString()));
            Assert.Equal(0, (v - byHand).Uncertainty, 1e-15);
        }
    }

    [Fact]
    public void APointOfTheTableIsItself()
    {
        Assert.All([0, 1, 2, 3], i => Assert.Equal(Speed.Exact(0), (Speed)(Propagate.Interpolate(_ts, _vs, _ts[i]) - _vs[i])));
    }

    [Fact]
    public void AtACornerTheSteeperSideGivesSigma()
    {
        Column<Measurement> xs = new([0, 1, 2]), ys = new([0, 3, 2]);

        Close.To(0.3, Propagate.Interpolate(xs, ys, new Measurement(1, 0.1)).Uncertainty);
    }

    [Fact]
    public void TheTrapezoidRuleIsTheSumOfItsTrapezoids()
    {
        var distance = Propagate.Trapezoid(_ts, _vs);
        var byHand = Enumerable.Range(0, 3).Select(i => (_ts[i + 1] - _ts[i]) * (_vs[i] + _vs[i + 1]) / 2).Sum();

        Assert.Equal((11, "m"), (distance.Value, distance.Unit.ToString()));
        Assert.Equal(0, (distance - byHand).Uncertainty, 1e-15);
        Close.To(0.22, distance.SystematicUncertainty);
        Assert.Equal(5, Propagate.Trapezoid(new Column<Time>([0, 1, 1, 2]), new Column<Speed>([2, 2, 3, 3])).Value);
    }

    [Fact]
    public void BadTablesAndPointsOutsideAreNamed()
    {
        var outside = Assert.Throws<ArgumentOutOfRangeException>(() => Propagate.Interpolate(_ts, _vs, Time.Exact(4.001)));

        Assert.Contains("runs from 0 to 4.00000 s", outside.Message);
        Assert.Throws<ArgumentOutOfRangeException>(() => Propagate.Interpolate(_ts, _vs, Time.Exact(double.NaN)));
        Refuses("index 2 turns back", () => Propagate.Trapezoid(new Column<Time>([0, 2, 1, 3]), _vs));
        Refuses("index 2 repeats", () => Propagate.Interpolate(new Column<Time>([0, 1, 1, 3]), _vs, _ts[0]));
        Refuses("2 x values and 4 y values", () => Propagate.Trapezoid(new Column<Time>([0, 2]), _vs));
        Refuses("index 1 of ys is NaN", () => Propagate.Trapezoid(_ts, new Column<Speed>([0, double.NaN, 1, 2])));

        static void Refuses(string reason, Func<Measurement> call) =>
            Assert.Contains(reason, Assert.Throws<ArgumentException>(() => call()).Message);
    }
}
