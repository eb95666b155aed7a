using System.Runtime.CompilerServices;
using ScottPlot;
using ScottPlot.TickGenerators;

namespace UncGen.Lab;

/// <summary>Gives an axis the unit of the first data drawn on it, so that whatever is added later is converted to it.</summary>
internal static class MeasuredAxis
{
    private static readonly ConditionalWeakTable<IAxis, PhysicalUnit> Units = new();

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
    /// <param name="defaultName">The name to use if a title is needed and the user gave none.</param>
    public static void SetUnit(IAxis axis, PhysicalUnit unit, string? name = null, string? defaultName = null)
    {
        bool unitChanges = Units.TryGetValue(axis, out var oldUnit) && oldUnit != unit;
        Units.Remove(axis);
        Units.Add(axis, unit);
        if (name is not null || unitChanges || string.IsNullOrEmpty(axis.Label.Text))
        {
            axis.Label.Text = PlotText.Clean(Title(name ?? defaultName, unit));
        }

        // A formatter that the user has set is left alone.
        if (axis.TickGenerator is NumericAutomatic ticks && ticks.LabelFormatter == LabelFormatters.Numeric)
        {
            ticks.LabelFormatter = position => TickLabels.Format(position, axis.Min, axis.Max);
        }
    }

    /// <summary>Replaces the numbers on an axis by names, at 0, 1, 2 and so on.</summary>
    public static void SetCategories(IAxis axis, IEnumerable<string> names)
    {
        string[] labels = [.. names.Select(PlotText.Clean)];
        axis.TickGenerator = new NumericManual(CategoryPositions(labels.Length), labels);
    }

    public static double[] CategoryPositions(int count) => [.. Enumerable.Range(0, count).Select(position => (double)position)];

    private static string Title(string? name, PhysicalUnit unit)
    {
        if (name is null)
        {
            return unit.ToString();
        }

        return unit.Spec.IsOne ? name : $"{name} ({unit})";
    }
}
