using MathNet.Numerics.Integration;

namespace UncGen;

/// <summary>
/// Integrates a function's value and its deviation together. Each panel gets two Gauss–Legendre rules, whose difference is its error,
/// and the worst panel is halved until the errors are small. MathNet's own adaptive rule takes plain numbers only.
/// </summary>
internal sealed class AdaptiveQuadrature(UserFunction function)
{
    /// <summary>The error that is aimed at, as a fraction of the integral of the function's magnitude.</summary>
    private const double ValueTolerance = 1e-11;

    /// <summary>The same for the deviation, as a fraction of the integral of the function's σ.</summary>
    private const double DeviationTolerance = 1e-8;

    /// <summary>Where panels cannot be halved any more, as beside a singularity, this many times the tolerance will do.</summary>
    private const double Leeway = 1e4;

    private const int EvenPanels = 32;
    private const int MaxPanels = 4000;

    /// <summary>A panel narrower than this fraction of its position would have nodes that round onto its ends.</summary>
    private const double LeastWidth = 2e-13;

    private static readonly GaussLegendreRule Coarse = new(-1, 1, 10);
    private static readonly GaussLegendreRule Fine = new(-1, 1, 20);

    private readonly List<Panel> _panels = [];
    private bool _hasCheckedSources;

    /// <summary>Turns the variable of integration t into x, and gives dx/dt.</summary>
    private delegate (double X, double Jacobian) Substitution(double t);

    /// <param name="function">The integrand.</param>
    /// <param name="low">Less than <paramref name="high"/>. Either may be infinite.</param>
    /// <param name="high">The upper limit.</param>
    public static (double Value, Deviation Deviation) Integrate(UserFunction function, double low, double high)
    {
        var quadrature = new AdaptiveQuadrature(function);

        // Integrands often have a peak or a corner at zero.
        double[] ends = low < 0 && high > 0 ? [low, 0, high] : [low, high];
        for (int i = 1; i < ends.Length; i++)
        {
            quadrature.AddRange(ends[i - 1], ends[i]);
        }

        quadrature.Refine();
        return quadrature.Total();
    }

    /// <summary>Even steps, and ever finer ones towards both ends, so that a feature there is seen whatever its scale.</summary>
    private static List<double> Breakpoints(double low, double high)
    {
        var points = Enumerable.Range(1, EvenPanels - 1).Select(i => double.Lerp(low, high, (double)i / EvenPanels)).ToList();
        points.AddRange([low, high]);
        double evenWidth = high / EvenPanels - low / EvenPanels;
        for (double distance = evenWidth / 16; distance > 1e-30 * evenWidth; distance /= 16)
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

    private void AddRange(double low, double high)
    {
        if (double.IsFinite(low) && double.IsFinite(high))
        {
            AddPanels(low, high, t => (t, 1));
            return;
        }

        // The range is finite up to a knee, and beyond that x = knee / t for t from 0 to 1.
        double start = double.IsFinite(low) ? low : high;
        double direction = double.IsFinite(low) ? 1 : -1;
        double knee = start == 0 ? direction : 2 * start;
        AddPanels(Math.Min(start, knee), Math.Max(start, knee), t => (t, 1));
        AddPanels(0, 1, t => (knee / t, Math.Abs(knee) / t / t));
    }

    private void AddPanels(double low, double high, Substitution substitution)
    {
        var points = Breakpoints(low, high);
        for (int i = 1; i < points.Count; i++)
        {
            _panels.Add(NewPanel(points[i - 1], points[i], substitution));
        }
    }

    private void Refine()
    {
        while (true)
        {
            double valueLimit = ValueTolerance * _panels.Sum(panel => panel.Sum.Magnitude);
            double deviationLimit = DeviationTolerance * _panels.Sum(panel => panel.Sum.GrossSigma);
            double Excess(Panel panel) => Ratio(panel.ValueError, valueLimit) + Ratio(panel.DeviationError, deviationLimit);

            double excess = _panels.Sum(Excess);
            var worst = _panels.MaxBy(Excess)!;
            bool canHalve = _panels.Count < MaxPanels && worst.High - worst.Low > LeastWidth * Math.Abs(worst.Middle) + 1e-100;
            if (excess <= 1 || (!canHalve && excess <= Leeway))
            {
                return;
            }

            if (!canHalve)
            {
                throw new ConvergenceException(
                    $"The integral does not converge near x = {function.Describe(worst.Substitution(worst.Middle).X)}. " +
                    "It may be infinite, or the function may oscillate too fast there.");
            }

            _panels.Remove(worst);
            _panels.Add(NewPanel(worst.Low, worst.Middle, worst.Substitution));
            _panels.Add(NewPanel(worst.Middle, worst.High, worst.Substitution));
        }

        static double Ratio(double error, double limit) => error == 0 ? 0 : error / limit;
    }

    private (double Value, Deviation Deviation) Total()
    {
        var sweep = new Sweep();
        _panels.ForEach(panel => sweep.Add(panel.Sum.Deviation));
        return (Vectors.Sum([.. _panels.Select(panel => panel.Sum.Value)]), Deviation.Of(sweep.Finish()));
    }

    private Panel NewPanel(double low, double high, Substitution substitution)
    {
        var coarse = Apply(Coarse, low, high, substitution);
        var fine = Apply(Fine, low, high, substitution);
        double deviationError = (fine.Deviation - coarse.Deviation).StandardDeviation;
        return new(low, high, substitution, fine, Math.Abs(fine.Value - coarse.Value), deviationError);
    }

    private RuleSum Apply(GaussLegendreRule rule, double low, double high, Substitution substitution)
    {
        double halfWidth = high / 2 - low / 2;
        double value = 0;
        double magnitude = 0;
        double grossSigma = 0;
        var sweep = new Sweep();
        for (int node = 0; node < rule.Order; node++)
        {
            var (x, jacobian) = substitution(low / 2 + high / 2 + halfWidth * rule.GetAbscissa(node));
            var y = Sample(x);
            double weight = halfWidth * rule.GetWeight(node) * jacobian;
            value += weight * y.Value;
            magnitude += weight * Math.Abs(y.Value);
            grossSigma += weight * y.Uncertainty;
            sweep.Add(y.Deviation * weight);
        }

        return new(value, Deviation.Of(sweep.Finish()), magnitude, grossSigma);
    }

    private Measurement Sample(double x)
    {
        var y = function.At(x);
        if (!double.IsFinite(y.Value) || !double.IsFinite(y.Uncertainty))
        {
            throw new ArgumentException($"The function is {y} at x = {function.Describe(x)}, so it cannot be integrated.");
        }

        if (!_hasCheckedSources && y.Uncertainty > 0)
        {
            function.RequireSameSourcesAtEachCall(x);
            _hasCheckedSources = true;
        }

        return y;
    }

    /// <summary>One rule's integral over a panel, with the integrals of the function's magnitude and of its σ.</summary>
    private readonly record struct RuleSum(double Value, Deviation Deviation, double Magnitude, double GrossSigma);

    private sealed class Panel(double low, double high, Substitution substitution, RuleSum sum, double valueError, double deviationError)
    {
        public double Low => low;

        public double High => high;

        public double Middle => low / 2 + high / 2;

        public Substitution Substitution => substitution;

        public RuleSum Sum => sum;

        public double ValueError => valueError;

        public double DeviationError => deviationError;
    }
}
