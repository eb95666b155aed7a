using System.Text;
using System.Xml.Linq;
using ScottPlot;
using SkiaSharp;
using UncGen.Lab;
using UncGen.Tests.Tables;
using Length = UnitsNet.Length;

namespace UncGen.Tests.Plots;

/// <summary>Titles, ticks and sizes, as a printed figure needs them.</summary>
public sealed class FigureTests : IDisposable
{
    private static readonly Column<Seconds> Times = new([1, 2, 3], Sigma.Normal(0));
    private static readonly Column<Metres> Places = new([2000, 5000, 5000], Sigma.Normal(0.3));
    private static readonly Length Width = Length.FromInches(4);
    private static readonly Length Height = Length.FromInches(3);

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("uncgen-figures-");
    private readonly Plot _plot = new();

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public void EveryAxisHasANameByDefault()
    {
        var numbers = new Column<Measurement>([1, 2, 3], 0.1);
        var trials = Propagate.MonteCarlo(x => x, Places[0], new MonteCarloOptions { Trials = 1000, Seed = 1 });

        Assert.Equal(("x", "y"), TitlesAfter(plot => plot.AddMeasurements(numbers, numbers)));
        Assert.Equal(("x (s)", "Residual (m)"), TitlesAfter(plot => plot.AddResiduals(LeastSquares.Line(Times, Places))));
        Assert.Equal(("Value (m)", "Probability density (per m)"), TitlesAfter(plot => plot.AddHistogram(trials)));
        Assert.Equal(("Result", "Value (m)"), TitlesAfter(plot => plot.AddComparison(Places[0], ("A", Places[1]))));
        Assert.Equal(("Contribution to σ (m)", "Input"), TitlesAfter(plot => plot.AddBudget(Places[0].Budget())));
    }

    [Fact]
    public void ABetterNameReplacesXAndYButNotTheUsersTitle()
    {
        _plot.YLabel("Height");
        _plot.AddFit(LeastSquares.Line(Times, Places));
        _plot.AddMeasurements(Times, Places);

        Assert.Equal(("Seconds (s)", "Height"), (_plot.Axes.Bottom.Label.Text, _plot.Axes.Left.Label.Text));
    }

    [Theory]
    [InlineData(-0.05, 1.05, @"^\d\.\d$")]
    [InlineData(299_791.9, 299_793.1, @"^29979\d\.\d$")]
    [InlineData(6.6695e-11, 6.6745e-11, @"^6\.6\d{2,3}×10⁻¹¹$")]
    [InlineData(-2.5e7, 4.5e7, @"^(−?\d×10⁷|0)$")]
    public void TicksHaveEvenDecimalsAndRoomBetweenThem(double low, double high, string form)
    {
        _plot.AddMeasurements(Times, Places);
        _plot.Axes.SetLimitsX(low, high);
        var axis = _plot.Axes.Bottom;
        using var paint = Paint.NewDisposablePaint();
        foreach (int width in (int[])[350, 600, 1200])
        {
            _plot.RenderInMemory(width, 300);
            var ticks = axis.TickGenerator.Ticks.Where(tick => tick.IsMajor).ToList();
            double spacing = _plot.LastRender.DataRect.Width * (ticks[1].Position - ticks[0].Position) / (high - low);

            Assert.InRange(ticks.Count, 3, 13);
            Assert.All(ticks, tick => Assert.Matches(form, tick.Label));
            Assert.Single(ticks.Select(tick => tick.Label.TrimStart('−').Length).Where(length => length > 1).Distinct());
            Assert.All(ticks, tick => Assert.Equal(tick.Position, Drawn.NumberIn(tick.Label), (high - low) / 1e6));
            Assert.True(spacing > 1.2 * ticks.Max(tick => axis.TickLabelStyle.Measure(tick.Label, paint).Width));
        }
    }

    [Fact]
    public void AFormatterOfTheUsersIsKept()
    {
        _plot.AddMeasurements(Times, Places);
        ((ScottPlot.TickGenerators.NumericAutomatic)_plot.Axes.Bottom.TickGenerator).LabelFormatter = _ => "mine";
        _plot.RenderInMemory(400, 300);

        Assert.Equal(["mine"], _plot.Axes.Bottom.TickGenerator.Ticks.Where(tick => tick.IsMajor).Select(tick => tick.Label).Distinct());
    }

