using ScottPlot;

namespace UncGen.Lab;

/// <summary>Labels ticks at any position of an axis. Its type tells this formatter from one of the user's.</summary>
internal sealed class AxisFormatter(IAxis axis)
{
    public string Format(double position) => Typeset.Numbers(TickLabels.Format(position, axis.Min, axis.Max), axis.TickLabelStyle);
}
