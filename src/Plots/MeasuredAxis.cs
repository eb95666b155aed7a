using System.Runtime.CompilerServices;
using ScottPlot;
using ScottPlot.TickGenerators;

namespace UncGen.Lab;

/// <summary>Gives an axis the unit of the first data drawn on it, so that whatever is added later is converted to it.</summary>
internal static class MeasuredAxis
{
    private static readonly ConditionalWeakTable<IAxis, PhysicalUnit> Units = new();

    /// <summary>The titles that say only x or y. Any later name replaces one.</summary>
    private static readonly ConditionalWeakTable<IAxis, string> PlaceholderTitles = new();

    /// <summary>The unit in which data in <paramref name="dataUnit"/> are drawn. A plot that has been cleared takes new units.</summary>
    /// <exception cref="UnitMismatchException">The axis already shows another kind of quantity.</exception>
    public static PhysicalUnit UnitFor(Plot plot, IAxis axis, PhysicalUnit dataUnit)
    {
        if (plot.PlottableList.Count > 0 && Units.TryGetValue(axis, out var axisUnit))
        {
            return dataUnit.Rule(UnitOperation.Convert, axisUnit).Result;
        }

        return dataUnit;
    }

    /// <summary>Records the axis's unit, and sets its title and its tick labels.</summary>
    /// <param name="axis">The axis.</param>
    /// <param name="unit">Its unit.</param>
    /// <param name="name">The user's name for the quantity. Without one, an existing title stays unless the unit changes.</param>
    /// <param name="defaultName">The name to use if a title is needed and the user gave none. Without it, the name is x or y.</param>
    public static void SetUnit(IAxis axis, PhysicalUnit unit, string? name = null, string? defaultName = null)
    {
        bool unitChanges = Units.TryGetValue(axis, out var oldUnit) && oldUnit != unit;
        Units.Remove(axis);
        Units.Add(axis, unit);
        bool hasPlaceholder = PlaceholderTitles.TryGetValue(axis, out string? placeholder) && placeholder == axis.Label.Text;
        if (name is not null || unitChanges || hasPlaceholder || string.IsNullOrEmpty(axis.Label.Text))
        {
            SetTitle(axis, name ?? defaultName, unit);
        }

        SetTicks(axis);
    }

    /// <summary>Replaces the numbers on an axis by names, at 0, 1, 2 and so on. The title is used unless the axis has one.</summary>
    public static void SetCategories(IAxis axis, IEnumerable<string> names, string title)
    {
        if (string.IsNullOrEmpty(axis.Label.Text))
        {
            axis.Label.Text = title;
        }

        string[] labels = [.. names.Select(PlotText.Clean)];
        axis.TickGenerator = new NumericManual(CategoryPositions(labels.Length), labels);
    }

    public static double[] CategoryPositions(int count) => [.. Enumerable.Range(0, count).Select(position => (double)position)];

    private static void SetTitle(IAxis axis, string? name, PhysicalUnit unit)
    {
        string shownName = name ?? (axis.Edge.IsVertical() ? "y" : "x");
        axis.Label.Text = PlotText.Clean(unit.Spec.IsOne ? shownName : $"{shownName} ({unit})");
        if (axis is ScottPlot.AxisPanels.YAxisBase vertical)
        {
            // ScottPlot's own padding lets the title touch the widest number.
            vertical.PaddingBetweenTickAndAxisLabels = new(left: 8, right: 8, bottom: 3, top: 3);
        }

        PlaceholderTitles.Remove(axis);
        if (name is null)
        {
            PlaceholderTitles.Add(axis, axis.Label.Text);
        }
    }

    /// <summary>A formatter or a spacing that the user has set is left alone.</summary>
    private static void SetTicks(IAxis axis)
    {
        if (axis.TickGenerator is not NumericAutomatic ticks || ticks.LabelFormatter != LabelFormatters.Numeric)
        {
            return;
        }

        if (ticks.GetType() == typeof(NumericAutomatic) && EvenTicks.HasDefaultSpacing(ticks))
        {
            axis.TickGenerator = new EvenTicks(axis);
        }
        else
        {
            ticks.LabelFormatter = position => TickLabels.Format(position, axis.Min, axis.Max);
        }
    }
}
