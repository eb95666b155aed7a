using ScottPlot;
using ScottPlot.TickGenerators;

namespace UncGen.Lab;

/// <summary>Names at 0, 1, 2 and so on, which can be shown broken into lines.</summary>
internal sealed class CategoryTicks(string[] names) : NumericManual(MeasuredAxis.CategoryPositions(names.Length), names), ITickGenerator
{
    public IReadOnlyList<string> Names { get; } = names;

    /// <summary>The labels to show in place of the names, if any.</summary>
    public Dictionary<string, string> Wrapped { get; set; } = [];

    Tick[] ITickGenerator.Ticks => Array.ConvertAll(
        Ticks, tick => Wrapped.TryGetValue(tick.Label, out string? label) ? new Tick(tick.Position, label, tick.IsMajor) : tick);
}