    [Fact]
    public void TheResolutionChangesThePixelsAndNotTheLayout()
    {
        _plot.AddMeasurements(Times, Places);
        _plot.SaveForPrint(PathOf("coarse.png"), Width, Height, dotsPerInch: 127);
        var coarseLayout = _plot.LastRender.DataRect;
        _plot.SaveForPrint(PathOf("fine.png"), Width, Height, dotsPerInch: 254);

        using var fine = SKBitmap.Decode(PathOf("fine.png"));
        Assert.Equal((1016, 762), (fine.Width, fine.Height));
        Assert.Equal(coarseLayout, _plot.LastRender.DataRect);
        Assert.Equal(SKColors.White, fine.GetPixel(1015, 761));

        // 10,000 pixels a metre, with the checksum that zlib gives for this chunk.
        Assert.Contains("70485973" + "00002710" + "00002710" + "01" + "94695119", Convert.ToHexString(File.ReadAllBytes(PathOf("fine.png"))));
    }

    [Fact]
    public void VectorFilesHaveThePrintedSize()
    {
        _plot.AddMeasurements(Times, Places, "</text><script>");
        _plot.SaveForPrint(PathOf("figure.svg"), Width, Height, textSizeInPoints: 9);
        _plot.SaveForPrint(PathOf("figure.PDF"), Width, Height);

        // Text of 12 units has 9 points where an inch has 96 units.
        var svg = XDocument.Load(PathOf("figure.svg")).Root;
        Assert.Equal(["101.6mm", "76.2mm", "0 0 384 288"], new[] { "width", "height", "viewBox" }.Select(name => (string)svg.Attribute(name)));
        Assert.Contains(svg.Descendants(), element => (string)element.Attribute("font-size") == "12");
        Assert.Single(svg.Descendants(), element => element.Name.LocalName == "text" && element.Value.Contains("</text><script>"));
        Assert.Contains("/MediaBox [0 0 288 216]", File.ReadAllText(PathOf("figure.PDF"), Encoding.Latin1));
    }

    [Fact]
    public void TheTwoPanelsOfAFitLineUp()
    {
        var figure = new FitFigure(LeastSquares.Line(Times, Places), "t", "x");
        figure.Upper.Axes.SetLimitsX(0, 5);
        figure.Save(PathOf("fit.png"), 600, 500);

        var (upper, lower) = (figure.Upper.LastRender, figure.Lower.LastRender);
        Assert.Equal((upper.DataRect.Left, upper.DataRect.Right), (lower.DataRect.Left, lower.DataRect.Right));
        Assert.Equal((0, 5), (lower.AxisLimits.Left, lower.AxisLimits.Right));
        Assert.InRange(lower.DataRect.Top - upper.DataRect.Bottom, 1, 20);
        Assert.Equal(("x (m)", "t (s)"), (figure.Upper.Axes.Left.Label.Text, figure.Lower.Axes.Bottom.Label.Text));
        using var picture = SKBitmap.Decode(PathOf("fit.png"));
        Assert.Equal((600, 500), (picture.Width, picture.Height));
    }

    [Fact]
    public void APartOfAJointFitMakesAFigureWhoseResidualsAreInView()
    {
        var level = new FitParameter("level", Metres.Exact(0));
        var figure = new FitFigure(new FitProblem(level).Add(Times, Places, (t, p) => p[level]).Solve().Parts[0]);
        figure.Save(PathOf("part.svg"), 600, 500);

        // The level is 4000 m, so the residuals run from −2000 m to 1000 m.
        Assert.InRange(figure.Lower.LastRender.AxisLimits.Bottom, -3000, -2000);
        Assert.InRange(figure.Lower.LastRender.AxisLimits.Top, 1000, 2000);
    }

    [Fact]
    public void WhatCannotBePrintedIsRefusedAndWritesNothing()
    {
        Assert.Throws<ArgumentException>(() => _plot.SaveForPrint(PathOf("figure.doc"), Width, Height));
        Assert.Throws<ArgumentOutOfRangeException>(() => _plot.SaveForPrint(PathOf("figure.png"), Length.FromMillimeters(8.5), Height));
        Assert.Throws<ArgumentOutOfRangeException>(() => _plot.SaveForPrint(PathOf("figure.png"), Width, Height, dotsPerInch: 100_000));
        Assert.Empty(_folder.GetFiles());
    }

    private static (string X, string Y) TitlesAfter(Action<Plot> draw)
    {
        var plot = new Plot();
        draw(plot);
        return (plot.Axes.Bottom.Label.Text, plot.Axes.Left.Label.Text);
    }

    private string PathOf(string name) => Path.Combine(_folder.FullName, name);
}
