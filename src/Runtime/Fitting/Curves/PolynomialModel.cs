using System.Numerics;
using System.Runtime.InteropServices;

namespace UncGen;

/// <summary>A sum of powers of t = (x − centre)/scale. On the powers of x itself, degree 10 would lose every digit.</summary>
internal sealed class PolynomialModel : FitModel
{
    /// <summary>Even the powers of t cannot be told apart in doubles much beyond this.</summary>
    public const int MaxDegree = 30;

    /// <summary>Zero, or one for a line through the origin.</summary>
    private readonly int _lowestPower;

    private readonly double _centre;

    /// <summary>1/scale. It is a power of two, so that scaling adds no rounding error.</summary>
    private readonly double _inverseScale;

    /// <summary>Element k is the β of the polynomial that consists of the k-th term alone, which is ∂f/∂βₖ.</summary>
    private readonly double[][] _monomials;

    private readonly PhysicalUnit _xUnit;
    private readonly PhysicalUnit _yUnit;

    /// <param name="points">The points, which set the centre and the scale.</param>
    /// <param name="lowest">The lowest power: zero, or one for a line through the origin.</param>
    /// <param name="highest">The highest power.</param>
    public PolynomialModel(FitPoints points, int lowest, int highest)
    {
        _lowestPower = lowest;
        _xUnit = points.X.Unit;
        _yUnit = points.Y.Unit;
        ParameterCount = highest - lowest + 1;

        _monomials = new double[ParameterCount][];
        for (int k = 0; k < ParameterCount; k++)
        {
            _monomials[k] = new double[k + 1];
            _monomials[k][k] = 1;
        }

        if (HasConstantTerm)
        {
            points.RequireDifferentX(ParameterCount);
            _centre = ChooseCentre(points);
        }
        else
        {
            points.RequireXOffOrigin();
        }

        _inverseScale = ChooseInverseScale(points, _centre);
    }

    public override int ParameterCount { get; }

    public override bool IsStraight => Degree <= 1;

    private int Degree => _lowestPower + ParameterCount - 1;

    private bool HasConstantTerm => _lowestPower == 0;

    public FitSolution Fit(FitPoints points)
    {
        var withExactX = new LinearSolution(this, points);
        if (!withExactX.R.HasFullRank)
        {
            throw new ArgumentException(
                $"The x values lie too close together, or their weights are too unequal, to tell {ParameterCount} powers of x apart. " +
                "Fit a lower degree, or spread the points.",
                "xs");
        }

        if (points.SigmaX.IsEmpty && points.Weights.Generalised is null)
        {
            return withExactX;
        }

        var objective = new Objective([this], points);
        FitSolution solution = withExactX;
        if (!points.SigmaX.IsEmpty)
        {
            // With σ in x the weights depend on the slope, so the linear solution is only a start.
            double[] start = Degree == 1 ? StartForLine(points, withExactX.Beta) : withExactX.Beta;
            solution = LevenbergMarquardt.Minimise(objective, ParameterSpace.Unbounded(start));
        }

        if (points.Weights.Generalised is { } errors)
        {
            solution = GeneralisedSearch.Minimise(objective, errors, ParameterSpace.Unbounded(solution.Beta));
        }

        return solution;
    }

    /// <summary>Horner's rule, on several x at a time.</summary>
    public override void Values(ReadOnlySpan<double> xs, double[] beta, Span<double> values)
    {
        var wideXs = MemoryMarshal.Cast<double, Vector<double>>(xs);
        var wideValues = MemoryMarshal.Cast<double, Vector<double>>(values);
        for (int i = 0; i < wideXs.Length; i++)
        {
            var t = (wideXs[i] - new Vector<double>(_centre)) * _inverseScale;
            var sum = new Vector<double>(beta[^1]);
            for (int k = beta.Length - 2; k >= -_lowestPower; k--)
            {
                sum = Vector.FusedMultiplyAdd(sum, t, new Vector<double>(CoefficientOrZero(beta, k)));
            }

            wideValues[i] = sum;
        }

        for (int i = wideXs.Length * Vector<double>.Count; i < xs.Length; i++)
        {
            values[i] = Tangent(xs[i], beta).Value;
        }
    }

    public override void Derivatives(ReadOnlySpan<double> xs, double[] beta, int k, Span<double> derivatives) =>
        Values(xs, _monomials[k], derivatives);

