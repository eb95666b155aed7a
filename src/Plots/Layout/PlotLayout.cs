using ScottPlot;
using ScottPlot.Rendering.RenderActions;

namespace UncGen.Lab;

/// <summary>
/// A step in each drawing of a plot, which settles what depends on its size or on all of its content: ranges, labels and boxes.
/// So the order of the user's calls does not matter, and ScottPlot's own ways to save give the same figure as ours.
/// </summary>
internal sealed class PlotLayout : IRenderAction
{
    private readonly TemporaryStyle _style = new();

    /// <summary>The ranges that were chosen here and not by the user, by the edge of their axis.</summary>
    private readonly Dictionary<Edge, (double Min, double Max)> _chosenRanges = [];

    /// <summary>The plot's layout step, which is added if it has none.</summary>
    public static PlotLayout Of(Plot plot)
    {
        var actions = plot.RenderManager.RenderActions;
        if (actions.OfType<PlotLayout>().FirstOrDefault() is { } existing)
        {
            return existing;
        }

        var layout = new PlotLayout();
        actions.Insert(Math.Max(actions.FindIndex(action => action is AutoScaleUnsetAxes), 0), layout);
        actions.Add(new UndoStyle(layout._style));
        return layout;
    }

    /// <summary>Notes that an axis's present range is not the user's, so that a drawing may choose it anew.</summary>
    public void MarkAsChosen(IAxis axis) => _chosenRanges[axis.Edge] = (axis.Min, axis.Max);

    public void Render(RenderPack rp)
    {
        var plot = rp.Plot;
        _style.Undo();
        PlotFonts.Require(plot);
        if (!plot.Axes.GetAxes(Edge.Bottom).Any() || !plot.Axes.GetAxes(Edge.Left).Any())
        {
            return;
        }

        plot.Axes.ReplaceNullAxesWithDefaults();
        var (x, y) = (plot.Axes.Bottom, plot.Axes.Left);
        var automatic = new IAxis[] { x, y }.Where(axis => IsAutomatic(plot, axis)).ToList();
        automatic.ForEach(axis => axis.Range.Reset());
        SetRanges(rp);
        var scaled = automatic.ToDictionary(axis => axis, axis => axis.GetRange());

        float scale = (float)plot.ScaleFactor;
        var figure = new PixelRect(
            rp.FigureRect.Left / scale, rp.FigureRect.Right / scale, rp.FigureRect.Bottom / scale, rp.FigureRect.Top / scale);
        var labels = new LabelFitting(plot, figure, rp.Paint, _style);
        if (labels.DataArea().HasArea)
        {
            labels.FitNames(x);
            labels.FitNames(y);
            labels.FitBarLabels(mayExtendAxis: automatic.Contains(x));
            labels.FitLastTick();
            labels.FitBoxes();
            PlaceBoxes(plot, labels.DataArea(), rp.Paint, mayExtendAxis: automatic.Contains(y));
        }

        // A range that is ScottPlot's own is left to its rule: once drawn, it stays when more data are added.
        var chosenHere = automatic.Where(axis =>
            AxisScale.IsLog(x) || AxisScale.IsLog(y) || axis.GetRange() != scaled[axis] || _chosenRanges.ContainsKey(axis.Edge));
        chosenHere.ToList().ForEach(MarkAsChosen);
    }

    private static void SetRanges(RenderPack rp)
    {
        // The range of y follows the part of each curve that the range of x shows.
        var plot = rp.Plot;
        if (AxisScale.IsLog(plot.Axes.Bottom))
        {
            LogRange.Complete(plot, plot.Axes.Bottom);
            foreach (var curve in plot.GetPlottables<PlotCurve>())
            {
                curve.ShowLogarithmic(plot.Axes.Bottom.GetRange().Min);
            }
        }

        if (AxisScale.IsLog(plot.Axes.Left))
        {
            LogRange.Complete(plot, plot.Axes.Left);
        }

        new AutoScaleUnsetAxes().Render(rp);
    }

    /// <summary>Whether an axis has no range yet, or one that came from this class or from ScottPlot's automatic scaling.</summary>
    private bool IsAutomatic(Plot plot, IAxis axis)
    {
        if (!axis.Range.HasBeenSet)
        {
            return true;
        }

        if (!plot.PlottableList.Any(plottable => plottable.IsVisible && (plottable.Axes.XAxis == axis || plottable.Axes.YAxis == axis)))
        {
            return false;
        }

        if (_chosenRanges.TryGetValue(axis.Edge, out var chosen) && chosen == (axis.Min, axis.Max))
        {
            return true;
        }

        var limits = plot.Axes.AutoScaler.GetAxisLimits(plot, plot.Axes.Bottom, plot.Axes.Left);
        var (min, max) = axis.IsVertical() ? (limits.Bottom, limits.Top) : (limits.Left, limits.Right);
        return Math.Abs(axis.Min - min) + Math.Abs(axis.Max - max) <= 1e-9 * Math.Abs(max - min);
    }

    private void PlaceBoxes(Plot plot, PixelRect area, Paint paint, bool mayExtendAxis)
    {
        var boxes = new List<PlotBox>();
        foreach (var box in plot.GetPlottables<ResultsBox>().Where(box => box.IsVisible))
        {
            var padding = box.LabelStyle.PixelPadding;
            var text = box.LabelStyle.Measure(box.Text, paint).Size;
            boxes.Add(new(
                new PixelSize(text.Width + padding.Horizontal, text.Height + padding.Vertical),
                new PixelPadding(box.OffsetX - padding.Left, box.OffsetY - padding.Top),
                BoxPlacement.PlacesFor(box.Alignment, Alignment.UpperLeft),
                place => _style.Change(box.Alignment, place, alignment => box.Alignment = alignment)));
        }

        var legend = plot.Legend;
        if (legend.IsVisible && legend.GetItems().Length > 0)
        {
            boxes.Add(new(
                legend.GetLayout(area.Contract(legend.Margin).Size, paint).LegendRect.Size,
                legend.Margin,
                BoxPlacement.PlacesFor(legend.Alignment, Alignment.LowerRight),
                place => _style.Change(legend.Alignment, place, alignment => legend.Alignment = alignment)));
        }

        // A box that cannot move takes its place first.
        BoxPlacement.Arrange(plot, area, [.. boxes.OrderBy(box => box.Places.Length)], mayExtendAxis);
    }

    private sealed class UndoStyle(TemporaryStyle style) : IRenderAction
    {
        public void Render(RenderPack rp) => style.Undo();
    }
}
