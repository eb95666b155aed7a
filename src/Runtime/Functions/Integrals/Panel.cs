using MathNet.Numerics.Integration;

namespace UncGen;

/// <summary>A piece of the range, in which x is the variable t of integration itself, or else knee / t for t from 0 to 1.</summary>
/// <param name="Low">The least t.</param>
/// <param name="High">The greatest t.</param>
/// <param name="Knee">Where an infinite tail begins; null in a finite piece.</param>
internal readonly record struct Piece(double Low, double High, double? Knee = null)
{
    public double XAt(double t) => Knee is { } knee ? knee / t : t;

    /// <summary>The substitution is its own inverse.</summary>
    public double TAt(double x) => XAt(x);

    /// <summary>|dx/dt|.</summary>
    public double JacobianAt(double t) => Knee is { } knee ? Math.Abs(knee) / t / t : 1;
}

/// <summary>The integral over a short interval of t, from two Gauss–Legendre rules whose difference is its error.</summary>
internal sealed class Panel
{
    /// <summary>An edge is sampled this fraction of the width inside, since the function may step or be infinite on it.</summary>
    private const double EdgeInset = 1e-9;

    // Two rules of even order would agree on the integral of a step anywhere near the middle, where neither has a node.
    private static readonly GaussLegendreRule Coarse = new(-1, 1, 11);
    private static readonly GaussLegendreRule Fine = new(-1, 1, 20);

    /// <summary>The fraction of the width that lies between an edge and the nearest node.</summary>
    private static readonly double EdgeZone = (1 - Fine.Abscissas.Max()) / 2;

    private static readonly double[] ToLowEdge = LagrangeWeights(2 * EdgeInset - 1);
    private static readonly double[] ToHighEdge = LagrangeWeights(1 - 2 * EdgeInset);

    public Panel(Integrand integrand, Piece piece, double low, double high)
    {
        Piece = piece;
        Low = low;
        High = high;
        var coarse = Apply(Coarse, integrand);
        var fine = Apply(Fine, integrand);
        (Value, Deviation, Magnitude, GrossSigma, _) = fine;
        ValueError = Math.Abs(fine.Value - coarse.Value) + ErrorAtEdges(integrand, fine.Heights);
        DeviationError = (fine.Deviation - coarse.Deviation).StandardDeviation;
    }

    public Piece Piece { get; }

    public double Low { get; }

    public double High { get; }

    public double Middle => Low / 2 + High / 2;

    public double Value { get; }

    public Deviation Deviation { get; }

    /// <summary>The integral of the function's magnitude.</summary>
    public double Magnitude { get; }

    /// <summary>The integral of the function's σ.</summary>
    public double GrossSigma { get; }

    public double ValueError { get; }

    public double DeviationError { get; }

    private double HalfWidth => High / 2 - Low / 2;

    /// <summary>What each node's height counts in the polynomial through all of them, at a place from −1 to 1.</summary>
    private static double[] LagrangeWeights(double place)
    {
        double[] nodes = Fine.Abscissas;
        return Array.ConvertAll(nodes, WeightOf);

        double WeightOf(double node) =>
            nodes.Where(other => other != node).Aggregate(1.0, (product, other) => product * (place - other) / (node - other));
    }

    private RuleSum Apply(GaussLegendreRule rule, Integrand integrand)
    {
        double value = 0;
        double magnitude = 0;
        double grossSigma = 0;
        var heights = new double[rule.Order];
        var sweep = new Sweep();
        for (int node = 0; node < rule.Order; node++)
        {
            double t = Middle + HalfWidth * rule.GetAbscissa(node);
            var y = integrand.At(Piece.XAt(t));
            double jacobian = Piece.JacobianAt(t);
            double weight = HalfWidth * rule.GetWeight(node) * jacobian;
            heights[node] = y.Value * jacobian;
            value += weight * y.Value;
            magnitude += weight * Math.Abs(y.Value);
            grossSigma += weight * y.Uncertainty;
            sweep.Add(y.Deviation * weight);
        }

        return new(value, Deviation.Of(sweep.Finish()), magnitude, grossSigma, heights);
    }

    /// <summary>
    /// Neither rule sees a step, a corner or a peak between an edge and the nearest node. It shows as a height at the edge that the
    /// nodes do not lead to. The ends of a piece need no such check, since the panels there are very narrow.
    /// </summary>
    private double ErrorAtEdges(Integrand integrand, double[] heights)
    {
        if (HalfWidth < EdgeInset * Math.Abs(Middle))
        {
            return 0;
        }

        double inset = Math.Max(2 * HalfWidth * EdgeInset, 1e-15 * Math.Abs(Middle));
        double atLow = Low == Piece.Low ? 0 : Mismatch(Low + inset, ToLowEdge);
        double atHigh = High == Piece.High ? 0 : Mismatch(High - inset, ToHighEdge);
        return (atLow + atHigh) * EdgeZone * 2 * HalfWidth;

        double Mismatch(double t, double[] weights) =>
            Math.Abs(integrand.At(Piece.XAt(t)).Value * Piece.JacobianAt(t) - Vectors.Dot(weights, heights));
    }

    /// <summary>One rule's integrals, and the value times the Jacobian at each of its nodes.</summary>
    private readonly record struct RuleSum(double Value, Deviation Deviation, double Magnitude, double GrossSigma, double[] Heights);
}