    public override (double Value, double Slope) Tangent(double x, double[] beta)
    {
        double t = (x - _centre) * _inverseScale;
        double value = beta[^1];
        double slope = 0;
        for (int k = beta.Length - 2; k >= -_lowestPower; k--)
        {
            slope = slope * t + value;
            value = Math.FusedMultiplyAdd(value, t, CoefficientOrZero(beta, k));
        }

        return (value, slope * _inverseScale);
    }

    /// <summary>The coefficient of a power xⁿ, from the binomial expansion tᵏ = Σₙ C(k, n) (x/scale)ⁿ (−centre/scale)ᵏ⁻ⁿ.</summary>
    public override (double Value, double[] Gradient, PhysicalUnit Unit) Parameter(int index, double[] beta)
    {
        var factor = ScaleOfCoefficient(_lowestPower + index);
        double shift = -_centre * _inverseScale;

        var gradient = new double[ParameterCount];
        gradient[index] = factor.Value;
        for (int k = index + 1; k < ParameterCount; k++)
        {
            // C(k, n) = C(k − 1, n) · k/(k − n).
            gradient[k] = gradient[k - 1] * shift * k / (k - index);
        }

        return (Vectors.Dot(gradient, beta), gradient, factor.Unit);
    }

    /// <summary>βₖ, where k = −1 stands for the constant term that a line through the origin lacks.</summary>
    private static double CoefficientOrZero(double[] beta, int k) => k < 0 ? 0 : beta[k];

    /// <summary>The middle of the range of x, or the weighted mean of x where the weights are very unequal.</summary>
    private static double ChooseCentre(FitPoints points)
    {
        var xs = points.X.Values;
        var sigmas = points.SigmaY;
        var (leastSigma, greatestSigma) = Vectors.Range(sigmas);
        if (sigmas.IsEmpty || greatestSigma < 100 * leastSigma)
        {
            return points.XRange.Low / 2 + points.XRange.High / 2;
        }

        // Measure from the heaviest point, so that a point which outweighs all others lies at exactly t = 0.
        double heaviestX = xs[sigmas.IndexOf(leastSigma)];
        double moment = 0;
        double totalWeight = 0;
        for (int i = 0; i < xs.Length; i++)
        {
            double rootWeight = leastSigma / sigmas[i];
            double weight = rootWeight * rootWeight;
            moment += weight * (xs[i] - heaviestX);
            totalWeight += weight;
        }

        return heaviestX + moment / totalWeight;
    }

    /// <summary>The power of two that brings every point within |t| &lt; 1.</summary>
    private static double ChooseInverseScale(FitPoints points, double centre)
    {
        double farthest = Math.Max(Math.Abs(points.XRange.Low - centre), Math.Abs(points.XRange.High - centre));
        if (farthest == 0)
        {
            return 1;
        }

        // The limit keeps the result finite where the x differ only by subnormal amounts.
        int exponent = Math.Min(-Math.ILogB(farthest) - 1, 1000);
        return Math.ScaleB(1, exponent);
    }

    /// <summary>1/scaleⁿ, in the unit that arithmetic on measurements gives to y/xⁿ.</summary>
    private Measurement ScaleOfCoefficient(int power)
    {
        var yUnit = power == 0 ? _yUnit : PhysicalUnit.Of(_yUnit.Spec.OfDifferences);
        var factor = new Measurement(1, default(Deviation), yUnit);
        var oneX = new Measurement(1, default(Deviation), PhysicalUnit.Of(_xUnit.Spec.OfDifferences));
        for (int n = 0; n < power; n++)
        {
            // The unit comes from dividing a round number, which keeps any count of cycles or radians.
            var ratio = new Measurement(1, default(Deviation), factor.Unit) / oneX;
            factor = new Measurement(factor.Value * _inverseScale * ratio.Value, default(Deviation), ratio.Unit);
        }

        return factor;
    }

    private double[] StartForLine(FitPoints points, double[] betaWithExactX)
    {
        double slopeWithExactX = betaWithExactX[^1] * _inverseScale;
        var line = SlopeSearch.Best(points, _centre, slopeWithExactX, HasConstantTerm);
        double slopeInT = line.Slope / _inverseScale;
        return HasConstantTerm ? [line.YAtCentre, slopeInT] : [slopeInT];
    }
}
