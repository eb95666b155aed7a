using ScottPlot;
using ScottPlot.Plottables;

namespace UncGen.Lab;

/// <summary>The highest and the lowest thing that a plot draws in each column of pixels, as fractions of its height.</summary>
internal sealed class DataOutline
{
    private readonly Plot _plot;
    private readonly PixelRect _area;
    private readonly double[] _highest;
    private readonly double[] _lowest;

    public DataOutline(Plot plot, PixelRect area)
    {
        _plot = plot;
        _area = area;
        int columns = (int)area.Width + 1;
        _highest = [.. Enumerable.Repeat(double.NegativeInfinity, columns)];
        _lowest = [.. Enumerable.Repeat(double.PositiveInfinity, columns)];
        foreach (var plottable in plot.PlottableList)
        {
            if (plottable.IsVisible && plottable.Axes.XAxis == plot.Axes.Bottom && plottable.Axes.YAxis == plot.Axes.Left)
            {
                Add(plottable);
            }
        }
    }

    /// <summary>The points of a line, the corners of bars, or else the corners of all that a plottable covers.</summary>
    public static IEnumerable<Coordinates> CornersOf(IPlottable plottable)
    {
        switch (plottable)
        {
            case Scatter scatter:
                return scatter.Data.GetScatterPoints().Select(point =>
                    new Coordinates(point.X * scatter.ScaleX + scatter.OffsetX, point.Y * scatter.ScaleY + scatter.OffsetY));
            case BarPlot bars:
                return bars.Bars.SelectMany(bar => (Coordinates[])[bar.Rect.BottomLeft, bar.Rect.TopRight]);
            default:
                var limits = plottable.GetAxisLimits();
                return [new(limits.Left, limits.Bottom), new(limits.Right, limits.Top)];
        }
    }

    /// <summary>What is drawn between two pixels. Where nothing is, the lowest is +∞ and the highest −∞.</summary>
    public (double Lowest, double Highest) Between(float left, float right)
    {
        int first = Math.Clamp((int)(left - _area.Left), 0, _highest.Length - 1);
        int last = Math.Clamp((int)(right - _area.Left), first, _highest.Length - 1);
        return (_lowest.Skip(first).Take(last - first + 1).Min(), _highest.Skip(first).Take(last - first + 1).Max());
    }

    private void Add(IPlottable plottable)
    {
        switch (plottable)
        {
            case PointBars bars:
                foreach (var (low, high) in bars.Extents)
                {
                    AddBox(low, high);
                }

                break;
            case PlotCurve curve:
                var banded = curve.Shown.Where(point => double.IsFinite(point.HalfWidth)).ToList();
                AddLine(CornersOf(curve));
                AddLine(banded.Select(point => new Coordinates(point.X, point.Y + point.HalfWidth)));
                AddLine(banded.Select(point => new Coordinates(point.X, point.Y - point.HalfWidth)));
                break;
            case Scatter { LineWidth: > 0 } line:
                AddLine(CornersOf(line));
                break;
            case Scatter or Marker:
                foreach (var point in CornersOf(plottable))
                {
                    AddBox(point, point);
                }

                break;
            case BarPlot bars:
                bars.Bars.ForEach(bar => AddBox(bar.Rect.BottomLeft, bar.Rect.TopRight));
                break;
            case HorizontalLine line:
                AddBox(new(_plot.Axes.Bottom.Min, line.Y), new(_plot.Axes.Bottom.Max, line.Y));
                break;
            case VerticalSpan span:
                AddBox(new(_plot.Axes.Bottom.Min, span.Y1), new(_plot.Axes.Bottom.Max, span.Y2));
                break;
        }
    }

    private void AddBox(Coordinates corner, Coordinates opposite)
    {
        // What a logarithmic axis has no place for is marked at its edge.
        var (first, second) = (Place(corner), Place(opposite));
        double ToEdge(IAxis axis, double number, double place, double end) =>
            AxisScale.IsLog(axis) && number <= 0 ? Math.Clamp(place, 0, end) : place;

        double left = ToEdge(_plot.Axes.Bottom, corner.X, first.X, _area.Width);
        double bottom = ToEdge(_plot.Axes.Left, corner.Y, first.Y, 1);
        foreach (int column in ColumnsBetween(left, second.X))
        {
            Cover(column, bottom, second.Y);
        }
    }

    private void AddLine(IEnumerable<Coordinates> points)
    {
        var places = points.Select(Place).ToList();
        for (int i = 1; i < places.Count; i++)
        {
            var (from, to) = (places[i - 1], places[i]);
            double HeightAt(double x) => double.Lerp(from.Y, to.Y, Math.Clamp((x - from.X) / (to.X - from.X), 0, 1));

            foreach (int column in ColumnsBetween(from.X, to.X))
            {
                Cover(column, from.X == to.X ? from.Y : HeightAt(column), from.X == to.X ? to.Y : HeightAt(column + 1));
            }
        }
    }

    /// <summary>A point's distance from the left edge in pixels, and its height as a fraction.</summary>
    private (double X, double Y) Place(Coordinates point) =>
        (AxisScale.FractionOf(_plot.Axes.Bottom, point.X) * _area.Width, AxisScale.FractionOf(_plot.Axes.Left, point.Y));

    private IEnumerable<int> ColumnsBetween(double one, double other)
    {
        double first = Math.Max(Math.Floor(Math.Min(one, other)), 0);
        double last = Math.Min(Math.Floor(Math.Max(one, other)), _highest.Length - 1);
        return first <= last ? Enumerable.Range((int)first, (int)(last - first) + 1) : [];
    }

    private void Cover(int column, double one, double other)
    {
        double low = Math.Max(Math.Min(one, other), 0);
        double high = Math.Min(Math.Max(one, other), 1);
        if (low <= high)
        {
            _lowest[column] = Math.Min(_lowest[column], low);
            _highest[column] = Math.Max(_highest[column], high);
        }
    }
}
