using ScottPlot;
using ScottPlot.Plottables;

namespace UncGen.Lab;

/// <summary>The error bars of a set of points. It also marks the points that a logarithmic axis has no place for.</summary>
internal sealed class PointBars(PlotCoordinate x, PlotCoordinate y, Scatter markers)
    : ErrorBar(x.Values, y.Values, x.ErrorBars, x.ErrorBars, y.ErrorBars, y.ErrorBars)
{
    /// <summary>The length of the triangle that marks such a point, in pixels.</summary>
    private const float TriangleLength = 7;

    public Scatter Markers => markers;

    public IEnumerable<Coordinates> Points => Xs.Zip(Ys, (first, second) => new Coordinates(first, second));

    /// <summary>The opposite corners of the box that each point's bars span.</summary>
    public IEnumerable<(Coordinates Low, Coordinates High)> Extents => Points.Select((point, i) =>
    {
        double dx = XErrorPositive?[i] ?? 0;
        double dy = YErrorPositive?[i] ?? 0;
        return (new Coordinates(point.X - dx, point.Y - dy), new Coordinates(point.X + dx, point.Y + dy));
    });

    public override void Render(RenderPack rp)
    {
        base.Render(rp);
        foreach (var point in Points)
        {
            bool offX = AxisScale.IsLog(Axes.XAxis) && point.X <= 0;
            bool offY = AxisScale.IsLog(Axes.YAxis) && point.Y <= 0;
            if ((offX || offY) && markers.IsVisible)
            {
                DrawTriangle(rp, Axes.GetPixel(point), offX, offY);
            }
        }
    }

    /// <summary>Draws an open triangle with its tip on the frame, pointing to where the point lies outside.</summary>
    private void DrawTriangle(RenderPack rp, Pixel outside, bool offX, bool offY)
    {
        var frame = rp.DataRect;
        var tip = new Pixel(
            offX ? Math.Clamp(outside.X, frame.Left, frame.Right) : outside.X,
            offY ? Math.Clamp(outside.Y, frame.Top, frame.Bottom) : outside.Y);
        float backX = TriangleLength * Math.Sign(tip.X - outside.X);
        float backY = TriangleLength * Math.Sign(tip.Y - outside.Y);
        Pixel[] corners =
        [
            tip,
            new(tip.X + backX + backY / 2, tip.Y + backY - backX / 2),
            new(tip.X + backX - backY / 2, tip.Y + backY + backX / 2),
            tip,
        ];
        Drawing.DrawLines(rp.Canvas, rp.Paint, corners, new LineStyle(width: 1, markers.MarkerColor));
    }
}
