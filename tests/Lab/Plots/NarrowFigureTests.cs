using ScottPlot;
using UncGen.Lab;
using UncGen.Tests.Tables;

namespace UncGen.Tests.Plots;

/// <summary>Nothing hides or overprints anything else in a figure 85 mm wide.</summary>
public class NarrowFigureTests
{
    private static readonly Column<Seconds> Times = new([1, 2, 3, 4, 5, 6]);
    private static readonly Column<Metres> Falling = new([6, 5, 4, 3, 2, 1], Sigma.Normal(0.1));
    private static readonly Column<Metres> Everywhere = new([3, 3, 3, 3, 3, 3], Sigma.Normal(3));

    private readonly Plot _plot = new();

    [Fact]
    public void ALegendMovesToAFreeCorner()
    {
        _plot.AddMeasurements(Times, Falling, legend: "Readings");

        Assert.Equal(Alignment.UpperRight, Drawn.During(_plot, _ => _plot.Legend.Alignment));
        Assert.InRange(_plot.Axes.Left.Max, 6.1, 6.5);
    }

    [Fact]
    public void TheAxisMakesRoomWhereNoCornerIsFree()
    {
        _plot.AddMeasurements(Times, Everywhere, legend: "Readings");
        var legend = LegendRect();

        Assert.InRange(_plot.GetPixel(new(1, 6)).Y - legend.Bottom, 3, 15);
    }

    [Fact]
    public void TheCornerThatTheUserChoseIsKeptAndGetsRoom()
    {
        _plot.AddMeasurements(Times, Falling, legend: "Readings");
        _plot.ShowLegend(Alignment.UpperLeft);
        var legend = LegendRect();

        Assert.True(legend.Right < _plot.LastRender.DataRect.HorizontalCenter);
        Assert.InRange(_plot.GetPixel(new(1, 6.1)).Y - legend.Bottom, 3, 15);
    }

    [Fact]
    public void TheUsersLimitsAreKept()
    {
        _plot.AddMeasurements(Times, Everywhere, legend: "Readings");
        _plot.Axes.SetLimitsY(0, 6);
        Drawn.Render(_plot);

        Assert.Equal((0, 6), (_plot.Axes.Left.Min, _plot.Axes.Left.Max));
    }

    [Fact]
    public void AnEarlierSizeLeavesNoTrace()
    {
        var fresh = new Plot();
        fresh.AddMeasurements(Times, Everywhere, legend: "Readings");
        _plot.AddMeasurements(Times, Everywhere, legend: "Readings");
        _plot.RenderInMemory(300, 180);

        Assert.Equal(Drawn.Picture(fresh).Bytes, Drawn.Picture(_plot).Bytes);
    }

    [Fact]
    public void TheBoxAndTheLegendHideNeitherThePointsNorEachOther()
    {
        _plot.AddMeasurements(Times, Falling, legend: "Readings of the first run");
        var box = _plot.AddFitResults(LeastSquares.Line(Times, Falling));
        var legend = LegendRect();
        var results = box.LabelLastRenderPixelRect;
        var points = Enumerable.Range(1, 6).Select(t => _plot.GetPixel(new(t, 7 - t)));

        Assert.False(legend.ToSKRect().IntersectsWith(results.ToSKRect()));
        Assert.DoesNotContain(points, point => legend.Expand(3).Contains(point) || results.Expand(3).Contains(point));
    }

    [Fact]
    public void ALongLineOfResultsIsNotCut()
    {
        _plot.AddMeasurements(Times, Falling);
        var box = _plot.AddFitResults(LeastSquares.Line(Times, Falling), names: ["Distance from the light gate at the start", "v"]);
        Drawn.Render(_plot);

        Assert.InRange(_plot.LastRender.DataRect.Right - box.LabelLastRenderPixelRect.Right, 0, 20);
    }

    [Theory]
    [InlineData(4, 0)]
    [InlineData(9, -90)]
    [InlineData(30, -90)]
    public void TheNamesOfAComparisonStandApartAndInsideTheFigure(int count, float rotation)
    {
        _plot.AddComparison(Falling[0], Enumerable.Range(0, count).Select(i => ($"Simple pendulum {i}", Falling[1].ToMeasurement())));
        var axis = _plot.Axes.Bottom;
        var font = axis.TickLabelStyle;
        var (turned, sizes) = Drawn.During(_plot, pack =>
            (font.Rotation, Array.ConvertAll(Drawn.Labels(axis), name => font.Measure(name, pack.Paint).Size)));
        var frame = _plot.LastRender.DataRect;

        Assert.Equal((rotation, count), (turned, sizes.Length));
        Assert.All(sizes, size => Assert.InRange(rotation == 0 ? size.Width : size.Height, 1, frame.Width / count + 0.5));
        Assert.All(sizes, size => Assert.InRange(rotation == 0 ? size.Height : size.Width, 1, Drawn.Height - frame.Bottom - 20));
    }

    [Fact]
    public void TheLabelOfABudgetsLongestBarIsInsideTheFrame()
    {
        var sum = new Metres(1, 3, label: "thermal_expansion_of_gauge") + new Metres(1, 1, label: "b");
        var bars = _plot.AddBudget(sum.Budget());
        Drawn.Render(_plot);

        // The top bar's label is drawn last.
        Assert.StartsWith("90", bars.ValueLabelStyle.Text);
        Assert.InRange(_plot.LastRender.DataRect.Right - bars.ValueLabelStyle.LastRenderPixelRect.Right, 0, 15);
    }

    [Fact]
    public void ALongNameInABudgetIsBroken()
    {
        _plot.AddBudget(new Metres(1, 3, label: "temperature difference between the gauges").Budget());

        Assert.Contains('\n', Assert.Single(Drawn.During(_plot, _ => Drawn.Labels(_plot.Axes.Left))));
        Assert.True(_plot.LastRender.DataRect.Width > Drawn.Width / 2.5);
    }

    [Fact]
    public void TicksHaveAMinusSignAndAPowerOfTen()
    {
        _plot.AddMeasurements(Times, Falling);
        _plot.Axes.SetLimitsY(-6.5e14, 6.5e14);
        Drawn.Render(_plot);

        Assert.Equal(("−6×10¹⁴", "6×10¹⁴"), (Drawn.Labels(_plot.Axes.Left)[0], Drawn.Labels(_plot.Axes.Left)[^1]));
    }

    [Fact]
    public void TheLastTickLabelIsInsideTheFigure()
    {
        _plot.AddMeasurements(Times, Falling);
        _plot.Axes.SetLimitsX(0, 6e14);
        Drawn.Render(_plot);
        var label = _plot.Axes.Bottom.TickLabelStyle;

        Assert.Equal("6×10¹⁴", label.Text);
        Assert.InRange(label.LastRenderPixelRect.Right, Drawn.Width - 10, Drawn.Width);
    }

    private PixelRect LegendRect()
    {
        var place = Drawn.During(_plot, _ => _plot.Legend.Alignment);
        return new PixelRect(_plot.Legend.LastRenderSize).AlignedInside(_plot.LastRender.DataRect.Contract(_plot.Legend.Margin), place);
    }
}
