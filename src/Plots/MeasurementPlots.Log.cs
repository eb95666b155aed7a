using ScottPlot;

namespace UncGen.Lab;

public static partial class MeasurementPlots
{
    /// <summary>Makes the x axis logarithmic, for what is on the plot and what is added later.</summary>
    /// <remarks>
    /// Data and limits stay in the unit of the axis: do not take their logarithms. A bar, band or curve that reaches zero runs off
    /// the edge. A point at zero or below is marked by an open triangle on the edge.
    /// </remarks>
    /// <param name="plot">The plot.</param>
    /// <exception cref="InvalidOperationException">The axis shows names or dates.</exception>
    public static void LogX(this Plot plot)
    {
        ArgumentNullException.ThrowIfNull(plot);
        AxisScale.MakeLog(plot, plot.Axes.Bottom);
        PlotLayout.Of(plot);
    }

    /// <summary>Makes the y axis logarithmic, for what is on the plot and what is added later.</summary>
    /// <inheritdoc cref="LogX"/>
    public static void LogY(this Plot plot)
    {
        ArgumentNullException.ThrowIfNull(plot);
        AxisScale.MakeLog(plot, plot.Axes.Left);
        PlotLayout.Of(plot);
    }
}
