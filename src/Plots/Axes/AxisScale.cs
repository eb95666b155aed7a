using ScottPlot;
using ScottPlot.AxisPanels;

namespace UncGen.Lab;

/// <summary>Where numbers lie on a linear or a logarithmic axis, and the change from the one to the other.</summary>
internal static class AxisScale
{
    /// <summary>A logarithmic axis puts zero and below this many of its lengths outside, so that lines to them run off the edge.</summary>
    private const double FarOutside = 20;

    public static bool IsLog(IAxis axis) => axis is LogBottomAxis or LogLeftAxis;

    /// <summary>How far along the axis a number lies: 0 at its left or bottom end, and 1 at the other.</summary>
    public static double FractionOf(IAxis axis, double number)
    {
        if (!IsLog(axis))
        {
            return (number - axis.Min) / (axis.Max - axis.Min);
        }

        if (number <= 0)
        {
            return axis.IsInverted() ? 1 + FarOutside : -FarOutside;
        }

        return (Math.Log(number) - Math.Log(axis.Min)) / (Math.Log(axis.Max) - Math.Log(axis.Min));
    }

    /// <summary>The inverse of <see cref="FractionOf"/>.</summary>
    public static double NumberAt(IAxis axis, double fraction) =>
        IsLog(axis) ? Math.Exp(double.Lerp(Math.Log(axis.Min), Math.Log(axis.Max), fraction)) : double.Lerp(axis.Min, axis.Max, fraction);

    /// <summary>Extends an axis so that these fractions of its length lie before and after what it shows.</summary>
    public static void MakeRoom(IAxis axis, double before, double after)
    {
        if (before > 0 || after > 0)
        {
            double kept = 1 - before - after;
            axis.Range.Set(NumberAt(axis, -before / kept), NumberAt(axis, 1 + after / kept));
        }
    }

    /// <summary>Replaces the bottom or the left axis by a logarithmic one with the same title, unit and style.</summary>
    /// <exception cref="InvalidOperationException">The axis shows names or dates.</exception>
    public static void MakeLog(Plot plot, IAxis axis)
    {
        if (IsLog(axis))
        {
            return;
        }

        if (axis is not (BottomAxis or LeftAxis) || axis.TickGenerator is CategoryTicks)
        {
            throw new InvalidOperationException(
                $"The {(axis.IsVertical() ? "y" : "x")} axis does not show numbers, so it cannot be logarithmic.");
        }

        AxisBase log = axis is BottomAxis ? new LogBottomAxis(axis.Range) : new LogLeftAxis(axis.Range);
        CopyStyle((AxisBase)axis, log);
        Replace(plot, axis, (IAxis)log);
        MeasuredAxis.TakeOver(axis, (IAxis)log);
    }

    private static void CopyStyle(AxisBase from, AxisBase to)
    {
        to.IsVisible = from.IsVisible;
        to.LabelStyle = from.LabelStyle;
        to.ClipLabel = from.ClipLabel;
        to.TickGenerator = from.TickGenerator;
        to.TickLabelStyle = from.TickLabelStyle;
        to.MajorTickStyle = from.MajorTickStyle;
        to.MinorTickStyle = from.MinorTickStyle;
        to.MinimumSize = from.MinimumSize;
        to.MaximumSize = from.MaximumSize;
        to.EmptyLabelPadding = from.EmptyLabelPadding;
        to.PaddingBetweenTickAndAxisLabels = from.PaddingBetweenTickAndAxisLabels;
        to.PaddingOutsideAxisLabels = from.PaddingOutsideAxisLabels;
        to.FrameLineStyle.IsVisible = from.FrameLineStyle.IsVisible;
        to.FrameLineStyle.Color = from.FrameLineStyle.Color;
        to.FrameLineStyle.Width = from.FrameLineStyle.Width;
        to.FrameLineStyle.Pattern = from.FrameLineStyle.Pattern;
        to.FrameLineStyle.Hairline = from.FrameLineStyle.Hairline;
        to.FrameLineStyle.AntiAlias = from.FrameLineStyle.AntiAlias;
    }

    private static void Replace(Plot plot, IAxis old, IAxis replacement)
    {
        // An edge's main axis is the first in the list, so any further ones are added again after the replacement.
        IAxis[] onEdge = [.. plot.Axes.GetAxes(old.Edge).Select(axis => axis == old ? replacement : axis)];
        plot.Axes.Remove(old.Edge);
        foreach (var axis in onEdge.OfType<IXAxis>())
        {
            plot.Axes.AddXAxis(axis);
        }

        foreach (var axis in onEdge.OfType<IYAxis>())
        {
            plot.Axes.AddYAxis(axis);
        }

        T Replaced<T>(T axis) => ReferenceEquals(axis, old) ? (T)replacement : axis;

        plot.Grid.XAxis = Replaced(plot.Grid.XAxis);
        plot.Grid.YAxis = Replaced(plot.Grid.YAxis);
        foreach (var plottable in plot.PlottableList)
        {
            plottable.Axes.XAxis = Replaced(plottable.Axes.XAxis);
            plottable.Axes.YAxis = Replaced(plottable.Axes.YAxis);
        }
    }
}
