using ScottPlot;
using ScottPlot.Plottables;
using ScottPlot.TickGenerators;
using UncGen.Lab;
using UncGen.Tests.Tables;

namespace UncGen.Tests.Plots;

public sealed class LogAxisTests : IDisposable
{
    private static readonly Column<Seconds> Times = new([1, 10, 100]);
    private static readonly Column<Metres> Places = new([2, 20, 200], Sigma.Relative(0.5));

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("uncgen-log-");
    private readonly Plot _plot = new();

    private PixelRect Frame => _plot.LastRender.DataRect;

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public void ABarEndsAtTheLogarithmsOfItsEnds()
    {
        _plot.AddMeasurements(Times, Places);
        _plot.LogX();
        _plot.LogY();
        _plot.Axes.SetLimits(0.1, 1000, 1, 1000);
        using var picture = Drawn.Picture(_plot);

        // The bar of 20 ± 10 m at 10 s stands in the middle of four decades, and runs from 10 to 30 on three.
        float Row(double y) => Frame.Bottom - Frame.Height * (float)Math.Log10(y) / 3;
        bool IsDrawn(float row) => Drawn.HasColorNear(picture, Frame.HorizontalCenter, row);
        Assert.Equal([false, true, true, false], new[] { Row(10) + 4, Row(10), Row(30), Row(30) - 4 }.Select(IsDrawn));
    }

    [Fact]
    public void TheOrderOfTheCallsDoesNotChangeThePicture()
    {
        static void Fill(Plot plot)
        {
            plot.AddMeasurements(Times, Places, "t", "x", "Readings");
            plot.AddFit(LeastSquares.Line(Times, Places), Seconds.Exact(0), Seconds.Exact(300));
        }

        var before = new Plot();
        before.LogX();
        before.LogY();
        Fill(before);
        Fill(_plot);
        _plot.LogY();
        _plot.LogX();

        Assert.Equal(Drawn.Picture(before).Bytes, Drawn.Picture(_plot).Bytes);
    }

    [Fact]
    public void APlotThatWasSavedLinearGetsALogarithmicRange()
    {
        _plot.AddMeasurements(Times, Places);
        Drawn.Render(_plot);
        _plot.LogX();
        Drawn.Render(_plot);

        // ScottPlot's margin is 5 % on each side, here of two decades.
        Close.To(Math.Pow(10, -0.1), _plot.Axes.Bottom.Min);
        Close.To(Math.Pow(10, 2.1), _plot.Axes.Bottom.Max);
    }

    [Fact]
    public void TheAxisKeepsItsUnitAndTitle()
    {
        _plot.AddMeasurements(Times, Places, "t");
        _plot.LogX();
        var later = _plot.AddMeasurements([new Measurement(1, 0, "min")], [Places[0]]);

        Assert.Equal((60, "t (s)"), (later.Data.GetScatterPoints()[0].X, _plot.Axes.Bottom.Label.Text));
    }

    [Fact]
    public void ACurveIsSampledAtEvenRatios()
    {
        var curve = _plot.AddCurve(x => 1 / x, 1, 1e4);
        _plot.LogX();
        Drawn.Render(_plot);

        Close.To(100, curve.Data.GetScatterPoints()[100].X);
        Close.To(0.01, curve.Data.GetScatterPoints()[100].Y);
    }

    [Fact]
    public void ACurveFromZeroRunsOffTheEdgeAndLeavesTheRangeToThePoints()
    {
        _plot.AddMeasurements(Times, Places);
        var curve = _plot.AddCurve(t => new Measurement(100, 0, "m*s") / t, Seconds.Exact(0), Seconds.Exact(100));
        _plot.LogX();
        Drawn.Render(_plot);

        Close.To(Math.Pow(10, -0.1), _plot.Axes.Bottom.Min);
        Assert.InRange(curve.Data.GetScatterPoints()[0].X, 0.7, _plot.Axes.Bottom.Min);
        Assert.InRange(_plot.Axes.Left.Max, 300, 330);
    }

    [Fact]
    public void ABarThatReachesZeroRunsOffTheEdge()
    {
        _plot.AddMeasurements(Times, new Column<Metres>([2, 20, 200], [0.1, 25, 1]));
        _plot.LogY();
        using var picture = Drawn.Picture(_plot);

        Assert.InRange(_plot.Axes.Left.Min, 1, 1.9);
        Assert.True(Drawn.HasColorNear(picture, _plot.GetPixel(new(10, 20)).X, Frame.Bottom - 3));
    }

