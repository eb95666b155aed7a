namespace UncGen.Lab;

/// <summary>A point on a curve and the half-width of the band there, in the units of the axes.</summary>
internal readonly record struct CurvePoint(double X, double Y, double HalfWidth);

/// <summary>A function's values at even steps, and at even ratios for a logarithmic x axis.</summary>
/// <remarks>Both are worked out at once. The axis may change later, and by then so may the variables that the function reads.</remarks>
internal sealed record CurveSamples(CurvePoint[] Even, CurvePoint[] Logarithmic)
{
    /// <summary>A smooth curve is drawn as this many straight pieces.</summary>
    public const int Segments = 200;

    /// <summary>A curve that starts at zero or below is followed this far towards zero, with three times the pieces.</summary>
    private const int DecadesTowardsZero = 12;

    /// <summary>Samples a function between two x in the unit of the axis, the lower one first.</summary>
    public static CurveSamples Of(Func<double, CurvePoint> pointAt, double from, double to)
    {
        var even = Sample(pointAt, Segments, from, to, fraction => double.Lerp(from, to, fraction));
        if (to <= 0)
        {
            return new(even, []);
        }

        double start = from > 0 ? from : to / Math.Pow(10, DecadesTowardsZero);
        int segments = from > 0 ? Segments : 3 * Segments;
        return new(even, Sample(pointAt, segments, start, to, fraction => Math.Exp(double.Lerp(Math.Log(start), Math.Log(to), fraction))));
    }

    private static CurvePoint[] Sample(Func<double, CurvePoint> pointAt, int segments, double from, double to, Func<double, double> xAt)
    {
        var points = new CurvePoint[segments + 1];
        for (int i = 0; i <= segments; i++)
        {
            // Rounding must not move an end, where the function may only just have a value.
            double x = i == 0 ? from : i == segments ? to : Math.Clamp(xAt((double)i / segments), from, to);
            var point = pointAt(x);

            // ScottPlot leaves a gap at NaN, but cannot scale an axis to infinity.
            points[i] = double.IsFinite(point.Y) ? point : point with { Y = double.NaN };
        }

        return points;
    }
}
