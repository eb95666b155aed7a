using System.Xml.Linq;
using ScottPlot;
using ScottPlot.Plottables;
using UncGen.Lab;

namespace UncGen.Tests.Plots;

public partial class PlotTests
{
    private static readonly Column<Lapse> Times = new([1, 2, 3], Sigma.Normal(0));
    private static readonly Column<Place> Places = new([2, 5, 5], Sigma.Normal(0.3));

    private readonly Plot _plot = new();

    [Fact]
    public void PointsGetBarsAndTheAxesGetUnits()
    {
        _plot.AddMeasurements(Times.AddUncertainty(0.1), Places, yLabel: "x");
        var bars = Assert.Single(_plot.GetPlottables<ErrorBar>());
        Assert.Equal([[1, 2, 3], [2, 5, 5], [0.1, 0.1, 0.1], [0.3, 0.3, 0.3]], new[] { bars.Xs, bars.Ys, bars.XErrorNegative, bars.YErrorPositive });
        Assert.Equal(("Lapse (s)", "x (m)"), (_plot.Axes.Bottom.Label.Text, _plot.Axes.Left.Label.Text));
    }

    [Fact]
    public void LaterDataAreConvertedToTheAxis()
    {
        _plot.AddMeasurements(Times, Places);
        _plot.AddMeasurements([new Measurement(1, 0, "min")], [new Measurement(250, 5, "cm")]);
        var bars = _plot.GetPlottables<ErrorBar>().Last();
        Assert.Equal((60, 2.5, 0.05), (bars.Xs[0], bars.Ys[0], bars.YErrorPositive[0]));
        Assert.Throws<UnitMismatchException>(() => _plot.AddMeasurements(Times, Times));

        _plot.Clear();
        _plot.AddMeasurements(Times, Times);
        Assert.Equal("Lapse (s)", _plot.Axes.Left.Label.Text);
    }

    [Fact]
    public void AFitIsDrawnInItsBand()
    {
        // The line is 1 + 1.5 t, and at either end its σ is 0.3·√(1/3 + 1/2).
        var points = _plot.AddFit(LeastSquares.Line(Times, Places), coverageFactor: 2).Data.GetScatterPoints();
        Close.To(2.5, points[0].Y);
        Close.To(5.5, points[^1].Y);
        Close.To(5.5 + 2 * 0.3 * Math.Sqrt(5.0 / 6), Assert.Single(_plot.GetPlottables<FillY>()).GetAxisLimits().Top);
    }

    [Fact]
    public void APartOfAJointFitIsDrawnWithItsResiduals()
    {
        // The second part alone sets the level, to 4 ± 0.3/√3.
        FitParameter start = new("start", Place.Exact(0)), level = new("level", Place.Exact(0));
        var part = new FitProblem(start, level)
            .Add(Times, Places, (t, p) => p[start])
            .Add(Times, Places, (t, p) => p[level])
            .Solve().Parts[1];

        Close.To(4, _plot.AddFit(part).Data.GetScatterPoints()[0].Y);
        Close.To(4 + 0.3 / Math.Sqrt(3), Assert.Single(_plot.GetPlottables<FillY>()).GetAxisLimits().Top);
        Close.To(-2, new Plot().AddResiduals(part).Data.GetScatterPoints()[0].Y);
    }

    [Fact]
    public void APartWithTwoPredictorsHasResidualsButNoCurve()
    {
        var level = new FitParameter("level", Place.Exact(0));
        var part = new FitProblem(level).Add(Times, new Column<Lapse>([7, 8, 9]), Places, (t, u, p) => p[level]).Solve().Parts[0];

        Assert.Equal(7, _plot.AddResiduals(part, predictor: 1).Data.GetScatterPoints()[0].X);
        Assert.Contains("2 predictors", Assert.Throws<ArgumentException>(() => _plot.AddFit(part)).Message);
        Assert.Throws<ArgumentOutOfRangeException>(() => _plot.AddResiduals(part, predictor: 2));
    }

