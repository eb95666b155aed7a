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

    private readonly PhysicalUnit _xUnit;
    private readonly PhysicalUnit _yUnit;

    /// <summary>The powers from <paramref name="lowest"/> to <paramref name="highest"/>: all from zero, or the first alone.</summary>
    public PolynomialModel(FitPoints points, int lowest, int highest)
    {
        (_lowest, Count, _xUnit, _yUnit) = (lowest, highest - lowest + 1, points.X.Unit, points.Y.Unit);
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

    public Linearization Fit(FitPoints points)
    {
        // With σ in x the weights depend on the slope, and the fit with x held fixed is only the start.
        var linear = Linearization.SolveLinear(this, points);
        if (linear.Factors.FirstDependentColumn >= 0)
        {
            throw new ArgumentException(
                $"The x values lie too close together, or their weights are too unequal, to tell {Count} powers of x apart. Fit a lower degree, or spread the points.", "xs");
        }

        return points.SigmaX is null ? linear : LevenbergMarquardt.Minimise(this, points, linear.Beta);
    }

    public override void Values(ReadOnlySpan<double> xs, double[] beta, Span<double> values)
    {
        for (int i = 0; i < xs.Length; i++)
        {
            double t = (xs[i] - _centre) * _shrink, sum = beta[^1];
            for (int k = beta.Length - 2; k >= 0; k--)
            {
                sum = Math.FusedMultiplyAdd(sum, t, beta[k]);
            }

            values[i] = _lowest == 0 ? sum : sum * t;
        }
    }

    public override void Derivatives(ReadOnlySpan<double> xs, double[] beta, int k, Span<double> derivatives)
    {
        derivatives.Fill(1);
        for (int power = 0; power < _lowest + k; power++)
        {
            for (int i = 0; i < xs.Length; i++)
            {
                derivatives[i] *= (xs[i] - _centre) * _shrink;
            }
        }
    }

    public override (double Value, double Slope) Tangent(double x, double[] beta)
    {
        double t = (x - _centre) * _shrink, value = 0, slope = 0;
        for (int k = beta.Length - 1; k >= -_lowest; k--)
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

    /// <summary>The weighted mean of x, taken from the heaviest point, so that a point which outweighs all others lies at t = 0 exactly.</summary>
    private static double Centre(FitPoints points)
    {
        var xs = points.X.Values;
        if (points.SigmaY is not { } sigmas)
        {
            return Vectors.Mean(xs);
        }

        double least = Vectors.Range(sigmas).Low, origin = xs[sigmas.AsSpan().IndexOf(least)], moment = 0, total = 0;
        for (int i = 0; i < xs.Length; i++)
        {
            double root = least / sigmas[i];
            moment += root * root * (xs[i] - origin);
            total += root * root;
        }

        return origin + moment / total;
    }
}
