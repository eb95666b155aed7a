namespace UncGen;

/// <summary>
/// The weights w of the mean of least variance: they minimise wᵀCw and add up to one, where C is the rows' covariance.
/// </summary>
/// <remarks>
/// Conjugate gradients need only products with C, each linear in the rows' terms, and about one step for each shared source that
/// is unlike the others. They also take a singular C, such as that of a row given twice. Row i's unknown is wᵢ·sᵢ/min(s), for
/// its scale sᵢ, which keeps every number near one.
/// </remarks>
internal sealed class LeastVariance
{
    private const double Rounding = 1e-14;

    /// <summary>Each row's own σ over its scale.</summary>
    private readonly double[] _own;

    /// <summary>Each shared source's coefficients over their rows' scales.</summary>
    private readonly List<SparseVector> _shared;

    /// <summary>min(s)/sᵢ: the weights add up to one when the unknowns' product with this is one.</summary>
    private readonly double[] _constraint;

    private readonly double _constraintSquared;

    private LeastVariance(ReadOnlySpan<double> own, List<SparseVector> shared, double[] scales)
    {
        double leastScale = scales.Min();
        _constraint = Array.ConvertAll(scales, scale => leastScale / scale);
        _constraintSquared = Vectors.Dot(_constraint, _constraint);
        _own = own.ToArray();
        for (int i = 0; i < scales.Length; i++)
        {
            _own[i] /= scales[i];
        }

        _shared = shared.ConvertAll(vector => OverScales(vector, scales));
    }

    public static double[] Weights(Weighting errors, CancellationToken cancellation)
    {
        double[] own = errors.Own;
        var shared = errors.Shared.FindAll(vector => !IsCommonOffset(vector, own.Length));
        double[] scales = ScalesOf(own, shared);

        // Rows whose only errors are those that do not weight cannot be improved on, and share the whole weight.
        int errorFreeRows = scales.Count(scale => scale == 0);
        if (errorFreeRows > 0)
        {
            return Array.ConvertAll(scales, scale => scale == 0 ? 1.0 / errorFreeRows : 0);
        }

        return new LeastVariance(own, shared, scales).Solve(cancellation);
    }

    /// <summary>Each row's own σ, or where it has none, its σ from the shared sources.</summary>
    private static double[] ScalesOf(double[] own, List<SparseVector> shared)
    {
        if (!own.AsSpan().Contains(0))
        {
            return own;
        }

        return [.. own.Zip(SparseVector.InQuadrature(own, shared), (sigma, whole) => sigma > 0 ? sigma : whole)];
    }

    private static SparseVector OverScales(SparseVector vector, double[] scales) =>
        vector with { Values = [.. vector.Values.Zip(vector.Rows, (coefficient, row) => coefficient / scales[row])] };

    /// <summary>An offset on all rows adds the same to every mean, so it has no say in the weights.</summary>
    private static bool IsCommonOffset(SparseVector vector, int rows) =>
        vector.Count == rows && StraightLine.IsConstant(vector.Values, Rounding * Math.Abs(vector.Values[0]));

    private double[] Solve(CancellationToken cancellation)
    {
        double[] unknowns = [.. _constraint];
        Elementwise.Divide(unknowns, _constraintSquared);
        if (_shared.Count > 0)
        {
            Minimise(unknowns, cancellation);
        }

        Elementwise.Multiply(unknowns, _constraint);
        Elementwise.Divide(unknowns, Vectors.Sum(unknowns));
        return unknowns;
    }

    /// <summary>Conjugate gradients. With C = G·Gᵀ, the mean's σ is the length of Gᵀw, which is shortened within the constraint.</summary>
    /// <remarks>Should the steps run out, the mean is still unbiased and its σ right.</remarks>
    private void Minimise(double[] unknowns, CancellationToken cancellation)
    {
        double[] errors = Errors(unknowns);
        double[] direction = new double[unknowns.Length];
        double initialSigma = Vectors.Norm(errors);
        double previousGradientNorm = 1;
        double estimatedNormOfG = 1;
        int maxSteps = 50 + 10 * Math.Min(unknowns.Length, _shared.Count);
        for (int step = 0; step < maxSteps; step++)
        {
            cancellation.ThrowIfCancellationRequested();
            double[] gradient = Gradient(errors);
            double gradientNorm = Vectors.Norm(gradient);
            double sigma = Vectors.Norm(errors);
            if (gradientNorm <= Rounding * estimatedNormOfG * sigma || sigma <= Rounding * initialSigma)
            {
                return;
            }

            // The next direction is the gradient plus a part of the last one (Fletcher and Reeves).
            double ratio = gradientNorm / previousGradientNorm;
            Elementwise.AddScaled(gradient, ratio * ratio, direction);
            direction = gradient;
            previousGradientNorm = gradientNorm;

            double[] change = Errors(direction);
            double changeNorm = Vectors.Norm(change);
            estimatedNormOfG = Math.Max(estimatedNormOfG, changeNorm / Vectors.Norm(direction));
            double stepLength = Vectors.Dot(errors, change) / changeNorm / changeNorm;
            Elementwise.AddScaled(unknowns, -stepLength, direction);
            Elementwise.AddScaled(errors, -stepLength, change);
        }
    }

    /// <summary>Gᵀw: what each row's own sources, and then each shared one, add to the mean.</summary>
    private double[] Errors(double[] unknowns)
    {
        double[] errors = [.. unknowns, .. new double[_shared.Count]];
        Elementwise.Multiply(errors.AsSpan(0, _own.Length), _own);
        for (int k = 0; k < _shared.Count; k++)
        {
            errors[_own.Length + k] = _shared[k].Dot(unknowns);
        }

        return errors;
    }

    /// <summary>G times the errors, less the part that would change the sum of the weights.</summary>
    private double[] Gradient(double[] errors)
    {
        double[] gradient = errors.AsSpan(0, _own.Length).ToArray();
        Elementwise.Multiply(gradient, _own);
        for (int k = 0; k < _shared.Count; k++)
        {
            _shared[k].AddTo(gradient, errors[_own.Length + k]);
        }

        // Twice, since near the solution the first pass cancels nearly everything and leaves its rounding.
        Elementwise.AddScaled(gradient, -Vectors.Dot(gradient, _constraint) / _constraintSquared, _constraint);
        Elementwise.AddScaled(gradient, -Vectors.Dot(gradient, _constraint) / _constraintSquared, _constraint);
        return gradient;
    }
}