    [Fact]
    public void ResidualsAreDrawnAboutZero()
    {
        var points = _plot.AddResiduals(LeastSquares.Line(Times, Places)).Data.GetScatterPoints();
        Assert.Equal([-0.5, 1, -0.5], points.Select(point => Math.Round(point.Y, 12)));
        Assert.Equal("Residual (m)", _plot.Axes.Left.Label.Text);
    }

    [Fact]
    public void ResultsAreComparedInTheAcceptedUnit()
    {
        var points = _plot.AddComparison(new Place(2, 0.1), ("A", new Measurement(190, 5, "cm")), ("B", new Place(2.2, 0.2))).Data.GetScatterPoints();
        Assert.Equal([1.9, 2.2], points.Select(point => point.Y));
        Assert.Equal(["A", "B"], TickLabels(_plot.Axes.Bottom));
    }

    [Fact]
    public void AHistogramHasTheDensityOfItsTrials()
    {
        var bars = _plot.AddHistogram(Propagate.MonteCarlo(x => x, new Place(5, Sigma.Uniform(2)), new MonteCarloOptions { Trials = 100_000, Seed = 1 }), bins: 8).Bars;
        Assert.Equal(8, bars.Count);
        Assert.All(bars, bar => Close.To(0.25, bar.Value, 0.04));
    }

    [Fact]
    public void ABudgetFoldsItsSmallestRows()
    {
        var sum = new Place(1, 3, label: "c") + new Place(1, 84, label: "a") + new Place(1, 4, label: "d") + new Place(1, 12, label: "b");
        Assert.Equal([5, 12, 84], _plot.AddBudget(sum.Budget(), maxBars: 3).Bars.Select(bar => bar.Value));
        Assert.Equal(["2 others", "b", "a"], TickLabels(_plot.Axes.Left));
    }

    [Theory]
    [InlineData(6.6743e-11, 1.5e-15)]
    [InlineData(299_792.458, 0.3)]
    [InlineData(0, 0.01)]
    public void TickLabelsTellTheTicksApart(double value, double sigma)
    {
        _plot.AddComparison(value, ("A", new Measurement(value + sigma, 2 * sigma)));
        _plot.RenderInMemory(600, 400);
        var ticks = _plot.Axes.Left.TickGenerator.Ticks.Where(tick => tick.IsMajor).ToList();
        Assert.True(ticks.Count > 2);
        Assert.All(ticks, tick => Assert.Equal(tick.Position, Drawn.NumberIn(tick.Label), sigma / 1000));
    }

    [Fact]
    public void PicturesAreWrittenWithNoDisplayAndTextStaysText()
    {
        _plot.AddMeasurements(Times, Places, "</text><script>&\u0001");
        Assert.Equal("PNG"u8.ToArray(), _plot.GetImageBytes(300, 200, ImageFormat.Png)[1..4]);
        var svg = XDocument.Parse(_plot.GetSvgXml(300, 200));
        Assert.DoesNotContain(svg.Descendants(), element => element.Name.LocalName == "script");
    }

    [Fact]
    public void WhatCannotBeDrawnIsRefused()
    {
        Assert.Contains("3 x values and 1 y", Assert.Throws<ArgumentException>(() => _plot.AddMeasurements(Times, [new Place(1, 1)])).Message);
        Assert.Contains("index 1", Assert.Throws<ArgumentException>(() => _plot.AddMeasurements(Times, new Column<Place>([1, double.NaN, 2]))).Message);
        Assert.Throws<ArgumentException>(() => _plot.AddComparison(1));
        Assert.Throws<ArgumentException>(() => _plot.AddBudget(Place.Exact(1).Budget()));
        Assert.Empty(_plot.GetPlottables());
    }

    private IEnumerable<string> TickLabels(IAxis axis)
    {
        _plot.RenderInMemory(600, 400);
        return axis.TickGenerator.Ticks.Select(tick => tick.Label);
    }

    [Measured(Unit = "s")]
    private readonly partial struct Lapse;

    [Measured(Unit = "m")]
    private readonly partial struct Place;
}