    [Fact]
    public void ABarThatNearlyReachesZeroAddsOneDecade()
    {
        _plot.AddMeasurements(Times, new Column<Metres>([2, 20, 200], [2 - 1e-9, 1, 1]));
        _plot.LogY();
        Drawn.Render(_plot);

        Assert.InRange(_plot.Axes.Left.Min, 0.1, 0.2);
    }

    [Fact]
    public void ABandThatReachesZeroRunsOffTheEdge()
    {
        _plot.AddCurve(x => new Measurement(10, 20), 0, 1);
        _plot.LogY();
        using var picture = Drawn.Picture(_plot);

        Assert.True(Drawn.HasColorNear(picture, Frame.HorizontalCenter + 9, Frame.Bottom - 3));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-5)]
    public void APointWithoutALogarithmIsMarkedOnTheEdge(double y)
    {
        _plot.AddMeasurements(Times, new Column<Metres>([2, y, 200]));
        _plot.LogY();
        using var picture = Drawn.Picture(_plot);

        Assert.True(Drawn.HasColorNear(picture, _plot.GetPixel(new(10, 20)).X, Frame.Bottom - 7));
    }

    [Fact]
    public void ALimitOfZeroIsReplacedAndTheOtherKept()
    {
        _plot.AddMeasurements(Times, Places);
        _plot.LogY();
        _plot.Axes.SetLimitsY(0, 5000);
        Drawn.Render(_plot);

        Assert.InRange(_plot.Axes.Left.Min, 0.5, 1);
        Assert.Equal(5000, _plot.Axes.Left.Max);
    }

    [Theory]
    [InlineData(0.01, 100, "0.01 0.1 1 10 100")]
    [InlineData(0.9, 60, "1 2 5 10 20 50")]
    [InlineData(1e-7, 1e-4, "10⁻⁷ 10⁻⁶ 10⁻⁵ 10⁻⁴")]
    [InlineData(1e-20, 1e20, "10⁻²⁰ 10⁻¹⁰ 10⁰ 10¹⁰ 10²⁰")]
    [InlineData(95, 135, "100 110 120 130")]
    public void TicksSuitTheRange(double low, double high, string labels)
    {
        _plot.AddMeasurements(Times, Places);
        _plot.LogX();
        _plot.Axes.SetLimitsX(low, high);
        _plot.RenderInMemory(300, 200);

        Assert.Equal(labels, string.Join(' ', Drawn.Labels(_plot.Axes.Bottom)));
    }

    [Fact]
    public void AFormatterOfTheUsersIsKept()
    {
        _plot.AddMeasurements(Times, Places);
        ((NumericAutomatic)_plot.Axes.Bottom.TickGenerator).LabelFormatter = x => $"{x} s";
        _plot.LogX();
        Drawn.Render(_plot);

        Assert.Equal(["1 s", "10 s", "100 s"], Drawn.Labels(_plot.Axes.Bottom));
    }

    [Fact]
    public void ThePanelsOfAFitShareALogarithmicXButNotY()
    {
        var figure = new FitFigure(LeastSquares.Line(Times, new Column<Metres>([2, 22, 190], Sigma.Relative(0.1))));
        figure.Upper.LogX();
        figure.Upper.LogY();
        figure.Save(Path.Combine(_folder.FullName, "fit.svg"), Drawn.Width, 340);

        Assert.Equal(figure.Upper.GetPixel(new(10, 1)).X, figure.Lower.GetPixel(new(10, 1)).X);
        Assert.Equal(figure.Lower.LastRender.DataRect.HorizontalCenter, figure.Lower.GetPixel(new(10, 1)).X, 0.01);
        Assert.True(figure.Lower.Axes.Left.Min < 0);
    }

    [Fact]
    public void AnAxisOfNamesCannotBecomeLogarithmic()
    {
        _plot.AddComparison(Places[0], ("A", Places[1]));
        Assert.Contains("x axis", Assert.Throws<InvalidOperationException>(_plot.LogX).Message);
    }

    [Fact]
    public void ALogarithmicAxisCannotTakeNames()
    {
        _plot.LogY();
        Assert.Contains("y axis", Assert.Throws<InvalidOperationException>(() => _plot.AddBudget(Places[0].Budget())).Message);
        Assert.Empty(_plot.GetPlottables<BarPlot>());
    }
}
