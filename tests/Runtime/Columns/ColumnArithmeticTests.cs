using System.Runtime.CompilerServices;

namespace UncGen.Tests.Columns;

public class ColumnArithmeticTests
{
    /// <summary>Lengths around a vector and a block, and one that threads share.</summary>
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(7)]
    [InlineData(512)]
    [InlineData(1029)]
    [InlineData(300_001)]
    public void APendulumOfAnyLengthGivesTheClosedForm(int rows)
    {
        var l = new Column<Gap>(Ramp(rows), 0.001);
        var t = new Column<Time>(Ramp(rows).Reverse(), Sigma.Relative(0.002));

        Column<Gravity> g = 4 * Math.PI * Math.PI * l / (t * t);

        Assert.Equal(rows, g.Count);
        for (int i = 0; i < rows; i++)
        {
            double value = 4 * Math.PI * Math.PI * l.Values[i] / 1000 / (t.Values[i] * t.Values[i]);
            double sigma = value * double.Hypot(0.001 / l.Values[i], 0.004);
            Assert.True(value == g.Values[i] && Math.Abs(g.Uncertainties[i] / sigma - 1) < 1e-14);
        }
    }

    [Fact]
    public void TemperaturesKeepTheirRules()
    {
        var celsius = new Column<Celsius>([0.0, 100.0], 0.3);
        var fahrenheit = new Column<Measurement>([32.0, 32.0], 0.72, "°F");

        Column<Warming> rise = celsius - fahrenheit;

        Assert.Equal([0, 100], rise.Values);
        Close.To(0.5, rise.Uncertainties[1]);
        Assert.Equal("°C", (celsius + rise).Unit.ToString());
        Assert.Throws<UnitMismatchException>(() => celsius + celsius);
        Assert.Throws<UnitMismatchException>(() => 2 * celsius);
        Assert.Throws<UnitMismatchException>(() => -celsius.Slice(0, 0));
        Assert.Throws<UnitMismatchException>(() => (Column<Celsius>)(celsius - celsius));
    }

    [Fact]
    public void TwoPiTakesCyclesToRadians()
    {
        var f = new Column<Frequency>([1.0, 2.0, 3.0], 0.1);
        var harmonics = new Column<Measurement>([1.0, 2.0, 3.0]);

        Column<AngularVelocity> omega = 2 * Math.PI * f;
        Column<AngularVelocity> overtones = 2 * Math.PI * harmonics * f[0];
        Column<Frequency> back = omega / (2 * Math.PI);

        Close.To(6 * Math.PI, omega.Values[2]);
        Close.To(6 * Math.PI, overtones.Values[2]);
        Assert.Equal(0, (back - f).Uncertainties[2]);
        Assert.Equal("Hz", (harmonics * f).Unit.ToString());
        Assert.Throws<UnitMismatchException>(() => omega + f);
    }

    /// <summary>CODATA 2022 gives the dalton a relative σ of 3.1e-10.</summary>
    [Fact]
    public void AUnitThatIsAConstantBringsItsUncertainty()
    {
        var ratio = new Column<Measurement>([12.0, 16.0], "u") / Measurement.Exact(1, "kg");

        Close.To(3.1e-10, ratio[1].RelativeUncertainty, 0.03);
        Close.To(1, ratio[0].CorrelationWith(ratio[1]));
        Close.To(3.1e-10, (2 * new Column<Measurement>([12.0], "u")).In("kg")[0].RelativeUncertainty, 0.03);
        Close.To(3.1e-10, new Column<Measurement>([12.0], "u").In("kg")[0].RelativeUncertainty, 0.03);
    }

    [Fact]
    public void AnOverflowHasNoSigmaAndAPoleAnInfiniteOne()
    {
        var y = new Column<Measurement>([900.0, 0.0], 5);
        var logistic = 1 / (1 + Math.Exp(y));

        Assert.Equal([0, 0.5], logistic.Values);
        Assert.Equal([0, 1.25], logistic.Uncertainties);
        Assert.Equal(1.25, logistic.Sum().Uncertainty);
        Assert.False(double.IsFinite((1 / y).Uncertainties[1]));
    }

    [Fact]
    public void APowerOfAUnitNeedsOneExactExponent()
    {
        var sides = new Column<Distance>([2.0, 3.0], 0.1);

        Assert.Equal("m³", Math.Pow(sides, new Column<Measurement>([3.0, 3.0])).Unit.ToString());
        Assert.Contains("Row 1", Assert.Throws<UnitMismatchException>(() => Math.Pow(sides, new Column<Measurement>([2.0, 3.0]))).Message);
        Assert.Throws<UnitMismatchException>(() => Math.Pow(sides, new Measurement(2, 0.1)));
    }

    /// <summary>Neighbouring differences have the correlation −½, and their sum is the last row less the first.</summary>
    [Fact]
    public void DifferencesOfNeighboursShareTheirRows()
    {
        var x = new Column<Distance>(Ramp(2000), 0.1, label: "x").AddUncertainty(Sigma.Normal(5).AsSystematic());

        var steps = x[1..] - x[..^1];

        Assert.All(steps.Uncertainties.ToArray(), sigma => Close.To(0.1 * Math.Sqrt(2), sigma));
        Close.To(-0.5, steps[700].CorrelationWith(steps[701]));
        Close.To(0.1 * Math.Sqrt(2), steps.Sum().Uncertainty);
        Assert.Equal(0, (steps.Sum() - (x[1999] - x[0])).Uncertainty);
        Assert.Contains("x[701]", steps[700].Budget().ToString());
    }

    [Fact]
    public void SelectionsThatBecomeTheSameRowsCancel()
    {
        var x = new Column<Distance>(Ramp(6), 0.1);
        var difference = x.Filter([true, true, false, true, false, true]) - x.Filter([true, true, false, false, true, true]);

        Assert.Equal([0, 0, 0.1 * Math.Sqrt(2), 0], difference.Uncertainties.ToArray(), (a, b) => Math.Abs(a - b) <= 1e-14 * a);
        Assert.Equal(0, difference.Slice(0, 2).Sum().Uncertainty);
        Close.To(0.2, (x.Slice(1, 4).Slice(1, 2) + x.Filter([false, false, true, true, false, false])).Uncertainties[1]);
    }

    [Fact]
    public void AFitOfSelectionsIsTheFitOfTheirRows()
    {
        var y = new Column<Distance>(Ramp(41).Select(value => value * value), 0.01).AddUncertainty(Sigma.Relative(0.01).AsSystematic());
        var x = new Column<Time>(Ramp(40));
        foreach (var ys in (Column<Distance>[])[y[1..], y[1..] + y[..^1], y.Filter(Enumerable.Range(0, 41).Select(row => row != 7)) - y[7]])
        {
            var fromColumn = LeastSquares.Line(x, ys).Slope;
            var fromRows = LeastSquares.Line(x.ToList(), ys.ToList()).Slope;

            Assert.Equal(fromRows.Value, fromColumn.Value, 1e-10);
            Assert.InRange((fromColumn - fromRows).Uncertainty / fromRows.Uncertainty, 0, 1e-10);
            Close.To(ys.ToList().WeightedMean().Uncertainty, ys.WeightedMean().Uncertainty, 1e-9);
        }
    }

    /// <summary>Each step uses the one before it twice, so the formula would double in length every time.</summary>
    [Fact]
    public void AChainThatIsNeverReadStaysShort()
    {
        var start = new Column<Distance>(Ramp(100), 0.3);
        var column = +start;
        for (int i = 0; i < 10_000; i++)
        {
            column = column * 0.25 + column * 0.75;
        }

        Close.To(0.3, column.Uncertainties[7], 1e-10);
        Close.To(1, column[7].CorrelationWith(start[7]));
    }

    [Fact]
    public void ALongChainKeepsItsSourcesAndNotItsSteps()
    {
        var start = new Column<Distance>(Ramp(100), 0.3);
        var (end, earlySteps) = Chain(start, new Distance(1, 0.001));

        GC.Collect();

        Assert.DoesNotContain(earlySteps, step => step.IsAlive);
        Close.To(1, (end - start).Uncertainties[1]);
    }

    [Fact]
    public void AFormulaCostsSixteenBytesARowAndASliceNone()
    {
        const int Rows = 200_000;
        var l = new Column<Distance>(Ramp(Rows), 0.001);
        var t = new Column<Time>(Ramp(Rows), 0.002);

        Assert.InRange(BytesPerRow(() => ((Column<Gravity>)(2 * l / (t * t))).Values[0]), 0, 16.5);
        Assert.InRange(BytesPerRow(() => ((Column<Gap>)((l + l / 2) * t / t)).Values[0]), 0, 16.5);
        Assert.InRange(BytesPerRow(() => Math.Atan(l / l[5]).Values[0]), 0, 41);
        Assert.InRange(BytesPerRow(() => (l[1..] - l[..^1]).Values[0]), 0, 16.5);
        Assert.InRange(BytesPerRow(() => l[1..].Values[0]), 0, 0.1);

        static double BytesPerRow(Func<double> work)
        {
            work();
            long before = GC.GetAllocatedBytesForCurrentThread();
            work();
            return (double)(GC.GetAllocatedBytesForCurrentThread() - before) / Rows;
        }
    }

    [Fact]
    public void BadArgumentsAreNamed()
    {
        var three = new Column<Distance>(Ramp(3), 0.1);

        Assert.Contains("left has 3 rows and right has 2", Assert.Throws<ArgumentException>(() => three + three[1..]).Message);
        Assert.Contains("y has 2 rows and x has 3", Assert.Throws<ArgumentException>(() => Math.Atan2(three[1..], three)).Message);
        Assert.Throws<ArgumentNullException>("right", () => three * (Column<Time>)null);
        Assert.Throws<ArgumentOutOfRangeException>("start", () => three.Slice(-1, 1));
        Assert.Throws<ArgumentOutOfRangeException>("length", () => three.Slice(2, 2));
        Assert.Throws<ArgumentOutOfRangeException>("length", () => three.Slice(1, int.MaxValue));
        Assert.Contains("3 rows, but keep has 2", Assert.Throws<ArgumentException>(() => three.Filter([true, false])).Message);
        Assert.Empty(three.Filter([false, false, false]));
        Assert.Empty(three.Slice(3, 0));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static (Column<Distance> End, List<WeakReference> EarlySteps) Chain(Column<Distance> column, Distance step)
    {
        List<WeakReference> steps = [];
        for (int i = 0; i < 1000; i++)
        {
            column += step;
            steps.Add(new(column.Data.Estimates.Items.Array));
        }

        return (column, [.. steps.SkipLast(10)]);
    }

    private static IEnumerable<double> Ramp(int rows) => Enumerable.Range(0, rows).Select(i => 1 + (double)i / rows);
}
