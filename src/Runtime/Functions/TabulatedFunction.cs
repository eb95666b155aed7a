namespace UncGen;

/// <summary>The straight lines between the points of a table, whose x and y may both be uncertain.</summary>
internal sealed class TabulatedFunction
{
    /// <summary>An x this near to an end of the table, as a fraction of it, is that end but for a conversion of units.</summary>
    private const double Rounding = 1e-15;

    private readonly Series _xs;
    private readonly Series _ys;

    /// <summary>1 where x rises along the table, and −1 where it falls.</summary>
    private readonly int _direction;

    /// <param name="xs">The points' x.</param>
    /// <param name="ys">The points' y.</param>
    /// <param name="allowSteps">Neighbouring points may have the same x.</param>
    public TabulatedFunction(Series xs, Series ys, bool allowSteps)
    {
        if (xs.Count != ys.Count || xs.Count < 2)
        {
            throw new ArgumentException(
                $"A table needs two or more points, each with an x and a y, but there are {xs.Count} x values and {ys.Count} y values.",
                nameof(ys));
        }

        xs.RequireFinite(nameof(xs));
        ys.RequireFinite(nameof(ys));
        _xs = xs;
        _ys = ys;
        var x = xs.Values;
        _direction = x[^1] >= x[0] ? 1 : -1;
        for (int i = 1; i < x.Length; i++)
        {
            int step = Math.Sign(x[i] - x[i - 1]);
            if (step == -_direction || (step == 0 && !allowSteps))
            {
                throw new ArgumentException(
                    $"The x values must only rise or only fall, but the one at index {i} {(step == 0 ? "repeats" : "turns back")}. " +
                    "Sort the points, or take each branch of a loop by itself.",
                    nameof(xs));
            }
        }
    }

    public Measurement At(Measurement x)
    {
        x = PlainNumber.Beside(_xs.Unit, x).In(_xs.Unit);
        double position = WithinTable(x);
        int segment = SegmentOf(position);
        double fraction = (position - _xs.Values[segment]) / (_xs.Values[segment + 1] - _xs.Values[segment]);

        // The point on the line moves up with its two ends. Moving x against the ends' x slides it along the line.
        var y = Blend(_ys[segment], _ys[segment + 1], fraction);
        var slide = x.Deviation - Blend(_xs[segment], _xs[segment + 1], fraction).Deviation;
        return new(y.Value, y.Deviation + slide * SlopeOf(segment), _ys.Unit);
    }

    /// <summary>Σ (xᵢ₊₁ − xᵢ)(yᵢ + yᵢ₊₁)/2.</summary>
    public Measurement Area()
    {
        var x = _xs.Values;
        var y = _ys.Values;
        var areas = new double[x.Length - 1];
        var byX = new double[x.Length];
        var byY = new double[x.Length];
        for (int i = 0; i < areas.Length; i++)
        {
            double width = x[i + 1] - x[i];
            double height = y[i] / 2 + y[i + 1] / 2;
            areas[i] = width * height;
            byY[i] += width / 2;
            byY[i + 1] += width / 2;
            byX[i] -= height;
            byX[i + 1] += height;
        }

        return Integration.Area(new(Vectors.Sum(areas), _ys.WeightedSum(byY) + _xs.WeightedSum(byX), _ys.Unit), _xs.Unit);
    }

    private static (double Value, Deviation Deviation) Blend(Measurement start, Measurement end, double fraction)
    {
        double value = fraction == 1 ? end.Value : start.Value + fraction * (end.Value - start.Value);
        return (value, start.Deviation * (1 - fraction) + end.Deviation * fraction);
    }

    private double WithinTable(Measurement x)
    {
        double low = Math.Min(_xs.Values[0], _xs.Values[^1]);
        double high = Math.Max(_xs.Values[0], _xs.Values[^1]);
        double nearest = Math.Clamp(x.Value, low, high);
        if (Math.Abs(x.Value - nearest) <= Rounding * Math.Abs(nearest))
        {
            return nearest;
        }

        string range = $"{NumberText.ToFigures(low, 6, null)} to {NumberText.ToFigures(high, 6, null)} {_xs.Unit}".TrimEnd();
        throw new ArgumentOutOfRangeException(nameof(x), $"{x} is outside the table, which runs from {range}. To extrapolate, use a fit.");
    }

    /// <summary>
    /// The index of the segment's first point. At a point between two segments it is the steeper, which gives the larger σ.
    /// </summary>
    private int SegmentOf(double position)
    {
        var x = _xs.Values;
        int first = 0;
        int last = x.Length - 1;
        while (last - first > 1)
        {
            int middle = first + (last - first) / 2;
            if (_direction * x[middle] <= _direction * position)
            {
                first = middle;
            }
            else
            {
                last = middle;
            }
        }

        bool earlierIsSteeper = first > 0 && x[first] == position && Math.Abs(SlopeOf(first - 1)) > Math.Abs(SlopeOf(first));
        return earlierIsSteeper ? first - 1 : first;
    }

    private double SlopeOf(int segment) =>
        (_ys.Values[segment + 1] - _ys.Values[segment]) / (_xs.Values[segment + 1] - _xs.Values[segment]);
}
