using ScottPlot;
using ScottPlot.AxisPanels;

namespace UncGen.Lab;

// ScottPlot has no logarithmic axis. These two place a number by its logarithm, so that data and limits stay in the axis's unit.
// The base classes' methods are not virtual, but ScottPlot calls them through IAxis, which each class implements anew.

/// <summary>A logarithmic x axis, with the range of the axis that it replaces.</summary>
internal sealed class LogBottomAxis(CoordinateRangeMutable range) : BottomAxis, IXAxis
{
    public override CoordinateRangeMutable Range => range;

    float IAxis.GetPixel(double position, PixelRect area) => area.Left + (float)(AxisScale.FractionOf(this, position) * area.Width);

    double IAxis.GetCoordinate(float pixel, PixelRect area) => AxisScale.NumberAt(this, (pixel - area.Left) / area.Width);
}

/// <summary>A logarithmic y axis, with the range of the axis that it replaces.</summary>
internal sealed class LogLeftAxis(CoordinateRangeMutable range) : LeftAxis, IYAxis
{
    public override CoordinateRangeMutable Range => range;

    float IAxis.GetPixel(double position, PixelRect area) => area.Bottom - (float)(AxisScale.FractionOf(this, position) * area.Height);

    double IAxis.GetCoordinate(float pixel, PixelRect area) => AxisScale.NumberAt(this, (area.Bottom - pixel) / area.Height);
}
