namespace UncGen;

/// <summary>
/// Integrates a function's value and its deviation together. The range is cut into panels, and the worst panel is halved until the
/// errors are small. MathNet's own adaptive rule takes plain numbers only.
/// </summary>
internal sealed class AdaptiveQuadrature(Integrand integrand)
{
    /// <summary>The error that is aimed at, as a fraction of the integral of the function's magnitude.</summary>
    private const double ValueTolerance = 1e-11;

    /// <summary>The same for the deviation, as a fraction of the integral of the function's σ.</summary>
    private const double DeviationTolerance = 1e-8;

    /// <summary>Where panels cannot be halved any more, as beside a singularity, this many times the tolerance will do.</summary>
    private const double Leeway = 1e4;

    /// <summary>An error this small is always accepted, since doubles below it have few digits left.</summary>
    private const double Underflow = 1e-310;

    private const int EvenPanels = 32;
    private const int MaxPanels = 4000;

    /// <summary>A panel narrower than this fraction of its position would have nodes that round onto its ends.</summary>
    private const double LeastWidth = 2e-13;

    private readonly List<Panel> _panels = [];

    /// <param name="function">The integrand.</param>
    /// <param name="low">Less than <paramref name="high"/>. Either may be infinite.</param>
    /// <param name="high">The upper limit.</param>
    public static (double Value, Deviation Deviation) Integrate(UserFunction function, double low, double high)
    {
        var integrand = new Integrand(function);
        var quadrature = new AdaptiveQuadrature(integrand);

        // Integrands often have a peak or a corner at zero.
        double[] ends = low < 0 && high > 0 ? [low, 0, high] : [low, high];
        for (int i = 1; i < ends.Length; i++)
        {
            quadrature.AddRange(ends[i - 1], ends[i]);
        }

        var steps = new IntegrandSteps(integrand);
        quadrature.SplitAt(steps.FindNew());
        quadrature.SplitAt(PeakSearch.AroundBulk(integrand, ends));
        quadrature.SplitAt(PeakSearch.Tops(integrand, ends));
        Panel? unsettled;
        do
        {
            unsettled = quadrature.Refine();
        }
        while (unsettled is null && quadrature.SplitAt(steps.FindNew()));

        IntegrandGaps.RequireNegligible(integrand, low, high);
        if (unsettled is not null)
        {
            throw new ConvergenceException(
                $"The integral does not converge near x = {function.Describe(unsettled.Piece.XAt(unsettled.Middle))}. " +
                "It may be infinite, or the function may oscillate too fast there.");
        }

        PeakSearch.RequireFound(integrand, low, high);
        var (value, deviation) = quadrature.Total();
        return (value, deviation + steps.Deviation);
    }

    /// <summary>Even steps, and ever finer ones towards both ends, so that a feature there is seen whatever its scale.</summary>
    private static List<double> Breakpoints(double low, double high)
    {
        var points = Enumerable.Range(1, EvenPanels - 1).Select(i => double.Lerp(low, high, (double)i / EvenPanels)).ToList();
        points.AddRange([low, high]);
        double evenWidth = high / EvenPanels - low / EvenPanels;
        for (double distance = evenWidth / 16; distance > 1e-30 * Math.Min(evenWidth, 1); distance /= 16)
        {
            if (distance > 16 * LeastWidth * Math.Abs(low))
            {
                points.Add(low + distance);
            }

            if (distance > 16 * LeastWidth * Math.Abs(high))
            {
                points.Add(high - distance);
            }
        }

        return [.. points.Distinct().OrderBy(point => point)];
    }

    private static bool IsWideEnough(double low, double high) => high - low > LeastWidth * Math.Abs(low / 2 + high / 2) + 1e-100;

    private void AddRange(double low, double high)
    {
        if (double.IsFinite(low) && double.IsFinite(high))
        {
            AddPanels(new Piece(low, high));
            return;
        }

        // The range is finite up to a knee, and beyond that x = knee / t for t from 0 to 1.
        double start = double.IsFinite(low) ? low : high;
        double direction = double.IsFinite(low) ? 1 : -1;
        double knee = start == 0 ? direction : 2 * start;
        AddPanels(new Piece(Math.Min(start, knee), Math.Max(start, knee)));
        AddPanels(new Piece(0, 1, knee));
    }

    private void AddPanels(Piece piece) => AddPanels(piece, Breakpoints(piece.Low, piece.High));

    private void AddPanels(Piece piece, List<double> edges)
    {
        for (int i = 1; i < edges.Count; i++)
        {
            _panels.Add(new Panel(integrand, piece, edges[i - 1], edges[i]));
        }
    }

    /// <summary>Makes each of these x the edge of a panel, unless it nearly is one, and says whether there were any.</summary>
    private bool SplitAt(List<double> xs)
    {
        if (xs.Count == 0)
        {
            return false;
        }

        foreach (var panel in _panels.ToArray())
        {
            List<double> edges = [panel.Low];
            foreach (double t in xs.Select(panel.Piece.TAt).Where(t => t > panel.Low && t < panel.High).Order())
            {
                if (IsWideEnough(edges[^1], t) && IsWideEnough(t, panel.High))
                {
                    edges.Add(t);
                }
            }

            if (edges.Count > 1)
            {
                _panels.Remove(panel);
                AddPanels(panel.Piece, [.. edges, panel.High]);
            }
        }

        return true;
    }

    /// <summary>Halves panels until the errors are small, and gives null. Where that cannot be done, it gives the worst panel.</summary>
    private Panel? Refine()
    {
        while (true)
        {
            double valueLimit = ValueTolerance * _panels.Sum(panel => panel.Magnitude) + Underflow;
            double deviationLimit = DeviationTolerance * _panels.Sum(panel => panel.GrossSigma) + Underflow;
            double Excess(Panel panel) => panel.ValueError / valueLimit + panel.DeviationError / deviationLimit;

            double excess = _panels.Sum(Excess);
            var worst = _panels.MaxBy(Excess)!;
            bool canHalve = _panels.Count < MaxPanels && IsWideEnough(worst.Low, worst.High);
            if (excess <= 1 || !canHalve)
            {
                return excess <= Leeway ? null : worst;
            }

            _panels.Remove(worst);
            AddPanels(worst.Piece, [worst.Low, worst.Middle, worst.High]);
        }
    }

    private (double Value, Deviation Deviation) Total()
    {
        var sweep = new Sweep();
        _panels.ForEach(panel => sweep.Add(panel.Deviation));
        return (Vectors.Sum([.. _panels.Select(panel => panel.Value)]), Deviation.Of(sweep.Finish()));
    }
}
