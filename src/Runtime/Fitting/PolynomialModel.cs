using System.Numerics;

namespace UncGen;

/// <summary>A sum of powers of t = (x − centre)/scale. On the powers of x itself, degree 10 would lose every digit.</summary>
internal sealed class PolynomialModel : FitModel
{
    /// <summary>Even the powers of t cannot be told apart in doubles much beyond this.</summary>
    public const int MaxDegree = 30;

    private readonly int _lowest;
    private readonly double _centre;

    /// <summary>1/scale, a power of two, so that scaling rounds nothing.</summary>
    private readonly double _shrink;

    /// <summary>For each βₖ, the β of its power of t alone.</summary>
    private readonly double[][] _powers;

    private readonly PhysicalUnit _xUnit;
    private readonly PhysicalUnit _yUnit;

    /// <summary>The powers from <paramref name="lowest"/> to <paramref name="highest"/>: all from zero, or the first alone.</summary>
    public PolynomialModel(FitPoints points, int lowest, int highest)
    {
        (_lowest, Count, _xUnit, _yUnit) = (lowest, highest - lowest + 1, points.X.Unit, points.Y.Unit);
        _powers = [.. Enumerable.Range(0, Count).Select(k => (double[])[.. new double[k], 1])];
        if (lowest == 0)
        {
            points.RequireDifferentX(Count);
            _centre = Centre(points);
        }
        else
        {
            points.RequireXOffOrigin();
        }

        double reach = Math.Max(Math.Abs(points.Range.Low - _centre), Math.Abs(points.Range.High - _centre));
        _shrink = reach == 0 ? 1 : Math.ScaleB(1, Math.Min(-Math.ILogB(reach) - 1, 1000));
    }

    public override int Count { get; }

    public override bool IsStraight => _lowest + Count <= 2;

    public FitSolution Fit(FitPoints points)
    {
        // With σ in x the weights depend on the slope, and the fit with x held fixed is only the start.
        var linear = new LinearSolution(this, points);
        if (linear.R.FirstDependentColumn >= 0)
        {
            throw new ArgumentException(
                $"The x values lie too close together, or their weights are too unequal, to tell {Count} powers of x apart. Fit a lower degree, or spread the points.", "xs");
        }

        return points.SigmaX.IsEmpty ? linear : LevenbergMarquardt.Minimise(this, points, Start(points, linear.Beta));
    }

    public override void Values(ReadOnlySpan<double> xs, double[] beta, Span<double> values)
    {
        int i = 0;
        for (; i <= xs.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            Vector<double> t = (new Vector<double>(xs[i..]) - new Vector<double>(_centre)) * _shrink, sum = new(beta[^1]);
            for (int k = beta.Length - 2; k >= -_lowest; k--)
            {
                sum = Vector.FusedMultiplyAdd(sum, t, new(k < 0 ? 0 : beta[k]));
            }

            sum.CopyTo(values[i..]);
        }

        for (; i < xs.Length; i++)
        {
            values[i] = Tangent(xs[i], beta).Value;
        }
    }

    public override void Derivatives(ReadOnlySpan<double> xs, double[] beta, int k, Span<double> derivatives) => Values(xs, _powers[k], derivatives);

    public override (double Value, double Slope) Tangent(double x, double[] beta)
    {
        double t = (x - _centre) * _shrink, value = beta[^1], slope = 0;
        for (int k = beta.Length - 2; k >= -_lowest; k--)
        {
            slope = slope * t + value;
            value = Math.FusedMultiplyAdd(value, t, k < 0 ? 0 : beta[k]);
        }

        return (value, slope * _shrink);
    }

    /// <summary>The coefficient of xⁿ, from tᵏ = Σₙ C(k, n) (x/scale)ⁿ (−centre/scale)ᵏ⁻ⁿ, in the unit that y/xⁿ has in arithmetic.</summary>
    public override (double Value, double[] Gradient, PhysicalUnit Unit) Parameter(int index, double[] beta)
    {
        int power = _lowest + index;
        var unit = new Measurement(1, default(Deviation), power == 0 ? _yUnit : PhysicalUnit.Of(_yUnit.Spec.OfDifferences));
        var oneX = new Measurement(1, default(Deviation), PhysicalUnit.Of(_xUnit.Spec.OfDifferences));
        for (int n = 0; n < power; n++)
        {
            unit = new Measurement(unit.Value * _shrink, default(Deviation), unit.Unit) / oneX;
        }

        var gradient = new double[Count];
        for (int k = index; k < Count; k++)
        {
            gradient[k] = k == index ? unit.Value : gradient[k - 1] * (-_centre * _shrink) * k / (k - index);
        }

        return (Vectors.Dot(gradient, beta), gradient, unit.Unit);
    }

    /// <summary>
    /// The middle of the range. Where the weights are very unequal, the weighted mean of x, taken from the heaviest point so that
    /// one which outweighs all others lies at t = 0 exactly.
    /// </summary>
    private static double Centre(FitPoints points)
    {
        ReadOnlySpan<double> xs = points.X.Values, sigmas = points.SigmaY;
        var (least, most) = Vectors.Range(sigmas);
        if (sigmas.IsEmpty || most < 100 * least)
        {
            return points.Range.Low / 2 + points.Range.High / 2;
        }

        double origin = xs[sigmas.IndexOf(least)], moment = 0, total = 0;
        for (int i = 0; i < xs.Length; i++)
        {
            double root = least / sigmas[i];
            moment += root * root * (xs[i] - origin);
            total += root * root;
        }

        return origin + moment / total;
    }

    private double[] Start(FitPoints points, double[] withFixedX)
    {
        if (_lowest + Count != 2)
        {
            return withFixedX;
        }

        var (level, slope) = SlopeSearch.Best(points, _centre, withFixedX[^1] * _shrink, hasIntercept: _lowest == 0);
        return _lowest == 0 ? [level, slope / _shrink] : [slope / _shrink];
    }
}
