using System.Globalization;
using System.Runtime.CompilerServices;
using ScottPlot;
using ScottPlot.TickGenerators;

namespace UncGen.Lab;

/// <summary>Gives an axis the unit of the first data drawn on it, so that whatever is added later is converted to it.</summary>
internal static class MeasuredAxis
{
    private static readonly ConditionalWeakTable<IAxis, PhysicalUnit> Units = [];

    /// <summary>The unit in which data in <paramref name="unit"/> are drawn. An axis that is empty again takes a new one.</summary>
    /// <exception cref="UnitMismatchException">The axis already shows something else.</exception>
    public static PhysicalUnit UnitFor(Plot plot, IAxis axis, PhysicalUnit unit) =>
        plot.PlottableList.Count > 0 && Units.TryGetValue(axis, out var shown) ? unit.Rule(UnitOperation.Convert, shown).Result : unit;

    /// <summary>Records the axis's unit and titles it. Without a <paramref name="name"/>, a title that is already there stays.</summary>
    public static void Show(IAxis axis, PhysicalUnit unit, string? name, string? defaultName = null)
    {
        bool changed = Units.TryGetValue(axis, out var before) && before != unit;
        Units.AddOrUpdate(axis, unit);
        if (name is not null || changed || string.IsNullOrEmpty(axis.Label.Text))
        {
            name ??= defaultName;
            axis.Label.Text = PlotText.Clean(name is null ? unit.ToString() : unit.Spec.IsOne ? name : $"{name} ({unit})");
        }

        // ScottPlot's own labels round to ten decimals, and past 1000 to none: 6.67e-11 would read 0, and 299852.5 would read 299,852.
        if (axis.TickGenerator is NumericAutomatic ticks && ticks.LabelFormatter == LabelFormatters.Numeric)
        {
            ticks.LabelFormatter = position => TickLabel(position, axis.Min, axis.Max);
        }
    }

    /// <summary>Replaces the numbers on an axis by names, at 0, 1, 2 and so on.</summary>
    public static void ShowNames(IAxis axis, IEnumerable<string> names)
    {
        string[] labels = [.. names.Select(PlotText.Clean)];
        axis.TickGenerator = new NumericManual([.. labels.Select((_, i) => (double)i)], labels);
    }

    private static string TickLabel(double position, double min, double max)
    {
        double resolution = Math.Abs(max - min) / 1e4, reach = Math.Max(Math.Abs(min), Math.Abs(max));
        if (Math.Abs(position) <= resolution)
        {
            return "0";
        }

        int digits = Math.Clamp((int)(Math.Floor(Math.Log10(Math.Abs(position))) - Math.Floor(Math.Log10(resolution))), 0, 14);
        double rounded = double.Parse(position.ToString($"E{digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        return rounded.ToString(reach is >= 1e-3 and < 1e7 ? "0.##################" : "0.##############e0", CultureInfo.InvariantCulture);
    }
}
