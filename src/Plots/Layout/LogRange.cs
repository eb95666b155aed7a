using ScottPlot;
using ScottPlot.AutoScalers;
using ScottPlot.Plottables;

namespace UncGen.Lab;

/// <summary>Chooses the range of a logarithmic axis. ScottPlot's own choice has linear margins, which reach below zero.</summary>
internal static class LogRange
{
    /// <summary>A bar or a band that nearly reaches zero would add many empty decades. It counts down to this share of its value.</summary>
    private const double LowestShareShown = 0.1;

    /// <summary>The lower end over the upper end, where nothing on the plot has a lower end above zero.</summary>
    private const double OpenEndedRatio = 1e-3;

    /// <summary>Sets a range that is not set, and replaces an end that is zero or below.</summary>
    public static void Complete(Plot plot, IAxis axis)
    {
        bool isSet = axis.Range.HasBeenSet;
        var given = axis.GetRange();
        if (isSet && given.Min > 0)
        {
            return;
        }

        var (low, high) = WithMargins(plot, axis, RangeOfData(plot, axis));
        if (isSet && given.Max > 0)
        {
            (low, high) = (low < given.Max ? low : given.Max * OpenEndedRatio, given.Max);
        }

        bool isInverted = axis.IsVertical() ? plot.Axes.AutoScaler.InvertedY : plot.Axes.AutoScaler.InvertedX;
        axis.Range.Set(isInverted ? high : low, isInverted ? low : high);
    }

    private static (double Low, double High) RangeOfData(Plot plot, IAxis axis)
    {
        var bands = plot.GetPlottables<PlotCurve>().Select(curve => curve.Band).ToList();
        var reaches = plot.PlottableList
            .Where(plottable => plottable.IsVisible && (plottable.Axes.XAxis == axis || plottable.Axes.YAxis == axis))
            .Where(plottable => !bands.Contains(plottable))
            .SelectMany(plottable => ReachesOf(plottable, axis.IsVertical()))
            .Where(reach => reach.High > 0 && double.IsFinite(reach.High))
            .ToList();
        if (reaches.Count == 0)
        {
            return (1, 10);
        }

        double high = reaches.Max(reach => reach.High);
        return (reaches.Select(reach => reach.Low).Where(low => low > 0).DefaultIfEmpty(high * OpenEndedRatio).Min(), high);
    }

    /// <summary>The stretches of the axis that should be in view. One that starts at zero or below has no say in the lower end.</summary>
    private static IEnumerable<(double Low, double High)> ReachesOf(IPlottable plottable, bool vertical)
    {
        double Along(Coordinates point) => vertical ? point.Y : point.X;

        switch (plottable)
        {
            case PointBars bars:
                return bars.Points.Zip(bars.Extents, (point, extent) => Around(Along(point), Along(extent.High) - Along(point)));
            case PlotCurve curve when vertical:
                bool reachesZero = curve.Shown.Any(point => point.Y <= 0);
                return curve.Shown
                    .Select(point => Around(point.Y, double.IsFinite(point.HalfWidth) ? point.HalfWidth : 0))
                    .Select(reach => reachesZero ? (0, reach.High) : reach);
            case PlotCurve curve:
                return [(curve.Samples.Even[0].X, curve.Samples.Even[^1].X)];
            default:
                return DataOutline.CornersOf(plottable).Select(point => (Along(point), Along(point)));
        }
    }

    private static (double Low, double High) Around(double value, double halfWidth) =>
        (value - halfWidth > 0 ? Math.Max(value - halfWidth, LowestShareShown * value) : value / 2, value + halfWidth);

    private static (double Low, double High) WithMargins(Plot plot, IAxis axis, (double Low, double High) data)
    {
        var margins = plot.Axes.AutoScaler as FractionalAutoScaler ?? new FractionalAutoScaler();
        double decades = Math.Log10(data.High) - Math.Log10(data.Low);
        if (decades == 0)
        {
            return (data.Low / 3, data.High * 3);
        }

        // A margin of zero suits bars that stand on zero, but here it would leave the lowest bar without any length.
        const double LeastMarginBelow = 0.05;
        double below = Math.Max(axis.IsVertical() ? margins.BottomFraction : margins.LeftFraction, LeastMarginBelow);
        double above = axis.IsVertical() ? margins.TopFraction : margins.RightFraction;
        double low = data.Low / Math.Pow(10, below * decades);
        double high = data.High * Math.Pow(10, above * decades);
        return (Math.Max(low, double.Epsilon), Math.Min(high, double.MaxValue));
    }
}
