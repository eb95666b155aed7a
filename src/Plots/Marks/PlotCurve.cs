using ScottPlot;
using ScottPlot.DataSources;
using ScottPlot.Plottables;

namespace UncGen.Lab;

/// <summary>The line of a fit or of a function, which keeps itself and its band smooth on either kind of x axis.</summary>
internal sealed class PlotCurve : Scatter
{
    private readonly List<Coordinates> _line;

    public PlotCurve(CurveSamples samples, bool hasBand)
        : this([], samples, hasBand)
    {
    }

    private PlotCurve(List<Coordinates> line, CurveSamples samples, bool hasBand)
        : base(new ScatterSourceCoordinatesList(line))
    {
        _line = line;
        Samples = samples;
        MarkerSize = 0;
        Band = hasBand && samples.Even.Any(HasBand) ? new FillY { LineWidth = 0 } : null;
        Show(samples.Even);
    }

    public CurveSamples Samples { get; }

    /// <summary>The samples that are drawn.</summary>
    public IReadOnlyList<CurvePoint> Shown { get; private set; } = [];

    public FillY? Band { get; }

    /// <summary>The fit that this curve shows, if any.</summary>
    public FittedCurve? Fit { get; init; }

    /// <summary>Whether a later curve of the same fit replaces it. True for the curve that a figure starts with.</summary>
    public bool IsProvisional { get; set; }

    /// <summary>Shows the samples for a logarithmic x axis, from the last one before the axis's lower end.</summary>
    public void ShowLogarithmic(double lowestX)
    {
        int before = Samples.Logarithmic.Count(point => point.X < lowestX);
        Show([.. Samples.Logarithmic.Skip(Math.Max(before - 1, 0))]);
    }

    private static bool HasBand(CurvePoint point) => double.IsFinite(point.Y + point.HalfWidth);

    /// <summary>The band is one polygon. It narrows to nothing on both sides of a gap, so that the gap stays empty.</summary>
    private static List<(double X, double Top, double Bottom)> EdgesOfBand(CurvePoint[] points)
    {
        var edges = new List<(double X, double Top, double Bottom)>();
        for (int i = 0; i < points.Length; i++)
        {
            if (!HasBand(points[i]))
            {
                continue;
            }

            var (x, y, halfWidth) = points[i];
            if (i > 0 && !HasBand(points[i - 1]))
            {
                edges.Add((x, y, y));
            }

            edges.Add((x, y + halfWidth, y - halfWidth));
            if (i + 1 < points.Length && !HasBand(points[i + 1]))
            {
                edges.Add((x, y, y));
            }
        }

        return edges;
    }

    private void Show(CurvePoint[] points)
    {
        Shown = points;
        _line.Clear();
        _line.AddRange(points.Select(point => new Coordinates(point.X, point.Y)));
        Band?.SetDataSource(EdgesOfBand(points));
    }
}
