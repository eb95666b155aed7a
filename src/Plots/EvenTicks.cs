using ScottPlot;
using ScottPlot.TickGenerators;

namespace UncGen.Lab;

/// <summary>Ticks at steps of 1, 2 or 5 times a power of ten, with room between their labels and the same decimals in each.</summary>
/// <remarks>It is still a <see cref="NumericAutomatic"/>, and behaves as one once the user changes any setting of that class.</remarks>
internal sealed class EvenTicks : NumericAutomatic, ITickGenerator
{
    /// <summary>The least gap between two labels, in heights of a label.</summary>
    private const float GapSideBySide = 2;

    private const float GapOneAboveTheOther = 1.3f;

    /// <summary>To show this many labels, the gap may shrink to a third.</summary>
    private const int FewestLabels = 3;

    private const int MostLabels = 12;

    /// <summary>An axis that spans less than this fraction of its numbers shows only their rounding.</summary>
    private const double LeastRelativeSpan = 1e-13;

    private static readonly int[] Multiples = [1, 2, 5];

    private readonly Func<double, string> _ownFormatter;

    public EvenTicks(IAxis axis)
    {
        _ownFormatter = position => TickLabels.Format(position, axis.Min, axis.Max);
        LabelFormatter = _ownFormatter;
    }

    /// <summary>Whether the user has left the spacing of the ticks to ScottPlot.</summary>
    public static bool HasDefaultSpacing(NumericAutomatic ticks) =>
        ticks is { IntegerTicksOnly: false, TargetTickCount: null, TickDensity: 1, MinimumTickSpacing: 0 }
        && ticks.MinorTickGenerator is EvenlySpacedMinorTickGenerator;

    void ITickGenerator.Regenerate(CoordinateRange range, Edge edge, PixelLength size, Paint paint, LabelStyle labelStyle)
    {
        double largest = Math.Max(Math.Abs(range.Min), Math.Abs(range.Max));
        bool hasSpan = double.IsNormal(range.Length) && range.Length > LeastRelativeSpan * largest;
        if (!hasSpan || LabelFormatter != _ownFormatter || !HasDefaultSpacing(this))
        {
            Regenerate(range, edge, size, paint, labelStyle);
            return;
        }

        // Steps are tried from small to large.
        Step? tight = null;
        foreach (var step in StepsFor(range.Length))
        {
            Tick[] labelled = MajorTicks(range, step, largest);
            if (labelled.Length < FewestLabels && tight is not null)
            {
                break;
            }

            var sizes = Array.ConvertAll(labelled, tick => labelStyle.Measure(tick.Label, paint));
            float height = sizes.Select(label => label.Height).DefaultIfEmpty().Max();
            float extent = edge.IsVertical() ? height : sizes.Select(label => label.Width).DefaultIfEmpty().Max();
            float wantedGap = height * (edge.IsVertical() ? GapOneAboveTheOther : GapSideBySide);
            double gap = size.Length * step.Size / range.Length - extent;
            if (gap >= wantedGap / 3)
            {
                tight = step;
            }

            if (gap >= wantedGap)
            {
                break;
            }
        }

        var chosen = tight ?? StepsFor(range.Length).Last();
        Ticks = [.. MajorTicks(range, chosen, largest), .. MinorTicks(range, chosen)];
    }

    private static IEnumerable<Step> StepsFor(double span)
    {
        int firstDecade = (int)Math.Floor(Math.Log10(span / MostLabels));
        return Enumerable.Range(firstDecade, 3)
            .SelectMany(decade => Multiples.Select(multiple => new Step(multiple, decade)))
            .Where(step => step.Size >= span / MostLabels && step.Size <= span);
    }

    /// <summary>Each whole number that, times the step, lies on the axis.</summary>
    private static IEnumerable<long> Counts(CoordinateRange range, double step)
    {
        for (long count = (long)Math.Ceiling(range.Min / step); count <= range.Max / step; count++)
        {
            yield return count;
        }
    }

    private static Tick[] MajorTicks(CoordinateRange range, Step step, double largest) => Counts(range, step.Size)
        .Select(count => Tick.Major(count * step.Size, TickLabels.Even(count * step.Multiple, step.Decade, largest)))
        .ToArray();

    private static IEnumerable<Tick> MinorTicks(CoordinateRange range, Step step)
    {
        int parts = step.Multiple == 2 ? 4 : 5;
        double size = step.Size / parts;
        return Counts(range, size).Where(count => count % parts != 0).Select(count => Tick.Minor(count * size));
    }

    private readonly record struct Step(int Multiple, int Decade)
    {
        public double Size => Multiple * Math.Pow(10, Decade);
    }
}
